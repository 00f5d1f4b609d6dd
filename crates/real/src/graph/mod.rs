//! The shared graph of operations, and the straight-line programs made from it.

mod function;
mod node;
mod op;
mod program;
mod run;
mod semantics;

pub use function::Function;
pub use node::Real;
pub use op::{Binary, Constant, Unary};
pub(crate) use op::{Loop, LoopKind, Op};
pub(crate) use program::{Compiled, Program};
pub use run::Halt;
pub use semantics::Semantics;
