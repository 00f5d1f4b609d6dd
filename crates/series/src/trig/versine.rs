//! The versine `1 - cos(x)`, which doubles by one squaring and keeps its accuracy near zero.

use std::cmp::Ordering;

use metric::Ball;
use ops::AppRationals;

use super::bit_burst;
use crate::{Context, Result, rectangular, sqrt};

/// Encloses `1 - cos(x)` for a narrow `x` of moderate size.
pub(crate) fn versine<A: AppRationals>(cx: &Context, x: &Ball<A>, prec: i64) -> Result<Ball<A>> {
    let (size, prec) = (x.abs_upper(), x.justified_bits(prec));
    let burst = prec >= cx.thresholds.trig_burst
        && -size.exponent() < prec / cx.thresholds.burst_tail_terms;
    let goal = if burst { bit_burst::FIRST_BIT } else { reduced_bits(prec) };
    let halvings = (size.exponent() + goal).max(0);
    let working = prec + 12;
    cx.check_before_copy(x.mid())?;
    let small = x.clone() << -halvings;
    let mut value = match burst {
        // The slope sin(x) is at most |x| in size.
        true => bit_burst::versine(cx, small.mid(), working)?
            .widened(small.radius() * small.abs_upper()),
        false => taylor(cx, &small, working)?,
    };
    for _ in 0..halvings {
        // 1 - cos(2x) = 4v - 2v² for v = 1 - cos(x).
        let square = cx.mul(&value, &value, (working + value.abs_upper().exponent()).max(8))?;
        value = (value << 1).sub(&square, working) << 1;
    }
    Ok(value)
}

/// The `r` such that halving an argument below `2^-r` balances the doublings and the terms.
pub(super) fn reduced_bits(prec: i64) -> i64 {
    ((prec as f64).cbrt() * 0.6).max(3.0) as i64
}

/// Encloses `1 - cos(x)` for `|x| <= 1/4`.
pub(super) fn taylor<A: AppRationals>(cx: &Context, x: &Ball<A>, prec: i64) -> Result<Ball<A>> {
    let square = -cx.mul(x, x, prec)?;
    let series = rectangular::sum(cx, &square, |k| (1, (2 * k + 1) * (2 * k + 2)), prec)?;
    Ok(-cx.mul(&square, &series, prec)? << -1)
}

/// Encloses `sin(x)` for `|x| <= 1/4`.
pub(super) fn small_sine<A: AppRationals>(cx: &Context, x: &Ball<A>, prec: i64) -> Result<Ball<A>> {
    let series = rectangular::sum(cx, &-cx.mul(x, x, prec)?, |k| (1, 2 * k * (2 * k + 1)), prec)?;
    cx.mul(x, &series, prec)
}

/// Encloses a sine, given its versine and, if it is known, its sign.
pub(super) fn sine_from<A: AppRationals>(
    cx: &Context,
    versine: &Ball<A>,
    sign: Option<Ordering>,
    prec: i64,
) -> Result<Ball<A>> {
    // sin² = 2v - v².
    let square = (versine.clone() << 1).sub(&cx.mul(versine, versine, prec + 4)?, prec + 4);
    let size = sqrt(cx, &square, prec)?;
    Ok(match sign {
        Some(Ordering::Less) => -size,
        Some(_) => size,
        None => Ball::about_zero(size.abs_upper()),
    })
}
