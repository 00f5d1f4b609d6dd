//! What the algorithms need from a processor.

use std::ops::{Add, Mul, Sub};

/// The most limbs that [`Rows::row`] takes: as many as fit in registers.
pub const ROW: usize = 8;

/// The inner step of schoolbook multiplication.
pub trait Rows: Copy {
    /// Computes `low + sum + x * y`, returns its lowest limb and leaves the others in `sum`.
    ///
    /// `sum` and `y` have the same length `k`, from 1 to [`ROW`]. With `B = 2^64`, the result is at
    /// most `(B - 1) + (B^k - 1) + (B - 1)(B^k - 1) = B^(k+1) - 1`, so nothing is lost.
    fn row(self, low: u64, sum: &mut [u64], x: u64, y: &[u64]) -> u64;
}

/// Four doubles. Every operation rounds to nearest.
pub trait Vector:
    Copy + Send + Sync + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self>
{
    /// `self + a * b`, with one rounding or two.
    fn add_product(self, a: Self, b: Self) -> Self;
    /// `self - a * b`, with one rounding or two.
    fn sub_product(self, a: Self, b: Self) -> Self;
    /// The nearest integers.
    fn round(self) -> Self;
    /// `a * b - q * p` exactly, for integers below `2^53`, if it is below `2^52` and `a * b` below `2^104`.
    fn remainder(a: Self, b: Self, q: Self, p: Self) -> Self;
    fn transpose(rows: [Self; 4]) -> [Self; 4];
    fn to_array(self) -> [f64; 4];
}

/// [`Vector::remainder`] for vectors whose [`sub_product`](Vector::sub_product) rounds once.
///
/// The product's rounding error is an integer of at most `2^50`, so it is found exactly. What is
/// left of the result is then an integer below `2^53`, so that is exact too.
#[inline(always)]
pub(super) fn fused_remainder<V: Vector>(a: V, b: V, q: V, p: V) -> V {
    let rounded = a * b;
    rounded.sub_product(q, p) - rounded.sub_product(a, b)
}

/// A vector instruction set.
///
/// # Safety
///
/// `V` must be 32 bytes for which every bit pattern is valid.
pub unsafe trait Simd: Copy + Send + Sync {
    type V: Vector;

    /// The length of two equal operands from which a transform is used.
    const FFT_LIMBS: usize;

    /// What a transform costs for each limb of its operands, in products of two limbs.
    const FFT_COST: usize;

    /// Calls `work` with the instructions enabled for all that is inlined into it.
    fn run<T>(self, work: impl FnOnce() -> T) -> T;

    fn load(self, lanes: &[f64; 4]) -> Self::V;

    #[inline(always)]
    fn splat(self, x: f64) -> Self::V {
        self.load(&[x; 4])
    }

    /// Views aligned words as groups of `N` vectors.
    #[inline(always)]
    fn vectors<const N: usize>(self, words: &mut [u64]) -> &mut [[Self::V; N]] {
        let start = words.as_mut_ptr().cast::<[Self::V; N]>();
        assert!(start.is_aligned());
        // SAFETY: the pointer is aligned, and by the trait's contract any four words are a `V`.
        unsafe { std::slice::from_raw_parts_mut(start, words.len() / (4 * N)) }
    }

    /// A function from `g` to the balanced digits `8g..8g + 8` of `limbs` in base `2^bits`.
    ///
    /// Digit `j` is the `bits` bits from `j * bits` on, read in two's complement, plus the bit
    /// below them. That bit repays what the digit below lost by being read as negative, so the
    /// digits sum to the number, and each is at most `2^(bits - 1)` in size.
    /// `bits` is at most [`MAX_DIGIT_BITS`].
    fn digit_reader(self, limbs: &[u64], bits: usize) -> impl Fn(usize) -> [Self::V; 2];

    /// Sets `out` to the sum of `round(scale * c[j]) * 2^(j * bits)`, in two's complement.
    ///
    /// `c` is the first halves of `data`'s pairs followed by the second halves. `scale` is a power
    /// of two, each term is below `2^50` in size, and `data` has a length divisible by four.
    /// `out` has `data.len() * bits / 8 + 3` limbs.
    fn join_digits(self, data: &[[Self::V; 2]], scale: f64, bits: usize, out: &mut [u64]);
}

/// The widest digit that [`Simd::digit_reader`] cuts.
pub const MAX_DIGIT_BITS: usize = 22;

/// Adding this to a double below `2^51` in size rounds it to an integer, held in the low bits.
pub const ROUNDER: f64 = (3_u64 << 51) as f64;
