//! The nodes and weights of Gauss-Legendre rules of even degree, as proven balls.
//!
//! On `[-1, 1]` the Legendre polynomial `P` of degree `n` is at most 1 in size, so by Markov's
//! inequality its `k`-th derivative is at most `n^2k`.

#[cfg(test)]
mod tests;

use std::any::Any;
use std::f64::consts::PI;
use std::sync::{Arc, Mutex, PoisonError};

use algebra::SemiRing;
use metric::{Ball, Magnitude};
use ops::{AppRationals, BigInteger};
use real::{Fault, Pass};
use series::{Context, Stopped};

use crate::ball::is_positive;
use crate::enclose::{Factor, dot};

/// A node and its weight.
type Pair<A> = (Ball<A>, Ball<A>);

pub(super) struct Rule<A> {
    degree: u64,
    prec: i64,
    /// The positive nodes, falling.
    pub pairs: Vec<Pair<A>>,
}

/// Rules are kept for the life of the process, up to this many bits of them.
const KEPT_BITS: i64 = 1 << 28;

/// The rules of every backend, oldest first, each with its size in bits.
static KEPT: Mutex<Vec<(Arc<dyn Any + Send + Sync>, i64)>> = Mutex::new(Vec::new());

/// The rule of an even degree, to about `prec` bits or more.
pub(super) fn rule<A: AppRationals>(
    pass: &Pass,
    degree: u64,
    prec: i64,
) -> Result<Arc<Rule<A>>, Fault> {
    let kept = || KEPT.lock().unwrap_or_else(PoisonError::into_inner);
    let found = kept().iter().find_map(|(rule, _)| {
        let rule = Arc::clone(rule).downcast::<Rule<A>>().ok()?;
        (rule.degree == degree && rule.prec >= prec).then_some(rule)
    });
    if let Some(rule) = found {
        return Ok(rule);
    }
    // The next piece often asks for a few bits more.
    let prec = prec + prec / 32 + 64;
    let size = prec.saturating_mul(degree as i64);
    pass.check_size(size / 8)?;
    let rule = Arc::new(Rule { degree, prec, pairs: pairs(pass.context(), degree, prec)? });
    let mut kept = kept();
    kept.retain(|(old, _)| {
        old.downcast_ref::<Rule<A>>().is_none_or(|old| old.degree != degree || old.prec > prec)
    });
    kept.push((Arc::clone(&rule) as _, size));
    while kept.iter().map(|(_, size)| size).sum::<i64>() > KEPT_BITS {
        kept.remove(0);
    }
    Ok(rule)
}

fn pairs<A: AppRationals>(cx: &Context, degree: u64, prec: i64) -> Result<Vec<Pair<A>>, Fault> {
    let polynomial = Legendre::new(cx, degree)?;
    let pairs: Vec<_> =
        (0..degree / 2).map(|index| polynomial.pair(cx, index, prec)).collect::<Result<_, _>>()?;
    // Each ball holds a root. If they are positive and apart, they hold all the positive ones.
    let zero = Ball::from(0);
    let next = pairs.iter().skip(1).map(|(node, _)| node).chain([&zero]);
    let apart = pairs.iter().zip(next).all(|((node, _), next)| is_positive(&node.sub(next, 64)));
    match apart {
        true => Ok(pairs),
        false => Err(Fault::imprecise("a node of a Gauss rule", Magnitude::ONE)),
    }
}

struct Legendre<A: AppRationals> {
    degree: u64,
    /// The coefficients of `P(x)` and of `x P'(x)`, as polynomials in `x²`.
    coefficients: [Vec<Factor<A>>; 2],
}

impl<A: AppRationals> Legendre<A> {
    /// The coefficient of `x^2j` is `±C(n, n/2 - j) C(n + 2j, n) / 2^n`.
    fn new(cx: &Context, n: u64) -> Result<Self, Stopped> {
        let scaled = |c: A::Int, above: u64, below: u64| {
            (c * A::Int::from(above)).div_rem_floor(&A::Int::from(below)).0
        };
        let mut c = (1..=n / 2).fold(A::Int::one(), |c, j| -scaled(c, n / 2 + j, j));
        let mut coefficients = [Vec::new(), Vec::new()];
        for j in 0..=n / 2 {
            cx.check()?;
            let factor = |c: A::Int| Factor::new(&Ball::exact(A::from_scaled(c, -(n as i64))), 0);
            coefficients[0].push(factor(c.clone()));
            coefficients[1].push(factor(c.times(&A::Int::from(2 * j))));
            c = -scaled(c, (n - 2 * j) * (n + 2 * j + 1), (2 * j + 1) * (2 * j + 2));
        }
        Ok(Self { degree: n, coefficients })
    }

