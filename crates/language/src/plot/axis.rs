//! Round numbers along an axis.

use crate::interval::Interval;

pub struct Tick {
    /// From 0 at the low end to 1 at the high end.
    pub share: f64,
    pub label: String,
}

/// Multiples of 1, 2 or 5 times a power of ten: about `count` of them, or fewer.
pub fn ticks(axis: Interval, count: usize) -> Vec<Tick> {
    if !axis.is_drawable() {
        return Vec::new();
    }
    let least = axis.length() / count.max(2) as f64;
    let mut exponent = least.log10().floor() as i32;
    let factor = [1, 2, 5].into_iter().find(|&n| n as f64 * 10_f64.powi(exponent) >= least * 0.999);
    exponent += i32::from(factor.is_none());
    let factor = factor.unwrap_or(1);
    let step = factor as f64 * 10_f64.powi(exponent);
    let (first, last) = ((axis.low / step - 1e-6).ceil(), (axis.high / step + 1e-6).floor());
    let tick = |index: i64| {
        // Reading the decimal gives the float that prints as that decimal.
        let value: f64 = format!("{}e{exponent}", index * factor).parse().ok()?;
        let is_plain = value == 0.0 || (-5..6).contains(&exponent) || index.abs() > 1000;
        let is_short = value == 0.0 || (1e-6..1e15).contains(&value.abs());
        let label = if is_plain && is_short { format!("{value}") } else { format!("{value:e}") };
        Some(Tick { share: axis.share(value).clamp(0.0, 1.0), label })
    };
    (first as i64..=last as i64).filter_map(tick).collect()
}
