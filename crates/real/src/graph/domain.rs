//! Where a function of one number is defined, and between what its values lie.

use std::cmp::Ordering::{self, Greater, Less};

use super::Unary;
use crate::Error;

/// An interval whose ends are integers, or are missing.
#[derive(Clone, Copy, Debug)]
pub struct Domain {
    ends: [Option<i64>; 2],
    /// Whether the ends belong to it.
    pub is_closed: bool,
    /// How a message says what it holds.
    needs: &'static str,
}

/// One end of an interval.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Edge {
    /// Where it is.
    pub at: i64,
    /// How the points of the interval compare with it.
    pub inside: Ordering,
}

fn edges([low, high]: [Option<i64>; 2]) -> impl Iterator<Item = Edge> + Clone {
    let edge = |end: Option<i64>, inside| end.map(|at| Edge { at, inside });
    edge(low, Greater).into_iter().chain(edge(high, Less))
}

impl Domain {
    /// That of a square root.
    pub const SQUARE_ROOT: Self = Self::closed([Some(0), None], "an argument that is not negative");
    /// That of any root of even degree.
    pub const EVEN_ROOT: Self =
        Self::closed([Some(0), None], "an argument that is not negative, for an even degree");
    /// That of the base, for a positive exponent that is not an integer.
    pub const BASE: Self = Self::closed(
        [Some(0), None],
        "an integer exponent, or a base that is not negative: \
         cbrt(x) and root(x, n) take odd roots of either sign",
    );
    /// That of a logarithm.
    pub const POSITIVE: Self = Self::open([Some(0), None], "a positive argument");
    /// That of the base of a logarithm, but for 1.
    pub const POSITIVE_BASE: Self = Self::open([Some(0), None], "a positive base");

    const fn closed(ends: [Option<i64>; 2], needs: &'static str) -> Self {
        Self { ends, is_closed: true, needs }
    }

    const fn open(ends: [Option<i64>; 2], needs: &'static str) -> Self {
        Self { ends, is_closed: false, needs }
    }

    /// That of a root of this degree, unless it is the whole line.
    pub fn of_root(degree: u32) -> Option<Self> {
        match degree {
            2 => Some(Self::SQUARE_ROOT),
            _ => degree.is_multiple_of(2).then_some(Self::EVEN_ROOT),
        }
    }

    /// Its ends, the lower first.
    pub fn edges(self) -> impl Iterator<Item = Edge> + Clone {
        edges(self.ends)
    }

    /// The error of `function` for an argument outside.
    pub fn refusal(self, function: &str) -> Error {
        Error::domain(function, self.needs)
    }
}

impl Unary {
    /// An interval outside which the function is undefined, unless that is the whole line.
    pub fn domain(self) -> Option<Domain> {
        use Unary::*;
        Some(match self {
            Sqrt => Domain::SQUARE_ROOT,
            Ln | Log2 | Log10 => Domain::POSITIVE,
            Log1p => Domain::open([Some(-1), None], "an argument above -1"),
            Asin | Acos => Domain::closed([Some(-1), Some(1)], "an argument from -1 to 1"),
            Acosh => Domain::closed([Some(1), None], "an argument of at least 1"),
            Atanh => Domain::open([Some(-1), Some(1)], "an argument between -1 and 1"),
            Neg | Abs | Cbrt | Exp | Expm1 | Sin | Cos | Tan | Atan | Sinh | Cosh | Tanh
            | Asinh | Floor | Ceil | Round | Trunc | Frac | Sign | Factorial => return None,
        })
    }

    /// The ends of a closed interval that holds every value of the function.
    pub fn range(self) -> impl Iterator<Item = Edge> + Clone {
        use Unary::*;
        edges(match self {
            Abs | Sqrt | Exp | Acos | Acosh => [Some(0), None],
            Expm1 => [Some(-1), None],
            Cosh | Factorial => [Some(1), None],
            Sin | Cos | Tanh | Frac | Sign => [Some(-1), Some(1)],
            Asin | Atan => [Some(-2), Some(2)],
            Neg | Cbrt | Ln | Log1p | Log2 | Log10 | Tan | Sinh | Asinh | Atanh | Floor | Ceil
            | Round | Trunc => [None, None],
        })
    }
}
