//! Exact arithmetic and order.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Shl, Sub};

use algebra::{DecField, Frac, Integers, IntegralDomain, Rationals, Ring, SemiRing};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Zero};
use ops::AppRationals;
use order::PseudoSemiRingOrder;

use crate::integer::shifted;

/// A rational number, held as a ratio of two odd integers times a power of two.
///
/// With the power of two apart, `2^(2^50)` takes no room, and arithmetic on dyadic numbers needs
/// no greatest common divisor.
///
/// # Panics
///
/// Exact operations panic when an exponent leaves `i64`. Ball arithmetic stops short of that.
#[derive(Clone, Debug, Default)]
pub struct Rational {
    /// In lowest terms, with both terms odd; or zero, with a zero exponent.
    pub(crate) odd: BigRational,
    pub(crate) exponent: i64,
}

impl Rational {
    /// `numerator / denominator * 2^exponent`, for a denominator other than zero.
    pub(crate) fn new(numerator: BigInt, denominator: BigInt, exponent: i64) -> Self {
        let (Some(above), Some(below)) = (numerator.trailing_zeros(), denominator.trailing_zeros())
        else {
            return Self::default();
        };
        let (numerator, denominator) = (numerator >> above, denominator >> below);
        let odd = if denominator.is_one() {
            BigRational::from_integer(numerator)
        } else {
            BigRational::new(numerator, denominator)
        };
        Self { odd, exponent: add_exponents(exponent, above as i64 - below as i64) }
    }
}

const OVERFLOW: &str = "the exponent of a rational number overflowed";

pub(crate) fn add_exponents(a: i64, b: i64) -> i64 {
    a.checked_add(b).expect(OVERFLOW)
}

pub(crate) fn sub_exponents(a: i64, b: i64) -> i64 {
    a.checked_sub(b).expect(OVERFLOW)
}

impl From<BigRational> for Rational {
    fn from(value: BigRational) -> Self {
        let (numerator, denominator) = value.into_raw();
        Self::new(numerator, denominator, 0)
    }
}

impl From<Rational> for BigRational {
    fn from(value: Rational) -> Self {
        let (numerator, denominator) = value.to_fraction();
        Self::new_raw(numerator.0, denominator.0)
    }
}

impl From<i64> for Rational {
    fn from(value: i64) -> Self {
        Self::new(value.into(), BigInt::one(), 0)
    }
}

impl SemiRing for Rational {
    fn zero() -> Self {
        Self::default()
    }

    fn one() -> Self {
        Self::from(1)
    }

    fn plus(&self, other: &Self) -> Self {
        if self.odd.is_zero() || other.odd.is_zero() {
            return if self.odd.is_zero() { other.clone() } else { self.clone() };
        }
        let exponent = self.exponent.min(other.exponent);
        let term = |x: &Self, y: &Self| {
            shifted(&(x.odd.numer() * y.odd.denom()), sub_exponents(x.exponent, exponent))
        };
        Self::new(
            term(self, other) + term(other, self),
            self.odd.denom() * other.odd.denom(),
            exponent,
        )
    }

    fn times(&self, other: &Self) -> Self {
        Self::new(
            self.odd.numer() * other.odd.numer(),
            self.odd.denom() * other.odd.denom(),
            add_exponents(self.exponent, other.exponent),
        )
    }
}

impl Ring for Rational {
    fn minus(&self, other: &Self) -> Self {
        self.plus(&-other.clone())
    }
}

impl IntegralDomain for Rational {}

impl DecField for Rational {
    fn dec_recip(&self) -> Self {
        if self.odd.is_zero() {
            return Self::default();
        }
        Self { odd: self.odd.recip(), exponent: sub_exponents(0, self.exponent) }
    }
}

impl Rationals for Rational {
    fn to_frac<Z: Integers>(&self) -> Frac<Z> {
        let (numerator, denominator) = self.to_fraction();
        Frac::from(numerator.to_ring::<Z>()) * Frac::from(denominator.to_ring::<Z>()).dec_recip()
    }
}

impl PseudoSemiRingOrder for Rational {
    fn partial_minus(&self, other: &Self) -> Option<Self> {
        Some(self.minus(other))
    }
}

impl Add<&Self> for Rational {
    type Output = Self;
    fn add(self, other: &Self) -> Self {
        self.plus(other)
    }
}

impl Sub<&Self> for Rational {
    type Output = Self;
    fn sub(self, other: &Self) -> Self {
        self.minus(other)
    }
}

impl Mul<&Self> for Rational {
    type Output = Self;
    fn mul(self, other: &Self) -> Self {
        self.times(other)
    }
}

algebra::derive_operators!([] Rational);

impl Neg for Rational {
    type Output = Self;
    fn neg(self) -> Self {
        Self { odd: -self.odd, exponent: self.exponent }
    }
}

impl Shl<i64> for Rational {
    type Output = Self;
    fn shl(self, by: i64) -> Self {
        let exponent = if self.odd.is_zero() { 0 } else { add_exponents(self.exponent, by) };
        Self { odd: self.odd, exponent }
    }
}

impl Ord for Rational {
    fn cmp(&self, other: &Self) -> Ordering {
        let sign = self.sign();
        if sign != other.sign() {
            return sign.cmp(&other.sign());
        }
        // Only numbers of one size are aligned, so a comparison never takes more room than they do.
        let size = |x: &Self| x.leading_bits().map(|(bits, exponent)| (exponent, bits));
        match size(self).cmp(&size(other)) {
            Ordering::Equal => self.minus(other).sign(),
            by_size if sign.is_gt() => by_size,
            by_size => by_size.reverse(),
        }
    }
}

impl PartialOrd for Rational {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Rational {
    fn eq(&self, other: &Self) -> bool {
        // Equal numbers have equal terms. `BigRational`'s own `==` recurses along the continued
        // fractions, which overflows the stack on long numbers that are close.
        self.exponent == other.exponent
            && self.odd.numer() == other.odd.numer()
            && self.odd.denom() == other.odd.denom()
    }
}

impl Eq for Rational {}
