//! Tight enclosures of monotone functions on wide balls.

use metric::internal::clamped_prec;
use metric::{Ball, Magnitude};
use ops::AppRationals;

use crate::Result;

/// Whether the radius of `x` is over 1/256 of `scale`, the distance across which a function's
/// slope changes appreciably.
#[inline]
pub(crate) fn is_wide<A: AppRationals>(x: &Ball<A>, scale: Magnitude) -> bool {
    !x.is_finite() || x.radius() > scale << -8
}

/// Encloses a monotone function on `x`: from its two ends if `x` is wide, else by `narrow` itself.
///
/// So `narrow` only sees points, and balls that are not wide.
#[inline]
pub(crate) fn monotone<A: AppRationals>(
    x: &Ball<A>,
    scale: Magnitude,
    prec: i64,
    narrow: impl Fn(&Ball<A>, i64) -> Result<Ball<A>>,
) -> Result<Ball<A>> {
    let prec = clamped_prec(prec);
    if !is_wide(x, scale) {
        return narrow(x, prec);
    }
    let Some([low, high]) = x.bounds(128) else {
        return Ok(Ball::whole());
    };
    let at = |end: A, outward: i64| match Ball::exact(end) {
        point if point.is_exact() => narrow(&point, prec.min(48)),
        // An end too small to be a midpoint is moved out to one that is not.
        tiny if tiny.is_finite() => {
            narrow(&(Ball::from(outward) << (Magnitude::ZERO.exponent() + 8)), prec.min(48))
        }
        whole => Ok(whole),
    };
    Ok(at(low, -1)?.hull(&at(high, 1)?, prec.min(48)))
}

/// Encloses an odd function, given a formula that suits balls whose midpoint is not negative.
pub(crate) fn odd<A: AppRationals>(
    x: &Ball<A>,
    formula: impl FnOnce(&Ball<A>) -> Result<Ball<A>>,
) -> Result<Ball<A>> {
    if x.mid().sign().is_lt() { Ok(-formula(&-x.clone())?) } else { formula(x) }
}
