//! Factorials, by a tree of products.

use algebra::SemiRing;
use metric::Ball;
use metric::internal::clamped_prec;
use ops::AppRationals;

use crate::estimate::bit_len;
use crate::{Context, Result};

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
