//! Why a statement, or the run, has no answer.

use std::io;

use language::{ErrorKind, Place};
use real::Limit;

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
}

impl Failure {
    pub fn new(kind: Kind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into(), help: None, places: Vec::new() }
    }

    pub fn help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    pub fn at(mut self, place: Place) -> Self {
        self.places.push(place);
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

impl From<language::Error> for Failure {
    fn from(error: language::Error) -> Self {
        let kind = match error.kind() {
            ErrorKind::Undefined => Kind::Undefined,
            ErrorKind::Syntax => Kind::Syntax,
            ErrorKind::Usage => Kind::Usage,
            ErrorKind::TooLarge => Kind::TooLarge,
            ErrorKind::Timeout => Kind::Timeout,
            ErrorKind::Interrupted => Kind::Interrupted,
            _ => Kind::Undecided,
        };
        let option = error.limit().map(|limit| match limit {
            Limit::MaxIterations => "--max-iterations N raises the limit on rounds",
            Limit::Timeout => "--timeout SECONDS sets the time that a statement may take",
            Limit::ExtraBits => {
                "--max-bits N goes on to a precision of N bits, however long it takes"
            }
            _ => "--max-bits N raises the limit, up to 2^33; -s N prints a huge number in short",
        });
        let help = Vec::from_iter(option.into_iter().chain(error.help())).join("; ");
        let (help, places) = ((!help.is_empty()).then_some(help), error.places().to_vec());
        Self { kind, message: error.to_string(), help, places }
    }
}