    /// `P(x)` and `P'(x)` to about `bits` bits after the point, by rectangular splitting.
    fn at(&self, cx: &Context, x: &Ball<A>, bits: i64) -> Result<[Ball<A>; 2], Stopped> {
        cx.check()?;
        // The terms add up to at most (x + sqrt(1 + x²))^n in size, and cancel.
        let lost =
            x.abs_upper().log2().exp2().asinh() / std::f64::consts::LN_2 * self.degree as f64;
        let prec = bits + lost as i64 + 32;
        let (square, block) = (cx.mul(x, x, prec)?, (self.degree as usize).isqrt());
        let mut powers = vec![Ball::from(1), square];
        for j in 2..=block {
            powers.push(cx.mul(&powers[j / 2], &powers[j - j / 2], prec)?);
        }
        let powers: Vec<_> = powers.iter().map(|power| Factor::new(power, prec)).collect();
        let sum = |coefficients: &[Factor<A>]| {
            coefficients.chunks(block).rev().try_fold(Ball::from(0), |sum, chunk| {
                let sum = Factor::new(&sum, prec);
                dot(cx, chunk.iter().zip(&powers).chain([(&sum, &powers[block])]), prec)
            })
        };
        let slope = series::div(cx, &sum(&self.coefficients[1])?, x, bits + 32)?;
        Ok([sum(&self.coefficients[0])?, slope])
    }

    /// A root, counted from the greatest, to about 50 bits.
    fn estimate(&self, index: u64) -> f64 {
        let n = self.degree as f64;
        let mut x = (PI * (index as f64 + 0.75) / (n + 0.5)).cos();
        for _ in 0..4 {
            let (previous, value) = (1..self.degree).fold((1.0, x), |(previous, value), k| {
                let k = k as f64;
                (value, ((2.0 * k + 1.0) * x * value - k * previous) / (k + 1.0))
            });
            x -= value * (1.0 - x * x) / (n * (previous - x * value));
        }
        x
    }

    fn pair(&self, cx: &Context, index: u64, prec: i64) -> Result<Pair<A>, Stopped> {
        let log = i64::from(self.degree.ilog2()) + 1;
        let mut rising = vec![prec / 2 + 4 * log];
        while let Some(&bits) =
            rising.last().filter(|&&bits| bits > 96 - 2 * log && bits > 4 * log + 8)
        {
            rising.push(bits / 2 + log + 2);
        }
        rising.extend(rising.last().copied());
        let mut x = Ball::exact(A::from((self.estimate(index) * 2_f64.powi(60)) as i64) << -60);
        for &bits in rising.iter().rev() {
            let [value, slope] = self.at(cx, &x, bits)?;
            x = x.sub(&series::div(cx, &value, &slope, bits)?.center(), bits).center();
        }
        self.prove(cx, &x, prec)
    }

    /// The root next to the point `x`, and its weight `2 / ((1 - x²) P'(x)²)`.
    fn prove(&self, cx: &Context, x: &Ball<A>, prec: i64) -> Result<Pair<A>, Stopped> {
        let (n, one) = (self.degree as i64, Ball::from(1));
        let bound = |k: u64| Magnitude::from(self.degree).pow(2 * k);
        let [value, slope] = self.at(cx, x, prec)?;
        // Newton's step with every slope within `reach` of x. If it stays within that reach, then
        // P changes sign there, and by the mean value theorem the step holds the root.
        let reach = (value.abs_upper() / slope.abs_lower()) << 1;
        let step = -series::div(cx, &value, &slope.clone().widened(bound(2) * reach), prec)?;
        if step.abs_upper() > reach || !is_positive(&one.sub(&x.clone().widened(reach), 64)) {
            return Ok((Ball::whole(), Ball::whole()));
        }
        // Legendre's equation is (1 - x²) P'' = 2x P' - n(n + 1) P.
        let half = prec / 2 + 32;
        let bend = (x.mul(&slope, half) << 1).sub(&value.mul(&Ball::from(n * (n + 1)), half), half);
        let bend = series::div(cx, &bend, &one.sub(&x.mul(x, half), half), half)?;
        let slope = slope.add(&bend.mul(&step, half), prec).widened(bound(3) * reach * reach);
        let root = x.add(&step, prec);
        let below = cx.mul(
            &one.sub(&cx.mul(&root, &root, prec)?, prec),
            &cx.mul(&slope, &slope, prec)?,
            prec,
        )?;
        Ok((root, series::div(cx, &Ball::from(2), &below, prec)?))
    }
}
