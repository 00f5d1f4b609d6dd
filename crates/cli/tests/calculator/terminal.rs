//! The prompt and the progress bar, through a pseudo-terminal.

use std::process::Command;

use rexpect::session::{PtySession, spawn_command};

/// How long to wait for text before failing.
const PATIENCE_MS: u64 = 60_000;
/// Takes minutes.
const SLOW: &str = "sum(sin(k), k, 1, 1e9)";

struct Terminal(PtySession);

impl Terminal {
    fn open(arguments: &[&str], variables: &[(&str, &str)]) -> Self {
        let mut command = Command::new(env!("CARGO_BIN_EXE_exact"));
        command
            .args(arguments)
            .env("TERM", "xterm")
            .env("EXACT_HISTORY", "")
            .env_remove("NO_COLOR");
        command.envs(variables.iter().copied());
        Self(spawn_command(command, Some(PATIENCE_MS)).unwrap())
    }

    fn press(&mut self, keys: &str) {
        self.0.send(keys).unwrap();
        self.0.flush().unwrap();
    }

    /// Waits for text, and returns what came before it.
    #[track_caller]
    fn shows(&mut self, text: &str) -> String {
        self.0.exp_string(text).unwrap()
    }

    /// Types a line at the next prompt, and waits for the editor to hand it over.
    #[track_caller]
    fn enter(&mut self, keys: &str) -> &mut Self {
        self.shows("> ");
        self.press(&format!("{keys}\r"));
        self.shows("\u{1b}[?2004l");
        self
    }
}

#[test]
fn lines_are_edited_completed_and_recalled() {
    let mut terminal = Terminal::open(&[], &[]);
    terminal.enter("radius = 16");
    terminal.enter("sq\trad\t)").shows("\n4\r\n");
    terminal.enter("ans\u{1}100*").shows("\n400\r\n");
    terminal.enter("\u{1b}[A + 1").shows("\n40001\r\n");
    terminal.enter("1/0").shows("division by zero");
    terminal.enter("scale = 3").shows("`digits N`");
    terminal.enter("digits 3; ans/3").shows("\n13333.667\r\n");
    terminal.enter("more 2").shows("\n13333.66667\r\n");
    terminal.enter("help hypot").shows("sum of the squares");
    terminal.shows("> ");
    terminal.press("\u{4}");
    terminal.0.exp_eof().unwrap();
}

#[test]
fn history_outlives_the_session() {
    let path = format!("{}/history", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, "").unwrap();
    let open = || Terminal::open(&[], &[("EXACT_HISTORY", &path)]);
    open().enter("6*7").shows("\n42\r\n");
    open().enter("\u{1b}[A").shows("\n42\r\n");
}

#[test]
fn ctrl_c_stops_the_work_and_keeps_the_definitions() {
    let mut terminal = Terminal::open(&["-i", "kept = 21"], &[]);
    terminal.enter(SLOW).shows(" bits");
    terminal.press("\u{3}");
    terminal.shows("interrupted");
    terminal.shows("> ");
    terminal.press("half a line\u{3}");
    terminal.shows("\u{1b}[?2004l");
    terminal.enter("2kept").shows("\n42\r\n");
}

#[test]
fn the_bar_and_the_colours_are_for_terminals_only() {
    let has_escapes =
        |variables| Terminal::open(&["1/0"], variables).0.exp_eof().unwrap().contains('\u{1b}');
    assert!(has_escapes(&[]));
    assert!(!has_escapes(&[("NO_COLOR", "1")]));
    assert!(crate::exact(&["--timeout", "1.3", SLOW]).err.starts_with("error: out of time"));
}
