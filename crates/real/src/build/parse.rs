//! Numbers from text.

use std::str::FromStr;

use ops::{AppRationals, BigInteger};
use series::radix::parse_digits;

use crate::{Error, ErrorKind, Ratio, Real};

/// Longer text is refused.
const MAX_LENGTH: usize = 200_000_000;

impl<A: AppRationals> FromStr for Real<A> {
    type Err = Error;

    /// Reads a number exactly, or a ratio of two: `-12`, `0.1`, `.5`, `2.`, `1e-9`, `1_000`,
    /// `0x1F`, `0o17`, `0b11`, `0x1.8p1`, `22/7`. Space around a number is ignored, `−` is a minus
    /// sign, and `÷` and `⁄` divide.
    ///
    /// ```
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// let tenth: Real = "0.1".parse()?;
    /// assert!(tenth.compare("1/10".parse::<Real>()?)?.is_eq());
    /// assert!("3,14".parse::<Real>().is_err());
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    fn from_str(text: &str) -> Result<Self, Error> {
        if text.len() > MAX_LENGTH {
            return Err(Error::new(
                ErrorKind::TooLarge,
                format!("too large: a number has at most {MAX_LENGTH} characters"),
            ));
        }
        let value = match text.split_once(['/', '÷', '⁄']) {
            Some((above, below)) => {
                number(above).zip(number::<A>(below)).map(|(above, below)| above / below)
            }
            None => number(text),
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
}

fn number<A: AppRationals>(text: &str) -> Option<Real<A>> {
    let (negative, text) = sign(text.trim());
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
    match text.strip_prefix(['-', '−']) {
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
