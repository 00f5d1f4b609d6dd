//! Builds the downstream program on each backend, and compares what it prints.

use anyhow::{Result, ensure};

use crate::cargo;

/// Each set of features, with the backend that it must pick.
const BUILDS: [(&str, &str); 4] = [
    ("dyadic-ibig", "exact_dyadic_ibig"),
    ("dyadic-malachite", "exact_dyadic_malachite"),
    ("rational-num", "exact_rational_num"),
    ("dyadic-ibig,dyadic-malachite,rational-num", "exact_rational_num"),
];

const EXPECTED: &str = include_str!("../downstream/expected.txt");

/// Checks that every build uses its backend and prints the expected text.
pub fn run() -> Result<()> {
    for (features, backend) in BUILDS {
        let program = ["run", "--quiet", "--package", "downstream-program"];
        let output = cargo::output(
            &[&program[..], &["--no-default-features", "--features", features]].concat(),
        )?;
        let (used, report) = output.split_once('\n').unwrap_or_default();
        ensure!(used.contains(backend), "the features {features} picked {used}");
        ensure!(
            report.lines().eq(EXPECTED.lines()),
            "with {features} the program printed\n{report}"
        );
        println!("{features:<42} the same {} lines, on {backend}", report.lines().count());
    }
    Ok(())
}
