//! Evaluation: one pass over a graph at one precision, and the ladder of passes.

mod arithmetic;
mod discrete;
mod elementary;
mod fault;
mod ladder;
mod memory;
mod number;
mod numeric;
mod operator;
mod pass;
mod power;
mod request;
mod scalar;

pub use fault::Fault;
pub(crate) use ladder::Effort;
pub(crate) use number::{Evaluated, Number};
pub use operator::Operator;
pub use pass::Pass;
pub(crate) use request::{Outcome, Request, Verdict};
pub use scalar::Scalar;
