//! The inverse circular functions, by a high-order correction to a rough angle.

use std::cmp::Ordering;

use metric::internal::clamped_prec;
use metric::{Ball, Magnitude};
use ops::AppRationals;

use crate::estimate::{from_f64, size_exponent, to_f64};
use crate::log::{odd_harmonic, rough_bits};
use crate::monotone::monotone;
use crate::tables::ANGLE_BITS;
use crate::thresholds::HARDWARE_BITS;
use crate::{Context, Result, div, pi, sin_cos, sqrt};

/// Encloses `atan(x)`.
///
/// ```
/// # use exact_series::{self as series, *};
/// # use ops::Reals;
/// # type Ball = metric::Ball<dyadic_ibig::Dyadic>;
/// # let decimal = |x: &Ball| format!("{:.10}", reference::Reference::from_dense(x.mid()));
/// let value = series::atan(&Context::default(), &Ball::from(1), 64)?;
/// assert_eq!(decimal(&value), "0.7853981634");
/// # Ok::<(), Stopped>(())
/// ```
pub fn atan<A: AppRationals>(cx: &Context, x: &Ball<A>, prec: i64) -> Result<Ball<A>> {
    let scale = x.abs_lower().max(Magnitude::ONE);
    monotone(x, scale, prec, |x, prec| atan2(cx, x, &Ball::from(1), prec))
}

/// Encloses `asin(x)`, with `x` held within `[-1, 1]`.
///
/// ```
/// # use exact_series::{self as series, *};
/// # use ops::Reals;
/// # type Ball = metric::Ball<dyadic_ibig::Dyadic>;
/// # let decimal = |x: &Ball| format!("{:.10}", reference::Reference::from_dense(x.mid()));
/// let value = series::asin(&Context::default(), &Ball::from(1), 64)?;
/// assert_eq!(decimal(&value), "1.5707963268");
/// # Ok::<(), Stopped>(())
/// ```
pub fn asin<A: AppRationals>(cx: &Context, x: &Ball<A>, prec: i64) -> Result<Ball<A>> {
    monotone(x, Magnitude::ONE, prec, |x, prec| atan2(cx, x, &other_leg(cx, x, prec + 4)?, prec))
}

/// Encloses `acos(x)`, with `x` held within `[-1, 1]`.
///
/// ```
/// # use exact_series::{self as series, *};
/// # use ops::Reals;
/// # type Ball = metric::Ball<dyadic_ibig::Dyadic>;
/// # let decimal = |x: &Ball| format!("{:.10}", reference::Reference::from_dense(x.mid()));
/// let value = series::acos(&Context::default(), &Ball::from(-1), 64)?;
/// assert_eq!(decimal(&value), "3.1415926536");
/// # Ok::<(), Stopped>(())
/// ```
pub fn acos<A: AppRationals>(cx: &Context, x: &Ball<A>, prec: i64) -> Result<Ball<A>> {
    monotone(x, Magnitude::ONE, prec, |x, prec| {
        let leg = other_leg(cx, x, prec + 4)?;
        if x.mid().sign().is_lt() {
            // Reflecting keeps clear of the cut, which a leg that may be zero would touch.
            let reflected = atan2(cx, &leg, &-x.clone(), prec + 2)?;
            return Ok(pi(cx, prec + 2)?.sub(&reflected, prec + 2));
        }
        atan2(cx, &leg, x, prec)
    })
}

/// Encloses `sqrt(max(1 - x², 0))`.
fn other_leg<A: AppRationals>(cx: &Context, x: &Ball<A>, prec: i64) -> Result<Ball<A>> {
    let one = Ball::from(1);
    let square = if x.abs_upper() < Magnitude::up(7, -3) {
        one.sub(&cx.mul(x, x, prec)?, prec)
    } else {
        cx.mul(&one.sub(x, prec), &one.add(x, prec), prec)?
    };
    sqrt(cx, &square, prec)
}

