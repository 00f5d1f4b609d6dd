//! Division.

use algebra::SemiRing;
use metric::Ball;
use ops::{AppRationals, BigInteger};

use super::{half, residual};
use crate::estimate::size_exponent;
use crate::{Context, Result};

/// Encloses `a / b`, which is the whole line if `b` may be zero.
///
/// ```
/// # use exact_series::{self as series, *};
/// # use ops::Reals;
/// # type Ball = metric::Ball<dyadic_ibig::Dyadic>;
/// # let decimal = |x: &Ball| format!("{:.10}", reference::Reference::from_dense(x.mid()));
/// let value = series::div(&Context::default(), &Ball::from(2), &Ball::from(3), 64)?;
/// assert_eq!(decimal(&value), "0.6666666667");
/// # Ok::<(), Stopped>(())
/// ```
pub fn div<A: AppRationals>(cx: &Context, a: &Ball<A>, b: &Ball<A>, prec: i64) -> Result<Ball<A>> {
    a.div_using(b, prec, |a, b, k| {
        let (a_top, b_top) = (size_exponent(a), size_exponent(b));
        // Two units at p bits of the scaled quotient are 2^(k-1).
        let p = a_top - b_top - k + 2;
        let divisor_bits = b_top.saturating_sub(b.lowest_bit());
        if p.min(divisor_bits) < cx.thresholds.newton_division {
            return cx.operation::<A::Int, _>(p.max(divisor_bits), || a.app_div(b, k));
        }
        // Cutting both to p + 8 bits moves their quotient by under 2/256 + 4/256 of a unit.
        let magnitude = |x: &A, scale: i64| match x.sign().is_lt() {
            true => (-x.clone()).floor_scaled(scale),
            false => x.floor_scaled(scale),
        };
        cx.check_before_pass(p)?;
        let numerator = magnitude(a, a_top - p - 8);
        cx.check_before_pass(p)?;
        let divisor = magnitude(b, b_top - divisor_bits.min(p + 8));
        let quotient = A::from_scaled(quotient(cx, &numerator, &divisor, p)?, k - 2);
        Ok(if a.sign() == b.sign() { quotient } else { -quotient })
    })
}

/// The quotient rounded toward minus infinity, and the remainder. `divisor` is positive.
pub fn div_rem_floor<Z: BigInteger>(cx: &Context, n: &Z, divisor: &Z) -> Result<(Z, Z)> {
    let p = n.bit_len() - divisor.bit_len();
    if p.min(divisor.bit_len()) < cx.thresholds.newton_division {
        return cx.operation::<Z, _>(n.bit_len(), || n.div_rem_floor(divisor));
    }
    let estimate = match n.sign().is_lt() {
        true => -quotient(cx, &-n.clone(), divisor, p)?,
        false => quotient(cx, n, divisor, p)?,
    };
    // The estimate is within 2, so this last division has a quotient of one word.
    let rest = n.minus(&cx.times(&estimate, divisor)?);
    let (correction, remainder) =
        cx.operation::<Z, _>(divisor.bit_len(), || rest.div_rem_floor(divisor))?;
    Ok((estimate + correction, remainder))
}

/// The greatest common divisor, which is never negative. It may take quadratic time.
pub fn gcd<Z: BigInteger>(cx: &Context, a: &Z, b: &Z) -> Result<Z> {
    cx.operation::<Z, _>(a.bit_len().max(b.bit_len()), || a.gcd(b))
}

/// `α / β` within 2 units, where `α` and `β` are the positive `a` and `b` scaled into `[1/2, 1)`.
///
/// Only half of the reciprocal is computed, as Karp and Markstein showed.
fn quotient<Z: BigInteger>(cx: &Context, a: &Z, b: &Z, p: i64) -> Result<Z> {
    let reciprocal = reciprocal(cx, b, half(p))?;
    // Within 2u from the reciprocal and u from the product.
    let rough = cx.mul_shr(a, &reciprocal, a.bit_len())?;
    refine(cx, &a.shifted(p + 3 - a.bit_len()), b, &rough, &reciprocal, p)
}

/// `1 / β` within 2 units.
fn reciprocal<Z: BigInteger>(cx: &Context, b: &Z, p: i64) -> Result<Z> {
    let one = <Z as SemiRing>::one();
    if p < (cx.thresholds.newton_division / 2).max(16) {
        // Cutting β to p + 4 bits moves 1/β by under 1/4 unit, and the floor by under 1.
        return Ok(one.shifted(2 * p + 4).div_rem_floor(&b.shifted(p + 4 - b.bit_len())).0);
    }
    let rough = reciprocal(cx, b, half(p))?;
    refine(cx, &one.shifted(p + 3), b, &rough, &rough, p)
}

/// `α / β` within 2 units as `q + r (α - β q)`, given `α` rounded down at `p + 3` bits, and at
/// half precision `q` within `3u` of `α / β` and `r` within `2u` of `1 / β`.
fn refine<Z: BigInteger>(cx: &Context, alpha: &Z, b: &Z, q: &Z, r: &Z, p: i64) -> Result<Z> {
    let h = half(p);
    // |α - β q| <= 3u, and the residual is within 2/8 of a unit of that: below 4u in all.
    let residual = residual(cx, alpha, b, q, b.bit_len() + h - p - 3, p + 5 - h)?;
    // The exact correction is (α - β q) / β. Using r errs by at most 6u² <= 0.19 units, the
    // residual's error by (2 + 2u) / 4 <= 0.51, and the product by 1.
    let correction = cx.mul_shr(r, &residual, h + 3)?;
    Ok(q.shifted(p - h) + correction)
}
