//! The thin layer that is compiled for each dense set.

mod backend;
mod build;
mod curve;
mod number;
mod recipe;
mod rows;
mod session;

pub use session::{Value, evaluate};
