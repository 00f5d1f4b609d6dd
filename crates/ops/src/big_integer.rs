//! Integers in binary: what the kernels compute on.

use std::cmp::Ordering;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::ops::{AddAssign, MulAssign, Shl, SubAssign};

use algebra::Integers;
use order::FullPseudoSemiRingOrder;

/// Integers of any size, with access to their bits.
///
/// The required methods are all that a backend needs. The provided ones are what the kernels spend
/// their time in, so a backend that can do them faster overrides them. Counts of bits are `i64`,
/// so that they mix with exponents. `Default` is zero, and `Display` is decimal.
/// [`integer_instances!`](crate::integer_instances) supplies the classes above `Ring`.
pub trait BigInteger:
    Integers
    + FullPseudoSemiRingOrder
    + Shl<u64, Output = Self>
    + Default
    + Hash
    + Debug
    + Display
    + From<i64>
    + From<u64>
    + for<'a> AddAssign<&'a Self>
    + for<'a> SubAssign<&'a Self>
    + for<'a> MulAssign<&'a Self>
    + Send
    + Sync
    + 'static
{
    /// The non-negative integer with these 64-bit words, least significant first.
    fn from_words(words: &[u64]) -> Self;

    /// How `self` compares with zero.
    fn sign(&self) -> Ordering;

    /// The least `n >= 0` with `|self| < 2^n`.
    fn bit_len(&self) -> i64;

    /// The greatest `n` such that `2^n` divides `self`, or `None` for zero.
    fn trailing_zeros(&self) -> Option<i64>;

    /// `floor(|self| / 2^low) mod 2^64`, for `low >= 0`.
    fn word_at(&self, low: i64) -> u64;

    /// `floor(self * 2^by)`.
    fn shifted(&self, by: i64) -> Self;

    /// The quotient rounded toward minus infinity, and the remainder. `divisor` is not zero.
    fn div_rem_floor(&self, divisor: &Self) -> (Self, Self);

    /// Whether `self` is zero.
    #[inline]
    fn is_zero(&self) -> bool {
        self.sign().is_eq()
    }

    /// `self` as an `i64`, if `|self| < 2^63`.
    #[inline]
    fn to_i64(&self) -> Option<i64> {
        (self.bit_len() < 64).then(|| self.word_at(0) as i64 * self.sign() as i64)
    }

    /// `self mod 2^bits`, which is never negative, for `bits >= 0`.
    fn low_bits(&self, bits: i64) -> Self {
        self.minus(&self.shifted(-bits).shifted(bits))
    }

    /// The greatest common divisor, which is never negative.
    fn gcd(&self, other: &Self) -> Self {
        crate::gcd::lehmer(self, other, |_| false)
    }

    /// `self * other`, on at most `threads` threads.
    #[inline]
    fn mul_threaded(&self, other: &Self, threads: usize) -> Self {
        let _ = threads;
        self.times(other)
    }

    /// An integer within 1 of `self * other / 2^shift`. The shift may have either sign.
    fn mul_shr(&self, other: &Self, shift: i64, threads: usize) -> Self {
        if shift <= 0 {
            return self.mul_threaded(other, threads).shifted(-shift);
        }
        // Dropping c bits of one factor, where the other is at most 2^n, moves the product by less
        // than 2^(c + n) = 2^shift / 4. Doing so twice and rounding to nearest errs by at most 1.
        let needless = |opposite: &Self| (shift - opposite.bit_len() - 2).max(0);
        let (cut, other_cut) = (needless(other), needless(self));
        if cut >= self.bit_len() {
            // Here the product is zero or below 2^shift / 4.
            return Self::zero();
        }
        let doubled = if cut.max(other_cut) < 64 {
            self.mul_threaded(other, threads).shifted(1 - shift)
        } else {
            let product = self.shifted(-cut).mul_threaded(&other.shifted(-other_cut), threads);
            product.shifted(1 + cut + other_cut - shift)
        };
        (doubled + Self::one()).shifted(-1)
    }

    /// `r mod 2^width` for some integer `r` within 1 of `self * other / 2^low`: the middle of a
    /// product, for when its top is known. The operands, `low` and `width` are not negative.
    fn mul_window(&self, other: &Self, low: i64, width: i64, threads: usize) -> Self {
        self.mul_shr(other, low, threads).low_bits(width)
    }

    /// Replaces `self` by an integer less than 1 from `self / divisor`. `divisor` is not zero.
    fn div_word(&mut self, divisor: u64) {
        *self = self.div_rem_floor(&Self::from(divisor)).0;
    }

    /// Adds `factor * y` to `self`, for some integer `y` less than 1 from `x / 2^(64 * skip)`.
    fn add_mul_word(&mut self, x: &Self, skip: usize, factor: i64) {
        let factor = Self::from(factor);
        *self += &match skip {
            0 => x.times(&factor),
            _ => x.shifted(-64 * skip as i64) * factor,
        };
    }

    /// Runs `operation`, which is one product, quotient or `gcd`, and tells whether it ran to its
    /// end. It may be cut short once `should_stop` says so, and its result is then arbitrary.
    #[doc(hidden)]
    fn run_stoppably(should_stop: &(dyn Fn() -> bool + Sync), operation: &mut dyn FnMut()) -> bool {
        let _ = should_stop;
        operation();
        true
    }
}
