//! `exp` of a small argument, by rectangular splitting.

use metric::Ball;
use ops::AppRationals;

use crate::{Context, Result, rectangular, sqrt};

/// The `r` such that halving an argument below `2^-r` balances the squarings and the terms.
pub(super) fn reduced_bits(prec: i64) -> i64 {
    ((prec as f64).cbrt() * 0.8).max(4.0) as i64
}

/// Encloses `exp(x)` for `|x| <= 1/8`.
pub(super) fn exp<A: AppRationals>(cx: &Context, x: &Ball<A>, prec: i64) -> Result<Ball<A>> {
    let smallness = -x.abs_upper().exponent();
    if prec / (smallness + 3).max(1) < cx.thresholds.sinh_terms {
        return rectangular::sum(cx, x, |k| (1, k), prec);
    }
    // sinh has half the terms, and exp(x) = sinh(x) + sqrt(1 + sinh(x)²).
    let inner = (prec - smallness).max(8);
    let square = cx.mul(x, x, inner)?;
    let series = rectangular::sum(cx, &square, |k| (1, 2 * k * (2 * k + 1)), inner)?;
    let sinh = cx.mul(x, &series, inner)?;
    let cosh = sqrt(cx, &cx.mul(&sinh, &sinh, inner)?.add(&Ball::from(1), prec), prec)?;
    Ok(sinh.add(&cosh, prec))
}
