//! The project's own commands, run as `cargo xtask COMMAND`.
//!
//! This crate depends on no other in the workspace, so it starts quickly. A command that needs the
//! library builds a program that has it.

mod cargo;
mod conformance;
mod coverage;
mod downstream;
mod layering;

use clap::Parser;

#[derive(Parser)]
#[command(bin_name = "cargo xtask", about)]
enum Task {
    /// Check the laws and the digits on every backend, the layering, and a downstream program
    Conformance,
    /// Check only that each crate depends on what it may
    Layering,
}

fn main() -> anyhow::Result<()> {
    match Task::parse() {
        Task::Conformance => conformance::run(),
        Task::Layering => layering::run(),
    }
}
