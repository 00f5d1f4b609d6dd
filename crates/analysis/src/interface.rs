//! [`Analysis`] for libraries that depend on the interfaces alone.

use ops::AppRationals;
use ops::forms::Forms;
use real::Real;

use crate::Analysis;

/// This crate, as the `M` of [`ops::Calculus`]. It is always inferred.
#[derive(Debug)]
pub enum Methods {}

impl<A: AppRationals> Forms<Methods> for Real<A> {
    fn solve(a: impl Into<Self>, b: impl Into<Self>, f: impl FnOnce(&Self) -> Self) -> Self {
        Analysis::solve(a, b, f)
    }

    fn integrate(a: impl Into<Self>, b: impl Into<Self>, f: impl FnOnce(&Self) -> Self) -> Self {
        Analysis::integrate(a, b, f)
    }

    fn maximum(a: impl Into<Self>, b: impl Into<Self>, f: impl FnOnce(&Self) -> Self) -> Self {
        Analysis::maximum(a, b, f)
    }

    fn minimum(a: impl Into<Self>, b: impl Into<Self>, f: impl FnOnce(&Self) -> Self) -> Self {
        Analysis::minimum(a, b, f)
    }

    fn diff(at: impl Into<Self>, order: impl Into<Self>, f: impl FnOnce(&Self) -> Self) -> Self {
        Analysis::diff(at, order, f)
    }

    fn ode(
        t0: impl Into<Self>,
        y0: impl Into<Self>,
        t1: impl Into<Self>,
        f: impl FnOnce(&Self, &Self) -> Self,
    ) -> Self {
        Analysis::ode(t0, y0, t1, f)
    }
}
