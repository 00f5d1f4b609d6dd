//! Exact arithmetic and order.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Shl, Sub};

use algebra::{Cast, IntegralDomain, Ring, SemiRing};
use ops::{AppRationals, BigInteger};
use order::PseudoSemiRingOrder;

use crate::{Dyadic, add_exponents, sub_exponents};

impl<Z: BigInteger> Dyadic<Z> {
    /// The mantissa that `self` has when written with a lower exponent.
    #[inline]
    fn mantissa_at(&self, exponent: i64) -> Z {
        self.mantissa.shifted(sub_exponents(self.exponent, exponent))
    }
}

impl<Z: BigInteger> SemiRing for Dyadic<Z> {
    #[inline]
    fn zero() -> Self {
        Self::default()
    }

    #[inline]
    fn one() -> Self {
        Self::from(1)
    }

    #[inline]
    fn plus(&self, other: &Self) -> Self {
        let (fine, coarse) =
            if self.exponent <= other.exponent { (self, other) } else { (other, self) };
        if fine.mantissa.is_zero() {
            coarse.clone()
        } else if coarse.mantissa.is_zero() {
            fine.clone()
        } else {
            Self::new(coarse.mantissa_at(fine.exponent) + &fine.mantissa, fine.exponent)
        }
    }

    #[inline]
    fn times(&self, other: &Self) -> Self {
        self.mul_threaded(other, 1)
    }
}

impl<Z: BigInteger> Ring for Dyadic<Z> {
    #[inline]
    fn minus(&self, other: &Self) -> Self {
        if other.mantissa.is_zero() {
            self.clone()
        } else if self.mantissa.is_zero() {
            -other.clone()
        } else if self.exponent >= other.exponent {
            Self::new(self.mantissa_at(other.exponent) - &other.mantissa, other.exponent)
        } else {
            Self::new(-(other.mantissa_at(self.exponent) - &self.mantissa), self.exponent)
        }
    }
}

impl<Z: BigInteger> IntegralDomain for Dyadic<Z> {}

impl<Z: BigInteger> PseudoSemiRingOrder for Dyadic<Z> {
    fn partial_minus(&self, other: &Self) -> Option<Self> {
        Some(self.minus(other))
    }
}

impl<Z: BigInteger> Add<&Self> for Dyadic<Z> {
    type Output = Self;
    fn add(self, other: &Self) -> Self {
        self.plus(other)
    }
}

impl<Z: BigInteger> Sub<&Self> for Dyadic<Z> {
    type Output = Self;
    fn sub(self, other: &Self) -> Self {
        self.minus(other)
    }
}

impl<Z: BigInteger> Mul<&Self> for Dyadic<Z> {
    type Output = Self;
    fn mul(self, other: &Self) -> Self {
        self.times(other)
    }
}

algebra::derive_operators!([Z: BigInteger] Dyadic<Z>);

impl<Z: BigInteger> Neg for Dyadic<Z> {
    type Output = Self;
    #[inline]
    fn neg(self) -> Self {
        Self { mantissa: -self.mantissa, exponent: self.exponent }
    }
}

impl<Z: BigInteger> Shl<i64> for Dyadic<Z> {
    type Output = Self;
    #[inline]
    fn shl(self, by: i64) -> Self {
        Self::new(self.mantissa, add_exponents(self.exponent, by))
    }
}

impl<Z: BigInteger> From<i64> for Dyadic<Z> {
    #[inline]
    fn from(value: i64) -> Self {
        Self { mantissa: Z::from(value), exponent: 0 }
    }
}

/// The paper's `dy_inject`.
impl<Z: BigInteger> Cast<Z> for Dyadic<Z> {
    fn cast(x: &Z) -> Self {
        Self::new(x.clone(), 0)
    }
}

impl<Z: BigInteger> Ord for Dyadic<Z> {
    fn cmp(&self, other: &Self) -> Ordering {
        let sign = self.mantissa.sign();
        if sign != other.mantissa.sign() || sign.is_eq() {
            return sign.cmp(&other.mantissa.sign());
        }
        // Only numbers of one size are aligned, so a comparison never takes more room than they do.
        match self.size_exponent().cmp(&other.size_exponent()) {
            Ordering::Equal => self.minus(other).mantissa.sign(),
            by_size if sign.is_gt() => by_size,
            by_size => by_size.reverse(),
        }
    }
}

impl<Z: BigInteger> PartialOrd for Dyadic<Z> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<Z: BigInteger> PartialEq for Dyadic<Z> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl<Z: BigInteger> Eq for Dyadic<Z> {}
