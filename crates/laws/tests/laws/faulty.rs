//! A backend that is right but for one fault, which each test picks for its own thread.

use std::cell::Cell;
use std::cmp::Ordering;
use std::ops::Shl;

use algebra::{IntegralDomain, Ring, SemiRing};
use num_bigint::{BigInt, Sign};
use ops::{AppApprox, AppDiv, AppRationals, BigInteger};
use order::PseudoSemiRingOrder;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fault {
    None,
    DivisionOffByTwoUnits,
    ApproximationOneBitShort,
    ProductOneBitShort,
    ShiftRoundsTowardZero,
    FusedProductOffByOneMore,
    WordQuotientRoundsUpWhenExact,
    WindowLosesItsTopBit,
    NegativeFactorSkipsAWordTooMany,
}

thread_local!(pub static FAULT: Cell<Fault> = const { Cell::new(Fault::None) });

/// 1 if `fault` is the one in force, and 0 if not.
fn one_if(fault: Fault) -> i64 {
    i64::from(FAULT.get() == fault)
}

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Integer(BigInt);

algebra::wrap_integer!(Integer);
ops::integer_instances!(Integer);

impl BigInteger for Integer {
    fn from_words(words: &[u64]) -> Self {
        Self(words.iter().rfold(BigInt::ZERO, |high, &word| (high << 64) + word))
    }

    fn sign(&self) -> Ordering {
        self.0.sign().cmp(&Sign::NoSign)
    }

    fn bit_len(&self) -> i64 {
        self.0.bits() as i64
    }

    fn trailing_zeros(&self) -> Option<i64> {
        self.0.trailing_zeros().map(|zeros| zeros as i64)
    }

    fn word_at(&self, low: i64) -> u64 {
        (self.0.magnitude() >> low).iter_u64_digits().next().unwrap_or(0)
    }

    fn shifted(&self, by: i64) -> Self {
        if FAULT.get() == Fault::ShiftRoundsTowardZero && self.sign().is_lt() {
            return -(-self.clone()).shifted(by);
        }
        Self(if by < 0 { &self.0 >> -by } else { &self.0 << by })
    }

    fn div_rem_floor(&self, divisor: &Self) -> (Self, Self) {
        let (quotient, remainder) = num_integer::Integer::div_mod_floor(&self.0, &divisor.0);
        (Self(quotient), Self(remainder))
    }

    fn mul_shr(&self, other: &Self, shift: i64, _: usize) -> Self {
        self.times(other).shifted(-shift) - Self::from(one_if(Fault::FusedProductOffByOneMore))
    }

    fn mul_window(&self, other: &Self, low: i64, width: i64, _: usize) -> Self {
        let width = (width - one_if(Fault::WindowLosesItsTopBit)).max(0);
        self.times(other).shifted(-low).low_bits(width)
    }

    fn div_word(&mut self, divisor: u64) {
        let floor = self.div_rem_floor(&Self::from(divisor)).0;
        *self = floor + Self::from(one_if(Fault::WordQuotientRoundsUpWhenExact));
    }

    fn add_mul_word(&mut self, x: &Self, skip: usize, factor: i64) {
        let more = if factor < 0 { one_if(Fault::NegativeFactorSkipsAWordTooMany) } else { 0 };
        *self += &(x.shifted(-64 * (skip as i64 + more)) * Self::from(factor));
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Dense(dyadic_ibig::Dyadic);

impl AppDiv for Dense {
    fn app_div(&self, divisor: &Self, k: i64) -> Self {
        let error = Self::from(2 * one_if(Fault::DivisionOffByTwoUnits)) << k;
        Self(self.0.app_div(&divisor.0, k)) + error
    }
}

impl AppApprox for Dense {
    fn app_approx(&self, k: i64) -> Self {
        Self(self.0.app_approx(k + one_if(Fault::ApproximationOneBitShort)))
    }
}

impl AppRationals for Dense {
    type Int = dyadic_ibig::Integer;

    fn from_scaled(mantissa: Self::Int, exponent: i64) -> Self {
        Self(AppRationals::from_scaled(mantissa, exponent))
    }

    fn floor_scaled(&self, exponent: i64) -> Self::Int {
        self.0.floor_scaled(exponent)
    }

    fn to_fraction(&self) -> (Self::Int, Self::Int) {
        self.0.to_fraction()
    }

    fn sign(&self) -> Ordering {
        self.0.sign()
    }

    fn leading_bits(&self) -> Option<(u32, i64)> {
        self.0.leading_bits()
    }

    fn lowest_bit(&self) -> i64 {
        self.0.lowest_bit()
    }

    fn app_mul(&self, other: &Self, k: i64, _: usize) -> Self {
        Self(self.0.times(&other.0).app_approx(k + one_if(Fault::ProductOneBitShort)))
    }
}

impl SemiRing for Dense {
    fn zero() -> Self {
        Self::from(0)
    }

    fn one() -> Self {
        Self::from(1)
    }
}

impl Ring for Dense {}

impl IntegralDomain for Dense {}

impl PseudoSemiRingOrder for Dense {
    fn partial_minus(&self, other: &Self) -> Option<Self> {
        Some(self.minus(other))
    }
}

macro_rules! operators {
    ($($Op:ident $op:ident),*) => {$(
        impl std::ops::$Op<&Self> for Dense {
            type Output = Self;
            fn $op(self, other: &Self) -> Self {
                Self(self.0.$op(&other.0))
            }
        }
    )*};
}

operators!(Add add, Sub sub, Mul mul);
algebra::derive_operators!([] Dense);

impl std::ops::Neg for Dense {
    type Output = Self;
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl Shl<i64> for Dense {
    type Output = Self;
    fn shl(self, by: i64) -> Self {
        Self(self.0 << by)
    }
}

impl From<i64> for Dense {
    fn from(value: i64) -> Self {
        Self(value.into())
    }
}
