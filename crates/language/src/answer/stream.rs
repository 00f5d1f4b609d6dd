//! Ever more digits, none of which is taken back.
//!
//! Digits that are cut off toward zero begin every longer run of them. So each round asks for
//! twice as many, and gives the new ones if they are proven.

use std::fmt;
use std::sync::Arc;

use real::{Digits, Format, Limit, Rounding};

use crate::budget::Budget;
use crate::error::{Error, ErrorKind, Result};
use crate::number::Number;
use crate::settings::{Amount, Settings};
use crate::source::Place;
use crate::tags::Tags;

const FIRST_PLACES: usize = 32;

/// The digits of a number in pieces, each computed when it is asked for.
///
/// They are cut off and not rounded, so none is taken back. The pieces end with the value, with
/// the count of places if one is set, or after an error.
///
/// ```
/// # use exact_language::{Reply, Session, Shape};
/// let mut session = Session::<dyadic_ibig::Dyadic>::new();
/// session.settings_mut().shape = Shape::Stream;
/// let Some(Reply::Stream(stream)) = session.run("2/3")?.pop() else { unreachable!() };
/// let start: String = stream.take(3).collect::<Result<_, _>>()?;
/// assert_eq!(start, format!("0.{}", "6".repeat(128)));
/// # Ok::<(), exact_language::Error>(())
/// ```
pub struct Stream {
    number: Number,
    settings: Settings,
    budget: Budget,
    /// What leads an error back to its text.
    source: (Arc<Tags>, Place),
    /// The digits of a small negative value have no minus sign until one of them is not zero.
    is_negative: bool,
    /// How many bytes have been given.
    given: usize,
    next: Next,
}

enum Next {
    /// A round with so many places, unless fewer are wanted.
    Round(usize),
    Failure(Error),
    End,
}

impl Stream {
    pub(crate) fn new(
        number: Number,
        settings: Settings,
        budget: Budget,
        source: (Arc<Tags>, Place),
    ) -> Result<Self> {
        let is_negative = number.sign(&budget.left())?.is_lt();
        let next = Next::Round(FIRST_PLACES);
        Ok(Self { number, settings, budget, source, is_negative, given: 0, next })
    }

    /// Whether a piece so far [is assumed](crate::Answer::is_assumed).
    ///
    /// ```
    /// # use exact_language::{Reply, Session, Shape};
    /// let mut session = Session::<dyadic_ibig::Dyadic>::new();
    /// session.settings_mut().shape = Shape::Stream;
    /// let Some(Reply::Stream(mut stream)) = session.run("asin(1)")?.pop() else { unreachable!() };
    /// assert!(stream.next().is_some() && !stream.is_assumed());
    /// # Ok::<(), exact_language::Error>(())
    /// ```
    pub fn is_assumed(&self) -> bool {
        self.budget.is_assumed()
    }

    /// All the text that is proven at so many places, and what follows it.
    fn round(&self, places: usize) -> Result<(String, Next)> {
        let Settings { amount, base, .. } = self.settings;
        let last = if amount == Amount::Usual { usize::MAX } else { amount.count() };
        let places = places.min(last);
        let format = Format::places(places).base(base).rounding(Rounding::TowardZero);
        let digits = self.budget.digits_or_boundary(&self.number, format)?;
        if digits.is_on_boundary() {
            // The true digits are those of this boundary, or those of the step before it.
            let inner =
                self.number.nudged(if self.is_negative { 1 } else { -1 }, base, places, false);
            let inner = inner.digits(format, &self.budget.left())?;
            let text = agreed(&self.written(&digits), &self.written(&inner));
            let message =
                "undecided: the value cannot be told from one at which the next digit changes";
            let error = Error::new(ErrorKind::Undecided, message).with_limit(Limit::ExtraBits);
            Ok((text, Next::Failure(error.with_help("outside a stream it is rounded"))))
        } else if digits.is_exact() {
            Ok((self.written(&digits.trimmed()), Next::End))
        } else {
            let next =
                if places == last { Next::End } else { Next::Round(places.saturating_mul(2)) };
            Ok((self.written(&digits), next))
        }
    }

    fn written(&self, digits: &Digits) -> String {
        let sign = if self.is_negative && !digits.is_negative() { "-" } else { "" };
        format!("{sign}{}", self.settings.write(digits))
    }
}

/// The beginning of two numbers, if they have the point in the same place.
fn agreed(a: &str, b: &str) -> String {
    let same = a.chars().zip(b.chars()).take_while(|(x, y)| a.len() == b.len() && x == y);
    same.map(|(digit, _)| digit).collect()
}

impl Iterator for Stream {
    type Item = Result<String>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let (text, next) = match std::mem::replace(&mut self.next, Next::End) {
                Next::Round(places) => {
                    self.round(places).unwrap_or_else(|error| (String::new(), Next::Failure(error)))
                }
                Next::Failure(error) => {
                    return Some(Err(self.source.0.locate(error, &self.source.1)));
                }
                Next::End => return None,
            };
            self.next = next;
            if let Some(new) = text.get(self.given..).filter(|new| !new.is_empty()) {
                self.given = text.len();
                return Some(Ok(new.to_owned()));
            }
        }
    }
}

impl fmt::Debug for Stream {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Stream").field("of", &self.source.1.text()).finish_non_exhaustive()
    }
}
