//! How standard output may differ once more is proven.

use std::cmp::Ordering;

use serde_json::Value;

/// Whether `new` says all that `old` did. `has_length` tells if a count of digits was asked for.
pub fn is_kept(old: &str, new: &str, has_length: bool) -> bool {
    let keeps = |(old, new)| match [old, new].map(serde_json::from_str::<Value>) {
        [Ok(old @ Value::Object(_)), Ok(new)] => keeps_object(&old, &new, has_length),
        _ => keeps_text(old, new, has_length),
    };
    old.lines().count() == new.lines().count() && old.lines().zip(new.lines()).all(keeps)
}

/// An object may gain keys, a flag may become true, and a message may be reworded.
fn keeps_object(old: &Value, new: &Value, has_length: bool) -> bool {
    old.as_object().into_iter().flatten().all(|(key, old)| match (key.as_str(), old, &new[key]) {
        ("exact" | "proven", _, Value::Bool(true)) | ("message" | "help", _, Value::String(_)) => {
            true
        }
        ("value", Value::String(old), Value::String(new)) => keeps_text(old, new, has_length),
        (_, Value::Object(_), new) => keeps_object(old, new, has_length),
        (_, _, new) => old == new,
    })
}

/// A value that is now known to end loses its zeros, and an enclosure may tighten.
fn keeps_text(old: &str, new: &str, has_length: bool) -> bool {
    if let Some(([low, high], [new_low, new_high])) = bounds(old).zip(bounds(new)) {
        return low <= new_low && new_low <= new_high && new_high <= high;
    }
    let may_shorten = !has_length && old.contains('.');
    old == new || may_shorten && old.trim_end_matches('0').trim_end_matches('.') == new
}

fn bounds(enclosure: &str) -> Option<[Decimal; 2]> {
    let (low, high) = enclosure.strip_prefix('[')?.strip_suffix(']')?.split_once(", ")?;
    Some([Decimal::parse(low)?, Decimal::parse(high)?])
}

/// `0.digits * 10^exponent` with a sign. The digits neither begin nor end with a zero.
#[derive(PartialEq)]
struct Decimal {
    sign: Ordering,
    exponent: i64,
    digits: String,
}

impl Decimal {
    fn parse(text: &str) -> Option<Self> {
        let (mantissa, exponent) = text.split_once('e').unwrap_or((text, "0"));
        let size = mantissa.strip_prefix('-').unwrap_or(mantissa);
        let (whole, fraction) = size.split_once('.').unwrap_or((size, ""));
        let digits = [whole, fraction].concat();
        if digits.is_empty() || !digits.bytes().all(|digit| digit.is_ascii_digit()) {
            return None;
        }
        let digits = digits.trim_start_matches('0');
        if digits.is_empty() {
            return Some(Self { sign: Ordering::Equal, exponent: 0, digits: String::new() });
        }
        Some(Self {
            sign: if size == mantissa { Ordering::Greater } else { Ordering::Less },
            exponent: exponent.parse::<i64>().ok()? + digits.len() as i64 - fraction.len() as i64,
            digits: digits.trim_end_matches('0').to_owned(),
        })
    }
}

impl PartialOrd for Decimal {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        let by_size = (self.exponent, &self.digits).cmp(&(other.exponent, &other.digits));
        let by_size = if self.sign.is_lt() { by_size.reverse() } else { by_size };
        Some(self.sign.cmp(&other.sign).then(by_size))
    }
}

#[test]
fn more_may_be_proven_and_nothing_else_may_change() {
    for (old, new, is_allowed) in [
        ("1.5000", "1.5", true),
        ("10.000", "10", true),
        ("10.000", "1", false),
        ("100", "1", false),
        ("1.5001", "1.5", false),
        ("true", "false", false),
        ("1\n2", "1", false),
        ("", "1", false),
        ("[0.99, 1.01]", "[1.00, 1.00]", true),
        ("[9.9e-1, 1.1e0]", "[1.0e0, 1.0e0]", true),
        ("[-0.01, 0.01]", "[0.00, 0.00]", true),
        ("[-6.7e-1, -6.6e-1]", "[-6.8e-1, -6.6e-1]", false),
        ("[0.99, 1.01]", "[0.99, 1.02]", false),
        ("[0.99, 1.01]", "[1.01, 0.99]", false),
        ("[3; 7, 15]", "[3; 7, 14]", false),
        (r#"{"exact":false,"value":"1.00"}"#, r#"{"exact":true,"value":"1","more":0}"#, true),
        (r#"{"proven":true,"value":"1"}"#, r#"{"proven":false,"value":"1"}"#, false),
        (r#"{"proven":true,"value":"1"}"#, r#"{"proven":true,"value":"2"}"#, false),
        (r#"{"proven":true,"value":"1"}"#, r#"{"value":"1"}"#, false),
        (r#"{"error":{"message":"a"}}"#, r#"{"error":{"message":"b"}}"#, true),
        (r#"{"error":{"kind":"undefined"}}"#, r#"{"error":{"kind":"undecided"}}"#, false),
    ] {
        assert_eq!(is_kept(old, new, false), is_allowed, "{old} to {new}");
    }
}
