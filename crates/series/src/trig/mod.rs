//! The circular functions.

mod angle;
mod bit_burst;
pub(crate) mod versine;

use metric::internal::clamped_prec;
use metric::{Ball, Magnitude};
use ops::AppRationals;

use crate::{Context, Result, div, tables};
use angle::Angle;

/// Encloses `sin(x)`.
///
/// ```
/// # use exact_series::{self as series, *};
/// # use ops::Reals;
/// # type Ball = metric::Ball<dyadic_ibig::Dyadic>;
/// # let decimal = |x: &Ball| format!("{:.10}", reference::Reference::from_dense(x.mid()));
/// let value = series::sin(&Context::default(), &Ball::from(1), 64)?;
/// assert_eq!(decimal(&value), "0.8414709848");
/// # Ok::<(), Stopped>(())
/// ```
pub fn sin<A: AppRationals>(cx: &Context, x: &Ball<A>, prec: i64) -> Result<Ball<A>> {
    one_of(cx, x, 0, prec)
}

/// Encloses `cos(x)`.
///
/// ```
/// # use exact_series::{self as series, *};
/// # use ops::Reals;
/// # type Ball = metric::Ball<dyadic_ibig::Dyadic>;
/// # let decimal = |x: &Ball| format!("{:.10}", reference::Reference::from_dense(x.mid()));
/// let value = series::cos(&Context::default(), &Ball::from(1), 64)?;
/// assert_eq!(decimal(&value), "0.5403023059");
/// # Ok::<(), Stopped>(())
/// ```
pub fn cos<A: AppRationals>(cx: &Context, x: &Ball<A>, prec: i64) -> Result<Ball<A>> {
    one_of(cx, x, 1, prec)
}

/// Encloses `sin(x)` and `cos(x)`, for little more than the price of one.
///
/// ```
/// # use exact_series::{self as series, *};
/// # use ops::Reals;
/// # type Ball = metric::Ball<dyadic_ibig::Dyadic>;
/// # let decimal = |x: &Ball| format!("{:.10}", reference::Reference::from_dense(x.mid()));
/// let (sin, cos) = series::sin_cos(&Context::default(), &Ball::from(1), 64)?;
/// assert_eq!([decimal(&sin), decimal(&cos)], ["0.8414709848", "0.5403023059"]);
/// # Ok::<(), Stopped>(())
/// ```
pub fn sin_cos<A: AppRationals>(
    cx: &Context,
    x: &Ball<A>,
    prec: i64,
) -> Result<(Ball<A>, Ball<A>)> {
    let Some(prec) = working_precision(x, prec) else {
        return Ok((any_sine(), any_sine()));
    };
    let (sin, cos) = match tables::sin_cos(cx, x.mid(), prec)? {
        Some(both) => both,
        None => Angle::reduce(cx, x, prec)?.sin_cos(cx)?,
    };
    let (sin_size, cos_size) = (sin.abs_upper(), cos.abs_upper());
    Ok((spread(sin, cos_size, x.radius()), spread(cos, sin_size, x.radius())))
}

/// Encloses `tan(x)`, which is the whole line if `x` may be a pole.
///
/// ```
/// # use exact_series::{self as series, *};
/// # use ops::Reals;
/// # type Ball = metric::Ball<dyadic_ibig::Dyadic>;
/// # let decimal = |x: &Ball| format!("{:.10}", reference::Reference::from_dense(x.mid()));
/// let value = series::tan(&Context::default(), &Ball::from(1), 64)?;
/// assert_eq!(decimal(&value), "1.5574077247");
/// # Ok::<(), Stopped>(())
/// ```
pub fn tan<A: AppRationals>(cx: &Context, x: &Ball<A>, prec: i64) -> Result<Ball<A>> {
    let prec = clamped_prec(prec);
    let (sin, cos) = sin_cos(cx, x, prec + 2)?;
    div(cx, &sin, &cos, prec + 2)
}

/// Encloses `sin(x + quarter_turns * pi / 2)`.
fn one_of<A: AppRationals>(
    cx: &Context,
    x: &Ball<A>,
    quarter_turns: u64,
    prec: i64,
) -> Result<Ball<A>> {
    let Some(prec) = working_precision(x, prec) else {
        return Ok(any_sine());
    };
    let value = match tables::sin_cos(cx, x.mid(), prec)? {
        Some((sin, cos)) => turned(sin, cos, quarter_turns).0,
        None => Angle::reduce(cx, x, prec)?.turned(quarter_turns).sin(cx)?,
    };
    if x.is_exact() {
        return Ok(value);
    }
    // The slope at the midpoint is sqrt(1 - value²) in size, and for the cosine at most |x| too.
    let lower = value.abs_lower();
    let slope = (Magnitude::ONE.sub_up(lower.mul_down(lower))).sqrt();
    let slope = if quarter_turns == 1 { slope.min(x.abs_upper()) } else { slope };
    Ok(spread(value, slope, x.radius()))
}

/// Widens a sine or cosine from a midpoint, where its slope is at most `slope`, to a whole ball.
fn spread<A: AppRationals>(value: Ball<A>, slope: Magnitude, radius: Magnitude) -> Ball<A> {
    // The first and second derivatives are at most 1 in size.
    let value = value.widened(radius * (slope + (radius << -1)).min(Magnitude::ONE));
    if value.radius() >= Magnitude::ONE { any_sine() } else { value }
}

/// The precision worth using, or `None` if `x` spans a good part of a period.
fn working_precision<A: AppRationals>(x: &Ball<A>, prec: i64) -> Option<i64> {
    // Reducing a larger argument would take more bits of pi than any memory holds.
    let in_reach = x.radius() < Magnitude::from(2) && x.abs_upper().exponent() <= 1 << 36;
    in_reach.then(|| clamped_prec(prec).min(24 - x.radius().exponent()) + 4)
}

/// The sine and cosine of an angle that is greater by some quarter turns.
pub(crate) fn turned<A: AppRationals>(
    sin: Ball<A>,
    cos: Ball<A>,
    quarter_turns: u64,
) -> (Ball<A>, Ball<A>) {
    match quarter_turns % 4 {
        0 => (sin, cos),
        1 => (cos, -sin),
        2 => (-sin, -cos),
        _ => (-cos, sin),
    }
}

fn any_sine<A: AppRationals>() -> Ball<A> {
    Ball::about_zero(Magnitude::ONE)
}
