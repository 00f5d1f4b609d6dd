//! Why a statement, or the run, has no answer.

use std::io;

use real::{ErrorKind, Limit};

use crate::source::{Place, Tags};

pub type Result<T> = std::result::Result<T, Failure>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Undefined,
    Syntax,
    Usage,
    Input,
    Output,
    /// The reader of standard output has gone, which is no error.
    ClosedPipe,
    Undecided,
    TooLarge,
    Timeout,
    Interrupted,
}

impl Kind {
    pub fn status(self) -> u8 {
        match self {
            Self::ClosedPipe => 0,
            Self::Undefined => 1,
            Self::Syntax | Self::Usage | Self::Input | Self::Output => 2,
            Self::Undecided | Self::TooLarge | Self::Timeout | Self::Interrupted => 3,
        }
    }

    /// What `--json` calls it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Undefined => "undefined",
            Self::Syntax => "syntax",
            Self::Usage => "usage",
            Self::Input => "input",
            Self::Output | Self::ClosedPipe => "output",
            Self::Undecided => "undecided",
            Self::TooLarge => "too-large",
            Self::Timeout => "timeout",
            Self::Interrupted => "interrupted",
        }
    }
}

#[derive(Debug)]
pub struct Failure {
    pub kind: Kind,
    pub message: String,
    /// What to do about it.
    pub help: Option<String>,
    /// The part at fault and then, if that lies in a definition, the statement that used it.
    pub places: Vec<Place>,
    /// The library's name for the part at fault, until [`Self::located`] looks it up.
    tag: Option<u32>,
}

impl Failure {
    pub fn new(kind: Kind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into(), help: None, places: Vec::new(), tag: None }
    }

    pub fn help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    pub fn at(mut self, place: Place) -> Self {
        self.places.push(place);
        self
    }

    /// Says where in `statement`, or in the definitions behind it, an evaluation failed.
    pub fn located(mut self, tags: &Tags, statement: Place) -> Self {
        let stopped = matches!(self.kind, Kind::Timeout | Kind::Interrupted);
        match self.tag.and_then(|tag| tags.place(tag)).filter(|_| !stopped) {
            Some(part) if statement.contains(&part) => self.places = vec![part],
            Some(part) => self.places = vec![part, statement],
            None if statement.line.file.is_some() && self.places.is_empty() => {
                self.places = vec![statement];
            }
            None => {}
        }
        self
    }

    /// Whether nothing more can be printed.
    pub fn is_of_output(&self) -> bool {
        matches!(self.kind, Kind::Output | Kind::ClosedPipe)
    }

    /// A failure to write to `target`.
    pub fn writing(target: &str, error: &io::Error) -> Self {
        let closed = error.kind() == io::ErrorKind::BrokenPipe;
        let kind = if closed { Kind::ClosedPipe } else { Kind::Output };
        Self::new(kind, format!("cannot write {target}: {error}"))
    }
}

impl From<real::Error> for Failure {
    fn from(error: real::Error) -> Self {
        let kind = match error.kind() {
            _ if error.is_undefined() => Kind::Undefined,
            ErrorKind::Invalid => Kind::Usage,
            ErrorKind::TooLarge => Kind::TooLarge,
            ErrorKind::TimedOut => Kind::Timeout,
            ErrorKind::Cancelled => Kind::Interrupted,
            _ => Kind::Undecided,
        };
        let help = error.limit().map(|limit| match limit {
            Limit::MaxIterations => "--max-iterations N raises the limit on rounds",
            Limit::Timeout => "--timeout SECONDS sets the time that a statement may take",
            Limit::ExtraBits => {
                "--max-bits N goes on to a precision of N bits, however long it takes"
            }
            _ => "--max-bits N raises the limit, up to 2^33; -s N prints a huge number in short",
        });
        Self {
            help: help.map(str::to_owned),
            tag: error.tag(),
            ..Self::new(kind, error.to_string())
        }
    }
}
