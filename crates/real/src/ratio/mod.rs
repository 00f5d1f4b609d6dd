//! Exact fractions.

mod arithmetic;
mod euclid;
mod factor;

use std::cmp::Ordering;
use std::fmt;
use std::ops::Neg;

use metric::Ball;
use ops::{AppRationals, BigInteger};
use series::internal::div_rem_floor;
use series::{Context, Stopped};

pub(crate) use arithmetic::Budget;
pub(crate) use euclid::{gcd, inverse};
pub(crate) use factor::{exact_root, factor};

/// A fraction in lowest terms, with a positive denominator. It prints as `-7/2`, or as `3`.
///
/// ```
/// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
/// assert_eq!(Real::ratio(14, -4).to_ratio()?.to_string(), "-7/2");
/// # Ok::<(), exact_real::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Ratio<Z> {
    numerator: Z,
    denominator: Z,
}

impl<Z: BigInteger> Ratio<Z> {
    /// The numerator, which carries the sign.
    ///
    /// ```
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// assert_eq!(Real::ratio(14, -4).to_ratio()?.numerator().to_string(), "-7");
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    pub fn numerator(&self) -> &Z {
        &self.numerator
    }

    /// The denominator.
    ///
    /// ```
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// assert_eq!(Real::ratio(14, -4).to_ratio()?.denominator().to_string(), "2");
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    pub fn denominator(&self) -> &Z {
        &self.denominator
    }

    /// Whether the denominator is 1.
    ///
    /// ```
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// assert!(Real::ratio(6, 3).to_ratio()?.is_integer());
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    #[inline]
    pub fn is_integer(&self) -> bool {
        self.denominator.bit_len() == 1
    }

    #[inline]
    pub(crate) fn integer(value: impl Into<Z>) -> Self {
        Self { numerator: value.into(), denominator: Z::one() }
    }

    /// From terms that have no common factor, of which the second is positive.
    pub(crate) fn coprime(numerator: Z, denominator: Z) -> Self {
        Self { numerator, denominator }
    }

    /// From short terms, of which the second is positive.
    pub(crate) fn reduced(numerator: impl Into<Z>, denominator: impl Into<Z>) -> Self {
        let (numerator, denominator): (Z, Z) = (numerator.into(), denominator.into());
        let common = numerator.gcd(&denominator);
        Self::coprime(numerator.div_rem_floor(&common).0, denominator.div_rem_floor(&common).0)
    }

    /// From terms of any length, of which the second is positive.
    pub(crate) fn lowest(cx: &Context, numerator: &Z, denominator: &Z) -> Result<Self, Stopped> {
        let common = gcd(cx, numerator, denominator)?;
        let divided = |term| div_rem_floor(cx, term, &common).map(|(quotient, _)| quotient);
        Ok(Self::coprime(divided(numerator)?, divided(denominator)?))
    }

    /// `mantissa * 2^exponent`.
    pub(crate) fn dyadic(mantissa: &Z, exponent: i64) -> Self {
        let cancelled = mantissa.trailing_zeros().unwrap_or(i64::MAX).min(-exponent);
        Self::coprime(mantissa.shifted(-cancelled), Z::one().shifted(-exponent - cancelled))
    }

    #[inline]
    pub(crate) fn sign(&self) -> Ordering {
        self.numerator.sign()
    }

    /// The bits in both terms.
    #[inline]
    pub(crate) fn size(&self) -> i64 {
        self.numerator.bit_len() + self.denominator.bit_len()
    }

    pub(crate) fn to_i64(&self) -> Option<i64> {
        self.numerator.to_i64().filter(|_| self.is_integer())
    }

    pub(crate) fn abs(&self) -> Self {
        if self.sign().is_lt() { -self.clone() } else { self.clone() }
    }

    /// `1 / self`, unless `self` is zero.
    pub(crate) fn reciprocal(&self) -> Option<Self> {
        let (numerator, denominator) = (self.denominator.clone(), self.numerator.clone());
        match self.sign() {
            Ordering::Less => Some(Self::coprime(-numerator, -denominator)),
            Ordering::Equal => None,
            Ordering::Greater => Some(Self::coprime(numerator, denominator)),
        }
    }

    /// `self + n`, which stays in lowest terms.
    pub(crate) fn plus_integer(&self, n: &Z) -> Self {
        Self::coprime(self.denominator.times(n) + &self.numerator, self.denominator.clone())
    }

    /// The numerator of `self - other`, over the product of the denominators.
    pub(crate) fn cross(&self, cx: &Context, other: &Self) -> Result<Z, Stopped> {
        Ok(cx.times(&self.numerator, &other.denominator)?
            - cx.times(&other.numerator, &self.denominator)?)
    }

    /// Encloses the fraction, exactly if it is dyadic.
    #[inline]
    pub(crate) fn to_ball<A: AppRationals<Int = Z>>(
        &self,
        cx: &Context,
        prec: i64,
    ) -> Result<Ball<A>, Stopped> {
        let twos = self.denominator.bit_len() - 1;
        if self.denominator.trailing_zeros() == Some(twos) {
            return Ok(Ball::exact(A::from_scaled(self.numerator.clone(), -twos)));
        }
        series::div(
            cx,
            &Ball::integer(self.numerator.clone()),
            &Ball::integer(self.denominator.clone()),
            prec,
        )
    }
}

impl<Z: BigInteger> Neg for Ratio<Z> {
    type Output = Self;
    fn neg(self) -> Self {
        Self { numerator: -self.numerator, denominator: self.denominator }
    }
}

impl<Z: BigInteger> Ord for Ratio<Z> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.numerator.times(&other.denominator).cmp(&other.numerator.times(&self.denominator))
    }
}

impl<Z: BigInteger> PartialOrd for Ratio<Z> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<Z: BigInteger> fmt::Display for Ratio<Z> {
    /// Honours width, fill and the `+` flag. A precision has no effect.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut unsigned = self.abs().numerator.to_string();
        if !self.is_integer() {
            unsigned = format!("{unsigned}/{}", self.denominator);
        }
        f.pad_integral(self.sign().is_ge(), "", &unsigned)
    }
}
