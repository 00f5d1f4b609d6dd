//! Sizes, in 64-bit limbs, at which the representation or the method changes.
//!
//! They were chosen by timing either side on an AMD Zen 3, and affect only speed.

/// The most limbs held without an allocation: 100 digits with their guard bits, and some to spare.
pub const INLINE_LIMBS: usize = 10;

/// Division recurses once the quotient and the divisor are both this long.
pub const RECURSIVE_DIVISION: usize = 48;

// Halving a quotient must make progress.
const _: () = assert!(RECURSIVE_DIVISION >= 8);
