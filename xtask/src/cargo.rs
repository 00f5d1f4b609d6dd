//! Running cargo in the workspace.

use std::path::Path;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

/// The root of the workspace.
pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("xtask is inside the workspace")
}

/// Runs cargo with its output on the terminal.
pub fn run(arguments: &[&str]) -> Result<()> {
    finish(arguments, Stdio::inherit()).map(drop)
}

/// Runs cargo and returns its standard output. A failure's error includes that output.
pub fn output(arguments: &[&str]) -> Result<String> {
    finish(arguments, Stdio::piped())
}

fn finish(arguments: &[&str], stdout: Stdio) -> Result<String> {
    let mut cargo = Command::new(std::env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
    cargo.args(arguments).current_dir(root()).stdout(stdout).stderr(Stdio::inherit());
    // `cargo run` describes xtask itself in these. Build scripts that watch them would run again.
    let is_about_xtask =
        |name: &str| name.starts_with("CARGO_PKG_") || name.starts_with("CARGO_MANIFEST_");
    for (name, _) in
        std::env::vars_os().filter(|(name, _)| name.to_str().is_some_and(is_about_xtask))
    {
        cargo.env_remove(name);
    }
    let output = cargo.output().context("cannot start cargo")?;
    let text = String::from_utf8_lossy(&output.stdout).into_owned();
    ensure!(output.status.success(), "`cargo {}` failed\n{text}", arguments.join(" "));
    Ok(text)
}
