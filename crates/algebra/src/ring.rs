//! Semirings, rings and integral domains.

use std::ops::{Add, Mul, Neg, Sub};

use crate::Setoid;

/// Two commutative monoids, `+` and `*`, of which the second distributes over the first.
///
/// Every semiring is thereby a [`CommutativeMonoid`](crate::CommutativeMonoid) twice over.
///
/// Laws: those of the monoids, `x * (y + z) = x * y + x * z` and `0 * x = 0`.
pub trait SemiRing:
    Setoid
    + Add<Output = Self>
    + Mul<Output = Self>
    + for<'a> Add<&'a Self, Output = Self>
    + for<'a> Mul<&'a Self, Output = Self>
{
    /// The unit of `+`.
    fn zero() -> Self;

    /// The unit of `*`.
    fn one() -> Self;

    /// `self + other`, leaving both operands in place.
    fn plus(&self, other: &Self) -> Self {
        self.clone() + other
    }

    /// `self * other`, leaving both operands in place.
    fn times(&self, other: &Self) -> Self {
        self.clone() * other
    }
}

/// A semiring in which `+` is a group.
///
/// Laws: those of an [`AbGroup`](crate::AbGroup), and `x - y = x + -y`.
pub trait Ring:
    SemiRing + Neg<Output = Self> + Sub<Output = Self> + for<'a> Sub<&'a Self, Output = Self>
{
    /// `self - other`, leaving both operands in place.
    fn minus(&self, other: &Self) -> Self {
        self.clone() - other
    }
}

/// A ring in which `1 != 0`, and a product of elements other than zero is not zero.
pub trait IntegralDomain: Ring {}
