//! Exact real numbers over any dense set.
//!
//! A [`Real`] is a handle on a shared graph of operations. Building one never fails and computes
//! next to nothing. Asking it a question evaluates the graph in ball arithmetic, at rising
//! precision, until the answer is proven or a [limit](Limits) is reached.
//!
//! Programs use this crate through `exact-reals`, which picks a backend.
//!
//! ```
//! type Real = exact_real::Real<dyadic_ibig::Dyadic>;
//!
//! let x = (Real::pi() * Real::from(163).sqrt()).exp();
//! assert_eq!(format!("{x:.15}"), "262537412640768743.999999999999250");
//! assert!(x.compare(262_537_412_640_768_744_u64)?.is_lt());
//! # Ok::<(), exact_real::Error>(())
//! ```

mod build;
mod classes;
mod completion;
mod error;
mod eval;
mod extent;
mod format;
mod graph;
mod integer;
mod interface;
mod limits;
mod proof;
mod query;
mod ratio;

pub use build::Condition;
pub use error::{Error, ErrorKind, Limit};
pub use graph::Real;
pub use limits::{Limits, Progress};
pub use query::{Digits, Format, Query, Rounding};
pub use ratio::Ratio;

/// Shared with `exact-analysis`, and no part of this crate's interface: any release may change it.
#[doc(hidden)]
pub mod internal {
    pub use crate::eval::{Fault, Operands, Operator, Pass, Scalar};
    pub use crate::extent::Extent;
    pub use crate::graph::{
        Binary, Constant, Domain, Edge, Function, Halt, Outcome, Semantics, Signs, Unary,
    };
}
