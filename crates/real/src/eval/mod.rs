//! Evaluation: one pass over a graph at one precision, and the ladder of passes.

mod arithmetic;
mod discrete;
mod edge;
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
pub use operator::{Operands, Operator};
pub use pass::Pass;
pub(crate) use request::{Request, Settled, Verdict};
pub use scalar::Scalar;
