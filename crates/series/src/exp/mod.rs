//! The exponential function.

mod bit_burst;
mod taylor;

use metric::internal::clamped_prec;
use metric::{Ball, Magnitude};
use ops::{AppRationals, BigInteger};

use crate::estimate::size_exponent;
use crate::monotone::monotone;
use crate::{Context, Result, div, e, nat_pow, rectangular, tables};
pub(crate) use bit_burst::{ExpSeries, Piece, cut};

/// Encloses `exp(x)`.
///
/// ```
/// # use exact_series::{self as series, *};
/// # use ops::Reals;
/// # type Ball = metric::Ball<dyadic_ibig::Dyadic>;
/// # let decimal = |x: &Ball| format!("{:.10}", reference::Reference::from_dense(x.mid()));
/// let value = series::exp(&Context::default(), &Ball::from(2), 64)?;
/// assert_eq!(decimal(&value), "7.3890560989");
/// # Ok::<(), Stopped>(())
/// ```
pub fn exp<A: AppRationals>(cx: &Context, x: &Ball<A>, prec: i64) -> Result<Ball<A>> {
    monotone(x, Magnitude::ONE, prec, |x, prec| {
        let radius = x.radius();
        let value = of_point(cx, x.mid(), prec.min(24 - radius.exponent()))?;
        // |exp(m + t) - exp(m)| <= exp(m) (exp(r) - 1), and exp(r) - 1 <= r + r² for r <= 1.
        let spread = value.abs_upper() * (radius + radius * radius);
        Ok(value.widened(spread))
    })
}

/// Encloses `exp(x) - 1`, with full relative accuracy near zero.
///
/// ```
/// # use exact_series::{self as series, *};
/// # use ops::Reals;
/// # type Ball = metric::Ball<dyadic_ibig::Dyadic>;
/// # let decimal = |x: &Ball| format!("{:.10}", reference::Reference::from_dense(x.mid()));
/// let value = series::expm1(&Context::default(), &(Ball::from(1) << -1000), 64)?;
/// assert_eq!(decimal(&(value << 1000)), "1.0000000000");
/// # Ok::<(), Stopped>(())
/// ```
pub fn expm1<A: AppRationals>(cx: &Context, x: &Ball<A>, prec: i64) -> Result<Ball<A>> {
    let prec = clamped_prec(prec);
    let smallness = -x.abs_upper().exponent();
    if smallness > (prec / 16).max(4) {
        let series = rectangular::sum(cx, x, |k| (1, k + 1), prec + 2)?;
        return cx.mul(x, &series, prec + 2);
    }
    // Subtracting 1 cancels the bits by which x is small.
    let power = exp(cx, x, prec + smallness.max(0) + 4)?;
    Ok(power.sub(&Ball::from(1), prec + 2))
}

fn of_point<A: AppRationals>(cx: &Context, x: &A, prec: i64) -> Result<Ball<A>> {
    if x.sign().is_eq() {
        return Ok(Ball::from(1));
    }
    if size_exponent(x) > 60 {
        // For x <= -2^60, exp(x) < 2^x.
        let vanishing = Ball::about_zero(Magnitude::power_of_two(-1 << 60));
        return Ok(if x.sign().is_lt() { vanishing } else { Ball::whole() });
    }
    if let Some(value) = tables::exp(cx, x, prec)? {
        return Ok(value);
    }
    if prec >= cx.thresholds.power_of_e && x.lowest_bit() >= 0 {
        let (n, working) = (x.floor_scaled(0).word_at(0), prec + size_exponent(x) + 4);
        let e = e(cx, working)?;
        let base = if x.sign().is_lt() { div(cx, &Ball::from(1), &e, working)? } else { e };
        return nat_pow(cx, &base, n, prec + 2);
    }
    by_halving(cx, x, prec)
}

/// `exp(x) = exp(x / 2^n)^(2^n)`. Even for the largest `x` this beats computing `ln 2`.
fn by_halving<A: AppRationals>(cx: &Context, x: &A, prec: i64) -> Result<Ball<A>> {
    let burst = prec >= cx.thresholds.exp_burst;
    let goal = if burst { bit_burst::FIRST_BIT } else { taylor::reduced_bits(prec) };
    let halvings = (size_exponent(x) + goal).max(0);
    // Each squaring doubles the relative error.
    let working = prec + halvings + 8;
    cx.check_before_copy(x)?;
    let small = Ball::exact(x.clone() << -halvings);
    let mut value = match burst {
        true => bit_burst::exp(cx, small.mid(), working)?,
        false => taylor::exp(cx, &small, working)?,
    };
    for _ in 0..halvings {
        value = cx.mul(&value, &value, working)?;
    }
    Ok(value)
}
