//! Real powers, through the logarithm.

use metric::Ball;
use metric::internal::clamped_prec;
use ops::AppRationals;

use crate::estimate::bit_len;
use crate::{Context, Result, exp, ln};

/// Encloses `x^y` for positive `x`. It is the whole line if `x` may not be positive.
///
/// ```
/// # use exact_series::{self as series, *};
/// # use ops::Reals;
/// # type Ball = metric::Ball<dyadic_ibig::Dyadic>;
/// # let decimal = |x: &Ball| format!("{:.10}", reference::Reference::from_dense(x.mid()));
/// let value = series::pow(&Context::default(), &Ball::from(3), &(Ball::from(1) << -2), 64)?;
/// assert_eq!(decimal(&value), "1.3160740130");
/// # Ok::<(), Stopped>(())
/// ```
pub fn pow<A: AppRationals>(cx: &Context, x: &Ball<A>, y: &Ball<A>, prec: i64) -> Result<Ball<A>> {
    let prec = clamped_prec(prec);
    exp(cx, &ln_pow(cx, x, y, prec)?, prec)
}

/// Encloses `y ln x`, closely enough that its exponential has `prec` bits.
pub fn ln_pow<A: AppRationals>(
    cx: &Context,
    x: &Ball<A>,
    y: &Ball<A>,
    prec: i64,
) -> Result<Ball<A>> {
    // exp turns the absolute error of y ln x into a relative one, and overflows past 2^60.
    let log_bits = bit_len(x.abs_upper().exponent());
    let working = prec + (y.abs_upper().exponent() + log_bits).clamp(0, 62) + 4;
    cx.mul(y, &ln(cx, x, working)?, working)
}
