//! Tables of cases. A row is options, an expression and the outcomes allowed, parted by tabs.
//!
//! An outcome is the output, `sha256 DIGEST` of it, or `exit STATUS WORDS`; ` || ` joins several.

use sha2::{Digest, Sha256};

use crate::{Run, exact};

const DECISIONS: &str = include_str!("../cases/decisions.tsv");
const TYPING: &str = include_str!("../cases/typing.tsv");

fn is_met(outcome: &str, run: &Run) -> bool {
    let out = run.out.trim_end();
    match outcome.split_once(' ') {
        Some(("sha256", digest)) => {
            run.status == 0 && format!("{:x}", Sha256::digest(out)) == digest
        }
        Some(("exit", rest)) => {
            let (status, words) = rest.split_once(' ').unwrap_or((rest, "error"));
            // The indented lines only echo the input.
            let mut said = run.err.lines().filter(|line| !line.starts_with("    "));
            status.parse() == Ok(run.status)
                && out.is_empty()
                && said.any(|line| line.to_lowercase().contains(words))
        }
        _ => run.status == 0 && out == outcome,
    }
}

fn check(table: &str, extra: &[&str]) {
    let rows: Vec<&str> = table.lines().filter(|row| !row.starts_with('#')).collect();
    let failure = |row: &&str| {
        let [options, expression, outcomes] = Vec::from_iter(row.split('\t'))[..] else {
            panic!("not three fields: {row}");
        };
        let options = shlex::split(options).unwrap();
        let options: Vec<&str> = options.iter().map(String::as_str).collect();
        let run = exact(&[extra, &options, &[expression]].concat());
        let is_right = outcomes.split(" || ").any(|outcome| is_met(outcome, &run));
        (!is_right).then(|| format!("{row}\n  exit {}: {:.200}{}", run.status, run.out, run.err))
    };
    let failures: Vec<String> = rows.iter().filter_map(failure).collect();
    assert!(!rows.is_empty() && failures.is_empty(), "{}", failures.join("\n"));
}

/// Settles every row, and keeps those that stay undecided from taking seconds.
const BRIEFLY: [&str; 2] = ["--max-bits", "100000"];

#[test]
fn grammar() {
    check(include_str!("../cases/grammar.tsv"), &[]);
}

#[test]
fn integers() {
    check(include_str!("../cases/integers.tsv"), &[]);
}

#[test]
fn conditions() {
    check(include_str!("../cases/conditions.tsv"), &[]);
}

#[test]
fn hints() {
    check(include_str!("../cases/hints.tsv"), &[]);
}

#[test]
fn faults() {
    check(include_str!("../cases/faults.tsv"), &[]);
}

#[test]
fn typing() {
    check(TYPING, &[]);
}

#[test]
fn values() {
    check(include_str!("../cases/values.tsv"), &[]);
}

#[test]
fn decisions() {
    check(DECISIONS, &BRIEFLY);
}

#[test]
fn many_digits() {
    check(include_str!("../cases/many_digits.tsv"), &[]);
}

#[test]
fn analysis() {
    check(include_str!("../cases/analysis.tsv"), &[]);
}

#[test]
#[cfg(all(feature = "dyadic-malachite", feature = "rational-num"))]
fn other_backends() {
    for backend in ["dyadic-malachite", "rational-num"] {
        check(TYPING, &["--backend", backend]);
        check(DECISIONS, &["--backend", backend, "--max-bits", "40000"]);
    }
}
