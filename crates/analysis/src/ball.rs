//! Small questions about balls.

use std::cmp::Ordering;

use metric::{Ball, Magnitude};
use ops::AppRationals;

pub(crate) fn is_zero<A: AppRationals>(x: &Ball<A>) -> bool {
    x.is_exact() && x.mid().sign().is_eq()
}

pub(crate) fn is_positive<A: AppRationals>(x: &Ball<A>) -> bool {
    x.sign() == Some(Ordering::Greater)
}

/// A short number that is at least `|x|`.
pub(crate) fn upper_point<A: AppRationals>(x: &Ball<A>) -> Ball<A> {
    Ball::of_magnitude(x.abs_upper())
}

/// A short number from 0 to `|x|`.
pub(crate) fn lower_point<A: AppRationals>(x: &Ball<A>) -> Ball<A> {
    Ball::of_magnitude(x.abs_lower())
}

/// The ball from 0 to `x`.
pub(crate) fn from_zero<A: AppRationals>(x: &Ball<A>) -> Ball<A> {
    let half = x.clone() << -1;
    half.clone().widened(half.abs_upper())
}

/// A short decimal for a message.
pub(crate) fn roughly<A: AppRationals>(x: &A) -> String {
    let (size, sign) = (Magnitude::above(x), if x.sign().is_lt() { "-" } else { "" });
    let log = size.log2() * std::f64::consts::LOG10_2;
    if size.is_zero() {
        "0".into()
    } else if (-4.0..6.0).contains(&log) {
        let text = format!("{sign}{:.*}", (6.0 - log.floor()) as usize, 10_f64.powf(log));
        text.trim_end_matches('0').trim_end_matches('.').into()
    } else {
        // Rounding may carry into a further digit.
        let mantissa = (10_f64.powf(log - log.floor()) * 1e4).round() / 1e4;
        let (mantissa, carry) = if mantissa < 10.0 { (mantissa, 0.0) } else { (1.0, 1.0) };
        format!("{sign}{mantissa}e{}", log.floor() + carry)
    }
}
