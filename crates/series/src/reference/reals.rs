//! The reference algorithms behind the interface [`Reals`].

use std::cmp::Ordering;
use std::fmt;
use std::ops::{Add, Div, Mul, Neg, Shl, Sub};
use std::str::FromStr;

use algebra::{ApartZero, Field, Ring, SemiRing, Setoid, StrongSetoid, search};
use metric::{Complete, Failure};
use ops::{AppRationals, IntPow, NatPow, Reals};
use order::{
    FullPseudoOrder, Lattice, PartialOrder, PseudoOrder, PseudoSemiRingOrder, StrictOrder,
};

use super::{FINEST, decimal};

/// A [`Complete<A>`] with this module's functions as its [`Reals`], so that one generic function
/// runs on both the paper's algorithms and the fast ones. Its square root is Wolfram's.
///
/// ```
/// # use exact_series::{self as series, reference::{self, Reference, stream}, *};
/// # use metric::Complete;
/// # use ops::Reals;
/// # use dyadic_ibig::Dyadic;
/// let root = Reference(Complete::<Dyadic>::from(2)).sqrt();
/// assert_eq!(root.to_decimal(10)?, "1.4142135624");
/// # Ok::<(), metric::Failure>(())
/// ```
#[derive(Clone, Debug)]
pub struct Reference<A>(pub Complete<A>);

impl<A: AppRationals> Reference<A> {
    /// `1 / self`, with a search for the witness.
    fn recip(&self) -> Self {
        let x = self.0.clone();
        Self(Complete::deferred(move || {
            x.approximate(0)?;
            let witness = ApartZero::search(&x, FINEST);
            let unseen = || Failure::new("the divisor is not seen to be apart from zero");
            witness.as_ref().map(Complete::reciprocal).ok_or_else(unseen)
        }))
    }
}

impl<A: AppRationals> Reals for Reference<A> {
    type Dense = A;
    type Error = Failure;

    fn from_dense(value: &A) -> Self {
        Self(Complete::unit(value.clone()))
    }

    fn approximate(&self, k: i64) -> Result<A, Failure> {
        self.0.approximate(k)
    }

    fn compare(&self, other: &Self) -> Result<Ordering, Failure> {
        self.minus(other).approximate(0)?;
        let less = |k| self.lt_at(other, k).then_some(Ordering::Less);
        let greater = |k| other.lt_at(self, k).then_some(Ordering::Greater);
        search(FINEST, |k| less(k).or_else(|| greater(k)))
            .ok_or_else(|| Failure::new("the numbers are not seen to be apart"))
    }

    fn to_decimal(&self, places: usize) -> Result<String, Failure> {
        decimal::print(&self.0, places)
    }

    fn pi() -> Self {
        Self(super::pi())
    }

    fn sqrt(&self) -> Self {
        Self(super::sqrt_wolfram(&self.0))
    }

    fn exp(&self) -> Self {
        Self(super::exp(&self.0))
    }

    fn ln(&self) -> Self {
        Self(super::ln(&self.0))
    }

    fn sin(&self) -> Self {
        Self(super::sin(&self.0))
    }

    fn cos(&self) -> Self {
        Self(super::cos(&self.0))
    }

    fn atan(&self) -> Self {
        Self(super::atan(&self.0))
    }
}

impl<A: AppRationals> Field for Reference<A> {
    fn reciprocal(x: &ApartZero<Self>) -> Self {
        let witness = ApartZero::given(&x.value().0, x.resolution());
        witness.map_or_else(|| x.value().recip(), |witness| Self(Complete::reciprocal(&witness)))
    }
}

impl<A: AppRationals> IntPow for Reference<A> {
    fn int_pow(&self, n: i64) -> Self {
        if n < 0 { self.recip() } else { self.clone() }.nat_pow(n.unsigned_abs())
    }
}

impl<A: AppRationals> FromStr for Reference<A> {
    type Err = Failure;
    fn from_str(text: &str) -> Result<Self, Failure> {
        decimal::parse(text).map(Self)
    }
}

/// Prints 20 places by default, and the reason in angle brackets if there is no value.
impl<A: AppRationals> fmt::Display for Reference<A> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.to_decimal(f.precision().unwrap_or(20)) {
            Ok(text) => f.write_str(&text),
            Err(failure) => write!(f, "<{failure}>"),
        }
    }
}

// All the rest is that of `Complete<A>`.

macro_rules! operators {
    ($($Op:ident $op:ident |$x:ident, $y:ident| $body:expr;)*) => {$(
        impl<A: AppRationals> $Op<&Self> for Reference<A> {
            type Output = Self;
            fn $op(self, $y: &Self) -> Self {
                let $x = self.0;
                Self($body)
            }
        }

        impl<A: AppRationals> $Op for Reference<A> {
            type Output = Self;
            fn $op(self, other: Self) -> Self {
                self.$op(&other)
            }
        }
    )*};
}

operators! {
    Add add |x, y| x.plus(&y.0);
    Sub sub |x, y| x.minus(&y.0);
    Mul mul |x, y| x.times(&y.0);
    Div div |x, y| x.times(&y.recip().0);
}

macro_rules! relations {
    ($($Class:ident $observe:ident),*) => {$(
        impl<A: AppRationals> $Class for Reference<A> {
            fn $observe(&self, other: &Self, k: i64) -> bool {
                self.0.$observe(&other.0, k)
            }
        }
    )*};
}

relations!(Setoid equal_at, StrongSetoid apart_at, PartialOrder le_at, StrictOrder lt_at);

impl<A: AppRationals> Neg for Reference<A> {
    type Output = Self;
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl<A: AppRationals> Shl<i64> for Reference<A> {
    type Output = Self;
    fn shl(self, by: i64) -> Self {
        Self(self.0 << by)
    }
}

impl<A: AppRationals> From<i64> for Reference<A> {
    fn from(value: i64) -> Self {
        Self(value.into())
    }
}

impl<A: AppRationals> SemiRing for Reference<A> {
    fn zero() -> Self {
        Self::from(0)
    }

    fn one() -> Self {
        Self::from(1)
    }
}

impl<A: AppRationals> Ring for Reference<A> {}

impl<A: AppRationals> PseudoOrder for Reference<A> {}

impl<A: AppRationals> FullPseudoOrder for Reference<A> {}

impl<A: AppRationals> PseudoSemiRingOrder for Reference<A> {
    fn partial_minus(&self, other: &Self) -> Option<Self> {
        Some(self.minus(other))
    }
}

impl<A: AppRationals> Lattice for Reference<A> {
    fn infimum(&self, other: &Self) -> Self {
        Self(self.0.infimum(&other.0))
    }

    fn supremum(&self, other: &Self) -> Self {
        Self(self.0.supremum(&other.0))
    }
}
