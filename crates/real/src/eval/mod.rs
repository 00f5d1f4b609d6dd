//! Evaluation: one pass over a graph at one precision, and the ladder of passes.

mod apply;
mod ladder;
mod memory;
mod numeric;
mod range;
mod request;

pub(crate) use ladder::Effort;
pub(crate) use request::{Request, Settled, Verdict};
