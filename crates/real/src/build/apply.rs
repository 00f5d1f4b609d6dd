//! Applying a function to reals.

use metric::Ball;
use ops::AppRationals;

use crate::function::{About, Function, FunctionRef, Listed, Operands};
use crate::graph::Op;
use crate::{Error, ErrorKind, Fault, Pass, Real};

impl<A: AppRationals> FunctionRef<A> {
    /// The function's value, or the first of them. It is invalid if the number of operands is not
    /// the function's.
    ///
    /// ```
    /// # type FunctionRef = exact_real::FunctionRef<dyadic_ibig::Dyadic>;
    /// let hypot = FunctionRef::built_in().find(|f| f.about().name() == "hypot").unwrap();
    /// assert_eq!(hypot.apply([3, 4]).to_string(), "5");
    /// assert!(hypot.apply([3]).sign().is_err());
    /// ```
    #[must_use]
    pub fn apply(&self, operands: impl IntoIterator<Item: Into<Real<A>>>) -> Real<A> {
        self.apply_all(operands)
            .into_iter()
            .next()
            .unwrap_or_else(|| invalid(format!("{} has no result", self.about().name())))
    }

    /// Each of its results. They share one evaluation.
    ///
    /// ```
    /// # type FunctionRef = exact_real::FunctionRef<dyadic_ibig::Dyadic>;
    /// let hypot = FunctionRef::built_in().find(|f| f.about().name() == "hypot").unwrap();
    /// let results = hypot.apply_all([3, 4]);
    /// assert!(results.len() == 1 && results[0].to_string() == "5");
    /// ```
    #[must_use]
    pub fn apply_all(&self, operands: impl IntoIterator<Item: Into<Real<A>>>) -> Vec<Real<A>> {
        self.results(operands.into_iter().map(Into::into).collect())
    }

    fn results(&self, operands: Vec<Real<A>>) -> Vec<Real<A>> {
        let about = self.about();
        if about.habits.own.map_or(operands.len() != about.operands(), |own| operands.len() < own) {
            let message = format!("{} is given {} operands", about.usage(), operands.len());
            return vec![invalid(message); about.results()];
        } else if about.habits.is_shorthand {
            return Vec::from_iter(self.definition(&operands));
        }
        let whole = Real::node(Op::Apply(self.clone()), operands);
        match about.results() {
            1 => vec![whole],
            count => (0..count).map(|index| Real::node(Op::Part(index), [whole.clone()])).collect(),
        }
    }
}

impl<A: AppRationals> Real<A> {
    /// A built-in function with one result, of as many operands as it takes.
    #[inline]
    pub(crate) fn built_in(
        function: impl Listed,
        operands: impl IntoIterator<Item = Self>,
    ) -> Self {
        Self::node(Op::Apply(FunctionRef::of(function)), operands)
    }
}

fn invalid<A: AppRationals>(message: String) -> Real<A> {
    Real::node(Op::Apply(FunctionRef::new(Invalid(Error::new(ErrorKind::Invalid, message)))), [])
}

/// A value that makes no sense. Building never fails, so it says so when it is asked for.
struct Invalid(Error);

impl<A: AppRationals> Function<A> for Invalid {
    fn about(&self) -> &About {
        &const { About::new("invalid") }
    }

    fn enclose(&self, _: &mut Pass, _: &Operands<A>) -> Result<Ball<A>, Fault> {
        Err(self.0.clone().into())
    }
}
