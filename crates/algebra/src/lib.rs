//! The algebraic hierarchy of exact-reals.

mod macros;
mod ring;

pub use ring::{Integers, Ring, SemiRing};
