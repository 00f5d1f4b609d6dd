//! The text that was typed, and places in it.

use std::ops::Range;
use std::sync::Arc;

/// One line of input, and where it is from. A clone is cheap.
///
/// ```
/// # use exact_language::Line;
/// let mut line = Line::new("1 + \\", 7).in_file("sums.exact");
/// assert!(line.goes_on());
/// line.join("2");
/// assert_eq!(line.text(), "1 + 2");
/// assert_eq!(line.place(4..5).unwrap().position(), (8, 1));
/// ```
#[derive(Clone, Debug)]
pub struct Line(Arc<Content>);

#[derive(Clone, Debug)]
struct Content {
    text: String,
    file: Option<Arc<str>>,
    number: usize,
    /// The offsets at which a further line was joined to it.
    joins: Vec<usize>,
}

impl Line {
    /// The line with this number, counted from 1.
    ///
    /// ```
    /// assert_eq!(exact_language::Line::new("x = 2; x^10", 1).statements().count(), 2);
    /// ```
    pub fn new(text: impl Into<String>, number: usize) -> Self {
        Self(Arc::new(Content { text: text.into(), file: None, number, joins: Vec::new() }))
    }

    /// The same line, as part of a script. Every error in a script has a place.
    ///
    /// ```
    /// let line = exact_language::Line::new("pi", 1).in_file("circle.exact");
    /// assert_eq!(line.file(), Some("circle.exact"));
    /// ```
    #[must_use]
    pub fn in_file(mut self, name: impl Into<Arc<str>>) -> Self {
        Arc::make_mut(&mut self.0).file = Some(name.into());
        self
    }

    /// The text, with that of the lines joined to it.
    ///
    /// ```
    /// assert_eq!(exact_language::Line::new("pi # half a turn", 1).text(), "pi # half a turn");
    /// ```
    pub fn text(&self) -> &str {
        &self.0.text
    }

    /// The name of the script that it is from.
    ///
    /// ```
    /// assert_eq!(exact_language::Line::new("pi", 1).file(), None);
    /// ```
    pub fn file(&self) -> Option<&str> {
        self.0.file.as_deref()
    }

    /// Whether it ends in a backslash outside a comment, so that the next line should be joined.
    ///
    /// ```
    /// assert!(!exact_language::Line::new("1 # C:\\", 1).goes_on());
    /// ```
    pub fn goes_on(&self) -> bool {
        let last = &self.0.text[self.0.joins.last().copied().unwrap_or(0)..];
        last.trim_end().ends_with('\\') && !last.contains('#')
    }

    /// Adds the next line, in the place of the backslash if it [goes on](Self::goes_on).
    ///
    /// ```
    /// let mut line = exact_language::Line::new("12\\", 1);
    /// line.join("34");
    /// assert_eq!(line.text(), "1234");
    /// ```
    pub fn join(&mut self, next: &str) {
        let goes_on = self.goes_on();
        let Content { text, joins, .. } = Arc::make_mut(&mut self.0);
        if goes_on {
            text.truncate(text.trim_end().len() - 1);
        }
        joins.push(text.len());
        text.push_str(next);
    }

    /// The part with these bytes, if they are whole characters of the text.
    ///
    /// ```
    /// let line = exact_language::Line::new("2π", 1);
    /// assert_eq!(line.place(1..3).unwrap().text(), "π");
    /// assert!(line.place(1..2).is_none());
    /// ```
    pub fn place(&self, bytes: Range<usize>) -> Option<Place> {
        let span = Span { start: bytes.start, end: bytes.end };
        self.0.text.get(bytes).map(|_| self.at(span))
    }

    pub(crate) fn at(&self, span: Span) -> Place {
        Place { line: self.clone(), span }
    }

    pub(crate) fn slice(&self, span: Span) -> &str {
        &self.0.text[span.start..span.end]
    }
}

/// A range of bytes in a line.
#[derive(Clone, Copy, Debug)]
pub struct Span {
    pub start: usize,
    pub end: usize,
}

/// A part of a [`Line`].
///
/// ```
/// let error = exact_language::evaluate::<dyadic_ibig::Dyadic>("1 + sqr(2)").unwrap_err();
/// let place = &error.places()[0];
/// assert_eq!((place.text(), place.position()), ("sqr", (1, 5)));
/// ```
#[derive(Clone, Debug)]
pub struct Place {
    line: Line,
    span: Span,
}

/// The characters that an excerpt has on each side of its place.
const CONTEXT: usize = 36;

impl Place {
    /// The line that it is part of.
    ///
    /// ```
    /// let place = exact_language::Line::new("2π", 1).place(1..3).unwrap();
    /// assert_eq!(place.line().text(), "2π");
    /// ```
    pub fn line(&self) -> &Line {
        &self.line
    }

    /// Its own text.
    ///
    /// ```
    /// assert_eq!(exact_language::Line::new("2π", 1).place(0..1).unwrap().text(), "2");
    /// ```
    pub fn text(&self) -> &str {
        self.line.slice(self.span)
    }

    /// The line and the column at which it starts, counted in characters from 1.
    ///
    /// ```
    /// assert_eq!(exact_language::Line::new("π/2", 9).place(3..4).unwrap().position(), (9, 3));
    /// ```
    pub fn position(&self) -> (usize, usize) {
        let Content { text, number, joins, .. } = &*self.line.0;
        let joined = joins.partition_point(|&join| join <= self.span.start);
        let start = joins[..joined].last().copied().unwrap_or(0);
        (number.saturating_add(joined), text[start..self.span.start].chars().count() + 1)
    }

    /// What comes before it, its own text, and what comes after it, each cut to fit a screen.
    ///
    /// ```
    /// let place = exact_language::Line::new("1/0 + 2", 1).place(2..3).unwrap();
    /// assert_eq!(place.excerpt(), ["1/", "0", " + 2"]);
    /// ```
    pub fn excerpt(&self) -> [String; 3] {
        let (before, after) =
            (&self.line.text()[..self.span.start], &self.line.text()[self.span.end..]);
        let before = match before.char_indices().nth_back(CONTEXT) {
            Some((cut, _)) if cut > 3 => format!("...{}", &before[cut..]),
            _ => before.to_owned(),
        };
        let after = match after.char_indices().nth(CONTEXT) {
            Some((cut, _)) if after.len() - cut > 3 => format!("{}...", &after[..cut]),
            _ => after.to_owned(),
        };
        [before, shortened(self.text()), after]
    }

    pub(crate) fn contains(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.line.0, &other.line.0)
            && self.span.start <= other.span.start
            && other.span.end <= self.span.end
    }
}

/// The text, or its two ends if it is too long to quote.
pub fn shortened(text: &str) -> String {
    const END: usize = 24;
    let mut offsets = text.char_indices().map(|(offset, _)| offset);
    match (offsets.nth(END), offsets.nth_back(END - 1), offsets.nth(3)) {
        (Some(head), Some(tail), Some(_)) => format!("{}...{}", &text[..head], &text[tail..]),
        _ => text.to_owned(),
    }
}
