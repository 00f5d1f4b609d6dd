//! The rationals as approximate rationals.

use std::cmp::Ordering;

use num_bigint::{BigInt, Sign};
use num_integer::Integer as _;
use num_traits::{One, Signed, Zero};
use ops::{AppApprox, AppDiv, AppRationals};

use crate::integer::{shifted, word_at};
use crate::rational::{add_exponents, sub_exponents};
use crate::{Integer, Rational};

/// `floor(numerator * 2^shift / denominator)`, for a positive denominator.
fn floor_quotient(numerator: &BigInt, shift: i64, denominator: &BigInt) -> BigInt {
    // floor(floor(x) / d) = floor(x / d), and shifting out more bits than exist changes nothing.
    let scaled = shifted(numerator, shift.max(-(numerator.bits() as i64)));
    if denominator.is_one() { scaled } else { scaled.div_floor(denominator) }
}

impl AppApprox for Rational {
    fn app_approx(&self, k: i64) -> Self {
        if self.lowest_bit() >= k {
            self.clone()
        } else {
            Self::from_scaled(self.floor_scaled(k), k)
        }
    }
}

impl AppDiv for Rational {
    fn app_div(&self, divisor: &Self, k: i64) -> Self {
        if divisor.odd.is_zero() {
            return Self::default();
        }
        let numerator = self.odd.numer() * divisor.odd.denom() * divisor.odd.numer().signum();
        let denominator = self.odd.denom() * divisor.odd.numer().abs();
        let shift = sub_exponents(self.exponent, divisor.exponent).saturating_sub(k);
        Self::from_scaled(Integer(floor_quotient(&numerator, shift, &denominator)), k)
    }
}

impl AppRationals for Rational {
    type Int = Integer;

    fn from_scaled(mantissa: Integer, exponent: i64) -> Self {
        Self::new(mantissa.0, BigInt::one(), exponent)
    }

    fn floor_scaled(&self, exponent: i64) -> Integer {
        let shift = self.exponent.saturating_sub(exponent);
        Integer(floor_quotient(self.odd.numer(), shift, self.odd.denom()))
    }

    fn to_fraction(&self) -> (Integer, Integer) {
        let numerator = shifted(self.odd.numer(), self.exponent.max(0));
        let denominator = shifted(self.odd.denom(), sub_exponents(0, self.exponent.min(0)));
        (Integer(numerator), Integer(denominator))
    }

    fn sign(&self) -> Ordering {
        self.odd.numer().sign().cmp(&Sign::NoSign)
    }

    fn leading_bits(&self) -> Option<(u32, i64)> {
        let (numerator, denominator) = (self.odd.numer(), self.odd.denom());
        let top = |whole: &BigInt, exponent: i64| {
            let excess = whole.bits() as i64 - 32;
            let bits = word_at(whole, excess.max(0)) << (-excess).max(0);
            (bits as u32, add_exponents(exponent, excess))
        };
        if numerator.is_zero() {
            None
        } else if denominator.is_one() {
            Some(top(numerator, self.exponent))
        } else {
            // The shift gives the quotient at least 32 bits.
            let shift = 32 + denominator.bits() as i64 - numerator.bits() as i64;
            let quotient = floor_quotient(&numerator.abs(), shift, denominator);
            Some(top(&quotient, sub_exponents(self.exponent, shift)))
        }
    }

    fn lowest_bit(&self) -> i64 {
        match (self.odd.is_zero(), self.odd.is_integer()) {
            (true, _) => i64::MAX,
            (false, true) => self.exponent,
            (false, false) => i64::MIN,
        }
    }
}
