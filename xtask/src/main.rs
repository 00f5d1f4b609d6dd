//! The project's own commands, run as `cargo xtask COMMAND`.
//!
//! This crate depends on no other in the workspace, so it starts quickly. A command that needs the
//! library builds a program that has it.

mod bench;
mod cargo;
mod compat;
mod conformance;
mod coverage;
mod downstream;
mod imports;
mod layering;
mod package;

use clap::Parser;

#[derive(Parser)]
#[command(bin_name = "cargo xtask", about)]
enum Task {
    /// Time the backends and the paper's algorithms, and with --peers Arb, MPFR and GMP
    Bench(bench::Options),
    /// Check that programs and scripts for the first release still work
    Compat(compat::Options),
    /// Check the laws and the digits on every backend, the layering, and a downstream program
    Conformance,
    /// Check only that each crate and each file depends on what it may
    Layering,
    /// Package every crate, then install and use the results outside the checkout
    Package,
}

fn main() -> anyhow::Result<()> {
    match Task::parse() {
        Task::Bench(options) => bench::run(&options),
        Task::Compat(options) => compat::run(&options),
        Task::Conformance => conformance::run(),
        Task::Layering => layering::run().and_then(|()| imports::run()),
        Task::Package => package::run(),
    }
}
