//! Where one method takes over from another, in limbs of the shorter operand unless stated.
//!
//! The switches to Karatsuba, to a transform and to division in quarters are about where the times
//! on random operands cross, on one core of an AMD Zen 3. The portable ones were timed there with
//! the extensions compiled out, and the costs are ratios of such times. The other values are
//! estimates. None affects whether a result is right.

/// Windows of products with no longer operand than this are cut from the whole product.
pub const SHORT_WINDOW: usize = 9;

/// Squares sum each cross product once.
pub const BASECASE_SQUARE: usize = 10;

pub const KARATSUBA: usize = 40;
pub const KARATSUBA_SQUARE: usize = 56;

#[cfg(all(target_arch = "x86_64", target_pointer_width = "64"))]
pub const FFT_AVX2: usize = 50;
pub const FFT_PORTABLE: usize = 400;

/// A short transform's time for each limb of its operands, over the schoolbook's for a limb product.
#[cfg(all(target_arch = "x86_64", target_pointer_width = "64"))]
pub const FFT_COST_AVX2: usize = 23;
pub const FFT_COST_PORTABLE: usize = 95;

/// Bits of a product above which the modular transform is used. The two are close in speed there,
/// and the floating-point one would outgrow the working memory that is kept between calls.
pub const NTT_BITS: u64 = 44_000_000;

/// Levels of a floating-point transform below which it may end in polynomials of 2 or 3
/// coefficients. They save a pass but double the table of roots.
pub const SHORT_LEAF_LEVELS: u32 = 12;

/// The long operand is cut into pieces once it is this many times the short one. Pieces then
/// spend most of their transform on new limbs, and there are at least two to share the other.
pub const FFT_PIECES_RATIO: usize = 6;

/// Limbs of a product for each thread: a quarter of a millisecond, several times a thread's start.
pub const LIMBS_PER_THREAD: usize = 12_000;

/// Words that a loop goes over between two questions whether to stop: tens of microseconds, or a
/// thousand times a look at the clock.
pub const POLL_WORDS: usize = 1 << 15;

/// Division by a limb pays for a table of powers.
pub const DIVIDE_IN_QUARTERS: usize = 40;

/// Shifts use vector instructions.
pub const VECTOR_SHIFT: usize = 12;

// Karatsuba's halves must be shorter than the whole.
const _: () = assert!(KARATSUBA >= 2 && KARATSUBA_SQUARE >= 2);
const _: () = assert!(DIVIDE_IN_QUARTERS >= 4);
