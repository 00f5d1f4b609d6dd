//! Word-sized bounds on absolute values.

use std::ops::{Add, Div, Mul, Shl};

use ops::{AppRationals, BigInteger};

/// A number in `[0, ∞]` with 32 significant bits: a radius, or a bound on a size.
///
/// The operators round up. The methods whose names end in `_down` round down.
///
/// ```
/// # use exact_metric::*;
/// let third = Magnitude::ONE / Magnitude::from(3);
/// assert!(third * Magnitude::from(3) > Magnitude::ONE);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Magnitude {
    /// The value is `mantissa * 2^(exponent - 32)`.
    exponent: i64,
    /// At least `2^31`, except in zero.
    mantissa: u32,
}

/// Finite exponents stay within this, so that the sum of a few of them fits an `i64`.
const EXPONENT_LIMIT: i64 = 1 << 60;
const HALF: u32 = 1 << 31;

impl Magnitude {
    /// Zero.
    ///
    /// ```
    /// # use exact_metric::*;
    /// assert_eq!(Magnitude::ZERO + Magnitude::ONE, Magnitude::ONE);
    /// ```
    pub const ZERO: Self = Self { exponent: -EXPONENT_LIMIT - 1, mantissa: 0 };
    /// One.
    ///
    /// ```
    /// # use exact_metric::*;
    /// assert_eq!(Magnitude::ONE, Magnitude::from(1));
    /// ```
    pub const ONE: Self = Self { exponent: 1, mantissa: HALF };
    /// No bound at all.
    ///
    /// ```
    /// # use exact_metric::*;
    /// assert_eq!(Magnitude::ONE / Magnitude::ZERO, Magnitude::INFINITY);
    /// ```
    pub const INFINITY: Self = Self { exponent: EXPONENT_LIMIT + 1, mantissa: HALF };

    /// `value * 2^exponent`, rounded up.
    ///
    /// ```
    /// # use exact_metric::*;
    /// assert_eq!(Magnitude::up(u64::MAX, -64), Magnitude::ONE);
    /// ```
    #[inline]
    pub fn up(value: u64, exponent: i64) -> Self {
        if value == 0 {
            return Self::ZERO;
        }
        let zeros = value.leading_zeros();
        let (aligned, exponent) = (value << zeros, exponent.saturating_add(i64::from(64 - zeros)));
        let (mantissa, exponent) =
            match ((aligned >> 32) as u32).checked_add(u32::from(aligned as u32 != 0)) {
                Some(mantissa) => (mantissa, exponent),
                None => (HALF, exponent.saturating_add(1)),
            };
        if exponent > EXPONENT_LIMIT {
            Self::INFINITY
        } else {
            Self { exponent: exponent.max(-EXPONENT_LIMIT), mantissa }
        }
    }

    /// `value * 2^exponent`, rounded down.
    ///
    /// ```
    /// # use exact_metric::*;
    /// assert!(Magnitude::down(u64::MAX, -64) < Magnitude::ONE);
    /// ```
    #[inline]
    pub fn down(value: u64, exponent: i64) -> Self {
        let zeros = value.leading_zeros();
        let exponent = exponent.saturating_add(i64::from(64 - zeros));
        if value == 0 || exponent < -EXPONENT_LIMIT {
            return Self::ZERO;
        }
        Self { exponent: exponent.min(EXPONENT_LIMIT), mantissa: (value << zeros >> 32) as u32 }
    }

    /// From parts that are already in range.
    #[inline]
    pub(crate) fn normal(mantissa: u32, exponent: i64) -> Self {
        Self { exponent, mantissa }
    }

    /// The next magnitude up from one that is neither zero nor in the last finite binade.
    #[inline]
    pub(crate) fn next_up(self) -> Self {
        match self.mantissa.checked_add(1) {
            Some(mantissa) => Self { mantissa, ..self },
            None => Self { mantissa: HALF, exponent: self.exponent + 1 },
        }
    }

