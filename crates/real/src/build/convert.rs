//! Exact conversions to reals.

use std::sync::Arc;

use ops::{AppRationals, BigInteger};

use crate::graph::Op;
use crate::{Error, ErrorKind, Ratio, Real};

impl<A: AppRationals> Real<A> {
    /// One of the backend's integers.
    ///
    /// ```
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// assert_eq!(Real::from_integer(12_i64.into()).to_string(), "12");
    /// ```
    pub fn from_integer(value: A::Int) -> Self {
        Self::from(Ratio::integer(value))
    }

    /// `numerator / denominator`, which is undefined if the denominator is zero.
    ///
    /// ```
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// assert_eq!(Real::ratio(-3, 8).to_string(), "-0.375");
    /// ```
    pub fn ratio(numerator: impl Into<Self>, denominator: impl Into<Self>) -> Self {
        numerator.into() / denominator.into()
    }

    /// An element of the dense set.
    ///
    /// ```
    /// # use dyadic_ibig::Dyadic;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// assert_eq!(Real::from_dense(&(Dyadic::from(3) << -2)).to_string(), "0.75");
    /// ```
    pub fn from_dense(value: &A) -> Self {
        match value.lowest_bit() {
            i64::MAX => Self::from(0),
            i64::MIN => {
                let (numerator, denominator) = value.to_fraction();
                Self::from_integer(numerator) / Self::from_integer(denominator)
            }
            exponent => Self::scaled(value.floor_scaled(exponent), exponent),
        }
    }

    /// `mantissa * 2^exponent`, with a long power of two left for later.
    fn scaled(mantissa: A::Int, exponent: i64) -> Self {
        match exponent.unsigned_abs() {
            ..2048 => Self::from(Ratio::dyadic(&mantissa, exponent)),
            _ => Self::from_integer(mantissa) * Self::from(2).pow(exponent),
        }
    }
}

impl<A: AppRationals> Default for Real<A> {
    /// Zero.
    fn default() -> Self {
        Self::from(0)
    }
}

impl<A: AppRationals> From<&Real<A>> for Real<A> {
    fn from(value: &Real<A>) -> Self {
        value.clone()
    }
}

impl<A: AppRationals> From<Ratio<A::Int>> for Real<A> {
    fn from(value: Ratio<A::Int>) -> Self {
        Self::node(value.to_i64().map_or_else(|| Op::Ratio(Arc::new(value)), Op::Integer), [])
    }
}

impl<A: AppRationals> From<u128> for Real<A> {
    fn from(value: u128) -> Self {
        match i64::try_from(value) {
            Ok(short) => Self::node(Op::Integer(short), []),
            Err(_) => Self::from_integer(A::Int::from_words(&[value as u64, (value >> 64) as u64])),
        }
    }
}

impl<A: AppRationals> From<i128> for Real<A> {
    fn from(value: i128) -> Self {
        match i64::try_from(value) {
            Ok(short) => Self::node(Op::Integer(short), []),
            Err(_) if value < 0 => -Self::from(value.unsigned_abs()),
            Err(_) => Self::from(value.unsigned_abs()),
        }
    }
}

macro_rules! from_narrower {
    ($($integer:ty)*) => {$(
        impl<A: AppRationals> From<$integer> for Real<A> {
            fn from(value: $integer) -> Self {
                Self::from(value as i128)
            }
        }
    )*};
}

from_narrower!(i8 i16 i32 i64 isize u8 u16 u32 u64 usize);

impl<A: AppRationals> TryFrom<f64> for Real<A> {
    type Error = Error;

    /// The float's exact value, so `0.1` is not one tenth. Infinities and NaN are errors.
    fn try_from(value: f64) -> Result<Self, Error> {
        if !value.is_finite() {
            return Err(Error::new(ErrorKind::Invalid, format!("{value} is not a real number")));
        }
        let (biased, fraction) =
            ((value.to_bits() >> 52 & 0x7ff) as i64, (value.to_bits() & ((1 << 52) - 1)) as i64);
        let mantissa = if biased == 0 { fraction } else { fraction | 1 << 52 };
        Ok(Self::scaled(
            (if value < 0.0 { -mantissa } else { mantissa }).into(),
            biased.max(1) - 1075,
        ))
    }
}

impl<A: AppRationals> TryFrom<f32> for Real<A> {
    type Error = Error;

    /// The float's exact value. Infinities and NaN are errors.
    fn try_from(value: f32) -> Result<Self, Error> {
        Self::try_from(f64::from(value))
    }
}
