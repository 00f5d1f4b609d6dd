//! Making reals. Nothing here evaluates anything.

mod apply;
mod condition;
mod convert;
mod loops;
mod numeral;
mod operators;
mod parse;

pub use condition::Condition;