    /// `2^exponent`, rounded up if it is out of range.
    ///
    /// ```
    /// # use exact_metric::*;
    /// assert_eq!(Magnitude::power_of_two(3), Magnitude::from(8));
    /// ```
    #[inline]
    pub fn power_of_two(exponent: i64) -> Self {
        Self::up(1, exponent)
    }

    /// A bound on `|x|` from above, which is `|x|` itself if that has 32 bits or fewer.
    ///
    /// ```
    /// # use dyadic_ibig::Dyadic;
    /// # use exact_metric::*;
    /// assert_eq!(Magnitude::above(&Dyadic::from(-5)), Magnitude::from(5));
    /// ```
    #[inline]
    pub fn above<A: AppRationals>(x: &A) -> Self {
        x.leading_bits().map_or(Self::ZERO, |(bits, exponent)| {
            Self::up(u64::from(bits) + u64::from(x.lowest_bit() < exponent), exponent)
        })
    }

    /// A bound on `|x|` from below.
    ///
    /// ```
    /// # use dyadic_ibig::Dyadic;
    /// # use exact_metric::*;
    /// assert!(Magnitude::below(&Dyadic::from(i64::MAX)) < Magnitude::power_of_two(63));
    /// ```
    #[inline]
    pub fn below<A: AppRationals>(x: &A) -> Self {
        x.leading_bits().map_or(Self::ZERO, |(bits, exponent)| Self::down(bits.into(), exponent))
    }

    /// A bound on `|n|` from above.
    ///
    /// ```
    /// # use dyadic_ibig::Dyadic;
    /// # use exact_metric::*;
    /// # type Integer = <dyadic_ibig::Dyadic as ops::AppRationals>::Int;
    /// assert!(Magnitude::above_integer(&Integer::from(-5_i64)) >= Magnitude::from(5));
    /// ```
    pub fn above_integer<Z: BigInteger>(n: &Z) -> Self {
        let low = (n.bit_len() - 63).max(0);
        Self::up(n.word_at(low) + u64::from(low > 0), low)
    }

    /// Whether this is zero.
    ///
    /// ```
    /// # use exact_metric::*;
    /// assert!(Magnitude::ZERO.is_zero() && !Magnitude::power_of_two(-1000).is_zero());
    /// ```
    #[inline]
    pub const fn is_zero(self) -> bool {
        self.mantissa == 0
    }

    /// Whether this is not infinity.
    ///
    /// ```
    /// # use exact_metric::*;
    /// assert!(Magnitude::ONE.is_finite() && !Magnitude::INFINITY.is_finite());
    /// ```
    #[inline]
    pub fn is_finite(self) -> bool {
        self.exponent <= EXPONENT_LIMIT
    }

    /// The `n` with `2^(n-1) <= self < 2^n`. Zero and infinity give `∓(2^60 + 1)`.
    ///
    /// ```
    /// # use exact_metric::*;
    /// assert_eq!([7, 8].map(|n| Magnitude::from(n).exponent()), [3, 4]);
    /// ```
    #[inline]
    pub fn exponent(self) -> i64 {
        self.exponent
    }

    /// The same number in a dense set, if it is finite.
    ///
    /// ```
    /// # use dyadic_ibig::Dyadic;
    /// # use exact_metric::*;
    /// assert_eq!(Magnitude::from(5).to_dense(), Some(Dyadic::from(5)));
    /// assert_eq!(Magnitude::INFINITY.to_dense::<Dyadic>(), None);
    /// ```
    pub fn to_dense<A: AppRationals>(self) -> Option<A> {
        self.is_finite().then(|| A::from(i64::from(self.mantissa)) << (self.exponent - 32))
    }

