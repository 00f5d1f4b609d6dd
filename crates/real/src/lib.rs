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

#[macro_use]
mod compiled;

mod build;
mod builtin;
mod classes;
mod completion;
mod error;
mod eval;
mod fault;
mod format;
mod function;
mod graph;
mod interface;
mod limits;
mod pass;
mod proof;
mod query;
mod ratio;
mod sets;

pub use build::Condition;
pub use error::{Error, ErrorKind, Limit};
pub use fault::Fault;
pub use function::{About, Derivative, Function, FunctionRef, Operands, Partial, Shape, Smooth};
pub use graph::Real;
pub use limits::{Limits, Progress};
pub use pass::Pass;
pub use query::{Digits, Format, Query, Rounding};
pub use ratio::Ratio;
pub use sets::Domain;

/// Shared with the workspace's later crates, and no part of this one's interface: any release may
/// change it.
#[doc(hidden)]
pub mod internal {
    #[cfg(feature = "dyadic-ibig")]
    pub use dyadic_ibig::Dyadic as DefaultBackend;
    pub use ops::AppRationals;

    pub use crate::builtin::small_integer;
    pub use crate::fault::Outcome;
    pub use crate::function::{
        Branch, FunctionId, Given, Image, Known, Singularity, Switch, owned,
    };
    pub use crate::graph::{Closure, Halt, Semantics};
    pub use crate::pass::{Arithmetic, Number};
    pub use crate::sets::{Edge, Extent, Signs};
}
