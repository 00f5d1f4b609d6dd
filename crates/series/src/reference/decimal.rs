//! Decimals in and out.

use metric::{Complete, Failure};
use ops::{Abs, AppRationals, BigInteger, NatPow};

/// More places than this are refused.
const MOST_PLACES: usize = 1 << 24;

/// `x` to the nearest decimal. What is within `2^-256` places of a tie counts as one.
pub(super) fn print<A: AppRationals>(x: &Complete<A>, places: usize) -> Result<String, Failure> {
    if places > MOST_PLACES {
        return Err(Failure::new(format!("more than {MOST_PLACES} places")));
    }
    let scale = A::from(10).nat_pow(places as u64);
    // The integers nearest to either end of an interval strictly around x * scale.
    let candidates = |guard: i64| -> Result<[A::Int; 2], Failure> {
        let middle = x.approximate(-super::size(&scale) - guard)? * &scale + (A::one() << -1);
        let error = A::one() << -guard;
        Ok([middle.minus(&error), middle + error].map(|end| end.floor_scaled(0)))
    };
    let [low, high] = match candidates(24)? {
        [low, high] if low != high => candidates(257)?,
        decided => decided,
    };
    let rounded = if low.word_at(0) % 2 == 0 { low } else { high };

    let digits = rounded.abs().to_string();
    let mut text = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
    if places > 0 {
        text.insert(text.len() - places, '.');
    }
    Ok(if rounded.sign().is_lt() { format!("-{text}") } else { text })
}

/// Reads digits with an optional minus sign and point.
pub(super) fn parse<A: AppRationals>(text: &str) -> Result<Complete<A>, Failure> {
    let (sign, size) = text.strip_prefix('-').map_or((1, text), |size| (-1, size));
    let (whole, part) = size.split_once('.').unwrap_or((size, ""));
    let append =
        |high: A, digit: char| Some(high * A::from(10) + A::from(digit.to_digit(10)?.into()));
    match whole.chars().chain(part.chars()).try_fold(A::zero(), append) {
        Some(digits) if whole.len() + part.len() > 0 => {
            let (n, d) = (digits * A::from(sign), A::from(10).nat_pow(part.len() as u64));
            Ok(Complete::new(move |k| n.app_div(&d, k)))
        }
        _ => Err(Failure::new("not a decimal number")),
    }
}
