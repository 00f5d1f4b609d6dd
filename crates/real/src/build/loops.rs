//! Sums, products and iterations that take no more memory than one round.

use ops::AppRationals;

use crate::graph::{Closure, Loop, LoopKind, Op};
use crate::{FunctionRef, Real};

/// Each closure here is called once, on a variable that stands for every round. So it may apply
/// any operation to its parameter, but a question about the parameter is an error.
impl<A: AppRationals> Real<A> {
    /// The sum of `term(k)` over the integers from `first` to `last`, which is 0 if there are none.
    /// Undefined unless both bounds are integers.
    ///
    /// ```
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// let harmonic = Real::sum_over(1, 4, |k| 1 / k);
    /// assert_eq!(harmonic.to_ratio()?.to_string(), "25/12");
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    pub fn sum_over(
        first: impl Into<Self>,
        last: impl Into<Self>,
        term: impl FnOnce(&Self) -> Self,
    ) -> Self {
        Self::repeat(LoopKind::Sum, [first.into(), last.into()], term)
    }

    /// The product of `factor(k)` over the integers from `first` to `last`, which is 1 if there
    /// are none. Undefined unless both bounds are integers.
    ///
    /// ```
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// assert_eq!(Real::product_over(1, 3, |k| k * 2).to_string(), "48");
    /// ```
    pub fn product_over(
        first: impl Into<Self>,
        last: impl Into<Self>,
        factor: impl FnOnce(&Self) -> Self,
    ) -> Self {
        Self::repeat(LoopKind::Product, [first.into(), last.into()], factor)
    }

    /// `step` applied `count` times, starting from `self`. Undefined unless the count is an
    /// integer and not negative.
    ///
    /// ```
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// let chaotic = Real::ratio(1, 2).iterate(1000, |x| x * (1 - x) * 15 / 4);
    /// assert_eq!(format!("{chaotic:.10}"), "0.7917467409");
    /// ```
    #[must_use]
    pub fn iterate(&self, count: impl Into<Self>, step: impl FnOnce(&Self) -> Self) -> Self {
        Self::repeat(LoopKind::Iterate, [self.clone(), count.into()], step)
    }

    fn repeat(kind: LoopKind, bounds: [Self; 2], body: impl FnOnce(&Self) -> Self) -> Self {
        let (body, captured) = Closure::trace(1, |parameters| vec![body(&parameters[0])]);
        Self::node(
            Op::Apply(FunctionRef::new(Loop::new(kind, body))),
            bounds.into_iter().chain(captured),
        )
    }
}
