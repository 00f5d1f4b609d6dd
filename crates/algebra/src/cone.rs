//! The non-negative cone of an ordered ring.

use std::ops::{Add, Mul, Shl};

use crate::numbers::binary;
use crate::{Integers, Naturals, Ring, SemiRing};

/// An element that is at least zero: the paper's `R⁺`.
///
/// The cone of an ordered ring is a semiring, and that of the [`Integers`] is the [`Naturals`].
///
/// ```
/// # use exact_algebra::*;
/// # use dyadic_ibig::Integer;
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// let two = NonNeg::<Integer>::one() + NonNeg::one();
/// assert_eq!(two.times(&two).value(), &int(4));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NonNeg<R>(pub(crate) R);

impl<R: Ring + Ord> NonNeg<R> {
    /// `value`, unless it is negative.
    ///
    /// ```
    /// # use exact_algebra::*;
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// assert!(NonNeg::new(int(0)).is_some() && NonNeg::new(int(-1)).is_none());
    /// ```
    pub fn new(value: R) -> Option<Self> {
        (value >= R::zero()).then_some(Self(value))
    }

    /// The element of the ring.
    ///
    /// ```
    /// # use exact_algebra::*;
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// assert_eq!(NonNeg::new(int(5)).unwrap().value(), &int(5));
    /// ```
    pub fn value(&self) -> &R {
        &self.0
    }
}

impl<R: Ring + Ord> SemiRing for NonNeg<R> {
    fn zero() -> Self {
        Self(R::zero())
    }

    fn one() -> Self {
        Self(R::one())
    }
}

impl<Z: Integers> Naturals for NonNeg<Z> {
    fn to_semiring<R: SemiRing>(&self) -> R {
        binary(self.0.clone())
    }
}

impl<R: Ring> Add<&Self> for NonNeg<R> {
    type Output = Self;
    fn add(self, other: &Self) -> Self {
        Self(self.0 + &other.0)
    }
}

impl<R: Ring> Add for NonNeg<R> {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        self + &other
    }
}

impl<R: Ring> Mul<&Self> for NonNeg<R> {
    type Output = Self;
    fn mul(self, other: &Self) -> Self {
        Self(self.0 * &other.0)
    }
}

impl<R: Ring> Mul for NonNeg<R> {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        self * &other
    }
}

impl<B, R: Shl<B, Output = R>> Shl<B> for NonNeg<R> {
    type Output = Self;
    fn shl(self, by: B) -> Self {
        Self(self.0 << by)
    }
}
