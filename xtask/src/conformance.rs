//! `cargo xtask conformance`: every check that the project is the paper's system, on every backend.

use anyhow::{Result, ensure};

use crate::{cargo, coverage, downstream, imports, layering};

type Step = (&'static str, fn() -> Result<()>);

const STEPS: [Step; 6] = [
    ("Layering", layering::run),
    ("Imports", imports::run),
    ("Classes", coverage::run),
    ("Laws and digits", laws_and_digits),
    ("Other instances", other_instances),
    ("Downstream", downstream::run),
];

/// Runs every step, also after one has failed.
pub fn run() -> Result<()> {
    let mut failed = Vec::new();
    for (title, step) in STEPS {
        println!("# {title}\n");
        if let Err(error) = step() {
            println!("FAILED: {error:#}");
            failed.push(title);
        }
        println!();
    }
    ensure!(failed.is_empty(), "conformance failed: {}", failed.join(", "));
    println!("Conformance passed.");
    Ok(())
}

/// The paper's algorithms make long products, which take malachite many minutes unoptimised.
fn laws_and_digits() -> Result<()> {
    let optimised = "profile.dev.package.malachite-nz.opt-level=1";
    cargo::run(&["run", "--quiet", "--package", "conformance", "--config", optimised])
}

/// Runs the tests whose instances are written for the purpose.
fn other_instances() -> Result<()> {
    let tests: [(&str, &[&str]); 3] = [
        ("wrong backends are caught; the circle completes", &["exact-laws", "--test", "laws"]),
        (
            "the reference keeps its invariants",
            &["exact-series", "--test", "series", "reference::"],
        ),
        ("the backend of docs/backends.md is lawful", &["conformance", "--doc"]),
    ];
    for (claim, selection) in tests {
        let output = cargo::output(&[&["test", "--quiet", "--package"], selection].concat())?;
        let count = |line: &str| {
            line.strip_prefix("test result: ok. ")?.split(' ').next()?.parse::<u32>().ok()
        };
        let passed: u32 = output.lines().filter_map(count).sum();
        ensure!(passed > 0, "no test shows that {claim}");
        println!("{passed:>3} passed: {claim}");
    }
    Ok(())
}
