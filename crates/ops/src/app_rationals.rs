//! The paper's approximate rationals: the dense set that the reals complete.

use std::cmp::Ordering;
use std::fmt::Debug;
use std::ops::Shl;

use algebra::IntegralDomain;
use order::FullPseudoSemiRingOrder;

use crate::BigInteger;

/// Division to a stated accuracy.
///
/// ```
/// # use {algebra::*, exact_ops::*};
/// # use dyadic_ibig::Dyadic;
/// let third = Dyadic::from(1).app_div(&Dyadic::from(3), -20);
/// assert!((third * Dyadic::from(3) - Dyadic::from(1)).abs() <= Dyadic::from(3) << -20);
/// ```
pub trait AppDiv {
    /// An element within `2^k` of `self / divisor`, where `x / 0` is 0.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # use dyadic_ibig::Dyadic;
    /// assert_eq!(Dyadic::from(1).app_div(&Dyadic::from(0), -20), Dyadic::from(0));
    /// ```
    fn app_div(&self, divisor: &Self, k: i64) -> Self;
}

/// Shortening to a stated accuracy.
///
/// ```
/// # use {algebra::*, exact_ops::*};
/// # use dyadic_ibig::Dyadic;
/// let long = Dyadic::from(1) + (Dyadic::from(1) << -1000);
/// assert!(long.app_approx(-20).lowest_bit() > -100);
/// ```
pub trait AppApprox {
    /// A short element within `2^k` of `self`.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # use dyadic_ibig::Dyadic;
    /// let x = Dyadic::from(1000) << -10;
    /// assert!((x.app_approx(-4) - x).abs() <= Dyadic::from(1) << -4);
    /// ```
    fn app_approx(&self, k: i64) -> Self;
}

/// An ordered ring that contains the dyadic rationals and embeds in the rationals.
///
/// `x << n` is `x * 2^n` for `n` of either sign. An element's size in memory must not grow with
/// `n`, since balls hold numbers such as `2^(2^50)`. Callers keep every exponent within `±2^62`.
///
/// Laws: [`ToRationals`](crate::ToRationals) is a dense embedding of ordered rings, and under it
/// every method does what its documentation says. [`Abs`](crate::Abs) and
/// [`NatPow`](crate::NatPow) come with the supertraits.
///
/// ```
/// # use {algebra::*, exact_ops::*};
/// # use dyadic_ibig::Dyadic;
/// fn midpoint<A: AppRationals>(x: A, y: A) -> A {
///     (x + y) << -1
/// }
/// assert_eq!(midpoint(Dyadic::from(1), Dyadic::from(2)), Dyadic::from(3) << -1);
/// ```
pub trait AppRationals:
    IntegralDomain
    + FullPseudoSemiRingOrder
    + Ord
    + AppDiv
    + AppApprox
    + Shl<i64, Output = Self>
    + From<i64>
    + Debug
    + Send
    + Sync
    + 'static
{
    /// The integers that the kernels compute on.
    type Int: BigInteger;

    /// Whether this is the set for which `exact-real` ships its engine compiled. No other may say so.
    #[doc(hidden)]
    const IS_DEFAULT: bool = false;

    /// `mantissa * 2^exponent`.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # use dyadic_ibig::Dyadic;
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// assert_eq!(Dyadic::from_scaled(int(3), 2), Dyadic::from(12));
    /// ```
    fn from_scaled(mantissa: Self::Int, exponent: i64) -> Self;

    /// `floor(self / 2^exponent)`.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # use dyadic_ibig::Dyadic;
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// assert_eq!(Dyadic::from(-13).floor_scaled(2), int(-4));
    /// ```
    fn floor_scaled(&self, exponent: i64) -> Self::Int;

    /// The embedding in the rationals: a numerator and a positive denominator, in any terms.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # use dyadic_ibig::Dyadic;
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// let (numerator, denominator) = (Dyadic::from(3) << -2).to_fraction();
    /// assert_eq!(numerator * int(4), denominator * int(3));
    /// ```
    fn to_fraction(&self) -> (Self::Int, Self::Int);

    /// How `self` compares with zero.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # use dyadic_ibig::Dyadic;
    /// assert!(Dyadic::from(-3).sign().is_lt());
    /// ```
    fn sign(&self) -> Ordering;

    /// The `m >= 2^31` and `e` with `m * 2^e <= |self| < (m + 1) * 2^e`, or `None` for zero.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # use dyadic_ibig::Dyadic;
    /// assert_eq!(Dyadic::from(-3).leading_bits(), Some((3 << 30, -30)));
    /// ```
    fn leading_bits(&self) -> Option<(u32, i64)>;

    /// The greatest `e` such that `self / 2^e` is an integer: `i64::MAX` for zero, and `i64::MIN`
    /// for a number that is not dyadic.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # use dyadic_ibig::Dyadic;
    /// assert_eq!((Dyadic::from(12) << -5).lowest_bit(), -3);
    /// ```
    fn lowest_bit(&self) -> i64;

    /// The integer nearest to `self / 2^exponent`, with a tie going up.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # use dyadic_ibig::Dyadic;
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// assert_eq!([9, 10, -10].map(|n| Dyadic::from(n).round_scaled(2)), [2, 3, -2].map(int));
    /// ```
    fn round_scaled(&self, exponent: i64) -> Self::Int {
        (self.floor_scaled(exponent - 1) + Self::Int::from(1_u64)).shifted(-1)
    }

    /// `self * other`, on at most `threads` threads.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # use dyadic_ibig::Dyadic;
    /// assert_eq!(Dyadic::from(6).mul_threaded(&Dyadic::from(7), 2), Dyadic::from(42));
    /// ```
    fn mul_threaded(&self, other: &Self, threads: usize) -> Self {
        let _ = threads;
        self.times(other)
    }

    /// An element within `2^k` of `self * other`, computed on at most `threads` threads.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # use dyadic_ibig::Dyadic;
    /// let x = Dyadic::from(1001) << -10;
    /// assert!((x.app_mul(&x, -8, 1) - x.times(&x)).abs() <= Dyadic::from(1) << -8);
    /// ```
    fn app_mul(&self, other: &Self, k: i64, threads: usize) -> Self {
        self.mul_threaded(other, threads).app_approx(k)
    }
}
