//! Why a statement has no answer.

use std::fmt;

use real::Limit;

use crate::source::Place;

pub type Result<T> = std::result::Result<T, Error>;

/// Why a statement has no answer, and where.
///
/// It prints as a message for people, whose wording may change. A program should go by
/// [`kind`](Self::kind).
///
/// ```
/// let error = exact_language::evaluate::<dyadic_ibig::Dyadic>("1/2pi").unwrap_err();
/// assert_eq!(error.to_string(), "`1/2pi` is ambiguous");
/// ```
#[derive(Clone, Debug)]
pub struct Error {
    kind: ErrorKind,
    message: String,
    help: Option<String>,
    places: Vec<Place>,
    limit: Option<Limit>,
    /// The library's name for the part at fault.
    tag: Option<u32>,
}

/// The kinds of [`Error`].
///
/// ```
/// # use exact_language::{ErrorKind, Session};
/// let mut session = Session::<dyadic_ibig::Dyadic>::new();
/// assert_eq!(session.run("1/0").unwrap_err().kind(), ErrorKind::Undefined);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The value is proven not to exist.
    Undefined,
    /// The text breaks the grammar, is ambiguous, or has an unknown name.
    Syntax,
    /// A command, a setting or a request makes no sense.
    Usage,
    /// The limits ran out before the answer was proven.
    Undecided,
    /// The text, the answer or a step toward it is past a limit on size.
    TooLarge,
    /// The time limit passed.
    Timeout,
    /// The cancel flag was set.
    Interrupted,
}

impl Error {
    /// What kind of error this is.
    ///
    /// ```
    /// # use exact_language::{ErrorKind, evaluate};
    /// assert_eq!(evaluate::<dyadic_ibig::Dyadic>("1 +").unwrap_err().kind(), ErrorKind::Syntax);
    /// ```
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// What to write instead.
    ///
    /// ```
    /// let error = exact_language::evaluate::<dyadic_ibig::Dyadic>("1/2pi").unwrap_err();
    /// assert_eq!(error.help(), Some("write (1/2)*pi or 1/(2*pi)"));
    /// ```
    pub fn help(&self) -> Option<&str> {
        self.help.as_deref()
    }

    /// The part at fault and then, if that lies in a definition, the statement that used it.
    ///
    /// ```
    /// let mut session = exact_language::Session::<dyadic_ibig::Dyadic>::new();
    /// let error = session.run("f(t) = 1 + ln(t); 2*f(0)").unwrap_err();
    /// assert_eq!(Vec::from_iter(error.places().iter().map(|p| p.text())), ["ln(t)", "2*f(0)"]);
    /// ```
    pub fn places(&self) -> &[Place] {
        &self.places
    }

    /// The limit to raise, if raising one might give an answer.
    ///
    /// ```
    /// let mut session = exact_language::Session::<dyadic_ibig::Dyadic>::new();
    /// let error = session.run("sum(k, k, 1, 1e12)").unwrap_err();
    /// assert_eq!(error.limit(), Some(real::Limit::MaxIterations));
    /// ```
    pub fn limit(&self) -> Option<Limit> {
        self.limit
    }

    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        let message = message.into();
        Self { kind, message, help: None, places: Vec::new(), limit: None, tag: None }
    }

    pub(crate) fn with_help(self, help: impl Into<String>) -> Self {
        self.with_any_help(Some(help))
    }

    pub(crate) fn with_any_help(self, help: Option<impl Into<String>>) -> Self {
        Self { help: help.map(Into::into).or(self.help), ..self }
    }

    pub(crate) fn with_limit(self, limit: Limit) -> Self {
        Self { limit: Some(limit), ..self }
    }

    pub(crate) fn at(mut self, place: Place) -> Self {
        self.places.push(place);
        self
    }

    pub(crate) fn tag(&self) -> Option<u32> {
        self.tag
    }
}

impl From<real::Error> for Error {
    fn from(error: real::Error) -> Self {
        let kind = match error.kind() {
            _ if error.is_undefined() => ErrorKind::Undefined,
            real::ErrorKind::Invalid => ErrorKind::Usage,
            real::ErrorKind::TooLarge => ErrorKind::TooLarge,
            real::ErrorKind::TimedOut => ErrorKind::Timeout,
            real::ErrorKind::Cancelled => ErrorKind::Interrupted,
            _ => ErrorKind::Undecided,
        };
        Self { limit: error.limit(), tag: error.tag(), ..Self::new(kind, error.to_string()) }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}
