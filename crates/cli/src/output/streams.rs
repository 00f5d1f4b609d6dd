//! Standard output and standard error.

use std::io::{self, IsTerminal, Write};

use language::Medium;
use terminal_size::{Height, Width, terminal_size_of};

use super::diagnostic;
use crate::failure::{Failure, Kind, Result};

/// Writes to standard output at once, since another program may be waiting for it.
pub fn print(text: &str) -> Result<()> {
    let mut out = io::stdout().lock();
    out.write_all(text.as_bytes()).and_then(|()| out.flush()).map_err(|error| failure(&error))
}

pub fn failure(error: &io::Error) -> Failure {
    Failure::writing("the output", error)
}

pub fn report(failure: &Failure) {
    if failure.kind != Kind::ClosedPipe {
        complain(&diagnostic::render(failure, has_colour(&io::stderr())));
    }
}

pub fn note(text: &str) {
    complain(&format!("note: {text}\n"));
}

/// A note that only a person at a terminal wants.
pub fn aside(text: &str) {
    if io::stderr().is_terminal() {
        note(text);
    }
}

/// If standard error cannot be written, there is nowhere left to say so.
pub fn complain(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}

/// Whether the stream is a terminal that can move its cursor.
pub fn is_screen(stream: &impl IsTerminal) -> bool {
    stream.is_terminal() && std::env::var_os("TERM").is_none_or(|term| term != "dumb")
}

fn has_colour(stream: &impl IsTerminal) -> bool {
    is_screen(stream) && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
}

/// What a plot on standard output is drawn as.
pub fn screen(may_colour: bool) -> Medium {
    let size = terminal_size_of(io::stdout());
    let (Width(width), Height(height)) = size.unwrap_or((Width(80), Height(24)));
    let colour = may_colour && has_colour(&io::stdout());
    Medium::Text { width: width.into(), height: height.into(), colour }
}
