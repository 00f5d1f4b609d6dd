//! Sums of products, rounded once.

use metric::{Ball, Magnitude};
use ops::AppRationals;
use series::{Context, Stopped};

/// Products this long are worth a look at the clock each.
const POLL_BITS: i64 = 1 << 14;

/// Encloses the sum of the products of the pairs, to about `prec` bits of the largest.
pub(crate) fn dot<'a, A: AppRationals>(
    cx: &Context,
    pairs: impl Iterator<Item = (&'a Ball<A>, &'a Ball<A>)> + Clone,
    prec: i64,
) -> Result<Ball<A>, Stopped> {
    let (mut largest, mut radius) = (Magnitude::ZERO, Magnitude::ZERO);
    for (x, y) in pairs.clone() {
        let (left, right) = (Magnitude::above(x.mid()), Magnitude::above(y.mid()));
        largest = largest.max(left * right);
        // |(a + s)(b + t) - ab| <= |a||t| + (|b| + |t|)|s|.
        radius = radius + left * y.radius() + (right + y.radius()) * x.radius();
    }
    if largest.is_zero() || !(largest + radius).is_finite() {
        return Ok(Ball::about_zero(largest + radius));
    }
    let unit = (largest.exponent() - prec - 8).max(radius.exponent() - 24);
    let (mut sum, mut rounded) = (A::zero(), 0);
    for (x, y) in pairs {
        if prec >= POLL_BITS {
            cx.check()?;
        }
        let (x, y) = (x.mid(), y.mid());
        if x.lowest_bit().saturating_add(y.lowest_bit()) >= unit {
            sum = sum + x.times(y);
        } else {
            sum = sum + x.app_mul(y, unit, 1);
            rounded += 1;
        }
    }
    // Each rounded product is within one unit.
    Ok(Ball::new(sum, radius + Magnitude::up(rounded, unit)))
}
