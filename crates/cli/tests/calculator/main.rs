//! The calculator, run as people run it.

mod assumptions;
mod cases;
mod limits;
mod manual;
mod output;
mod plots;
mod scripts;
#[cfg(unix)]
mod terminal;

use std::io::Write;
use std::process::{Command, Stdio};

/// What a run printed, and its exit status.
#[derive(Debug)]
struct Run {
    status: i32,
    out: String,
    err: String,
}

fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_exact"));
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

fn exact(arguments: &[&str]) -> Run {
    fed(arguments, "")
}

fn fed(arguments: &[&str], input: impl AsRef<[u8]>) -> Run {
    let mut child = command(arguments).spawn().unwrap();
    let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref());
    let output = std::thread::scope(|scope| {
        // A run that refuses its input need not read it all.
        scope.spawn(move || stdin.write_all(input));
        child.wait_with_output().unwrap()
    });
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Run { status: output.status.code().expect("no signal ended the run"), out, err }
}

impl Run {
    #[track_caller]
    fn prints(&self, expected: &str) {
        assert_eq!((self.status, self.out.trim_end(), &*self.err), (0, expected, ""));
    }

    #[track_caller]
    fn fails(&self, status: i32, words: &str) {
        assert!(self.status == status && self.err.contains(words), "{self:?}");
        assert!(self.err.len() < 1000, "a message of {} bytes", self.err.len());
    }
}
