//! The natural logarithm, by a high-order correction to a rough value.

use metric::internal::clamped_prec;
use metric::{Ball, Magnitude};
use ops::AppRationals;

use crate::estimate::{bit_len, from_f64, size_exponent, to_f64};
use crate::monotone::monotone;
use crate::thresholds::{CORRECTION_DEGREE, HARDWARE_BITS, LEAST_ROUGH_BITS, LN_SPLIT_EXPONENT};
use crate::{Context, Result, div, exp, ln2, rectangular, tables};

/// Bits for the few roundings in each formula.
const GUARD: i64 = 4;

/// Encloses `ln(x)`, which is the whole line if `x` may not be positive.
///
/// ```
/// # use exact_series::{self as series, *};
/// # use ops::Reals;
/// # type Ball = metric::Ball<dyadic_ibig::Dyadic>;
/// # let decimal = |x: &Ball| format!("{:.10}", reference::Reference::from_dense(x.mid()));
/// let value = series::ln(&Context::default(), &Ball::from(2), 64)?;
/// assert_eq!(decimal(&value), "0.6931471806");
/// # Ok::<(), Stopped>(())
/// ```
pub fn ln<A: AppRationals>(cx: &Context, x: &Ball<A>, prec: i64) -> Result<Ball<A>> {
    monotone(x, x.abs_lower(), prec, |x, prec| {
        if x.mid().sign().is_le() {
            return Ok(Ball::whole());
        }
        // The slope on the ball is at most 1 / lower.
        let spread = x.radius() / x.abs_lower();
        let justified = x.justified_bits(prec) + bit_len(size_exponent(x.mid()));
        Ok(of_point(cx, &x.center(), prec.min(justified))?.widened(spread))
    })
}

/// Encloses `ln(1 + x)`, with full relative accuracy near zero.
///
/// ```
/// # use exact_series::{self as series, *};
/// # use ops::Reals;
/// # type Ball = metric::Ball<dyadic_ibig::Dyadic>;
/// # let decimal = |x: &Ball| format!("{:.10}", reference::Reference::from_dense(x.mid()));
/// let value = series::log1p(&Context::default(), &(Ball::from(1) << -1000), 64)?;
/// assert_eq!(decimal(&(value << 1000)), "1.0000000000");
/// # Ok::<(), Stopped>(())
/// ```
pub fn log1p<A: AppRationals>(cx: &Context, x: &Ball<A>, prec: i64) -> Result<Ball<A>> {
    let prec = clamped_prec(prec);
    let smallness = -x.abs_upper().exponent();
    if smallness >= rough_bits(cx, prec) {
        return near_one(cx, x, &x.add(&Ball::from(2), prec + GUARD), prec + GUARD);
    }
    ln(cx, &x.add(&Ball::from(1), prec + smallness.max(0) + GUARD), prec)
}

/// How many bits a rough value has, and so how small the argument of the correcting series is.
pub(crate) fn rough_bits(cx: &Context, prec: i64) -> i64 {
    // Bit-burst is cheaper for a short argument, and the correction then stands in for its tail.
    let degree = if prec < cx.thresholds.exp_burst {
        CORRECTION_DEGREE
    } else {
        cx.thresholds.burst_tail_terms
    };
    (prec / degree).max(LEAST_ROUGH_BITS)
}

fn of_point<A: AppRationals>(cx: &Context, x: &Ball<A>, prec: i64) -> Result<Ball<A>> {
    if let Some(value) = tables::ln(cx, x.mid(), prec)? {
        return Ok(value);
    }
    cx.check_before_copy(x.mid())?;
    let (one, scale) = (Ball::from(1), size_exponent(x.mid()) - 1);
    let power_of_two = x.mid().lowest_bit() == scale;
    if scale != 0 && (power_of_two || scale.abs() > LN_SPLIT_EXPONENT) {
        let (working, mantissa) = (prec + GUARD, x.clone() << -scale);
        let whole = ln2(cx, working)?.mul(&Ball::from(scale), working);
        return Ok(whole.add(&of_point(cx, &mantissa, prec)?, working));
    }
    let smallness = -x.sub(&one, 32).abs_upper().exponent();
    cx.check_before_copy(x.mid())?;
    let rough_bits = rough_bits(cx, prec);
    if smallness >= rough_bits {
        return near_one(cx, &x.sub(&one, prec + GUARD), &x.add(&one, prec + GUARD), prec + GUARD);
    }
    let rough = if rough_bits <= HARDWARE_BITS {
        let mantissa = 2.0 * to_f64(x.mid(), scale + 1);
        from_f64(mantissa.ln() + scale as f64 * std::f64::consts::LN_2, HARDWARE_BITS)
    } else {
        of_point(cx, x, rough_bits + bit_len(scale))?.mid().app_approx(-rough_bits)
    };
    // Whatever t is, ln(x) = t + ln(x / exp(t)). Near 1, the sum cancels the bits by which the
    // logarithm is small.
    let (rough, working) = (Ball::exact(rough), prec + smallness.max(0) + GUARD + 2);
    let power = exp(cx, &rough, working)?;
    cx.check_before_copy(x.mid())?;
    let correction = near_one(cx, &x.sub(&power, working), &x.add(&power, working), working)?;
    Ok(rough.add(&correction, working))
}

/// Encloses `ln(a / b) = 2 atanh((a - b) / (a + b))`, for `a` close to `b`.
fn near_one<A: AppRationals>(
    cx: &Context,
    difference: &Ball<A>,
    sum: &Ball<A>,
    prec: i64,
) -> Result<Ball<A>> {
    Ok(odd_harmonic(cx, &div(cx, difference, sum, prec)?, false, prec)? << 1)
}

/// Encloses `z + z³/3 + z⁵/5 + ...`, or with alternating signs, for `|z|` below 1/2.
pub(crate) fn odd_harmonic<A: AppRationals>(
    cx: &Context,
    z: &Ball<A>,
    alternating: bool,
    prec: i64,
) -> Result<Ball<A>> {
    let size = z.abs_upper();
    let prec = z.justified_bits(prec);
    if -2 * size.exponent() > prec && size < Magnitude::power_of_two(-1) {
        // The terms after the first add up to at most |z|³/3 * 4/3.
        return Ok(z.clone().widened(size.pow(3)));
    }
    let square = cx.mul(z, z, (prec + 2 * size.exponent()).max(8))?;
    let square = if alternating { -square } else { square };
    let series = rectangular::sum(cx, &square, |k| (2 * k - 1, 2 * k + 1), prec)?;
    cx.mul(z, &series, prec)
}
