//! Sizes, in 64-bit limbs, at which the representation or the method changes.
//!
//! They affect only speed. The pool covers numbers of up to 4,900 digits, past which a profile shows
//! the allocator at about 1% of the time. Division recurses from where `exact-mul` leaves the
//! schoolbook method.

/// Buffers come in multiples of this, a power of two.
pub const POOL_STEP: usize = 16;

/// How many of the smallest sizes of buffer a thread keeps, and how many buffers of each: at most
/// 544 KiB in all.
pub const POOL_SIZES: usize = 16;
pub const POOL_DEPTH: usize = 32;

/// Division recurses once the quotient and the divisor are both this long.
pub const RECURSIVE_DIVISION: usize = 48;

// Halving a quotient must make progress.
const _: () = assert!(RECURSIVE_DIVISION >= 8);
const _: () = assert!(POOL_STEP.is_power_of_two());
