//! Sizes and floating-point estimates, which steer the kernels.

use metric::Magnitude;
use ops::{AppRationals, BigInteger};

/// The `n` with `2^(n-1) <= |x| < 2^n`; about `-2^60` for zero.
#[inline]
pub(crate) fn size_exponent<A: AppRationals>(x: &A) -> i64 {
    Magnitude::below(x).exponent()
}

/// The number of bits in `|n|`.
#[inline]
pub(crate) fn bit_len(n: i64) -> i64 {
    i64::from(i64::BITS - n.unsigned_abs().leading_zeros())
}

/// About `x / 2^scale`, for `|x| <= 2^scale`, with an error near `2^-53`.
pub(crate) fn to_f64<A: AppRationals>(x: &A, scale: i64) -> f64 {
    x.floor_scaled(scale - 62).to_i64().unwrap_or(0) as f64 / (1_u64 << 62) as f64
}

/// A dyadic number close to `x`, with no bit below `2^-bits`. `|x| * 2^bits` is below `2^63`.
pub(crate) fn from_f64<A: AppRationals>(x: f64, bits: i64) -> A {
    A::from((x * (1_u64 << bits) as f64) as i64) << -bits
}
