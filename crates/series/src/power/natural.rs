//! Natural powers, by squaring.

use algebra::SemiRing;
use metric::Ball;
use ops::{AppRationals, BigInteger};

use crate::monotone::{is_wide, monotone};
use crate::{Context, Result};

/// Encloses `x^n`, where `0^0` is 1.
///
/// ```
/// # use exact_series::{self as series, *};
/// # use ops::Reals;
/// # type Ball = metric::Ball<dyadic_ibig::Dyadic>;
/// # let decimal = |x: &Ball| format!("{:.10}", reference::Reference::from_dense(x.mid()));
/// let value = series::nat_pow(&Context::default(), &Ball::from(-3), 5, 64)?;
/// assert_eq!(decimal(&value), "-243.0000000000");
/// # Ok::<(), Stopped>(())
/// ```
pub fn nat_pow<A: AppRationals>(cx: &Context, x: &Ball<A>, n: u64, prec: i64) -> Result<Ball<A>> {
    if n == 0 {
        return Ok(Ball::from(1));
    }
    let by_squaring = |x: &Ball<A>, prec: i64| {
        // Each squaring doubles the relative error.
        let working = prec + i64::from(n.ilog2()) + 4;
        let mut power = x.rounded(working);
        for bit in (0..n.ilog2()).rev() {
            power = cx.mul(&power, &power, working)?;
            if n >> bit & 1 == 1 {
                power = cx.mul(&power, x, working)?;
            }
        }
        Ok(power)
    };
    let scale = x.abs_lower();
    if n.is_multiple_of(2) && is_wide(x, scale) {
        return monotone(&x.abs(), scale, prec, by_squaring);
    }
    monotone(x, scale, prec, by_squaring)
}

/// `base^n`, exactly.
pub fn integer_power<Z: BigInteger>(cx: &Context, base: &Z, n: u64) -> Result<Z> {
    let zeros = base.trailing_zeros().unwrap_or(0);
    let odd = base.shifted(-zeros);
    let mut power = <Z as SemiRing>::one();
    for bit in (0..u64::BITS - n.leading_zeros()).rev() {
        power = cx.times(&power, &power)?;
        match n >> bit & 1 {
            1 if odd.bit_len() <= 64 => power *= &odd,
            1 => power = cx.times(&power, &odd)?,
            _ => {}
        }
    }
    Ok(if zeros == 0 { power } else { power.shifted(zeros.saturating_mul(n as i64)) })
}
