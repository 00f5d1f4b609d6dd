//! Functions on a complex disk of centre `c` and radius `r`.
//!
//! The centre goes to the centre, and the radius bounds `|f(c + z) - f(c)|` for `|z| <= r`.

use metric::{Ball, Magnitude};
use ops::AppRationals;
use series::{Context, Stopped};

use crate::sets::Extent;
use crate::{Fault, Pass};

const ONE: Magnitude = Magnitude::ONE;
/// An exponential of an argument that may be past `2^FAR_BITS` may be out of range.
const FAR_BITS: i64 = 56;

type Kernel<A> = fn(&Context, &Ball<A>, i64) -> Result<Ball<A>, Stopped>;
type Found<A> = Result<Option<Ball<A>>, Fault>;

/// The value at the centre, to so many bits that its error is well within what the radius adds.
pub fn at_centre<A: AppRationals>(
    pass: &Pass,
    x: &Ball<A>,
    kernel: Kernel<A>,
) -> Result<Ball<A>, Fault> {
    let depth = (-x.radius().exponent()).clamp(0, pass.prec());
    let prec = pass.prec().min(40 + x.abs_upper().exponent().max(0) + 2 * depth);
    Ok(kernel(pass.context(), &x.center(), prec)?)
}

/// A function whose derivative is analytic on the disk and at most `1 / least` in size, unless
/// `least` is zero.
pub fn by_slope<A: AppRationals>(
    pass: &Pass,
    x: &Ball<A>,
    kernel: Kernel<A>,
    least: Magnitude,
) -> Found<A> {
    Ok(Some(at_centre(pass, x, kernel)?.widened(x.radius() / least)))
}

/// How far the disk keeps from `±i`.
pub fn from_i<A: AppRationals>(x: &Ball<A>) -> Magnitude {
    let below = x.center().abs_lower();
    ONE.add_down(below.mul_down(below)).sqrt_down().sub_down(x.radius())
}

/// A bound from below on `|1 - z²|`, which is the product of the distances from `±1`.
pub fn from_ones<A: AppRationals>(x: &Ball<A>, prec: i64) -> Magnitude {
    let (c, r) = (x.center().abs(), x.radius());
    let (near, far) = (Ball::from(1).sub(&c, prec).abs_lower(), ONE.add_down(c.abs_lower()));
    near.sub_down(r).mul_down(far.sub_down(r))
}

pub fn ln<A: AppRationals>(pass: &Pass, x: &Ball<A>) -> Result<Ball<A>, Fault> {
    Ok(at_centre(pass, x, series::ln)?.widened(x.radius() / x.abs_lower()))
}

pub fn exp<A: AppRationals>(pass: &Pass, x: &Ball<A>) -> Result<Ball<A>, Fault> {
    if x.abs_upper().exponent() > FAR_BITS || x.radius() > ONE {
        // |exp z| = exp(Re z).
        let sizes = Extent::of_ball(x, 64).growing::<A>(pass.context(), series::exp)?;
        return Ok(Ball::about_zero(sizes.max(0.into()).most()));
    }
    // |exp z - 1| <= exp r - 1.
    let value = at_centre(pass, x, series::exp)?;
    let change = value.abs_upper() * rising::<A>(pass, series::expm1, x.radius())?;
    Ok(value.widened(change))
}

/// A function whose derivatives at `c` alternate in size between those of the two kernels.
pub fn wave<A: AppRationals>(pass: &Pass, x: &Ball<A>, [f, slope]: [Kernel<A>; 2]) -> Found<A> {
    if x.radius().exponent() > FAR_BITS {
        return Ok(Some(Ball::whole()));
    }
    pass.check_size(x.abs_upper().exponent())?;
    // The Taylor series is at most |f| (cosh r - 1) + |f'| sinh r, where cosh r - 1 = 2 sinh²(r/2).
    let (value, slope) = (at_centre(pass, x, f)?, at_centre(pass, x, slope)?);
    let sinh = |r: Magnitude| rising::<A>(pass, series::sinh, r);
    let even = value.abs_upper() * (sinh(x.radius() << -1)?.pow(2) << 1);
    Ok(Some(value.widened(even + slope.abs_upper() * sinh(x.radius())?)))
}

/// The same for a function that overflows.
pub fn growing_wave<A: AppRationals>(pass: &Pass, x: &Ball<A>, pair: [Kernel<A>; 2]) -> Found<A> {
    if x.abs_upper().exponent() > FAR_BITS { Ok(Some(Ball::whole())) } else { wave(pass, x, pair) }
}

/// `tan` or `tanh`. By the addition formulas the change is `τ (1 ± t²) / (1 ∓ tτ)`, for `t = f(c)`
/// and `τ = f(z)`. The series of `tan` bounds both functions, and `tan r <= 13r/8` up to 1.
pub fn tangent<A: AppRationals>(pass: &Pass, x: &Ball<A>, kernel: Kernel<A>) -> Found<A> {
    if x.radius() > ONE {
        return Ok(Some(Ball::whole()));
    }
    let value = at_centre(pass, x, kernel)?;
    let (size, tau) = (value.abs_upper(), x.radius() * Magnitude::up(13, -3));
    Ok(Some(value.widened(tau * (ONE + size * size) / ONE.sub_down(size * tau))))
}

pub fn root<A: AppRationals>(pass: &Pass, x: &Ball<A>, degree: u32) -> Found<A> {
    // The series of (1 + z/c)^(1/n) - 1 is bounded term by term by that of -ln(1 - r/|c|) / n,
    // which is at most r / (n (|c| - r)).
    let prec = pass.prec().min(x.accuracy().max(0) + 40);
    let value = series::root(pass.context(), &x.center(), degree, prec)?;
    let ratio = x.radius() / x.abs_lower().mul_down(Magnitude::down(degree.into(), 0));
    let change = if ratio.is_finite() { value.abs_upper() * ratio } else { ratio };
    Ok(Some(value.widened(change)))
}

/// `x^n` by products and a quotient, which hold for disks.
pub fn integer_power<A: AppRationals>(x: &Ball<A>, n: Option<i64>, prec: i64) -> Ball<A> {
    let Some(n) = n else { return Ball::whole() };
    let (one, size) = (Ball::from(1), n.unsigned_abs());
    let power = (0..u64::BITS - size.leading_zeros()).rev().fold(one.clone(), |power, bit| {
        let square = power.mul(&power, prec);
        if size >> bit & 1 == 1 { square.mul(x, prec) } else { square }
    });
    if n < 0 { one.div(&power, prec) } else { power }
}

/// A bound on a rising function of a radius.
fn rising<A: AppRationals>(pass: &Pass, f: Kernel<A>, r: Magnitude) -> Result<Magnitude, Fault> {
    Ok(f(pass.context(), &Ball::of_magnitude(r), 32)?.abs_upper())
}
