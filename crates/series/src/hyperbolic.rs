//! The hyperbolic functions and their inverses, as formulas in ball arithmetic that do not cancel.

use metric::internal::clamped_prec;
use metric::{Ball, Magnitude};
use ops::AppRationals;

use crate::monotone::{monotone, odd};
use crate::{Context, Result, div, exp, expm1, ln, log1p, sqrt};

/// Bits for the few roundings in each formula.
const GUARD: i64 = 6;

/// Encloses `sinh(x)`.
///
/// ```
/// # use exact_series::{self as series, *};
/// # use ops::Reals;
/// # type Ball = metric::Ball<dyadic_ibig::Dyadic>;
/// # let decimal = |x: &Ball| format!("{:.10}", reference::Reference::from_dense(x.mid()));
/// let value = series::sinh(&Context::default(), &Ball::from(1), 64)?;
/// assert_eq!(decimal(&value), "1.1752011936");
/// # Ok::<(), Stopped>(())
/// ```
pub fn sinh<A: AppRationals>(cx: &Context, x: &Ball<A>, prec: i64) -> Result<Ball<A>> {
    let prec = clamped_prec(prec);
    monotone(x, Magnitude::ONE, prec + GUARD, |x, prec| {
        odd(x, |x| {
            let u = expm1(cx, x, prec)?;
            Ok(u.add(&div(cx, &u, &u.add(&Ball::from(1), prec), prec)?, prec) << -1)
        })
    })
}

/// Encloses `cosh(x)`.
///
/// ```
/// # use exact_series::{self as series, *};
/// # use ops::Reals;
/// # type Ball = metric::Ball<dyadic_ibig::Dyadic>;
/// # let decimal = |x: &Ball| format!("{:.10}", reference::Reference::from_dense(x.mid()));
/// let value = series::cosh(&Context::default(), &Ball::from(1), 64)?;
/// assert_eq!(decimal(&value), "1.5430806348");
/// # Ok::<(), Stopped>(())
/// ```
pub fn cosh<A: AppRationals>(cx: &Context, x: &Ball<A>, prec: i64) -> Result<Ball<A>> {
    let prec = clamped_prec(prec);
    monotone(&x.abs(), Magnitude::ONE, prec + GUARD, |x, prec| {
        let power = exp(cx, x, prec)?;
        Ok(power.add(&div(cx, &Ball::from(1), &power, prec)?, prec) << -1)
    })
}

/// Encloses `tanh(x)`.
///
/// ```
/// # use exact_series::{self as series, *};
/// # use ops::Reals;
/// # type Ball = metric::Ball<dyadic_ibig::Dyadic>;
/// # let decimal = |x: &Ball| format!("{:.10}", reference::Reference::from_dense(x.mid()));
/// let value = series::tanh(&Context::default(), &Ball::from(1), 64)?;
/// assert_eq!(decimal(&value), "0.7615941560");
/// # Ok::<(), Stopped>(())
/// ```
pub fn tanh<A: AppRationals>(cx: &Context, x: &Ball<A>, prec: i64) -> Result<Ball<A>> {
    let prec = clamped_prec(prec);
    if x.abs_lower() > Magnitude::from(prec as u64) {
        // 0 < 1 - tanh|x| < 2 exp(-2|x|) <= 2^(1 - 2 prec).
        return Ok(Ball::from(x.mid().sign() as i64).widened(Magnitude::power_of_two(1 - 2 * prec)));
    }
    monotone(x, Magnitude::ONE, prec + GUARD, |x, prec| {
        odd(x, |x| {
            let u = expm1(cx, &(-x.clone() << 1), prec)?;
            Ok(-div(cx, &u, &u.add(&Ball::from(2), prec), prec)?)
        })
    })
}

/// Encloses `asinh(x)`.
///
/// ```
/// # use exact_series::{self as series, *};
/// # use ops::Reals;
/// # type Ball = metric::Ball<dyadic_ibig::Dyadic>;
/// # let decimal = |x: &Ball| format!("{:.10}", reference::Reference::from_dense(x.mid()));
/// let value = series::asinh(&Context::default(), &Ball::from(1), 64)?;
/// assert_eq!(decimal(&value), "0.8813735870");
/// # Ok::<(), Stopped>(())
/// ```
pub fn asinh<A: AppRationals>(cx: &Context, x: &Ball<A>, prec: i64) -> Result<Ball<A>> {
    let prec = clamped_prec(prec);
    monotone(x, x.abs_lower().max(Magnitude::ONE), prec + GUARD, |x, prec| {
        odd(x, |x| {
            let (one, square) = (Ball::from(1), cx.mul(x, x, prec)?);
            let hypotenuse = sqrt(cx, &square.add(&one, prec), prec)?;
            if x.abs_lower() > Magnitude::power_of_two(-2) {
                return ln(cx, &x.add(&hypotenuse, prec), prec);
            }
            let excess = div(cx, &square, &hypotenuse.add(&one, prec), prec)?;
            log1p(cx, &x.add(&excess, prec), prec)
        })
    })
}

/// Encloses `acosh(max(x, 1))`.
///
/// ```
/// # use exact_series::{self as series, *};
/// # use ops::Reals;
/// # type Ball = metric::Ball<dyadic_ibig::Dyadic>;
/// # let decimal = |x: &Ball| format!("{:.10}", reference::Reference::from_dense(x.mid()));
/// let value = series::acosh(&Context::default(), &Ball::from(2), 64)?;
/// assert_eq!(decimal(&value), "1.3169578969");
/// # Ok::<(), Stopped>(())
/// ```
pub fn acosh<A: AppRationals>(cx: &Context, x: &Ball<A>, prec: i64) -> Result<Ball<A>> {
    let prec = clamped_prec(prec);
    let excess = x.sub(&Ball::from(1), prec + GUARD);
    monotone(&excess, excess.abs_lower(), prec + GUARD, |d, prec| {
        if d.mid().sign().is_le() {
            return Ok(Ball::from(0));
        }
        let leg = sqrt(cx, &cx.mul(d, &d.add(&Ball::from(2), prec), prec)?, prec)?;
        log1p(cx, &d.add(&leg, prec), prec)
    })
}

/// Encloses `atanh(x)`, which is the whole line if `|x|` may not be below 1.
///
/// ```
/// # use exact_series::{self as series, *};
/// # use ops::Reals;
/// # type Ball = metric::Ball<dyadic_ibig::Dyadic>;
/// # let decimal = |x: &Ball| format!("{:.10}", reference::Reference::from_dense(x.mid()));
/// let value = series::atanh(&Context::default(), &(Ball::from(1) << -1), 64)?;
/// assert_eq!(decimal(&value), "0.5493061443");
/// # Ok::<(), Stopped>(())
/// ```
pub fn atanh<A: AppRationals>(cx: &Context, x: &Ball<A>, prec: i64) -> Result<Ball<A>> {
    let prec = clamped_prec(prec);
    monotone(x, Magnitude::ONE, prec + GUARD, |x, prec| {
        odd(x, |x| {
            let ratio = div(cx, &(x.clone() << 1), &Ball::from(1).sub(x, prec), prec)?;
            Ok(log1p(cx, &ratio, prec)? << -1)
        })
    })
}
