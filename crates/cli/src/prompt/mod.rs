//! The prompt.

mod completion;

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

use rustyline::error::ReadlineError;
use rustyline::history::FileHistory;
use rustyline::{Behavior, CompletionType, Config, Editor};

use crate::calculator::Calculator;
use crate::failure::{Failure, Kind, Result};
use crate::output;
use completion::Names;

const HISTORY_LINES: usize = 2000;

pub fn run(calculator: &mut Calculator) -> Result<()> {
    let mut editor = editor().map_err(unusable)?;
    // This must come second, since a new editor takes the signal for itself. While a line is being
    // edited, Ctrl-C is a key and no signal.
    let cancel = Arc::clone(&calculator.cancel);
    ctrlc::set_handler(move || cancel.store(true, Relaxed)).map_err(unusable)?;
    let mut history = history_file();
    if let Some(path) = &history {
        // There is none on the first run.
        let _ = editor.load_history(path);
    }
    let version = env!("CARGO_PKG_VERSION");
    output::complain(&format!("exact {version}. Type `help` for help, and Ctrl-D to leave.\n"));
    while !calculator.has_quit() {
        editor.set_helper(Some(Names(calculator.completer())));
        let entry = match editor.readline("> ") {
            Ok(entry) => entry,
            Err(ReadlineError::Interrupted) => continue,
            Err(ReadlineError::Eof) => break,
            Err(ReadlineError::Io(error)) if error.kind() == std::io::ErrorKind::InvalidData => {
                output::report(&Failure::new(Kind::Input, "the terminal's encoding is not UTF-8"));
                continue;
            }
            Err(error) => return Err(unusable(error)),
        };
        if let Some(path) = &history
            && let Err(error) = editor.append_history(path)
        {
            output::note(&format!("cannot keep the history in {}: {error}", path.display()));
            history = None;
        }
        calculator.cancel.store(false, Relaxed);
        match calculator.typed(&entry) {
            Err(failure) if failure.is_of_output() => return Err(failure),
            Err(failure) if failure.kind == Kind::Interrupted => output::complain("interrupted\n"),
            Err(failure) => output::report(&failure),
            Ok(()) => {}
        }
    }
    Ok(())
}

fn editor() -> rustyline::Result<Editor<Names, FileHistory>> {
    // Editing goes to the terminal itself, so that standard output holds only results.
    let config = Config::builder()
        .behavior(Behavior::PreferTerm)
        .completion_type(CompletionType::List)
        .auto_add_history(true)
        .history_ignore_space(true)
        .max_history_size(HISTORY_LINES)?;
    Editor::with_config(config.build())
}

/// `EXACT_HISTORY` names the file, or turns it off if it is empty.
fn history_file() -> Option<PathBuf> {
    match std::env::var_os("EXACT_HISTORY") {
        Some(path) => (!path.is_empty()).then(|| path.into()),
        None => std::env::home_dir().map(|home| home.join(".exact_history")),
    }
}

fn unusable(error: impl std::fmt::Display) -> Failure {
    Failure::new(Kind::Input, format!("cannot use the terminal: {error}"))
}
