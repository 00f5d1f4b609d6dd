//! The values that commands take, as do the calculator's options.

/// A whole number, written as `1000000`, `1_000_000`, `1e6` or `10^6`.
pub fn count(text: &str) -> Result<usize, String> {
    let text = text.trim().replace('_', "");
    let (factor, base, exponent) = match (text.split_once(['e', 'E']), text.split_once('^')) {
        (Some((factor, exponent)), _) => (factor, "10", exponent),
        (_, Some((base, exponent))) => ("1", base, exponent),
        _ => (text.as_str(), "1", "0"),
    };
    let is_whole = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    if ![factor, base, exponent].into_iter().all(is_whole) {
        return Err("expected a whole number, such as 100 or 1e6".to_owned());
    }
    let value = || {
        let power = base.parse::<usize>().ok()?.checked_pow(exponent.parse().ok()?)?;
        power.checked_mul(factor.parse().ok()?)
    };
    value().ok_or_else(|| "the number is too large".to_owned())
}

/// A [`count`] that is not zero.
pub fn positive(text: &str) -> Result<usize, String> {
    Some(count(text)?).filter(|&count| count > 0).ok_or_else(|| "the least is 1".to_owned())
}

/// The base of digits.
pub fn base(text: &str) -> Result<u32, String> {
    let base = text.trim().parse().ok().filter(|base| (2..=36).contains(base));
    base.ok_or_else(|| "a base is from 2 to 36".to_owned())
}

/// The expressions at the two ends of an interval.
pub type Ends = [String; 2];

/// An interval, written `A..B`.
pub fn ends(text: &str) -> Result<Ends, String> {
    let ends =
        text.split_once("..").map(|(start, end)| [start, end].map(|end| end.trim().to_owned()));
    ends.filter(|ends| ends.iter().all(|end| !end.is_empty()))
        .ok_or_else(|| "expected an interval, such as -1..2*pi".to_owned())
}
