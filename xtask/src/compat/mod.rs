//! `cargo xtask compat`: what worked with the first release works today.
//!
//! `xtask/compat` holds a program written for that release, and a record of what its calculator
//! printed. Neither is ever edited.

mod calculator;
mod frozen;
mod output;

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use crate::cargo;

#[derive(clap::Args)]
pub struct Options {
    /// Try this calculator, and do not build one
    #[arg(long, value_name = "FILE")]
    calculator: Option<PathBuf>,
}

pub fn run(options: &Options) -> Result<()> {
    let folder = cargo::root().join("xtask/compat");
    frozen::check(&folder)?;
    run_program(&folder.join("release-1"))?;
    let binary = options.calculator.clone().map_or_else(build_calculator, Ok)?;
    calculator::check(&binary, &folder.join("calculator-1.jsonl"))
}

/// The program is a workspace of its own. It borrows our lock file, target folder and profile, so
/// that it needs no other version of any dependency, and few are compiled again.
fn run_program(folder: &Path) -> Result<()> {
    std::fs::copy(cargo::root().join("Cargo.lock"), folder.join("Cargo.lock"))?;
    let metadata = cargo::output(&["metadata", "--no-deps", "--format-version", "1"])?;
    let metadata: Value = serde_json::from_str(&metadata)?;
    let target = metadata["target_directory"].as_str().context("cargo named no target folder")?;

    let manifest = std::fs::read_to_string(cargo::root().join("Cargo.toml"))?;
    let profile = &manifest[manifest.find("[profile.dev]").context("no dev profile")?..];
    let config = tempfile::NamedTempFile::new()?;
    std::fs::write(&config, profile)?;

    let output = cargo::output(&[
        "run",
        "--quiet",
        &format!("--manifest-path={}", folder.join("Cargo.toml").display()),
        &format!("--target-dir={target}"),
        &format!("--config={}", config.path().display()),
    ])?;
    ensure!(output.trim_end() == "compatible", "the first release's program printed\n{output}");
    println!("The first release's program builds, and its assertions hold.");
    Ok(())
}

fn build_calculator() -> Result<PathBuf> {
    let messages = cargo::output(&[
        "build",
        "--quiet",
        "--package=exact-cli",
        "--no-default-features",
        "--message-format=json-render-diagnostics",
    ])?;
    let executable =
        |line| Some(serde_json::from_str::<Value>(line).ok()?["executable"].as_str()?.into());
    messages.lines().rev().find_map(executable).context("cargo built no calculator")
}
