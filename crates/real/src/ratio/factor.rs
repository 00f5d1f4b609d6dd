//! The easy factors of an integer: small primes and perfect powers.

use metric::Ball;
use ops::{AppRationals, BigInteger};
use series::internal::{div_rem_floor, integer_power};
use series::{Context, Stopped};

use super::Ratio;

/// Integers longer than this are only searched for the smallest primes.
const THOROUGH_BITS: i64 = 2048;

/// Writes a positive `n` as a product of powers of integers above 1. These are primes, but for
/// the last, which may be composite.
pub(crate) fn factor<A: AppRationals>(
    cx: &Context,
    n: &A::Int,
) -> Result<Vec<(A::Int, i64)>, Stopped> {
    let (mut factors, mut rest) = (Vec::new(), n.clone());
    for divisor in std::iter::once(2).chain((3..1 << 10).step_by(2)) {
        if rest.to_i64().is_some_and(|rest| rest < divisor * divisor)
            || (divisor > 36 && rest.bit_len() > THOROUGH_BITS)
        {
            break;
        }
        let count = remove_factor(cx, &mut rest, &divisor.into(), i64::MAX)?;
        if count > 0 {
            factors.push((divisor.into(), count));
        }
    }
    let (mut count, mut degree) = (1, 2);
    // What is left of a short integer has no factor below 2^10.
    while rest.bit_len() <= THOROUGH_BITS && rest.bit_len() > 10 * degree {
        match exact_root::<A>(cx, &rest, degree as u32)? {
            Some(root) => (rest, count) = (root, count * degree),
            None => degree += 1,
        }
    }
    if rest.bit_len() > 1 {
        factors.push((rest, count));
    }
    Ok(factors)
}

/// The `degree`-th root of `n >= 0`, if it is an integer.
pub(crate) fn exact_root<A: AppRationals>(
    cx: &Context,
    n: &A::Int,
    degree: u32,
) -> Result<Option<A::Int>, Stopped> {
    if n.bit_len() <= 1 {
        return Ok(Some(n.clone()));
    } else if n.bit_len() <= degree.into() {
        return Ok(None);
    } else if let (2, Some(word)) = (degree, n.to_i64()) {
        return Ok((word.isqrt().pow(2) == word).then(|| word.isqrt().into()));
    }
    let ball: Ball<A> =
        series::root(cx, &Ball::integer(n.clone()), degree, n.bit_len() / i64::from(degree) + 32)?;
    let nearest = ball.mid().round_scaled(0);
    let possible = ball.contains(&A::from_scaled(nearest.clone(), 0));
    Ok((possible && integer_power(cx, &nearest, degree.into())? == *n).then_some(nearest))
}

/// Divides `n` by `divisor > 1` as often as it goes, but at most `most` times, and says how often.
/// `n` is not zero.
fn remove_factor<Z: BigInteger>(
    cx: &Context,
    n: &mut Z,
    divisor: &Z,
    most: i64,
) -> Result<i64, Stopped> {
    if divisor.to_i64() == Some(2) {
        let count = n.trailing_zeros().unwrap_or(0).min(most);
        *n = n.shifted(-count);
        return Ok(count);
    }
    let divide = |n: &mut Z| {
        let (quotient, remainder) = div_rem_floor(cx, n, divisor)?;
        if remainder.is_zero() {
            *n = quotient;
        }
        Ok(remainder.is_zero())
    };
    if most < 1 || !divide(n)? {
        return Ok(0);
    }
    // The square takes out the others in pairs, so this recurses once for each bit of the count.
    let count = 1 + 2 * remove_factor(cx, n, &cx.times(divisor, divisor)?, (most - 1) / 2)?;
    Ok(count + i64::from(count < most && divide(n)?))
}

impl<Z: BigInteger> Ratio<Z> {
    /// `halves / 2 / base^places`, reduced without a greatest common divisor.
    pub(crate) fn on_grid(
        cx: &Context,
        mut halves: Z,
        base: u32,
        places: i64,
    ) -> Result<Self, Stopped> {
        let (mut denominator, mut rest) = (Z::one(), base);
        if halves.is_zero() {
            return Ok(Self::integer(halves));
        }
        for prime in 2..=base {
            let mut count = i64::from(prime == 2);
            while rest.is_multiple_of(prime) {
                (rest, count) = (rest / prime, count + places);
            }
            let prime = Z::from(u64::from(prime));
            count -= remove_factor(cx, &mut halves, &prime, count)?;
            denominator = cx.times(&denominator, &integer_power(cx, &prime, count as u64)?)?;
        }
        Ok(Self::coprime(halves, denominator))
    }
}
