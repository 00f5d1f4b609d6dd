//! Powers and factorials.

use algebra::SemiRing;
use metric::Ball;
use metric::internal::clamped_prec;
use ops::{AppRationals, BigInteger};

use crate::estimate::bit_len;
use crate::monotone::{is_wide, monotone};
use crate::{Context, Result, exp, ln};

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

/// Encloses `x^y` for positive `x`. It is the whole line if `x` may not be positive.
///
/// ```
/// # use exact_series::{self as series, *};
/// # use ops::Reals;
/// # type Ball = metric::Ball<dyadic_ibig::Dyadic>;
/// # let decimal = |x: &Ball| format!("{:.10}", reference::Reference::from_dense(x.mid()));
/// let value = series::pow(&Context::default(), &Ball::from(3), &(Ball::from(1) << -2), 64)?;
/// assert_eq!(decimal(&value), "1.3160740130");
/// # Ok::<(), Stopped>(())
/// ```
pub fn pow<A: AppRationals>(cx: &Context, x: &Ball<A>, y: &Ball<A>, prec: i64) -> Result<Ball<A>> {
    let prec = clamped_prec(prec);
    exp(cx, &ln_pow(cx, x, y, prec)?, prec)
}

/// Encloses `y ln x`, closely enough that its exponential has `prec` bits.
pub fn ln_pow<A: AppRationals>(
    cx: &Context,
    x: &Ball<A>,
    y: &Ball<A>,
    prec: i64,
) -> Result<Ball<A>> {
    // exp turns the absolute error of y ln x into a relative one, and overflows past 2^60.
    let log_bits = bit_len(x.abs_upper().exponent());
    let working = prec + (y.abs_upper().exponent() + log_bits).clamp(0, 62) + 4;
    cx.mul(y, &ln(cx, x, working)?, working)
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

/// Encloses `n!`, exactly if it has at most `prec` bits.
///
/// ```
/// # use exact_series::{self as series, *};
/// # type Ball = metric::Ball<dyadic_ibig::Dyadic>;
/// let value: Ball = series::factorial(&Context::default(), 10, 64)?;
/// assert!(value.is_exact() && value.encloses(&Ball::from(3_628_800)));
/// # Ok::<(), Stopped>(())
/// ```
pub fn factorial<A: AppRationals>(cx: &Context, n: u32, prec: i64) -> Result<Ball<A>> {
    let prec = clamped_prec(prec);
    // Fewer than n products are rounded.
    range_product(cx, 0, n.into(), prec + bit_len(n.into()) + 2)
}

/// The product of the integers after `start`, up to and including `end`.
fn range_product<A: AppRationals>(
    cx: &Context,
    start: u64,
    end: u64,
    prec: i64,
) -> Result<Ball<A>> {
    if end - start <= 32 {
        let mut product = A::Int::one();
        (start + 1..=end).for_each(|k| product *= &k.into());
        return Ok(Ball::integer(product));
    }
    let (middle, bits) = (start.midpoint(end), (end - start) as i64 * bit_len(end as i64));
    let half = |start: u64, end: u64| range_product(cx, start, end, prec);
    let (left, right) = cx.join(bits, || half(start, middle), || half(middle, end))?;
    cx.mul_sized(bits, &left, &right, prec)
}
