//! Semirings, rings and the integers.

use std::ops::{Add, Mul, Neg, Sub};

/// Two commutative monoids, `+` and `*`, of which the second distributes over the first.
pub trait SemiRing:
    Clone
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
pub trait Ring:
    SemiRing + Neg<Output = Self> + Sub<Output = Self> + for<'a> Sub<&'a Self, Output = Self>
{
    /// `self - other`, leaving both operands in place.
    fn minus(&self, other: &Self) -> Self {
        self.clone() - other
    }
}

/// The initial ring.
pub trait Integers: Ring + Ord {}