    /// An estimate of the binary logarithm, for choosing methods and precisions.
    ///
    /// ```
    /// # use exact_metric::*;
    /// assert!((Magnitude::from(1024).log2() - 10.0).abs() < 0.1);
    /// ```
    pub fn log2(self) -> f64 {
        f64::from(self.mantissa.max(1)).log2() + (self.exponent - 32) as f64
    }

    /// `self + other`, rounded down.
    ///
    /// ```
    /// # use exact_metric::*;
    /// let tiny = Magnitude::power_of_two(-100);
    /// assert_eq!(Magnitude::ONE.add_down(tiny), Magnitude::ONE);
    /// ```
    #[inline]
    pub fn add_down(self, other: Self) -> Self {
        let (large, small) = (self.max(other), self.min(other));
        let gap = (large.exponent - small.exponent).min(63);
        Self::down(large.wide() + (small.wide() >> gap), large.exponent - 62)
    }

    /// `max(self - other, 0)`, rounded down.
    ///
    /// ```
    /// # use exact_metric::*;
    /// let tiny = Magnitude::power_of_two(-100);
    /// assert!(Magnitude::ONE.sub_down(tiny) < Magnitude::ONE);
    /// assert!(tiny.sub_down(Magnitude::ONE).is_zero());
    /// ```
    #[inline]
    pub fn sub_down(self, other: Self) -> Self {
        if self <= other {
            return Self::ZERO;
        }
        Self::down(self.wide() - other.wide_at(self.exponent), self.exponent - 62)
    }

    /// `max(self - other, 0)`, rounded up.
    ///
    /// ```
    /// # use exact_metric::*;
    /// let tiny = Magnitude::power_of_two(-100);
    /// assert_eq!(Magnitude::ONE.sub_up(tiny), Magnitude::ONE);
    /// ```
    #[inline]
    pub fn sub_up(self, other: Self) -> Self {
        if !self.is_finite() {
            return self;
        } else if self <= other {
            return Self::ZERO;
        }
        let gap = (self.exponent - other.exponent).min(63);
        Self::up(self.wide() - (other.wide() >> gap), self.exponent - 62)
    }

    /// `self * other`, rounded down.
    ///
    /// ```
    /// # use exact_metric::*;
    /// let x = Magnitude::from(u64::from(u32::MAX));
    /// assert!(x.mul_down(x) < x * x);
    /// ```
    #[inline]
    pub fn mul_down(self, other: Self) -> Self {
        let product = u64::from(self.mantissa) * u64::from(other.mantissa);
        Self::down(product, self.exponent + other.exponent - 64)
    }

    /// `self / other`, rounded down, and finite even if `other` is zero.
    #[doc(hidden)]
    pub fn div_down(self, other: Self) -> Self {
        if !other.is_finite() {
            return Self::ZERO;
        }
        let quotient = (u64::from(self.mantissa) << 32) / u64::from(other.mantissa.max(1));
        Self::down(quotient, self.exponent - other.exponent - 32)
    }

    /// The square root, rounded up.
    ///
    /// ```
    /// # use exact_metric::*;
    /// assert!(Magnitude::from(2).sqrt().pow(2) > Magnitude::from(2));
    /// ```
    pub fn sqrt(self) -> Self {
        if self.is_zero() || !self.is_finite() {
            return self;
        }
        let (square, exponent) = self.with_even_exponent();
        let root = square.isqrt();
        Self::up(root + u64::from(root * root != square), exponent / 2)
    }

    /// The square root, rounded down.
    ///
    /// ```
    /// # use exact_metric::*;
    /// let root = Magnitude::from(2).sqrt_down();
    /// assert!(root.mul_down(root) < Magnitude::from(2));
    /// ```
    pub fn sqrt_down(self) -> Self {
        let (square, exponent) = self.with_even_exponent();
        Self::down(square.isqrt(), exponent / 2)
    }

