//! What is not proven says so in every form, and is undecided under `--strict`.

use serde_json::Value;

use crate::{Run, exact};

/// Zero, but no proof of that is in reach.
const ZERO: &str = "zero = sqrt(pi^2 + 2pi + 1) - pi - 1";
const NOTE: &str = "note: the result is not proven to exist";

fn run(options: &[&str], statements: &str) -> Run {
    exact(&[&["--max-bits", "9000", ZERO], options, &[statements]].concat())
}

/// Options, an expression that rests on the edge rule, and how its output begins.
const FORMS: [(&[&str], &str, &str); 9] = [
    (&["-d5"], "sqrt(zero) + 1/3", "0.33333"),
    (&["-s3"], "floor(sqrt(zero) + 3/2)", "1.00e0"),
    (&[], "sqrt(zero) < 1", "true"),
    (&[], "sqrt(zero) < 1 and 1 > 2", "false"),
    (&["--f64"], "floor(sqrt(zero) + 3/2)", "1.0"),
    (&["--fraction"], "floor(sqrt(zero) + 3/2)/3", "1/3"),
    (&["--continued-fraction", "3"], "sqrt(zero) + pi", "[3; 7, 15]"),
    (&["--enclosure", "-d2"], "sqrt(zero) + 1/3", "[0.33, 0.34]"),
    (&["--plot", "0..1"], "x + sqrt(zero)", "x + sqrt(zero) for x"),
];

#[test]
fn an_assumed_edge_keeps_its_answer_and_is_noted() {
    let stream: (&[&str], _, _) = (&["--stream", "-d70"], "sqrt(zero) + 1/3", "0.333");
    for (options, expression, start) in FORMS.into_iter().chain([stream]) {
        let lenient = run(options, expression);
        assert!(lenient.status == 0 && lenient.out.trim_start().starts_with(start), "{lenient:?}");
        assert!(lenient.err.starts_with(NOTE) && lenient.err.lines().count() == 1, "{lenient:?}");
        let strict = run(&[options, &["--strict"]].concat(), expression);
        strict.fails(3, "undecided");
        assert_eq!(strict.out, "");
    }
}

#[test]
fn json_calls_it_neither_proven_nor_exact() {
    for (options, expression, _) in FORMS {
        let run = run(&[options, &["--json"]].concat(), expression);
        let line: Value = serde_json::from_str(&run.out).unwrap();
        assert!(line["proven"] == false && line["exact"] != true, "{line}");
    }
}

#[test]
fn an_assumption_follows_its_value_and_no_other() {
    let run = run(&["--json", "-d2"], "y = sqrt(zero) + 1/3; y; 1/3; y + 1; more 1; sqrt(sin(pi))");
    let proven = |line| serde_json::from_str::<Value>(line).unwrap()["proven"].clone();
    assert_eq!(Vec::from_iter(run.out.lines().map(proven)), [false, true, false, false, true]);
}

#[test]
fn strictness_refuses_an_unproven_rounding_and_nothing_that_is_proven() {
    run(&["--strict", "-d0"], "zero + 1/2").fails(3, "undecided");
    run(&["--strict", "-d2"], "zero + 1/2").prints("0.50");
    run(&["--strict", "-d2"], "sqrt(sin(pi))").prints("0.00");
    run(&["--strict", "-d2"], "if(1 < 2, 1, sqrt(zero))").prints("1.00");
    run(&["--strict", "-d5"], "integrate(sqrt(1 - x^2), x, 0, 1)").prints("0.78540");
}

#[test]
fn a_value_on_the_grid_still_has_strict_bounds_and_digits() {
    run(&["--strict", "--enclosure", "-d2"], "zero + 1").prints("[0.99, 1.01]");
    run(&["--strict", "--enclosure", "-d2"], "sqrt(zero) + 1").fails(3, "undecided");
    let stream = run(&["--strict", "--stream"], "zero + 1/8");
    assert_eq!((stream.status, &*stream.out), (3, "0.12\n"));
}
