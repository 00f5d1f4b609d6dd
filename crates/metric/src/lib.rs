//! Metric spaces, the completion monad and ball arithmetic.
//!
//! [`MetricSpace`], [`UniformlyContinuous`] and [`Complete`] are section 3 of Krebbers and
//! Spitters, *Type classes for efficient exact real arithmetic in Coq* (2013), with every `ε` of an
//! approximation a power of two. [`Ball`] runs the same reasoning forward, from the error of the
//! operands to that of the result, and is what the fast kernels compute with.

mod ball;
mod complete;
mod continuous;
mod failure;
mod magnitude;
mod space;

pub use ball::Ball;
pub use complete::Complete;
pub use continuous::UniformlyContinuous;
pub use failure::Failure;
pub use magnitude::Magnitude;
pub use space::{MetricSpace, PrelengthSpace, Product};

/// Shared with `exact-series` and `exact-real`, and no part of this crate's interface: any release
/// may change it.
#[doc(hidden)]
pub mod internal {
    pub use crate::ball::clamped_prec;
    pub use crate::complete::stack::drop_flat;
    pub use crate::complete::supervisor::{Supervisor, check_supervisor, supervised, supervisor};
}
