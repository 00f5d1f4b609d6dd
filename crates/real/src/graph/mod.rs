//! The shared graph of operations, and the straight-line programs made from it.

mod demand;
mod domain;
mod function;
mod node;
mod op;
mod overflow;
mod program;
mod repeat;
mod run;
mod semantics;
mod signs;

pub use domain::{Domain, Edge};
pub use function::Function;
pub use node::Real;
pub use op::{Binary, Constant, Unary};
pub(crate) use op::{Loop, LoopKind, Op};
pub(crate) use program::{Compiled, Program};
pub use run::Halt;
pub use semantics::{Outcome, Semantics};
pub use signs::Signs;
