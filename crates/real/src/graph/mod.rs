//! The shared graph of operations, and the straight-line programs made from it.

mod closure;
mod demand;
mod frame;
mod loops;
mod node;
mod overflow;
mod program;
mod repeat;
mod run;
mod semantics;

pub use closure::Closure;
pub use frame::Halt;
pub(crate) use loops::{Loop, LoopKind};
pub(crate) use node::Op;
pub use node::Real;
pub(crate) use program::{Compiled, Program};
pub use semantics::Semantics;
