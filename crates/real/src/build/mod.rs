//! Making reals. Nothing here evaluates anything.

mod convert;
mod functions;
mod loops;
mod operators;
mod parse;