    /// The sum of the products of the pairs, rounded up. It is several times quicker than a loop.
    #[doc(hidden)]
    #[inline]
    pub fn dot(pairs: impl Iterator<Item = (Self, Self)> + Clone) -> Self {
        let products = pairs.filter(|(x, y)| !x.is_zero() && !y.is_zero());
        let (mut size_exponent, mut largest) = (i64::MIN, i64::MIN);
        for (x, y) in products.clone() {
            size_exponent = size_exponent.max(x.exponent + y.exponent);
            largest = largest.max(x.exponent.max(y.exponent));
        }
        if largest > EXPONENT_LIMIT {
            return Self::INFINITY;
        }
        // In units of 2^(top - 64), a product is less than 1 above its floor.
        let floor = |(x, y): (Self, Self)| {
            (u64::from(x.mantissa) * u64::from(y.mantissa))
                >> (size_exponent - x.exponent - y.exponent).min(63)
        };
        let sum: u128 = products.map(|pair| u128::from(floor(pair)) + 1).sum();
        u64::try_from(sum.div_ceil(1 << 32))
            .map_or(Self::INFINITY, |sum| Self::up(sum, size_exponent.saturating_sub(32)))
    }

    /// `self^n`, rounded up.
    ///
    /// ```
    /// # use exact_metric::*;
    /// assert_eq!(Magnitude::from(3).pow(4), Magnitude::from(81));
    /// ```
    pub fn pow(self, n: u64) -> Self {
        (0..u64::BITS - n.leading_zeros()).rev().fold(Self::ONE, |power, bit| match n >> bit & 1 {
            0 => power * power,
            _ => power * power * self,
        })
    }

    fn with_even_exponent(self) -> (u64, i64) {
        let odd = self.exponent & 1;
        (self.wide() << odd, self.exponent - 62 - odd)
    }

    /// The value in units of `2^(exponent - 62)`.
    #[inline]
    fn wide(self) -> u64 {
        u64::from(self.mantissa) << 30
    }

    /// The value in units of `2^(exponent - 62)` for an exponent no less than its own, rounded up.
    #[inline]
    fn wide_at(self, exponent: i64) -> u64 {
        let gap = (exponent - self.exponent).min(63);
        (self.wide() + ((1 << gap) - 1)) >> gap
    }
}

impl From<u64> for Magnitude {
    /// Rounds up.
    #[inline]
    fn from(value: u64) -> Self {
        Self::up(value, 0)
    }
}

impl Add for Magnitude {
    type Output = Self;
    #[inline]
    fn add(self, other: Self) -> Self {
        let (large, small) =
            if self.exponent >= other.exponent { (self, other) } else { (other, self) };
        if small.is_zero() {
            return large;
        }
        Self::up(large.wide() + small.wide_at(large.exponent), large.exponent - 62)
    }
}

impl Mul for Magnitude {
    type Output = Self;
    /// Zero times infinity is zero, since infinity stands for some finite number.
    #[inline]
    fn mul(self, other: Self) -> Self {
        let product = u64::from(self.mantissa) * u64::from(other.mantissa);
        if product != 0 && !(self.is_finite() && other.is_finite()) {
            return Self::INFINITY;
        }
        Self::up(product, self.exponent + other.exponent - 64)
    }
}

impl Div for Magnitude {
    type Output = Self;
    /// Division by zero gives infinity.
    #[inline]
    fn div(self, other: Self) -> Self {
        if other.is_zero() || !self.is_finite() {
            return Self::INFINITY;
        }
        let quotient = (u64::from(self.mantissa) << 32).div_ceil(other.mantissa.into());
        Self::up(quotient, self.exponent - other.exponent - 32)
    }
}

impl Shl<i64> for Magnitude {
    type Output = Self;
    /// Multiplies by `2^by`.
    #[inline]
    fn shl(self, by: i64) -> Self {
        if !self.is_finite() {
            return self;
        }
        Self::up(self.mantissa.into(), (self.exponent - 32).saturating_add(by))
    }
}
