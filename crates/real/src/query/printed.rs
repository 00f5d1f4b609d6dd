//! How digits are asked for, and what comes back.

use std::fmt;

use super::Rounding;

/// Which digits to give: how many, in what base, and rounded which way.
///
/// ```
/// # use exact_real::{Format, Rounding};
/// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
/// let hex = Real::pi().digits(Format::places(6).base(16).rounding(Rounding::Down))?;
/// assert_eq!(hex.to_string(), "3.243f6a");
/// assert_eq!(Real::from(778).digits(Format::significant(2))?.to_string(), "7.8e2");
/// # Ok::<(), exact_real::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Format {
    pub(super) count: usize,
    pub(super) scientific: bool,
    pub(super) base: u32,
    pub(super) rounding: Rounding,
}

impl Format {
    /// Exactly this many places after the point.
    ///
    /// ```
    /// # use exact_real::*;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// assert_eq!(Real::ratio(1, 2).digits(Format::places(3))?.to_string(), "0.500");
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    pub fn places(count: usize) -> Self {
        Self { count, scientific: false, base: 10, rounding: Rounding::Nearest }
    }

    /// This many significant digits, at least one, with an exponent.
    ///
    /// ```
    /// # use exact_real::*;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// assert_eq!(Real::from(777).digits(Format::significant(2))?.to_string(), "7.8e2");
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    pub fn significant(count: usize) -> Self {
        Self { scientific: true, ..Self::places(count) }
    }

    /// A base from 2 to 36. The default is 10.
    ///
    /// ```
    /// # use exact_real::*;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// assert_eq!(Real::pi().digits(Format::places(3).base(16))?.to_string(), "3.244");
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    pub fn base(self, base: u32) -> Self {
        Self { base, ..self }
    }

    /// Which way to round. The default is to the nearest.
    ///
    /// ```
    /// # use exact_real::*;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// let format = Format::places(2).rounding(Rounding::Up);
    /// assert_eq!(Real::pi().digits(format)?.to_string(), "3.15");
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    pub fn rounding(self, rounding: Rounding) -> Self {
        Self { rounding, ..self }
    }
}

/// A number, rounded and written out.
///
/// It prints as `-3.14` or `7.8e2`, and never as `-0.00`. The exponent is a decimal count of
/// places in the number's base; in bases above 10, where `e` may be a digit, it follows `@`.
///
/// ```
/// # use exact_real::*;
/// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
/// let digits = (-Real::pi()).digits(Format::places(2))?;
/// assert_eq!(digits.to_string(), "-3.14");
/// # Ok::<(), exact_real::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Digits {
    pub(super) negative: bool,
    /// With no point, and at least one digit before where it goes.
    pub(super) text: String,
    pub(super) places: usize,
    pub(super) exponent: Option<i64>,
    pub(super) base: u32,
    /// Whether the value is just these digits, if it exists.
    pub(super) exact: bool,
    pub(super) on_boundary: bool,
    /// Whether its existence rests on the rule for the edge of a domain.
    pub(super) assumed: bool,
}

impl Digits {
    /// Whether a minus sign comes first.
    ///
    /// ```
    /// # use exact_real::*;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// assert!(Real::ratio(-1, 3).digits(Format::places(1))?.is_negative());
    /// assert!(!Real::ratio(-1, 3).digits(Format::places(0))?.is_negative());
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    pub fn is_negative(&self) -> bool {
        self.negative
    }

    /// The digits before the point.
    ///
    /// ```
    /// # use exact_real::*;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// let digits = (-Real::pi()).digits(Format::places(2))?;
    /// assert_eq!(digits.integer_part(), "3");
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    pub fn integer_part(&self) -> &str {
        &self.text[..self.text.len() - self.places]
    }

    /// The digits after the point.
    ///
    /// ```
    /// # use exact_real::*;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// let digits = (-Real::pi()).digits(Format::places(2))?;
    /// assert_eq!(digits.fraction_part(), "14");
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    pub fn fraction_part(&self) -> &str {
        &self.text[self.text.len() - self.places..]
    }

    /// The power of the base that follows, if significant digits were asked for.
    ///
    /// ```
    /// # use exact_real::*;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// assert_eq!(Real::from(777).digits(Format::significant(2))?.exponent(), Some(2));
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    pub fn exponent(&self) -> Option<i64> {
        self.exponent
    }

    /// Whether the value is proven to be exactly these digits.
    ///
    /// ```
    /// # use exact_real::*;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// assert!(Real::ratio(1, 4).digits(Format::places(2))?.is_exact());
    /// assert!(!Real::ratio(1, 4).digits(Format::places(1))?.is_exact());
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    pub fn is_exact(&self) -> bool {
        self.exact && !self.assumed
    }

    /// Whether the digits are proven. If not, the value [is on a boundary](Self::is_on_boundary),
    /// or an argument could not be told from the edge of its domain and was taken to be inside.
    /// In that case the digits are right if the value exists.
    ///
    /// ```
    /// # use exact_real::*;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// assert!(Real::pi().digits(Format::places(50))?.is_proven());
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    pub fn is_proven(&self) -> bool {
        !self.on_boundary && !self.assumed
    }

    /// Whether the limits ran out while the value could not be told from a rounding boundary. It
    /// was rounded as if it lay there, so the digits are at most one unit in the last place from
    /// the right ones.
    ///
    /// ```
    /// # use exact_real::{Format, Limits};
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// let half = ((Real::pi().pow(2) + Real::tau() + 1).sqrt() - Real::pi()) / 2;
    /// let limits = Limits::default().extra_bits(1000);
    /// assert!(half.within(&limits).digits(Format::places(0))?.is_on_boundary());
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    pub fn is_on_boundary(&self) -> bool {
        self.on_boundary
    }

    /// Without the zeros at the end, if the digits are exact.
    ///
    /// ```
    /// # use exact_real::*;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// assert_eq!(Real::ratio(1, 4).digits(Format::places(9))?.trimmed().to_string(), "0.25");
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    #[must_use]
    pub fn trimmed(mut self) -> Self {
        if self.exact {
            let zeros = self.places - self.fraction_part().trim_end_matches('0').len();
            self.text.truncate(self.text.len() - zeros);
            self.places -= zeros;
        }
        self
    }

    fn write_unsigned(&self, out: &mut impl fmt::Write) -> fmt::Result {
        out.write_str(self.integer_part())?;
        if self.places > 0 {
            out.write_char('.')?;
            out.write_str(self.fraction_part())?;
        }
        match self.exponent {
            Some(exponent) => write!(out, "{}{exponent}", if self.base > 10 { '@' } else { 'e' }),
            None => Ok(()),
        }
    }
}

impl fmt::Display for Digits {
    /// Honours width, fill and the `+` flag.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if f.width().is_none() && !f.sign_plus() {
            f.write_str(if self.negative { "-" } else { "" })?;
            return self.write_unsigned(f);
        }
        let mut unsigned = String::with_capacity(self.text.len() + 24);
        self.write_unsigned(&mut unsigned)?;
        f.pad_integral(!self.negative, "", &unsigned)
    }
}
