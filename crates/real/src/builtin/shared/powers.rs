//! Powers and roots of single numbers, which stay exact where they can.

use std::cmp::Ordering;

use metric::Ball;
use ops::{AppRationals, BigInteger};
use series::internal::ln_pow;

use super::growth::check_exponent;
use crate::pass::{Number, Pass, is_lost};
use crate::ratio::exact_root;
use crate::{Domain, Error, Fault, Ratio};

pub const POWER: &str = "a power";
/// The domain of the base, for a positive exponent that is not an integer.
pub const BASE: Domain = Domain::at_least(0).needs(
    "an integer exponent, or a base that is not negative: \
     cbrt(x) and root(x, n) take odd roots of either sign",
);

/// The integer that `ball` is, if it is one below `2^63`.
pub fn small_integer<A: AppRationals>(ball: &Ball<A>) -> Option<i64> {
    let fits = ball.is_exact() && ball.mid().lowest_bit() >= 0 && ball.abs_upper().exponent() < 64;
    fits.then(|| ball.mid().floor_scaled(0).to_i64()).flatten()
}

pub fn pow<A: AppRationals>(
    pass: &mut Pass,
    x: &Number<A>,
    y: &Number<A>,
) -> Result<Number<A>, Fault> {
    if let Some(n) = y.exact().and_then(Ratio::to_i64) {
        return int_pow(pass, x, n);
    }
    match (x.sign(), y.sign()) {
        (Some(Ordering::Greater), _) => positive_pow(pass, x, y),
        (Some(Ordering::Less), _) => {
            let odd = is_odd(pass, y)?;
            let size = positive_pow(pass, &x.negated(), y)?;
            Ok(if odd { size.negated() } else { size })
        }
        (Some(Ordering::Equal), Some(Ordering::Greater)) => Ok(x.clone()),
        (Some(Ordering::Equal), Some(_)) => Err(Error::division_by_zero().into()),
        (Some(Ordering::Equal), None) => {
            Err(Fault::near("an exponent of zero", "zero", y.radius()))
        }
        (None, Some(Ordering::Greater)) => {
            // For y > 0 the power rises with |x| from 0, so its value at the far end bounds it.
            let integer = y.exact().is_some_and(Ratio::is_integer);
            if !integer {
                pass.require(POWER, BASE, x)?;
            }
            let end = Ball::of_magnitude(pass.ball(x)?.abs_upper());
            let most = series::pow(pass.cx, &end, &*pass.ball(y)?, 64)?.abs_upper();
            pass.settle(POWER, Ball::about_zero(most))
        }
        (None, _) => Err(Fault::near("the base of a power", "zero", x.radius())),
    }
}

/// Whether the exponent of a negative base, which must be an integer, is odd.
fn is_odd<A: AppRationals>(pass: &mut Pass, y: &Number<A>) -> Result<bool, Fault> {
    match y {
        Number::Ball(ball) if ball.is_exact() && ball.mid().lowest_bit() >= 0 => {
            Ok(ball.mid().lowest_bit() == 0)
        }
        _ if y.is_fractional() => Err(BASE.refusal(POWER).into()),
        _ => {
            let n = pass.require_integer("a power of a negative number", "an integer", y)?;
            Ok(n.word_at(0) & 1 == 1)
        }
    }
}

fn positive_pow<A: AppRationals>(
    pass: &mut Pass,
    x: &Number<A>,
    y: &Number<A>,
) -> Result<Number<A>, Fault> {
    let short = |y: &Ratio<A::Int>| {
        Some((y.numerator().to_i64()?, u32::try_from(y.denominator().to_i64()?).ok()?))
    };
    if let Some((n, degree)) = y.exact().and_then(short) {
        let root = root(pass, x, degree)?;
        return int_pow(pass, &root, n);
    }
    let exponent = ln_pow(pass.cx, &*pass.ball(x)?, &*pass.ball(y)?, pass.prec)?;
    check_exponent(POWER, &exponent, false)?;
    let power = series::exp(pass.cx, &exponent, pass.prec)?;
    pass.settle(POWER, power)
}

fn int_pow<A: AppRationals>(pass: &mut Pass, x: &Number<A>, n: i64) -> Result<Number<A>, Fault> {
    match (x.sign(), n) {
        (_, 0) => return Ok(Number::integer(1_i64)),
        (_, 1) => return Ok(x.clone()),
        (Some(Ordering::Equal), ..0) => return Err(Error::division_by_zero().into()),
        (None, ..0) => {
            return Err(Fault::near("the base of a negative power", "zero", x.radius()));
        }
        _ => {}
    }
    if let Some(power) = x.exact().and_then(|x| pass.kept(pass.budget().pow(x, n))) {
        return Ok(power);
    }
    let working = pass.prec + i64::from(n.unsigned_abs().ilog2());
    let mut base = x.to_ball(pass.cx, working)?.into_owned();
    if is_lost(&base) {
        return Err(Fault::imprecise("the base of a power", base.radius()));
    }
    // A power of a short number is cheap, so the division comes last unless that could overflow.
    let invert_first =
        base.abs_upper().exponent().abs().saturating_mul(n.saturating_abs()) > 1 << 57;
    let one = Ball::from(1);
    if n < 0 && invert_first {
        base = series::div(pass.cx, &one, &base, working)?;
    }
    let mut power = series::nat_pow(pass.cx, &base, n.unsigned_abs(), pass.prec)?;
    if n < 0 && !invert_first {
        power = series::div(pass.cx, &one, &power, pass.prec)?;
    }
    if !power.is_finite() && x.sign().is_some() {
        // The power is either out of range or too imprecise, and its logarithm shows which.
        let log = series::ln(pass.cx, &x.to_ball(pass.cx, working)?.abs(), working)?;
        check_exponent(POWER, &log.mul(&Ball::from(n), 64), false)?;
    }
    pass.settle(POWER, power)
}

/// A root of positive degree, of a number that is known or taken to be in its domain.
pub fn root<A: AppRationals>(
    pass: &mut Pass,
    x: &Number<A>,
    degree: u32,
) -> Result<Number<A>, Fault> {
    if let Number::Exact(ratio) = x
        && let Some(below) = exact_root::<A>(pass.cx, ratio.denominator(), degree)?
        && let Some(above) = exact_root::<A>(pass.cx, ratio.abs().numerator(), degree)?
    {
        return Ok(Number::Exact(Ratio::coprime(
            if ratio.sign().is_lt() { -above } else { above },
            below,
        )));
    }
    let root = series::root(pass.cx, &*pass.ball(x)?, degree, pass.prec)?;
    pass.settle("root", root)
}
