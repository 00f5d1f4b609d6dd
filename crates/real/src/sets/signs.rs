//! Sets of signs: what a condition asks of a difference.

use std::cmp::Ordering;
use std::ops::{BitOr, Not};

/// Some of the three signs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Signs(u8);

impl Signs {
    /// Below zero.
    pub const NEGATIVE: Self = Self(1);
    /// Zero.
    pub const ZERO: Self = Self(2);
    /// Above zero.
    pub const POSITIVE: Self = Self(4);
    /// All three.
    pub const ANY: Self = Self(7);

    /// Whether a number whose sign is one of `possible` has one of these, if all or none are.
    pub fn admit(self, possible: Self) -> Option<bool> {
        match possible.0 & self.0 {
            0 => Some(false),
            common => (common == possible.0).then_some(true),
        }
    }

    /// The signs that a point of the ball may have.
    pub fn of_ball<A: ops::AppRationals>(x: &metric::Ball<A>) -> Self {
        match x.sign() {
            Some(sign) => sign.into(),
            None if x.is_nonnegative() => !Self::NEGATIVE,
            None if (-x.clone()).is_nonnegative() => !Self::POSITIVE,
            None => Self::ANY,
        }
    }
}

impl From<Ordering> for Signs {
    fn from(sign: Ordering) -> Self {
        match sign {
            Ordering::Less => Self::NEGATIVE,
            Ordering::Equal => Self::ZERO,
            Ordering::Greater => Self::POSITIVE,
        }
    }
}

impl BitOr for Signs {
    type Output = Self;
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl Not for Signs {
    type Output = Self;
    fn not(self) -> Self {
        Self(self.0 ^ Self::ANY.0)
    }
}
