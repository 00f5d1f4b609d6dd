//! What the benchmarks compute.

mod problems;
mod wolfram;

pub use problems::{PAPER, Problem, Word, evaluate, parse};
pub use wolfram::{wolfram_direct, wolfram_generic};
