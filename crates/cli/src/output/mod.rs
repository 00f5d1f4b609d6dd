//! Writing results to standard output, and all else to standard error.

mod diagnostic;
mod progress;

use std::io::{self, IsTerminal, Write};

use serde_json::{Value, json};

use crate::answer::Answer;
use crate::failure::{Failure, Kind, Result};
use crate::source::Place;
pub use progress::Progress;

/// Writes to standard output at once, since another program may be waiting for it.
pub fn print(text: &str) -> Result<()> {
    let mut out = io::stdout().lock();
    out.write_all(text.as_bytes()).and_then(|()| out.flush()).map_err(|error| failure(&error))
}

pub fn failure(error: &io::Error) -> Failure {
    Failure::writing("the output", error)
}

pub fn answer(answer: Answer, statement: &Place, as_json: bool) -> Result<()> {
    let Answer { text, exact, proven } = answer;
    let line = match as_json {
        true => json!({"input": statement.text(), "value": text, "exact": exact, "proven": proven})
            .to_string(),
        false => text,
    };
    print(&(line + "\n"))?;
    if !proven {
        note(
            "the rounding is not proven: the value cannot be told from a rounding boundary, so it \
             may be off by one in the last place (--max-bits N looks further)",
        );
    }
    Ok(())
}

pub fn json_text(text: &str, statement: &Place) -> Result<()> {
    print(&format!("{}\n", json!({"input": statement.text(), "text": text})))
}

/// Prints a failure as a line of JSON.
pub fn json_error(failure: &Failure, statement: Option<&Place>) -> Result<()> {
    let (kind, status) = (failure.kind.name(), failure.kind.status());
    let mut error = json!({"kind": kind, "status": status, "message": failure.message});
    if let Some(help) = &failure.help {
        error["help"] = Value::from(help.as_str());
    }
    if let Some(place) = failure.places.first() {
        let (line, column) = place.position();
        (error["line"], error["column"]) = (line.into(), column.into());
        if let Some(file) = &place.line.file {
            error["file"] = Value::from(&**file);
        }
    }
    print(&format!("{}\n", json!({"input": statement.map(Place::text), "error": error})))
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
fn is_screen(stream: &impl IsTerminal) -> bool {
    stream.is_terminal() && std::env::var_os("TERM").is_none_or(|term| term != "dumb")
}

pub fn has_colour(stream: &impl IsTerminal) -> bool {
    is_screen(stream) && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
}
