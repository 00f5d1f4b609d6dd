//! The trait that every function implements, and the words in which it speaks.

mod about;
mod behaviour;
mod image;
mod interface;
mod operands;
mod reference;
mod smooth;
mod symbol;

pub use about::About;
pub use behaviour::{Branch, Singularity, Switch};
pub use image::{Image, Shape};
pub use interface::{Derivative, Function, Partial};
pub use operands::{Given, Known, Operands, owned};
pub(crate) use reference::Listed;
pub use reference::{FunctionId, FunctionRef};
pub use smooth::Smooth;
pub(crate) use symbol::{Binary, Constant, Symbol, Unary};
