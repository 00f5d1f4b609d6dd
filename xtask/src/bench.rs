//! `cargo xtask bench`: builds the timers, and runs the program that makes tables of them.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use crate::cargo;

#[derive(clap::Args)]
pub struct Options {
    /// Also race Arb, MPFR and GMP. Needs a C compiler, autoconf, automake, libtool, and the
    /// headers of GMP and MPFR; FLINT takes about five minutes to build
    #[arg(long)]
    peers: bool,
    /// Print only this section: backends, problems, threads, pi, products or workloads
    #[arg(long, value_name = "SECTION")]
    only: Vec<String>,
    /// Draw the comparison with Arb in this SVG file
    #[arg(long, value_name = "FILE", requires = "peers")]
    plot: Option<PathBuf>,
    /// Run the criterion benchmarks instead, those whose names contain FILTER if it is given
    #[arg(long, value_name = "FILTER", num_args = 0..=1, default_missing_value = "", exclusive = true)]
    criterion: Option<String>,
}

const TIMERS: [&str; 5] =
    ["--release", "--package", "benches", "--features", "timing,all-backends"];

pub fn run(options: &Options) -> Result<()> {
    if let Some(filter) = &options.criterion {
        return cargo::run(&[
            "bench",
            "--package",
            "benches",
            "--features",
            "criterion",
            "--",
            filter,
        ]);
    }
    let mut arguments: Vec<String> =
        options.only.iter().flat_map(|section| ["--only".into(), section.clone()]).collect();
    if options.peers {
        arguments.extend(["--peers".into(), build_peers()?.display().to_string()]);
    }
    if let Some(file) = &options.plot {
        arguments.extend(["--plot".into(), std::path::absolute(file)?.display().to_string()]);
    }
    cargo::run(&[&["build"], &TIMERS[..]].concat())?;
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    cargo::run(&[&["run", "--quiet", "--bin", "tables"], &TIMERS[..], &["--"], &arguments].concat())
}

/// Builds FLINT, and the C program that times it.
fn build_peers() -> Result<PathBuf> {
    // Without these flags FLINT leaves out its vectorised FFT, and peers.c refuses to compile.
    let flags = if cfg!(target_arch = "x86_64") { "-O3 -mavx2 -mfma" } else { "-O3" };
    let setting = format!("env.CFLAGS={{ value = '{flags}', force = true }}");
    let config = cargo::root().join("target/peers/cflags.toml");
    std::fs::create_dir_all(config.parent().context("no target folder")?)?;
    std::fs::write(&config, setting)?;
    let manifest = ["--manifest-path", "benches/peers/Cargo.toml", "--target-dir", "target/peers"];
    let build = [
        "build",
        "--release",
        "--message-format",
        "json-render-diagnostics",
        "--config",
        &config.to_string_lossy(),
    ];
    let messages = cargo::output(&[&build[..], &manifest].concat())?;
    let flint =
        messages.lines().filter_map(|line| serde_json::from_str(line).ok()).find_map(flint_folder);
    let flint = flint.context("cargo did not say where FLINT is")?;

    let program = config.with_file_name("peers");
    let mut compiler = Command::new(std::env::var_os("CC").unwrap_or_else(|| "cc".into()));
    compiler.args(flags.split(' ')).arg("-I").arg(flint.join("include")).arg("-o").arg(&program);
    compiler.arg(cargo::root().join("benches/peers/peers.c")).arg(flint.join("lib/libflint.a"));
    let status = compiler
        .args(["-lmpfr", "-lgmp", "-lm", "-lpthread"])
        .status()
        .context("cannot start the C compiler")?;
    ensure!(status.success(), "peers.c did not compile");
    Ok(program)
}

fn flint_folder(message: Value) -> Option<PathBuf> {
    let is_flint = message["package_id"].as_str()?.contains("flint3-sys");
    is_flint.then_some(Path::new(message["out_dir"].as_str()?).to_owned())
}
