//! The language of the calculator `exact`: text in, values and diagnostics out.
//!
//! [`evaluate`] turns text into a real, which computes nothing until it is asked a question.
//!
//! ```
//! type Real = real::Real<dyadic_ibig::Dyadic>;
//!
//! let x: Real = exact_language::evaluate("exp(pi*sqrt(163))")?;
//! assert_eq!(format!("{x:.15}"), "262537412640768743.999999999999250");
//! # Ok::<(), exact_language::Error>(())
//! ```
//!
//! A [`Session`] keeps definitions, takes a program's own values and functions, and does all that
//! the calculator does: commands, every form of output, plots, help and completion. It prints
//! nothing, and may be sent to another thread.

// A line goes through `syntax` to flat `code`, which the `backend` builds into a real. The
// `session` asks that for an `answer` or a `plot`. Only `generic` is compiled for each dense set.
mod answer;
mod backend;
mod bounds;
mod budget;
mod code;
mod command;
mod completion;
mod error;
mod generic;
mod guess;
mod help;
mod interval;
mod names;
mod number;
mod operation;
mod plot;
mod scope;
mod session;
mod settings;
mod source;
mod syntax;
mod tags;
mod values;

pub use answer::{Answer, Stream};
pub use completion::{Completer, Completion};
pub use error::{Error, ErrorKind};
pub use generic::{Value, evaluate};
pub use help::Topic;
pub use session::{AnyBackend, Reply, Session};
pub use settings::{Amount, Medium, Settings, Shape};
pub use source::{Line, Place};
pub use syntax::Statement;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/language.md")]
struct Manual;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/functions.md")]
struct Functions;

/// Shared with `exact-cli`, and no part of this crate's interface: any release may change it.
#[doc(hidden)]
pub mod internal {
    pub use crate::values::{base, count, ends, positive};
}
