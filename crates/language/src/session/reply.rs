//! What a statement gives.

use crate::answer::{Answer, Stream};

/// What a statement gives.
///
/// ```
/// # use exact_language::{Reply, Session};
/// let replies = Session::<dyadic_ibig::Dyadic>::new().run("x = 2; x^10; help pi; quit")?;
/// assert!(matches!(replies[..], [Reply::Nothing, Reply::Answer(_), Reply::Text(_), Reply::Quit]));
/// # Ok::<(), exact_language::Error>(())
/// ```
#[derive(Debug)]
#[non_exhaustive]
pub enum Reply {
    /// A definition was made, or a setting changed.
    Nothing,
    /// A number, or `true` or `false`, with no line end.
    Answer(Answer),
    /// Digits that are yet to be computed.
    Stream(Box<Stream>),
    /// A picture, in whole lines.
    Plot(Answer),
    /// Help or the definitions, in whole lines.
    Text(String),
    /// The user wants to stop.
    Quit,
}

impl Reply {
    /// The text of an answer, a plot or help.
    ///
    /// ```
    /// let replies = exact_language::Session::<dyadic_ibig::Dyadic>::new().run("x = 2; x^10")?;
    /// assert_eq!([replies[0].text(), replies[1].text()], [None, Some("1024")]);
    /// # Ok::<(), exact_language::Error>(())
    /// ```
    pub fn text(&self) -> Option<&str> {
        match self {
            Self::Answer(Answer { text, .. })
            | Self::Plot(Answer { text, .. })
            | Self::Text(text) => Some(text),
            Self::Nothing | Self::Stream(_) | Self::Quit => None,
        }
    }
}
