//! The field of fractions.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Shl, Sub};

use crate::{DecField, Integers, IntegralDomain, Rationals, Ring, SemiRing};

/// A formal fraction over an integral domain.
///
/// Nothing is cancelled, so this is a true setoid: `1/2` and `2/4` are equal but not identical.
/// It serves to specify the [`Rationals`]; long computations want a type that reduces.
///
/// ```
/// # use exact_algebra::*;
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// let over = |denominator| Frac::new(int(1), int(denominator)).unwrap();
/// assert_eq!(over(3) + over(6), over(2));
/// ```
#[derive(Clone, Debug)]
pub struct Frac<Z> {
    numerator: Z,
    denominator: Z,
}

impl<Z: IntegralDomain + Eq> Frac<Z> {
    /// `numerator / denominator`, unless the denominator is zero.
    ///
    /// ```
    /// # use exact_algebra::*;
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// assert!(Frac::new(int(1), int(-2)).is_some() && Frac::new(int(1), int(0)).is_none());
    /// ```
    pub fn new(numerator: Z, denominator: Z) -> Option<Self> {
        (denominator != Z::zero()).then_some(Self { numerator, denominator })
    }

    /// The numerator, as given.
    ///
    /// ```
    /// # use exact_algebra::*;
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// assert_eq!(Frac::new(int(2), int(4)).unwrap().numerator(), &int(2));
    /// ```
    pub fn numerator(&self) -> &Z {
        &self.numerator
    }

    /// The denominator, as given: of either sign, but never zero.
    ///
    /// ```
    /// # use exact_algebra::*;
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// assert_eq!(Frac::new(int(2), int(-4)).unwrap().denominator(), &int(-4));
    /// ```
    pub fn denominator(&self) -> &Z {
        &self.denominator
    }

    /// Both numerators over the product of the denominators.
    fn cross(&self, other: &Self) -> (Z, Z) {
        (self.numerator.times(&other.denominator), other.numerator.times(&self.denominator))
    }
}

impl<Z: IntegralDomain + Eq> From<Z> for Frac<Z> {
    fn from(numerator: Z) -> Self {
        Self { numerator, denominator: Z::one() }
    }
}

impl<Z: IntegralDomain + Eq> Default for Frac<Z> {
    fn default() -> Self {
        Self::zero()
    }
}

impl<Z: IntegralDomain + Eq> SemiRing for Frac<Z> {
    fn zero() -> Self {
        Z::zero().into()
    }

    fn one() -> Self {
        Z::one().into()
    }
}

impl<Z: IntegralDomain + Eq> Ring for Frac<Z> {}

impl<Z: IntegralDomain + Eq> IntegralDomain for Frac<Z> {}

impl<Z: IntegralDomain + Eq> DecField for Frac<Z> {
    fn dec_recip(&self) -> Self {
        Self::new(self.denominator.clone(), self.numerator.clone()).unwrap_or_default()
    }
}

impl<Z: Integers> Rationals for Frac<Z> {
    fn to_frac<Y: Integers>(&self) -> Frac<Y> {
        Frac { numerator: self.numerator.to_ring(), denominator: self.denominator.to_ring() }
    }
}

impl<Z: IntegralDomain + Eq> Add<&Self> for Frac<Z> {
    type Output = Self;
    fn add(self, other: &Self) -> Self {
        let (left, right) = self.cross(other);
        Self { numerator: left + right, denominator: self.denominator * &other.denominator }
    }
}

impl<Z: IntegralDomain + Eq> Sub<&Self> for Frac<Z> {
    type Output = Self;
    fn sub(self, other: &Self) -> Self {
        let (left, right) = self.cross(other);
        Self { numerator: left - right, denominator: self.denominator * &other.denominator }
    }
}

impl<Z: IntegralDomain + Eq> Mul<&Self> for Frac<Z> {
    type Output = Self;
    fn mul(self, other: &Self) -> Self {
        Self {
            numerator: self.numerator * &other.numerator,
            denominator: self.denominator * &other.denominator,
        }
    }
}

crate::derive_operators!([Z: IntegralDomain + Eq] Frac<Z>);

impl<Z: IntegralDomain> Neg for Frac<Z> {
    type Output = Self;
    fn neg(self) -> Self {
        Self { numerator: -self.numerator, ..self }
    }
}

impl<Z: Shl<u64, Output = Z>> Shl<i64> for Frac<Z> {
    type Output = Self;
    fn shl(self, by: i64) -> Self {
        if by < 0 {
            Self { denominator: self.denominator << by.unsigned_abs(), ..self }
        } else {
            Self { numerator: self.numerator << by.unsigned_abs(), ..self }
        }
    }
}

impl<Z: IntegralDomain + Eq> PartialEq for Frac<Z> {
    fn eq(&self, other: &Self) -> bool {
        let (left, right) = self.cross(other);
        left == right
    }
}

impl<Z: IntegralDomain + Eq> Eq for Frac<Z> {}

impl<Z: Integers> Ord for Frac<Z> {
    fn cmp(&self, other: &Self) -> Ordering {
        let (left, right) = self.cross(other);
        let flips = (self.denominator < Z::zero()) != (other.denominator < Z::zero());
        if flips { right.cmp(&left) } else { left.cmp(&right) }
    }
}

impl<Z: Integers> PartialOrd for Frac<Z> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
