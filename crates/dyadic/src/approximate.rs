//! The dyadics as approximate rationals.

use std::cmp::Ordering;

use algebra::SemiRing;
use ops::{AppApprox, AppDiv, AppRationals, BigInteger};

use crate::{Dyadic, add_exponents, sub_exponents};

impl<Z: BigInteger> AppApprox for Dyadic<Z> {
    #[inline]
    fn app_approx(&self, k: i64) -> Self {
        if self.exponent >= k { self.clone() } else { Self::new(self.floor_scaled(k), k) }
    }
}

impl<Z: BigInteger> AppDiv for Dyadic<Z> {
    fn app_div(&self, divisor: &Self, k: i64) -> Self {
        // The quotient is below 2^(gap + 1), so zero will do if that is at most 2^k.
        let gap = self.size_exponent().saturating_sub(divisor.size_exponent());
        if divisor.mantissa.is_zero() || self.mantissa.is_zero() || gap < k {
            return Self::zero();
        }
        // In units of 2^k: the first floor moves the quotient by less than 1/|d|, for d the
        // divisor's mantissa, and the second by at most 1 - 1/|d|.
        let numerator = self.floor_scaled(add_exponents(divisor.exponent, k));
        Self::new(numerator.div_rem_floor(&divisor.mantissa).0, k)
    }
}

impl<Z: BigInteger> AppRationals for Dyadic<Z> {
    type Int = Z;

    const IS_DEFAULT: bool = Z::IS_DEFAULT;

    #[inline]
    fn from_scaled(mantissa: Z, exponent: i64) -> Self {
        Self::new(mantissa, exponent)
    }

    #[inline]
    fn floor_scaled(&self, exponent: i64) -> Z {
        if self.mantissa.is_zero() {
            return Z::zero();
        }
        self.mantissa.shifted(self.exponent.saturating_sub(exponent).max(-self.mantissa.bit_len()))
    }

    fn to_fraction(&self) -> (Z, Z) {
        let denominator = Z::one().shifted(sub_exponents(0, self.exponent.min(0)));
        (self.mantissa.shifted(self.exponent.max(0)), denominator)
    }

    #[inline]
    fn sign(&self) -> Ordering {
        self.mantissa.sign()
    }

    #[inline]
    fn leading_bits(&self) -> Option<(u32, i64)> {
        let bits = match self.mantissa.bit_len() {
            0 => return None,
            length @ ..32 => self.mantissa.word_at(0) << (32 - length),
            length => self.mantissa.word_at(length - 32),
        };
        Some((bits as u32, sub_exponents(self.size_exponent(), 32)))
    }

    #[inline]
    fn lowest_bit(&self) -> i64 {
        self.mantissa.trailing_zeros().map_or(i64::MAX, |zeros| add_exponents(self.exponent, zeros))
    }

    #[inline]
    fn mul_threaded(&self, other: &Self, threads: usize) -> Self {
        let exponent = add_exponents(self.exponent, other.exponent);
        Self::new(self.mantissa.mul_threaded(&other.mantissa, threads), exponent)
    }

    #[inline]
    fn app_mul(&self, other: &Self, k: i64, threads: usize) -> Self {
        let exponent = add_exponents(self.exponent, other.exponent);
        if exponent >= k {
            self.mul_threaded(other, threads)
        } else if add_exponents(self.size_exponent(), other.size_exponent()) <= k {
            Self::zero()
        } else {
            Self::new(self.mantissa.mul_shr(&other.mantissa, k - exponent, threads), k)
        }
    }
}
