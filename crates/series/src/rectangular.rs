//! Rectangular splitting (Paterson, Stockmeyer and Smith): `n` terms in `2 sqrt(n)` products.

use algebra::SemiRing;
use metric::{Ball, Magnitude};
use ops::{AppRationals, BigInteger};

use crate::estimate::bit_len;
use crate::{Context, Result};

/// Encloses `Σ c(k) z^k` from `k = 0`, with a radius of about `2^-prec` beyond what `z` brings.
///
/// Here `c(0) = 1` and `c(k) = c(k - 1) p / q` for `(p, q) = ratio(k)`, with `0 < p <= q < 2^63`.
/// Unless `|z|` is safely below 1/4, the result is the whole line.
pub(crate) fn sum<A: AppRationals>(
    cx: &Context,
    z: &Ball<A>,
    ratio: impl Fn(u64) -> (u64, u64),
    prec: i64,
) -> Result<Ball<A>> {
    if z.abs_upper() >= Magnitude::power_of_two(-2) {
        return Ok(Ball::whole());
    }
    let prec = prec.min(8 - z.radius().exponent()).max(4);
    let bits = prec + guard_bits(prec) + 2;
    cx.check_before_pass(bits)?;
    // Toward zero, so that the point used is below 1/4 too.
    let point = z.mid().floor_scaled(-bits) + A::Int::from(u64::from(z.mid().sign().is_lt()));
    cx.check_before_pass(bits)?;
    let (sum, error) = fixed_sum(cx, point, bits, ratio)?;
    // On |z| <= 1/4 the slope is at most Σ k 4^(1-k) < 2, and z is its radius and one unit from
    // the point used.
    Ok(Ball::new(A::from_scaled(sum, -bits), (z.radius() << 1) + Magnitude::up(error + 2, -bits)))
}

/// `2^guard_bits` is at least 32 times the number of terms, which is at most `bits / 2`.
fn guard_bits(bits: i64) -> i64 {
    bit_len(bits) + 4
}

/// The same series in fixed point, for `|z| < 1/4` in units of `2^-bits` and `bits >= 8`, with a
/// bound on its error in those units.
pub(crate) fn fixed_sum<Z: BigInteger>(
    cx: &Context,
    z: Z,
    bits: i64,
    ratio: impl Fn(u64) -> (u64, u64),
) -> Result<(Z, u64)> {
    // Term k is at most 2^-fallen[k], and each step of that is a bound on the ratio of two terms.
    let (step, mut fallen, mut next) = (bits - z.bit_len(), Vec::with_capacity(32), 0);
    while next < bits {
        fallen.push(next);
        let (p, q) = ratio(fallen.len() as u64);
        next += step + if p == 1 { i64::from(q.ilog2()) } else { 0 };
    }
    // Each term is at most a quarter of the one before, so the tail is below 2 units.
    Ok((polynomial(cx, z, &ratio, &fallen, bits)?, 9 * fallen.len() as u64 + 2))
}

/// The first `fallen.len()` terms in fixed point, within 9 units a term.
///
/// The terms go in blocks of `width`, last first. In the block that starts at term `b`, the
/// running value at term `k` is `T = Σ_{j >= k} (c(j) / c(k)) z^(j - b)`. An error in `T` reaches
/// the result times `c(k) z^b`, which is at most `2^-fallen[b]`. So a block may drop that many
/// bits, and an error of one of its units costs at most one unit of the result. It keeps enough
/// that its unit is at most `1 / (32 terms)`, so the errors in any `T` stay below 9/32.
fn polynomial<Z: BigInteger>(
    cx: &Context,
    z: Z,
    ratio: &impl Fn(u64) -> (u64, u64),
    fallen: &[i64],
    bits: i64,
) -> Result<Z> {
    let width = (fallen.len() * 3 / 4).isqrt().max(2).min(fallen.len());
    let powers = powers(cx, z, width.min(fallen.len() - 1), bits)?;
    // T is sum / denominator: divisions wait until the denominator fills a word.
    let (mut sum, mut denominator) = (Z::zero(), 1_u64);
    let mut skipped = 0;
    for start in (0..fallen.len()).step_by(width).rev() {
        let skip = fallen[start].min(bits - guard_bits(bits)).max(0) / 64;
        if !sum.is_zero() {
            // The exact |T| is at most 4/3 and the errors so far at most 9/32, so the 2 units of
            // error in the power cost at most 4, and the product 1.
            let shift = bits - 64 * (skipped - skip);
            sum = cx.mul_shr(&sum, &powers[width], shift)?;
        }
        skipped = skip;
        for k in (start..fallen.len().min(start + width)).rev() {
            cx.check_before_pass(bits)?;
            let (p, q) = if k + 1 == fallen.len() { (1, 1) } else { ratio(k as u64 + 1) };
            if denominator.checked_mul(q).is_none_or(|next| next > i64::MAX as u64) {
                // 1 unit.
                sum.div_word(denominator);
                denominator = 1;
            }
            denominator *= q;
            if p > 1 {
                sum *= &Z::from(p);
            }
            // 2 units from the power, and 1 from dropping its low words.
            sum.add_mul_word(&powers[k - start], skip as usize, denominator as i64);
        }
    }
    // The last block has no product before it, which leaves room for this unit.
    sum.div_word(denominator);
    Ok(sum)
}

/// `z^0` to `z^last` in fixed point, each within 2 units.
///
/// A product of two powers of `|z| <= 1/4` errs by at most `2/4 + 2/4 + 1` units. Exact and
/// computed powers are both at most 1/4, since `bits >= 4`.
fn powers<Z: BigInteger>(cx: &Context, z: Z, last: usize, bits: i64) -> Result<Vec<Z>> {
    let mut powers = Vec::with_capacity(last + 2);
    powers.extend([<Z as SemiRing>::one().shifted(bits), z]);
    for k in 2..=last {
        let (a, b) = (&powers[k / 2], &powers[k.div_ceil(2)]);
        let power = cx.mul_shr(a, b, bits)?;
        powers.push(power);
    }
    Ok(powers)
}
