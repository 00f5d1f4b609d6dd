//! Results and errors as lines of JSON.

use language::{Answer, Place};
use serde_json::{Value, json};

use super::streams::print;
use crate::failure::{Failure, Result};

fn line(object: &Value) -> Result<()> {
    print(&format!("{object}\n"))
}

pub fn answer(answer: &Answer, statement: &Place) -> Result<()> {
    let (value, exact, proven) = (&answer.text, answer.is_exact, answer.is_proven());
    line(&json!({"input": statement.text(), "value": value, "exact": exact, "proven": proven}))
}

pub fn plot(picture: &Answer, statement: &Place) -> Result<()> {
    line(&json!({"input": statement.text(), "text": picture.text, "proven": picture.is_proven()}))
}

pub fn text(text: &str, statement: &Place) -> Result<()> {
    line(&json!({"input": statement.text(), "text": text}))
}

pub fn error(failure: &Failure, statement: Option<&Place>) -> Result<()> {
    let (kind, status) = (failure.kind.name(), failure.kind.status());
    let mut error = json!({"kind": kind, "status": status, "message": failure.message});
    if let Some(help) = &failure.help {
        error["help"] = Value::from(help.as_str());
    }
    if let Some(place) = failure.places.first() {
        let (line, column) = place.position();
        (error["line"], error["column"]) = (line.into(), column.into());
        if let Some(file) = place.line().file() {
            error["file"] = Value::from(file);
        }
    }
    line(&json!({"input": statement.map(Place::text), "error": error}))
}
