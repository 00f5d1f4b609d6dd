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
    let prec = prec.min(8 - z.radius().exponent()).max(4);
    // This bounds the points of z, and also its midpoint once rounded to fixed point.
    let size = z.abs_upper() + Magnitude::power_of_two(-prec);
    if size > Magnitude::power_of_two(-2) {
        return Ok(Ball::whole());
    }
    // Term k is at most 2^-fallen[k].
    let mut fallen: Vec<i64> = Vec::with_capacity(32);
    let mut term = Magnitude::ONE;
    while term.exponent() > -prec {
        fallen.push((-term.exponent()).max(0));
        let (p, q) = ratio(fallen.len() as u64);
        term = term * size / Magnitude::down(q, 0);
        if p > 1 {
            term = term * Magnitude::from(p);
        }
    }
    let terms = fallen.len() as u64;
    let bits = prec + bit_len(terms as i64) + 5;
    let polynomial = polynomial(cx, z.mid().floor_scaled(-bits), &ratio, &fallen, bits)?;

    // Each term is at most a quarter of the one before, so the tail is below twice its first term.
    // On |z| <= 1/4 the slope is at most Σ k 4^(1-k) < 2, and z is its radius and one unit from
    // the point used. The polynomial errs by at most 9 units a term.
    let radius = ((term + z.radius()) << 1) + Magnitude::up(9 * terms + 2, -bits);
    Ok(Ball::new(A::from_scaled(polynomial, -bits), radius))
}

/// The first `fallen.len()` terms in fixed point, within 9 units a term. `2^bits` is the unit's
/// inverse, and is at least `32 * terms` times that of any term's bound.
///
/// The terms go in blocks of `width`, last first. In the block that starts at term `b`, the
/// running value at term `k` is `T = Σ_{j >= k} (c(j) / c(k)) z^(j - b)`. An error in `T` reaches
/// the result times `c(k) z^b`, which is at most `2^-fallen[b]`. So a block may drop that many
/// bits, and an error of one of its units costs at most one unit of the result.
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
        let skip = fallen[start] / 64;
        if !sum.is_zero() {
            // The exact |T| is at most 4/3 and the errors so far at most 9/32, so the 2 units of
            // error in the power cost at most 4, and the product 1.
            let shift = bits - 64 * (skipped - skip);
            sum = cx.product(shift, |threads| sum.mul_shr(&powers[width], shift, threads))?;
        }
        skipped = skip;
        for k in (start..fallen.len().min(start + width)).rev() {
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
        let power = cx.product(bits, |threads| a.mul_shr(b, bits, threads))?;
        powers.push(power);
    }
    Ok(powers)
}
