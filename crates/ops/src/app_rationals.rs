//! The paper's approximate rationals: the dense set that the reals complete.

use std::cmp::Ordering;
use std::fmt::Debug;
use std::ops::Shl;

use algebra::IntegralDomain;
use order::FullPseudoSemiRingOrder;

use crate::BigInteger;

/// Division to a stated accuracy.
pub trait AppDiv {
    /// An element within `2^k` of `self / divisor`, where `x / 0` is 0.
    fn app_div(&self, divisor: &Self, k: i64) -> Self;
}

/// Shortening to a stated accuracy.
pub trait AppApprox {
    /// A short element within `2^k` of `self`.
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

    /// `mantissa * 2^exponent`.
    fn from_scaled(mantissa: Self::Int, exponent: i64) -> Self;

    /// `floor(self / 2^exponent)`.
    fn floor_scaled(&self, exponent: i64) -> Self::Int;

    /// The embedding in the rationals: a numerator and a positive denominator, in any terms.
    fn to_fraction(&self) -> (Self::Int, Self::Int);

    /// How `self` compares with zero.
    fn sign(&self) -> Ordering;

    /// The `m >= 2^31` and `e` with `m * 2^e <= |self| < (m + 1) * 2^e`, or `None` for zero.
    fn leading_bits(&self) -> Option<(u32, i64)>;

    /// The greatest `e` such that `self / 2^e` is an integer: `i64::MAX` for zero, and `i64::MIN`
    /// for a number that is not dyadic.
    fn lowest_bit(&self) -> i64;

    /// The integer nearest to `self / 2^exponent`, with a tie going up.
    fn round_scaled(&self, exponent: i64) -> Self::Int {
        (self.floor_scaled(exponent - 1) + Self::Int::from(1_u64)).shifted(-1)
    }

    /// `self * other`, on at most `threads` threads.
    fn mul_threaded(&self, other: &Self, threads: usize) -> Self {
        let _ = threads;
        self.times(other)
    }

    /// An element within `2^k` of `self * other`, computed on at most `threads` threads.
    fn app_mul(&self, other: &Self, k: i64, threads: usize) -> Self {
        self.mul_threaded(other, threads).app_approx(k)
    }
}
