//! The short way to a function of one's own.

use std::fmt;

use metric::Ball;
use ops::AppRationals;
use series::{Context, Stopped};

use super::{About, Derivative, Function, FunctionRef, Operands, Partial};
use crate::{Domain, Fault, Pass, Real};

type Enclosure<A> = dyn Fn(&Context, &Ball<A>, i64) -> Result<Ball<A>, Stopped> + Send + Sync;
type Slope<A> = dyn Fn(&Real<A>, &Real<A>) -> Real<A> + Send + Sync;

/// An analytic function of one number, from an enclosure and a derivative.
///
/// ```
/// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
/// use exact_real::Smooth;
/// use metric::Ball;
///
/// let logistic = Smooth::new(
///     "logistic(x)",
///     |cx, x, prec| {
///         let (one, power) = (Ball::from(1), series::exp(cx, &-x.clone(), prec)?);
///         series::div(cx, &one, &one.add(&power, prec), prec)
///     },
///     |_, y: &Real| y * (1 - y),
/// )
/// .build();
/// assert_eq!(format!("{:.5}", logistic.apply([1])), "0.73106");
/// ```
#[must_use]
pub struct Smooth<A: AppRationals> {
    about: About,
    domain: Domain,
    enclosure: Box<Enclosure<A>>,
    slope: Box<Slope<A>>,
}

impl<A: AppRationals> Smooth<A> {
    /// `enclosure(cx, x, prec)` holds the value at every point of `x`, as the kernels of
    /// `exact_series` do. `derivative(x, y)` is the derivative at `x`, where `y` is the function's
    /// own value.
    pub fn new(
        usage: &'static str,
        enclosure: impl Fn(&Context, &Ball<A>, i64) -> Result<Ball<A>, Stopped> + Send + Sync + 'static,
        derivative: impl Fn(&Real<A>, &Real<A>) -> Real<A> + Send + Sync + 'static,
    ) -> Self {
        let about = About::new(usage).with_one_operand();
        Self {
            about,
            domain: Domain::ALL,
            enclosure: Box::new(enclosure),
            slope: Box::new(derivative),
        }
    }

    /// Makes it undefined outside an interval. At a closed end it need only be continuous.
    pub fn on(self, domain: Domain) -> Self {
        Self { domain, ..self }
    }

    /// Adds a line of help, and an example in the calculator's language.
    pub fn help(self, line: &'static str, example: &'static str) -> Self {
        Self { about: self.about.help(line, example), ..self }
    }

    /// A handle by which to apply it.
    pub fn build(self) -> FunctionRef<A> {
        FunctionRef::new(self)
    }
}

impl<A: AppRationals> Function<A> for Smooth<A> {
    fn about(&self) -> &About {
        &self.about
    }

    fn domain(&self, _: usize) -> Domain {
        self.domain
    }

    fn enclose(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Ball<A>, Fault> {
        Ok((self.enclosure)(pass.context(), &x[0], pass.prec())?)
    }

    fn derivative(&self, at: &Partial<A>) -> Derivative<A> {
        Derivative::Formula((self.slope)(at.x(), at.y()))
    }
}

impl<A: AppRationals> fmt::Debug for Smooth<A> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Smooth").field(&self.about.usage()).finish()
    }
}
