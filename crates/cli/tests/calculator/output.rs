//! JSON, streams, pipes and the generated documents.

use std::io::Read;

use serde_json::{Value, json};

use crate::{command, exact, fed};

fn objects(text: &str) -> Vec<Value> {
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn json_has_a_line_for_each_question() {
    let script = "1/4\n1/3\nsqrt(pi^2 + 2pi + 1) - pi - 0.995\nx = 1\n  1/0\nx = \"\\ <\nx\n1 < 2";
    let run = fed(&["--json", "-d2", "--max-bits", "999"], script);
    let lines = objects(&run.out);
    assert_eq!((run.status, lines.len()), (1, 7));
    assert_eq!(lines[0], json!({"input": "1/4", "value": "0.25", "exact": true, "proven": true}));
    assert_eq!(lines[1], json!({"input": "1/3", "value": "0.33", "exact": false, "proven": true}));
    assert_eq!(lines[2]["proven"], false);
    let error = json!({
        "kind": "undefined", "status": 1, "message": "division by zero",
        "file": "<stdin>", "line": 5, "column": 3,
    });
    assert_eq!(lines[3]["error"], error);
    assert_eq!(lines[4]["input"], "x = \"\\ <");
    assert_eq!(lines[5]["error"]["message"], "unknown name `x`");
    assert_eq!(lines[6]["value"], "true");
}

#[test]
fn a_float_is_exact_only_if_it_is_the_value() {
    let run = exact(&["--json", "--f64", "2^-30", "0", "0.1", "1e400"]);
    let flags: Vec<Value> = objects(&run.out).iter().map(|line| line["exact"].clone()).collect();
    assert_eq!(flags, [true, true, false, false]);
}

#[test]
fn an_unproven_rounding_is_noted() {
    let run = exact(&["-d0", "--max-bits", "999", "sqrt(pi^2 + 2pi + 1) - pi + 1/2"]);
    assert_eq!((run.status, &*run.out), (0, "2\n"));
    assert!(run.err.contains("not proven"));
}

#[test]
fn a_stream_takes_nothing_back_and_ends_with_its_pipe() {
    let expression = "1/5 - pi*1e-100";
    let mut child = command(&["--stream", expression]).spawn().unwrap();
    let mut start = String::new();
    child.stdout.take().unwrap().take(5002).read_to_string(&mut start).unwrap();
    exact(&["-d5000", "--round", "zero", expression]).prints(&start);
    let end = child.wait_with_output().unwrap();
    assert!(end.status.success() && end.stderr.is_empty());
}

#[test]
fn a_stream_stops_before_a_digit_in_doubt() {
    let run = exact(&["--stream", "--max-bits", "999", "sqrt(pi^2 + 2pi + 1) - pi - 0.875"]);
    run.fails(3, "undecided");
    assert_eq!(run.out, "0.12\n");
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error() {
    let plot = ["--plot", "0..1", "x", "--svg", "/dev/full"];
    for arguments in
        [&["pi"][..], &["--json", "pi"], &["--stream", "pi"], &["--help"], &["--man"], &plot]
    {
        let full = std::fs::File::create("/dev/full").unwrap();
        let output = command(arguments).stdout(full).output().unwrap();
        assert_eq!(output.status.code(), Some(2), "{arguments:?}");
        assert!(String::from_utf8_lossy(&output.stderr).contains("cannot write"));
    }
}

#[test]
fn the_generated_documents_name_the_options() {
    exact(&["--version"]).prints(concat!("exact ", env!("CARGO_PKG_VERSION")));
    for arguments in
        [&["-h"][..], &["--man"], &["--completions", "bash"], &["--completions", "zsh"]]
    {
        let run = exact(arguments);
        assert!(run.status == 0 && run.out.contains("enclosure"), "{arguments:?}");
    }
}

#[test]
fn words_that_the_shell_split_are_joined() {
    exact(&["1", "+", "2", "-3", "--", "-e+e"]).prints("3\n-3\n0");
}
