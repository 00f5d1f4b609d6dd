//! How a session answers.

use std::time::Duration;

use real::{Digits, Format, Limits, Rounding};

/// How a [`Session`](crate::Session) answers, and what it may spend. Commands such as `digits`
/// change these too.
///
/// ```
/// # use exact_language::{Amount, Session};
/// let mut session = Session::<dyadic_ibig::Dyadic>::new();
/// let settings = session.settings_mut();
/// (settings.base, settings.amount) = (16, Amount::Places(8));
/// settings.grouping = Some((4, "_".to_owned()));
/// assert_eq!(session.run("pi")?[0].text(), Some("3.243f_6a89"));
/// # Ok::<(), exact_language::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Settings {
    /// What to give for a number.
    pub shape: Shape,
    /// How many digits.
    pub amount: Amount,
    /// Which way to round [`Shape::Digits`].
    pub rounding: Rounding,
    /// The base of the digits, from 2 to 36.
    pub base: u32,
    /// The length of a group of digits, and what goes between two.
    pub grouping: Option<(usize, String)>,
    /// Whether to find out if a float [is exact](crate::Answer::is_exact), which may take longer
    /// than finding the float. It is on by default.
    pub checks_floats: bool,
    /// What plots are drawn as.
    pub medium: Medium,
    /// The expressions at the bottom and the top of a plot. If there are none, they are chosen.
    pub y_range: Option<[String; 2]>,
    /// Whether all that is not [proven](crate::Answer::is_proven) is undecided instead. Unlike
    /// [`Limits::strict`], it still gives an enclosure of a value that is on a rounding boundary.
    pub strict: bool,
    /// The limits of each question that a statement asks. The session sets its own
    /// [`assumption_flag`](Limits::assumption_flag).
    pub limits: Limits,
    /// The time for all the questions of one statement. For a stream it runs on between pieces.
    pub timeout: Option<Duration>,
}

/// What a session gives for a number.
///
/// ```
/// # use exact_language::{Session, Shape};
/// let mut session = Session::<dyadic_ibig::Dyadic>::new();
/// session.settings_mut().shape = Shape::ContinuedFraction(4);
/// assert_eq!(session.run("pi")?[0].text(), Some("[3; 7, 15, 1]"));
/// # Ok::<(), exact_language::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Shape {
    /// Correctly rounded digits.
    Digits,
    /// Ever more digits, up to the count of places if one is set.
    Stream,
    /// A lower and an upper bound.
    Enclosure,
    /// A fraction in lowest terms.
    Fraction,
    /// So many terms of the continued fraction.
    ContinuedFraction(usize),
    /// The nearest `f64`.
    F64,
    /// A plot of the expression as a function of `x`, between these two expressions.
    Plot([String; 2]),
}

/// How many digits a session gives.
///
/// ```
/// # use exact_language::{Amount, Session};
/// let mut session = Session::<dyadic_ibig::Dyadic>::new();
/// session.run("significant 3")?;
/// assert_eq!(session.settings().amount, Amount::Significant(3));
/// # Ok::<(), exact_language::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Amount {
    /// 50 places, or fewer if the value ends.
    Usual,
    /// So many places after the point.
    Places(usize),
    /// So many significant digits, with an exponent.
    Significant(usize),
}

/// What a plot is drawn as.
///
/// ```
/// # use exact_language::{Medium, Session};
/// let mut session = Session::<dyadic_ibig::Dyadic>::new();
/// session.settings_mut().medium = Medium::Svg;
/// assert!(session.run("plot 0..1 x")?[0].text().unwrap().starts_with("<svg"));
/// # Ok::<(), exact_language::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Medium {
    /// Lines of Braille patterns.
    Text {
        /// The characters in a line of the screen, of which from 32 to 132 are used.
        width: usize,
        /// The lines of the screen, of which from 12 to 36 are used.
        height: usize,
        /// Whether to colour the curve by ANSI escapes.
        colour: bool,
    },
    /// An SVG document.
    Svg,
}

impl Amount {
    pub(crate) fn count(self) -> usize {
        match self {
            Self::Usual => 50,
            Self::Places(count) | Self::Significant(count) => count,
        }
    }
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            shape: Shape::Digits,
            amount: Amount::Usual,
            rounding: Rounding::Nearest,
            base: 10,
            grouping: None,
            checks_floats: true,
            medium: Medium::Text { width: 80, height: 24, colour: false },
            y_range: None,
            strict: false,
            limits: Limits::default(),
            timeout: None,
        }
    }
}

impl Settings {
    pub(crate) fn format(&self) -> Format {
        let format = match self.amount {
            Amount::Significant(count) => Format::significant(count),
            places => Format::places(places.count()),
        };
        format.base(self.base).rounding(self.rounding)
    }

    /// The digits, in groups that are counted from the point.
    pub(crate) fn write(&self, digits: &Digits) -> String {
        let plain = digits.to_string();
        let Some((length @ 1.., separator)) = &self.grouping else { return plain };
        let (whole, fraction) = (digits.integer_part(), digits.fraction_part());
        let mut text = String::from(if digits.is_negative() { "-" } else { "" });
        let exponent =
            text.len() + whole.len() + fraction.len() + usize::from(!fraction.is_empty());
        let mut push = |index: usize, digit: char, is_edge: bool| {
            text.push_str(if index > 0 && is_edge { separator } else { "" });
            text.push(digit);
        };
        for (index, digit) in whole.char_indices() {
            push(index, digit, (whole.len() - index) % length == 0);
        }
        if !fraction.is_empty() {
            push(0, '.', false);
        }
        for (index, digit) in fraction.char_indices() {
            push(index, digit, index % length == 0);
        }
        text + &plain[exponent..]
    }
}
