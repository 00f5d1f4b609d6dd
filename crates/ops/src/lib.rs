//! The operations that exact-reals asks of its number types, and the two interfaces at either end
//! of it: a backend implements [`AppRationals`], and a library computes with [`Reals`].
//!
//! After sections 4.3 and 5 of Krebbers and Spitters, *Type classes for efficient exact real
//! arithmetic in Coq* (2013).
//!
//! In the examples, `Integer`, `Dyadic` and `Real` are those of the default backend, and `int(n)`
//! is `Integer::from(n)`. `R` is any type that implements [`Reals`].

mod app_rationals;
mod basic;
mod big_integer;
mod embedding;
pub mod forms;
mod full_reals;
mod gcd;
mod instances;
mod reals;

pub use app_rationals::{AppApprox, AppDiv, AppRationals};
pub use basic::{Abs, IntPow, NatPow, ShiftL};
pub use big_integer::BigInteger;
pub use embedding::ToRationals;
pub use full_reals::{Calculus, FullReals};
pub use reals::Reals;

/// What [`integer_instances!`] expands to use, and what the default backend shares. It is no part
/// of this crate's interface.
#[doc(hidden)]
pub mod internal {
    pub use crate::gcd::lehmer;
    pub use crate::instances::to_ring;
    pub use {algebra, order};
}
