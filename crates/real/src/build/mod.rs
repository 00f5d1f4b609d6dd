//! Making reals. Nothing here evaluates anything.

mod condition;
mod convert;
mod functions;
mod loops;
mod operators;
mod parse;

pub use condition::Condition;
