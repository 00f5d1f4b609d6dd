//! Roots of any degree.

use metric::{Ball, Magnitude};
use ops::AppRationals;

use crate::estimate::bit_len;
use crate::monotone::{monotone, odd};
use crate::{Context, Result, div, exp, ln, nat_pow, sqrt};

/// Encloses the real `n`-th root of `x` for odd `n`, and of `max(x, 0)` for even `n`.
/// Degree 0 gives the whole line.
///
/// ```
/// # use exact_series::{self as series, *};
/// # use ops::Reals;
/// # type Ball = metric::Ball<dyadic_ibig::Dyadic>;
/// # let decimal = |x: &Ball| format!("{:.10}", reference::Reference::from_dense(x.mid()));
/// let value = series::root(&Context::default(), &Ball::from(-2), 3, 64)?;
/// assert_eq!(decimal(&value), "-1.2599210499");
/// # Ok::<(), Stopped>(())
/// ```
pub fn root<A: AppRationals>(cx: &Context, x: &Ball<A>, n: u32, prec: i64) -> Result<Ball<A>> {
    match n {
        0 => return Ok(Ball::whole()),
        1 => return Ok(x.rounded(prec)),
        2 => return sqrt(cx, x, prec),
        _ => {}
    }
    monotone(x, x.abs_lower(), prec, |x, prec| {
        if x.mid().sign().is_eq() || (x.mid().sign().is_lt() && n.is_multiple_of(2)) {
            return Ok(Ball::from(0));
        }
        odd(x, |x| {
            let root = of_point(cx, &x.center(), n, x.justified_bits(prec))?;
            // The slope x^(1/n) / (n x) falls with x, so it is at most root / (n * lower).
            let spread = root.abs_upper() * x.radius()
                / x.abs_lower().mul_down(Magnitude::down(n.into(), 0));
            Ok(root.widened(spread))
        })
    })
}

fn of_point<A: AppRationals>(cx: &Context, x: &Ball<A>, n: u32, prec: i64) -> Result<Ball<A>> {
    cx.check_before_copy(x.mid())?;
    let (degree, rough_prec) = (Ball::from(i64::from(n)), prec / 2 + bit_len(n.into()) + 8);
    if prec < cx.thresholds.newton_root || rough_prec >= prec {
        let working = prec + bit_len(x.abs_upper().exponent()) + 8;
        return exp(cx, &ln(cx, x, working)?.div(&degree, working), prec + 4);
    }
    refine_root(cx, x, n, &of_point(cx, x, n, rough_prec)?.center(), prec + 8)
}

/// Encloses the root by one step from the point `y`, which may be any guess.
pub(crate) fn refine_root<A: AppRationals>(
    cx: &Context,
    x: &Ball<A>,
    n: u32,
    y: &Ball<A>,
    working: i64,
) -> Result<Ball<A>> {
    // Whatever y > 0 is, the root is y (1 + δ)^(1/n) for δ = x / y^n - 1.
    let power = nat_pow(cx, y, n.into(), working)?;
    cx.check_before_copy(x.mid())?;
    let delta = div(cx, &x.sub(&power, working), &power, working)?;
    let size = delta.abs_upper();
    if y.mid().sign().is_le() || size > Magnitude::power_of_two(-1) {
        return Ok(Ball::whole());
    }
    // For |δ| <= 1/2 the second derivative of (1 + δ)^(1/n) is at most (1/4) 2² = 1 in size.
    let step = div(cx, &delta, &Ball::from(i64::from(n)), working)?.widened(size * size);
    Ok(y.add(&cx.mul(y, &step, working)?, working))
}
