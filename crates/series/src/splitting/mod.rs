//! Binary splitting: the one engine for series whose terms have short rational ratios.

mod decay;
#[cfg(test)]
mod tests;
mod tree;

use algebra::SemiRing;
use metric::{Ball, Magnitude};
use ops::AppRationals;

use crate::{Context, Result, div};
use decay::Decay;

/// The series `Σ weight(k) t(k)` from `k = 0`, where `t(0) = 1` and
/// `t(k) = t(k - 1) * argument * p / q` for `(p, q) = ratio(k)`.
pub trait Hypergeometric<A: AppRationals>: Sync {
    /// The factor that all ratios share. A dyadic number; any other gives the whole line.
    fn argument(&self) -> A {
        A::one()
    }

    /// The numerator and denominator of the ratio that leads to term `k`, for `k >= 1`.
    /// A zero denominator gives the whole line.
    fn ratio(&self, k: u64) -> (A::Int, A::Int);

    /// The factor of term `k` that later terms do not inherit.
    fn weight(&self, k: u64) -> A::Int {
        let _ = k;
        A::Int::one()
    }
}

/// The first terms of a series, added up.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct PartialSum<A> {
    /// Encloses their sum.
    pub sum: Ball<A>,
    /// A bound on the size of the last of them.
    pub last_term: Magnitude,
}

/// Adds the terms from 0 to `last`, to about `prec` bits of the largest.
pub fn partial_sum<A: AppRationals>(
    cx: &Context,
    series: &impl Hypergeometric<A>,
    last: u64,
    prec: i64,
) -> Result<PartialSum<A>> {
    let (sum, last_term) = tree::sum(cx, series, &Decay::through(series, last), prec)?;
    Ok(PartialSum { sum: sum.value(cx, prec)?, last_term })
}

/// A quotient whose division is put off, so that several can share one.
pub(crate) struct Fraction<A> {
    pub numerator: Ball<A>,
    pub denominator: Ball<A>,
}

impl<A: AppRationals> Fraction<A> {
    pub fn value(&self, cx: &Context, prec: i64) -> Result<Ball<A>> {
        div(cx, &self.numerator, &self.denominator, prec)
    }
}

/// Encloses the sum of a series in which, from term 1 on, each term is at most half the one before.
pub(crate) fn sum<A: AppRationals>(
    cx: &Context,
    series: &impl Hypergeometric<A>,
    prec: i64,
) -> Result<Fraction<A>> {
    sum_with_tail(cx, series, &Decay::until(series, prec), prec)
}

/// The same, wherever `decay` stops.
fn sum_with_tail<A: AppRationals>(
    cx: &Context,
    series: &impl Hypergeometric<A>,
    decay: &Decay,
    prec: i64,
) -> Result<Fraction<A>> {
    let (sum, last_term) = tree::sum(cx, series, decay, prec)?;
    // The terms after the last add up to at most last_term * (1/2 + 1/4 + ...).
    let tail = last_term * sum.denominator.abs_upper();
    Ok(Fraction { numerator: sum.numerator.widened(tail), denominator: sum.denominator })
}
