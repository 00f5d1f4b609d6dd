//! Numbers from text.

use std::str::FromStr;

use ops::{AppRationals, BigInteger};
use series::internal::parse_digits;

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
    let usual: String = text.chars().filter_map(plain).collect();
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
    let whole: A::Int = match text.strip_suffix(last)?.trim_end() {
        "" => 0_i64.into(),
        whole => integer(false, &digits(whole)?, 10)?,
    };
    let size = Ratio::reduced(above, below).plus_integer(&whole);
    Some(Real::from(if negative { -size } else { size }))
}

fn number<A: AppRationals>(negative: bool, text: &str) -> Option<Real<A>> {
    let (base, text) = match text.as_bytes() {
        [b'0', b'x' | b'X', ..] => (16, &text[2..]),
        [b'0', b'o' | b'O', ..] => (8, &text[2..]),
        [b'0', b'b' | b'B', ..] => (2, &text[2..]),
        _ => (10, text),
    };
    let marks = if base == 10 { ['e', 'E'] } else { ['p', 'P'] };
    let (mantissa, exponent) = text.split_once(marks).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let (whole, fraction) = (digits(whole)?, digits(fraction)?);
    let (exponent_negative, exponent) = sign(exponent);
    let mantissa: A::Int = integer(negative, &[whole.as_slice(), &fraction].concat(), base)?;
    let exponent: A::Int = integer(exponent_negative, &digits(exponent)?, 10)?;

    // The exponent of a binary, octal or hexadecimal number counts bits.
    let (radix, per_digit) = if base == 10 { (10_i64, 1) } else { (2, i64::from(base.ilog2())) };
    let exponent = exponent - A::Int::from(fraction.len() as i64 * per_digit);
    Some(match exponent.to_i64() {
        _ if mantissa.is_zero() => Real::from(0),
        Some(n @ 0..=18) => Real::from_integer(mantissa * A::Int::from(radix.pow(n as u32))),
        Some(n @ -18..0) => Real::from(Ratio::reduced(mantissa, radix.pow(-n as u32))),
        _ => Real::from_integer(mantissa) * Real::from(radix).pow(Real::from_integer(exponent)),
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
    (!misplaced).then(|| text.bytes().filter(|&byte| byte != b'_').collect())
}

fn integer<Z: BigInteger>(negative: bool, digits: &[u8], base: u32) -> Option<Z> {
    let value: Z = parse_digits(digits, base).filter(|_| !digits.is_empty())?;
    Some(if negative { -value } else { value })
}