/// Encloses the angle of the point `(x, y)`, in `(-pi, pi]`.
///
/// Where the balls reach the origin or cross the negative axis, the result is `[-4, 4]`.
///
/// ```
/// # use exact_series::{self as series, *};
/// # use ops::Reals;
/// # type Ball = metric::Ball<dyadic_ibig::Dyadic>;
/// # let decimal = |x: &Ball| format!("{:.10}", reference::Reference::from_dense(x.mid()));
/// let value = series::atan2(&Context::default(), &Ball::from(1), &Ball::from(-1), 64)?;
/// assert_eq!(decimal(&value), "2.3561944902");
/// # Ok::<(), Stopped>(())
/// ```
pub fn atan2<A: AppRationals>(
    cx: &Context,
    y: &Ball<A>,
    x: &Ball<A>,
    prec: i64,
) -> Result<Ball<A>> {
    let prec = clamped_prec(prec);
    let any_angle = Magnitude::up(4, 0);
    let (x_lower, y_lower) = (x.abs_lower(), y.abs_lower());
    let off_the_cut = x.sign() == Some(Ordering::Greater) || y.sign().is_some();
    if !off_the_cut || (x_lower.is_zero() && y_lower.is_zero()) {
        return Ok(Ball::about_zero(any_angle));
    }
    // The angle's differential is (x dy - y dx) / (x² + y²).
    let spread = (x.abs_upper() * y.radius() + y.abs_upper() * x.radius())
        / x_lower.mul_down(x_lower).add_down(y_lower.mul_down(y_lower));
    if spread > any_angle {
        return Ok(Ball::about_zero(any_angle));
    }
    let prec = prec.min(32 - spread.exponent());
    let angle = if x.mid().sign().is_lt() {
        let reflected = right_half(cx, &y.center(), &-x.center(), prec + 2)?;
        let half_turn = pi(cx, prec + 2)?;
        (if y.mid().sign().is_lt() { -half_turn } else { half_turn }).sub(&reflected, prec + 2)
    } else {
        right_half(cx, &y.center(), &x.center(), prec)?
    };
    Ok(angle.widened(spread))
}

/// The angle of a point other than the origin with `x >= 0`, which lies in `[-pi/2, pi/2]`.
fn right_half<A: AppRationals>(
    cx: &Context,
    y: &Ball<A>,
    x: &Ball<A>,
    prec: i64,
) -> Result<Ball<A>> {
    cx.check_before_copy(y.mid())?;
    if y.mid().sign().is_lt() {
        return Ok(-right_half(cx, &-y.clone(), x, prec)?);
    }
    let (smallness, rough_bits) =
        (size_exponent(x.mid()) - size_exponent(y.mid()), rough_bits(cx, prec));
    let small_angle =
        |y: &Ball<A>, x: &Ball<A>, prec: i64| odd_harmonic(cx, &div(cx, y, x, prec)?, true, prec);
    if smallness >= rough_bits {
        return small_angle(y, x, prec + 4);
    } else if -smallness >= rough_bits {
        return Ok((pi(cx, prec + 4)? << -1).sub(&small_angle(x, y, prec + 4)?, prec + 4));
    } else if x.mid() == y.mid() {
        return Ok(pi(cx, prec + 2)? << -2);
    }
    let tabulated = prec < cx.thresholds.short_angle;
    let rough = if tabulated || rough_bits <= HARDWARE_BITS {
        let scale = size_exponent(x.mid()).max(size_exponent(y.mid()));
        from_f64(
            to_f64(y.mid(), scale).atan2(to_f64(x.mid(), scale)),
            if tabulated { ANGLE_BITS } else { HARDWARE_BITS },
        )
    } else {
        right_half(cx, y, x, rough_bits + 2)?.mid().app_approx(-rough_bits)
    };
    // Turn the point back by t. If |t| <= 2, what is left of the angle is below 3.6 in size, so
    // if the turned point has x > 0, what is left is the arctangent of its slope.
    let (rough, working) = (Ball::exact(rough), prec + smallness.max(0) + 8);
    let (sin, cos) = sin_cos(cx, &rough, working)?;
    let turned_y = cx.mul(y, &cos, working)?.sub(&cx.mul(x, &sin, working)?, working);
    let turned_x = cx.mul(x, &cos, working)?.add(&cx.mul(y, &sin, working)?, working);
    if rough.abs_upper() > Magnitude::from(2) || turned_x.sign() != Some(Ordering::Greater) {
        return Ok(Ball::whole());
    }
    Ok(rough.add(&small_angle(&turned_y, &turned_x, working)?, working))
}
