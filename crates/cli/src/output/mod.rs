//! Writing results to standard output, and all else to standard error.

mod diagnostic;
pub mod json;
mod progress;
mod streams;

pub use progress::Progress;
pub use streams::{aside, complain, failure, note, print, report, screen};
