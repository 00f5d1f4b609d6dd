//! Fast arithmetic on natural numbers held as slices of 64-bit limbs, least significant first.
//!
//! [`mul`] gives a whole product and [`mul_window`] a range of its bits, for less. The other
//! functions take linear time. Leading zero limbs are allowed everywhere, and a function panics
//! only if the lengths or arguments break the rule that it states.
//!
//! ```
//! let mut product = [0; 3];
//! exact_mul::mul(&mut product, &[u64::MAX, 1], &[2], 1);
//! assert_eq!(product, [u64::MAX - 1, 3, 0]);
//! ```
//!
//! # Methods
//!
//! | Size | Method | Why it is exact |
//! |---|---|---|
//! | Tens of limbs | Schoolbook in registers, then Karatsuba | Integer arithmetic |
//! | To products of 13 million digits | Complex floating-point transform | A worst-case error bound, evaluated for each product, is below 1/2 |
//! | Beyond | Number-theoretic transform | Modular arithmetic |
//!
//! On x86-64, BMI2 with ADX and AVX2 with FMA are used if the processor has them. Everywhere else
//! the same algorithms run on portable code. There is no AVX-512 path.
//!
//! # Memory
//!
//! Tables of roots of unity are built on first use and shared by all threads. They take up to about
//! 12 MiB. At most 64 MiB of working memory is kept between calls. Only the pages in use count: a
//! call that needs over 0.5 MiB reserves at least 64 MiB of address space.

#![allow(unsafe_code)]

mod basecase;
mod cpu;
mod divide;
mod fft;
mod karatsuba;
mod limb;
mod linear;
mod ntt;
mod product;
mod scratch;
mod shift;
mod stop;
#[cfg(test)]
mod tests;
mod thresholds;
mod tree;
mod window;

pub use divide::div_limb_assign;
pub use linear::{
    add, add_assign, add_mul_limb, mul_limb, mul_limb_assign, sub, sub_assign, sub_mul_limb,
};
pub use product::mul;
pub use shift::{shl, shr};
pub use window::mul_window;

/// Shared with `exact-dyadic-ibig`, and no part of this crate's interface: any release may change
/// it.
#[doc(hidden)]
pub mod internal {
    pub use crate::stop::{has_stopped, stoppable, stops_before};
}
