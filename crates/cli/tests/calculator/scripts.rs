//! Files and standard input.

use std::io::{BufRead, BufReader, Write};

use crate::{command, exact, fed};

const SCRIPT: &str = "# café\nr = 2\n\nπ×r²  # 𝜋\n1 + \\\n  2; r\n";
const PRINTED: &str = "12.57\n3.00\n2.00";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn every_way_of_saving_gives_the_same() {
    for ending in ["\n", "\r\n", "\r"] {
        for mark in ["", "\u{feff}"] {
            let text = format!("{mark}{}", SCRIPT.replace('\n', ending));
            fed(&["-d2"], &text).prints(PRINTED);
            fed(&["-d2"], text.trim_end()).prints(PRINTED);
            fed(&["-d2"], utf16(&text, u16::to_le_bytes)).prints(PRINTED);
            fed(&["-d2"], utf16(&text, u16::to_be_bytes)).prints(PRINTED);
        }
    }
}

#[test]
fn an_unreadable_encoding_is_named() {
    fed(&[], b"1 # caf\xe9\n").prints("1");
    fed(&[], b"1\n2\xd73\n").fails(2, "Windows-1252");
    fed(&[], b"\xff\xfe\0\0\x31\0\0\0").fails(2, "UTF-32");
    fed(&[], b"\xff\xfe\x31\0\x32").fails(2, "broken UTF-16");
}

#[test]
fn a_file_runs_before_the_expressions() {
    let path = format!("{}/definitions.exact", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, "f(t) = t^2\n").unwrap();
    exact(&["f(3)", "-f", &path]).prints("9");
    exact(&[&path]).fails(2, "-f FILE");
    fed(&["-"], "x = 2; x + 1").prints("3");
    exact(&["-f", env!("CARGO_TARGET_TMPDIR")]).fails(2, "cannot read");
}

#[test]
fn an_error_has_its_line_and_column_and_stops_the_run() {
    let run = fed(&[], "1\r\n\r\nπ + * 2\r\n4\r\n");
    run.fails(2, "<stdin>:3:5");
    assert_eq!(run.out, "1\n");
    fed(&[], "1 + \\\n2 + foo").fails(2, "<stdin>:2:5");
    let run = fed(&[], "f(t) = 1 + ln(t)\n2\n3 * f(0)\n");
    run.fails(1, "--> <stdin>:1:12");
    run.fails(1, "as needed by <stdin>:3:1");
}

#[test]
fn commands_work_in_scripts() {
    fed(&[], "digits 2\n1/3\nmore 1\nrounding up; significant 1; ans\nbase 2; 1/4\nquit\n1/0")
        .prints("0.33\n0.333\n4e-1\n1e-2");
    fed(&[], "b = 2\na(t) = t\nlist").prints("a(t) = t\nb = 2");
    fed(&[], "digits many").fails(2, "digits N");
}

#[test]
fn each_line_is_answered_before_the_next_is_read() {
    let mut child = command(&[]).spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
    for (question, answer) in [("1", "1"), ("ans + 1", "2")] {
        writeln!(stdin, "{question}").unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), answer);
    }
    drop(stdin);
    assert!(child.wait().unwrap().success());
}
