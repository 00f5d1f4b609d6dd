//! `exp` and `ln` from a table of exponentials.

use algebra::{Ring, SemiRing};
use metric::Ball;
use ops::{AppRationals, BigInteger};

use super::{Table, ball, entry};
use crate::estimate::{bit_len, size_exponent, to_f64};
use crate::rectangular::fixed_sum;
use crate::{Context, Result};

const LEVELS: i64 = 6;
/// The bits of an argument that the table covers.
const COVERED: i64 = 8 * LEVELS;

fn build<A: AppRationals>(cx: &Context, bits: i64) -> Result<Option<Table<A::Int, A::Int>>> {
    let prec = bits + 32;
    let mut levels = Vec::new();
    for level in 1..=LEVELS {
        let step = crate::exp(cx, &(Ball::<A>::from(1) << (-8 * level)), prec)?;
        let powers =
            std::iter::successors(Some(Ball::from(1)), |power| Some(power.mul(&step, prec)));
        levels.push(powers.take(256).map(|power| entry(&power, bits)).collect::<Option<Vec<_>>>());
    }
    let period = entry(&crate::ln2::<A>(cx, prec)?, bits);
    Ok(period.zip(levels.into_iter().collect()).map(|(period, levels)| Table {
        bits,
        period,
        levels,
    }))
}

/// `value * exp(digits / 2^COVERED)`, for digits below `2^COVERED` and a value of at most 1.001.
/// If the value errs by `n` units, the result errs by at most `3 n + 108`.
///
/// The factors multiply to less than `e`, so partial products stay below 2.75. A step then adds at
/// most `2 * 2.75` units from its entry and 1 from its product, and the factors after it magnify
/// that, as they do the value's own error, by less than 2.75. There are at most `LEVELS = 6` steps,
/// so the total is below `2.75 n + 6 * 6.5 * 2.75 = 2.75 n + 107.25`.
fn times_exp<Z: BigInteger>(table: &Table<Z, Z>, value: Z, digits: u64) -> Z {
    const { assert!(LEVELS * 65 * 275 <= 108_000) };
    table.select(digits).fold(value, |value, factor| value.mul_shr(factor, table.bits, 1))
}

/// Encloses `exp(x) = 2^n exp(x - n ln 2)`, for `|x| < 2^60`.
pub(crate) fn exp<A: AppRationals>(cx: &Context, x: &A, prec: i64) -> Result<Option<Ball<A>>> {
    let (w, size) = (prec.max(COVERED) + 12, size_exponent(x));
    if !(-COVERED..48).contains(&size) {
        return Ok(None);
    }
    let Some(table) = Table::get(cx, w + size.max(0) + 4, build::<A>)? else {
        return Ok(None);
    };
    let (n, t) = table.reduce(x, size.max(0), w);
    let (series, error) = fixed_sum(cx, t.low_bits(w - COVERED), w, |k| (1, k))?;
    // The 2 units in t add at most 2 * 2.01 more.
    let value = times_exp(table, series, t.word_at(w - COVERED));
    Ok(n.to_i64().map(|n| ball(value, 3 * error + 113, n - w)))
}

/// Encloses `ln(x) = k ln 2 - t + ln(m exp(t))`, where `x = m 2^k` is positive and `t` is any
/// number.
pub(crate) fn ln<A: AppRationals>(cx: &Context, x: &A, prec: i64) -> Result<Option<Ball<A>>> {
    let k = size_exponent(x);
    let t = -to_f64(x, k).ln();
    let size = (k as f64 * std::f64::consts::LN_2 - t).abs();
    if size < 1e-9 {
        return Ok(None);
    }
    // The sum cancels the bits by which the logarithm is small.
    let w = prec.max(COVERED) + 12 + bit_len((1.0 / size) as i64);
    let Some(table) = Table::get(cx, w + bit_len(k), build::<A>)? else {
        return Ok(None);
    };
    let digits = ((t * (1_u64 << COVERED) as f64) as u64).min((1 << COVERED) - 1);
    // Within 111 units, which moves its logarithm by at most 112 once y is seen to be near 1.
    let y = times_exp(table, x.floor_scaled(k - w), digits);
    let one = A::Int::one().shifted(w);
    let excess = y.minus(&one);
    if excess.bit_len() > w - 8 {
        return Ok(None);
    }
    // ln(y) = 2 atanh(z) for z = (y - 1) / (y + 1), where |z| < 2^-8. The floor in z costs 2.01
    // units and the last product 1. The series' error, and 2 units from z², are scaled by 2|z|.
    let z = excess.shifted(w).div_rem_floor(&(y + one)).0;
    let (series, error) = fixed_sum(cx, z.mul_shr(&z, w, 1), w, |k| (2 * k - 1, 2 * k + 1))?;
    let mut sum = z.mul_shr(&series, w - 1, 1);
    // 2 units from the table's ln 2, and 1 from the product.
    sum += &table.period.mul_shr(&k.into(), table.bits - w, 1);
    sum -= &A::Int::from(digits).shifted(w - COVERED);
    Ok(Some(ball(sum, error / 128 + 120, -w)))
}
