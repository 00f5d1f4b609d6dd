//! Sums of products, rounded once.

use algebra::SemiRing;
use metric::{Ball, Magnitude};
use ops::{AppRationals, BigInteger};
use series::{Context, Stopped};

/// Products this long are worth a look at the clock each.
const POLL_BITS: i64 = 1 << 14;

/// A ball taken apart, for use in many products. Its midpoint is `mantissa * 2^exponent`.
pub(crate) struct Factor<A: AppRationals> {
    mantissa: A::Int,
    exponent: i64,
    radius: Magnitude,
    /// A bound on the midpoint.
    size: Magnitude,
    /// A bound on every point.
    upper: Magnitude,
}

impl<A: AppRationals> Factor<A> {
    /// A midpoint that is not dyadic is cut to a few more than `prec` bits.
    pub fn new(ball: &Ball<A>, prec: i64) -> Self {
        let size = Magnitude::above(ball.mid());
        let (exponent, cut) = match ball.mid().lowest_bit() {
            i64::MAX => (0, Magnitude::ZERO),
            i64::MIN => (size.exponent() - prec - 8, size << (-prec - 7)),
            lowest => (lowest, Magnitude::ZERO),
        };
        let (size, radius) = (size + cut, ball.radius() + cut);
        Self {
            mantissa: ball.mid().floor_scaled(exponent),
            exponent,
            radius,
            size,
            upper: size + radius,
        }
    }
}

/// Encloses the sum of the products of the pairs, to about `prec` bits of the largest. At a
/// precision of 0 it only bounds the size, which is far quicker.
pub(crate) fn dot<'a, A: AppRationals>(
    cx: &Context,
    pairs: impl Iterator<Item = (&'a Factor<A>, &'a Factor<A>)> + Clone,
    prec: i64,
) -> Result<Ball<A>, Stopped> {
    if prec == 0 {
        return Ok(Ball::about_zero(Magnitude::dot(pairs.map(|(x, y)| (x.upper, y.upper)))));
    }
    // |(a + s)(b + t) - ab| <= (|a| + |s|)|t| + |s||b|.
    let radius = Magnitude::dot(pairs.clone().map(|(x, y)| (x.upper, y.radius)))
        + Magnitude::dot(pairs.clone().map(|(x, y)| (x.radius, y.size)));
    if !radius.is_finite() {
        return Ok(Ball::whole());
    }
    // A product of midpoints is below 2^top.
    let size_exponent = |(x, y): (&Factor<A>, &Factor<A>)| x.size.exponent() + y.size.exponent();
    let pairs = pairs.filter(|(x, y)| !x.size.is_zero() && !y.size.is_zero());
    let Some(largest) = pairs.clone().map(size_exponent).max() else {
        return Ok(Ball::about_zero(radius));
    };
    let unit = (largest - prec - 8).max(radius.exponent() - 16);
    let (mut sum, mut rounded) = (A::Int::default(), 0);
    for (x, y) in pairs {
        if prec >= POLL_BITS {
            cx.check()?;
        }
        // A product is exact, or else within one unit, even if it is left out.
        let shift = unit - x.exponent - y.exponent;
        rounded += u64::from(shift > 0);
        if size_exponent((x, y)) > unit {
            sum += &match shift {
                ..=0 => x.mantissa.times(&y.mantissa).shifted(-shift),
                _ => x.mantissa.mul_shr(&y.mantissa, shift, 1),
            };
        }
    }
    Ok(Ball::new(A::from_scaled(sum, unit), radius + Magnitude::up(rounded, unit)))
}
