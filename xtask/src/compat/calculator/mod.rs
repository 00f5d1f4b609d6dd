//! Runs today's calculator on the first release's tests and on the examples of its manual.
//!
//! The record has one JSON object a line:
//!
//! | Key | Holds |
//! |---|---|
//! | `arguments`, `input` | The command line, and standard input if there was any |
//! | `status` | The exit status that the first release gave |
//! | `output` or `sha256` | Its standard output, or the digest of a long one. A plot has neither |
//! | `answer` or `undefined` | The truth, where the first release refused and it is known |

#[cfg(test)]
mod tests;

use std::io::{Seek, Write};
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use serde_json::Value;
use sha2::{Digest, Sha256};

use super::output;

const ANSWERED: i64 = 0;
const UNDEFINED: i64 = 1;

/// Checks every case in the record.
pub fn check(binary: &Path, record: &Path) -> Result<()> {
    let record = std::fs::read_to_string(record)?;
    let (mut count, mut broken) = (0, Vec::new());
    for line in record.lines() {
        let case: Value = serde_json::from_str(line)?;
        let (status, printed) = run(binary, &case)?;
        count += 1;
        if !status.is_some_and(|status| is_kept(&case, status.into(), &printed)) {
            broken.push(format!("{line}\n  now status {status:?}: {printed:.400}"));
        }
    }
    ensure!(broken.is_empty(), "the calculator has changed:\n{}", broken.join("\n"));
    println!("The calculator keeps to all {count} cases of the first release.");
    Ok(())
}

fn arguments(case: &Value) -> impl Iterator<Item = &str> {
    case["arguments"].as_array().into_iter().flatten().filter_map(Value::as_str)
}

/// The exit status, unless a signal ended the run, and standard output.
fn run(binary: &Path, case: &Value) -> Result<(Option<i32>, String)> {
    let mut input = tempfile::tempfile()?;
    input.write_all(case["input"].as_str().unwrap_or_default().as_bytes())?;
    input.rewind()?;
    let run = Command::new(binary).args(arguments(case)).stdin(input).output();
    let run = run.with_context(|| format!("cannot start {}", binary.display()))?;
    Ok((run.status.code(), String::from_utf8_lossy(&run.stdout).into_owned()))
}

/// Whether docs/compatibility.md allows this outcome of the case.
fn is_kept(case: &Value, status: i64, printed: &str) -> bool {
    if case["status"] == status {
        let chooses_length = |argument: &str| {
            ["-d", "-s", "--digits", "--significant"].iter().any(|it| argument.starts_with(it))
        };
        return match (case["output"].as_str(), case["sha256"].as_str()) {
            (Some(old), _) => output::is_kept(old, printed, arguments(case).any(chooses_length)),
            (_, Some(digest)) => format!("{:x}", Sha256::digest(printed)) == digest,
            (None, None) => !printed.is_empty(),
        };
    }
    // Only a refusal may give way, and then to the truth.
    let was_refused = case["status"] != ANSWERED && case["status"] != UNDEFINED;
    was_refused
        && match (case["answer"].as_str(), status) {
            (Some(answer), _) => status == ANSWERED && printed == answer,
            (None, ANSWERED) => case["undefined"] != true,
            (None, _) => status == UNDEFINED,
        }
}
