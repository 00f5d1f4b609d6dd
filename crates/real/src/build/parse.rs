//! Numbers from text.

use std::borrow::Cow;
use std::str::FromStr;

use ops::AppRationals;

use super::numeral::Numeral;
use crate::{Error, ErrorKind, Ratio, Real};

/// Longer text is refused.
const MAX_LENGTH: usize = 200_000_000;

/// The fractions that are one character.
#[rustfmt::skip]
const FRACTIONS: [(char, i64, i64); 18] = [
    ('½', 1, 2), ('⅓', 1, 3), ('⅔', 2, 3), ('¼', 1, 4), ('¾', 3, 4), ('⅕', 1, 5), ('⅖', 2, 5),
    ('⅗', 3, 5), ('⅘', 4, 5), ('⅙', 1, 6), ('⅚', 5, 6), ('⅐', 1, 7), ('⅛', 1, 8), ('⅜', 3, 8),
    ('⅝', 5, 8), ('⅞', 7, 8), ('⅑', 1, 9), ('⅒', 1, 10),
];

impl<A: AppRationals> FromStr for Real<A> {
    type Err = Error;

    /// Reads a number exactly, or a ratio of two: `-12`, `0.1`, `.5`, `2.`, `1e-9`, `1_000`,
    /// `0x1F`, `0o17`, `0b11`, `0x1.8p1`, `22/7`, `1½`. Space around a number is ignored, `−` and
    /// dashes are minus signs, `÷` and `⁄` divide, and full-width characters count as plain ones.
    ///
    /// The syntax is checked at once. Over 100,000 digits are converted only by the first question
    /// that needs them, which its limits can stop.
    ///
    /// ```
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// let tenth: Real = "0.1".parse()?;
    /// assert!(tenth.compare("1/10".parse::<Real>()?)?.is_eq());
    /// assert_eq!("−１½".parse::<Real>()?.to_string(), "-1.5");
    /// assert!("3,14".parse::<Real>().is_err());
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    fn from_str(text: &str) -> Result<Self, Error> {
        compiled!(fn(&str) -> Result<Real<A>, Error> = parse)(text)
    }
}

fn parse<A: AppRationals>(text: &str) -> Result<Real<A>, Error> {
    if text.len() > MAX_LENGTH {
        return Err(Error::new(
            ErrorKind::TooLarge,
            format!("too large: a number has at most {MAX_LENGTH} characters"),
        ));
    }
    let usual: Cow<str> =
        if text.is_ascii() { text.into() } else { text.chars().filter_map(plain).collect() };
    let value = match usual.split_once('/') {
        Some((above, below)) => {
            signed(above).zip(signed::<A>(below)).map(|(above, below)| above / below)
        }
        None => signed(&usual),
    };
    value.ok_or_else(|| {
        let shown: String = text.chars().take(40).collect();
        let more = if shown.len() < text.len() { "..." } else { "" };
        let hint = if text.contains(',') {
            ": write a point for a decimal comma, and `_` or nothing between thousands"
        } else {
            ""
        };
        Error::new(ErrorKind::Invalid, format!("{shown:?}{more} is not a number{hint}"))
    })
}

/// The usual character for `c`, unless it is a mark with no width.
fn plain(c: char) -> Option<char> {
    match c {
        '−' | '‐'..='—' | '﹣' | '➖' => Some('-'),
        '➕' => Some('+'),
        '÷' | '⁄' | '∕' | '➗' => Some('/'),
        // Full-width forms are in the order of ASCII.
        '！'..='～' => char::from_u32(c as u32 - '！' as u32 + '!' as u32),
        '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{feff}' => None,
        _ => Some(c),
    }
}

/// A number, which may be an integer with a one-character fraction after it.
fn signed<A: AppRationals>(text: &str) -> Option<Real<A>> {
    let (negative, text) = sign(text.trim());
    let Some(&(last, above, below)) = FRACTIONS.iter().find(|row| text.ends_with(row.0)) else {
        return number(negative, text);
    };
    let whole = match text.strip_suffix(last)?.trim_end() {
        "" => "0",
        whole => whole,
    };
    Some(Numeral::new(false, digits(whole)?, 10)?.into_real(move |_, whole| {
        let size = Ratio::coprime(above.into(), below.into()).plus_integer(&whole);
        Ok(if negative { -size } else { size })
    }))
}

fn number<A: AppRationals>(negative: bool, text: &str) -> Option<Real<A>> {
    let (base, text) = match text.as_bytes() {
        [b'0', b'x' | b'X', ..] => (16, &text[2..]),
        [b'0', b'o' | b'O', ..] => (8, &text[2..]),
        [b'0', b'b' | b'B', ..] => (2, &text[2..]),
        _ => (10, text),
    };
    let marks = if base == 10 { ['e', 'E'] } else { ['p', 'P'] };
    let (mantissa, exponent) =
        marks.into_iter().find_map(|mark| text.split_once(mark)).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let (mut whole, fraction) = (digits(whole)?, digits(fraction)?);
    whole.extend_from_slice(&fraction);
    let mantissa = Numeral::new(negative, whole, base)?;
    let (exponent_negative, exponent) = sign(exponent);
    let exponent = Numeral::new(exponent_negative, digits(exponent)?, 10)?;

    // The exponent of a binary, octal or hexadecimal number counts bits.
    let (radix, per_digit) = if base == 10 { (10_i64, 1) } else { (2, i64::from(base.ilog2())) };
    let places = fraction.len() as i64 * per_digit;
    let power = move |n: i64| A::Int::from(radix.pow(n as u32));
    Some(match exponent.to_i64().and_then(|n| n.checked_sub(places)) {
        _ if mantissa.is_zero() => Real::from(0),
        Some(n @ 0..=18) => mantissa.into_real(move |_, m| Ok(Ratio::integer(m * power(n)))),
        Some(n @ -18..0) => mantissa.into_real(move |cx, m| Ratio::lowest(cx, &m, &power(-n))),
        _ => {
            let exponent =
                exponent.into_real(move |_, n| Ok(Ratio::integer(n - A::Int::from(places))));
            mantissa.into_real(|_, m| Ok(Ratio::integer(m))) * Real::from(radix).pow(exponent)
        }
    })
}

fn sign(text: &str) -> (bool, &str) {
    match text.strip_prefix('-') {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    }
}

/// The text without its underscores, each of which must lie between two digits.
fn digits(text: &str) -> Option<Vec<u8>> {
    let misplaced = !text.is_empty() && text.split('_').any(str::is_empty);
    (!misplaced).then(|| text.split('_').collect::<String>().into_bytes())
}
