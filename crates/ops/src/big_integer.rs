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
///
/// ```
/// # use {algebra::*, exact_ops::*};
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// fn odd_part<Z: BigInteger>(n: &Z) -> Z {
///     n.shifted(-n.trailing_zeros().unwrap_or(0))
/// }
/// assert_eq!(odd_part(&int(-96)), int(-3));
/// ```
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
    /// Whether these are the integers of the default backend. No others may say so.
    #[doc(hidden)]
    const IS_DEFAULT: bool = false;

    /// The non-negative integer with these 64-bit words, least significant first.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # use dyadic_ibig::Integer;
    /// assert_eq!(Integer::from_words(&[1, 1]).to_string(), "18446744073709551617");
    /// ```
    fn from_words(words: &[u64]) -> Self;

    /// How `self` compares with zero.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// assert!(int(-3).sign().is_lt() && int(0).sign().is_eq());
    /// ```
    fn sign(&self) -> Ordering;

    /// The least `n >= 0` with `|self| < 2^n`.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// assert_eq!([0, 255, -256].map(|n| int(n).bit_len()), [0, 8, 9]);
    /// ```
    fn bit_len(&self) -> i64;

    /// The greatest `n` such that `2^n` divides `self`, or `None` for zero.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// assert_eq!([-24, 0].map(|n| int(n).trailing_zeros()), [Some(3), None]);
    /// ```
    fn trailing_zeros(&self) -> Option<i64>;

    /// `floor(|self| / 2^low) mod 2^64`, for `low >= 0`.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// assert_eq!(int(-0xabcd).word_at(8), 0xab);
    /// ```
    fn word_at(&self, low: i64) -> u64;

    /// `floor(self * 2^by)`.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// assert_eq!((int(-5).shifted(1), int(-5).shifted(-1)), (int(-10), int(-3)));
    /// ```
    fn shifted(&self, by: i64) -> Self;

    /// The quotient rounded toward minus infinity, and the remainder. `divisor` is not zero.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// assert_eq!(int(-7).div_rem_floor(&int(3)), (int(-3), int(2)));
    /// ```
    fn div_rem_floor(&self, divisor: &Self) -> (Self, Self);

    /// Whether `self` is zero.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # use dyadic_ibig::Integer;
    /// assert!(Integer::default().is_zero());
    /// ```
    #[inline]
    fn is_zero(&self) -> bool {
        self.sign().is_eq()
    }

    /// `self` as an `i64`, if `|self| < 2^63`.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// assert_eq!((int(-7).to_i64(), int(1).shifted(63).to_i64()), (Some(-7), None));
    /// ```
    #[inline]
    fn to_i64(&self) -> Option<i64> {
        (self.bit_len() < 64).then(|| self.word_at(0) as i64 * self.sign() as i64)
    }

    /// `self mod 2^bits`, which is never negative, for `bits >= 0`.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// assert_eq!(int(-1).low_bits(4), int(15));
    /// ```
    fn low_bits(&self, bits: i64) -> Self {
        self.minus(&self.shifted(-bits).shifted(bits))
    }

    /// The greatest common divisor, which is never negative.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// assert_eq!(int(-84).gcd(&int(18)), int(6));
    /// ```
    fn gcd(&self, other: &Self) -> Self {
        crate::gcd::lehmer(self, other, |_| false)
    }

    /// `self * other`, on at most `threads` threads.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// assert_eq!(int(6).mul_threaded(&int(7), 2), int(42));
    /// ```
    #[inline]
    fn mul_threaded(&self, other: &Self, threads: usize) -> Self {
        let _ = threads;
        self.times(other)
    }

    /// An integer within 1 of `self * other / 2^shift`. The shift may have either sign.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// // 77 / 8 lies between 9 and 10.
    /// assert!([int(9), int(10)].contains(&int(7).mul_shr(&int(11), 3, 1)));
    /// ```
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
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// // The product is 0x12345.
    /// let middle = int(0x6117).mul_window(&int(3), 8, 8, 1);
    /// assert!([int(0x23), int(0x24)].contains(&middle));
    /// ```
    fn mul_window(&self, other: &Self, low: i64, width: i64, threads: usize) -> Self {
        self.mul_shr(other, low, threads).low_bits(width)
    }

    /// Replaces `self` by an integer less than 1 from `self / divisor`. `divisor` is not zero.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// let mut n = int(42);
    /// n.div_word(7);
    /// assert_eq!(n, int(6));
    /// ```
    fn div_word(&mut self, divisor: u64) {
        *self = self.div_rem_floor(&Self::from(divisor)).0;
    }

    /// Adds `factor * y` to `self`, for some integer `y` less than 1 from `x / 2^(64 * skip)`.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// let mut sum = int(100);
    /// sum.add_mul_word(&int(7), 0, -3);
    /// assert_eq!(sum, int(79));
    /// ```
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
