//! The square root. Throughout, `β` is the argument scaled into `[1/4, 1)` and `σ` is its root.

use algebra::SemiRing;
use metric::{Ball, Magnitude};
use ops::{AppRationals, BigInteger};

use super::{half, residual};
use crate::estimate::size_exponent;
use crate::monotone::monotone;
use crate::{Context, Result};

/// Encloses `sqrt(max(x, 0))`.
///
/// ```
/// # use exact_series::{self as series, *};
/// # use ops::Reals;
/// # type Ball = metric::Ball<dyadic_ibig::Dyadic>;
/// # let decimal = |x: &Ball| format!("{:.10}", reference::Reference::from_dense(x.mid()));
/// let value = series::sqrt(&Context::default(), &Ball::from(2), 64)?;
/// assert_eq!(decimal(&value), "1.4142135624");
/// # Ok::<(), Stopped>(())
/// ```
pub fn sqrt<A: AppRationals>(cx: &Context, x: &Ball<A>, prec: i64) -> Result<Ball<A>> {
    monotone(x, x.abs_lower(), prec, |x, prec| {
        if x.mid().sign().is_le() {
            return Ok(Ball::from(0));
        }
        let p = x.justified_bits(prec).max(16) + 2;
        let scale = (size_exponent(x.mid()) + 1) & !1;
        // Cutting β to p + 3 bits moves σ by under 1/8 unit, as its slope is at most 1.
        let length = scale.saturating_sub(x.mid().lowest_bit()).min(p + 3);
        let root = fixed_sqrt(cx, &x.mid().floor_scaled(scale - length), length, p)?;
        // The slope on the ball is at most 1 / (2 sqrt(lower)).
        let spread = match x.is_exact() {
            true => Magnitude::ZERO,
            false => x.radius() / (x.abs_lower().sqrt_down() << 1),
        };
        let unit = scale / 2 - p;
        Ok(Ball::new(A::from_scaled(root, unit), spread + Magnitude::up(2, unit)))
    })
}

/// `σ` within 1.8 units, for `β = b / 2^length` and `p >= 16`.
pub(crate) fn fixed_sqrt<Z: BigInteger>(cx: &Context, b: &Z, length: i64, p: i64) -> Result<Z> {
    if p < cx.thresholds.newton_sqrt {
        return Ok(heron(b, length, p));
    }
    let h = half(p);
    let r = reciprocal_sqrt(cx, b, length, h)?;
    // s = σ + ε with |ε| <= 3u: 2u from r, and u from the product.
    let s = cx.mul_shr(b, &r, length)?;
    // |β - s²| <= 6u + 9u², and the residual is within 1/8 of a unit of that: below 8u in all.
    let residual = residual(cx, &b.shifted(p + 3 - length), &s, &s, 2 * h - p - 3, p + 6 - h)?;
    // s + r (β - s²) / 2 - σ = ε (1 - rσ) - r ε² / 2, at most 6u² + 9.1u² <= 0.48 units. The
    // residual's error adds (1 + u) / 8 <= 0.13, and the product 1.
    let correction = cx.mul_shr(&r, &residual, h + 4)?;
    Ok(s.shifted(p - h) + correction)
}

/// `σ` within 1.8 units, by `s -> (s + β / s) / 2`.
fn heron<Z: BigInteger>(b: &Z, length: i64, p: i64) -> Z {
    if p <= 64 {
        // floor(sqrt(floor(y))) = floor(sqrt(y)).
        let square = b.shifted(2 * p - length);
        return Z::from(
            (u128::from(square.word_at(64)) << 64 | u128::from(square.word_at(0))).isqrt() as u64,
        );
    }
    // From s = σ + ε the exact step is too high by ε² / 2s <= 3.3u² <= 0.11 units. The floors
    // together take off under 1.
    let (h, s) = (half(p), heron(b, length, half(p)));
    b.shifted(p + h - 1 - length).div_rem_floor(&s).0 + s.shifted(p - h - 1)
}

/// `1 / σ` within 2 units.
fn reciprocal_sqrt<Z: BigInteger>(cx: &Context, b: &Z, length: i64, p: i64) -> Result<Z> {
    if p <= 49 {
        // IEEE 754 rounds the conversion, the root and the quotient correctly. With the cut to 64
        // bits their relative error is below 2^-51, which is 1/2 unit of a value up to 2. The
        // floor adds under 1.
        let beta = b.shifted(64 - length).word_at(0) as f64;
        return Ok(Z::from(((1_u128 << (p + 32)) as f64 / beta.sqrt()) as u64));
    }
    let h = half(p);
    // r = (1 + δ) / σ with |δ| <= 2u.
    let r = reciprocal_sqrt(cx, b, length, h)?;
    let square = cx.times(&r, &r)?;
    // |1 - β r²| <= 4u + 4u², and the residual is within 1/4 of a unit of that: below 8u in all.
    let one = <Z as SemiRing>::one().shifted(p + 2);
    let residual = residual(cx, &one, b, &square, length + 2 * h - p - 2, p + 5 - h)?;
    // r + r (1 - β r²) / 2 = (1 - 3δ²/2 - δ³/2) / σ, off by at most 13u² <= 0.41 units. The
    // residual's error adds (1 + u) / 4 <= 0.26, and the product 1.
    let correction = cx.mul_shr(&r, &residual, h + 3)?;
    Ok(r.shifted(p - h) + correction)
}
