//! The operations of analysis, as constructors of reals.

use ops::AppRationals;
use real::{FunctionRef, Real};

use crate::body::Body;
use crate::derivative::Derivative;
use crate::extremum::Maximum;
use crate::integral::Integral;
use crate::ode;
use crate::root::Root;

pub(crate) mod sealed {
    pub trait Sealed {}
    impl<A: ops::AppRationals> Sealed for real::Real<A> {}
}

/// Roots, integrals, extrema, derivatives and differential equations, each an ordinary [`Real`].
///
/// A closure is called once, on a variable. It may apply any operation to its parameter, but a
/// question about the parameter is an error. As everywhere, errors come when a value is asked for.
///
/// ```
/// # use exact_analysis::*;
/// # type Real = real::Real<dyadic_ibig::Dyadic>;
/// let area = Real::integrate(0, Real::solve(1, 2, |x| x * x - 2), |x| x.clone());
/// assert_eq!(format!("{area:.5}"), "1.00000");
/// ```
pub trait Analysis: Sized + sealed::Sealed {
    /// A root of `f` between `a` and `b`: the same one at every precision, if there are several.
    ///
    /// Undefined unless `f` is zero at a bound or has opposite signs at the two. Undecided if the
    /// change of sign that is found may be a pole or a jump.
    ///
    /// ```
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// # use exact_analysis::Analysis;
    /// let dottie = Real::solve(0, 1, |x| x.cos() - x);
    /// assert_eq!(format!("{dottie:.20}"), "0.73908513321516064166");
    /// ```
    fn solve(a: impl Into<Self>, b: impl Into<Self>, f: impl FnOnce(&Self) -> Self) -> Self;

    /// The integral of `f` from `a` to `b`, which may be in either order.
    ///
    /// `f` may have kinks and jumps. At single points such as 0 or 3/4 it may be undefined, if it
    /// behaves there like a power times a logarithm; the integral is then an improper one, and is
    /// undefined if it diverges. Any other singularity leaves it undecided.
    ///
    /// ```
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// # use exact_analysis::Analysis;
    /// let si = Real::integrate(0, Real::pi(), |x| x.sin() / x);
    /// assert_eq!(format!("{si:.20}"), "1.85193705198246617036");
    /// ```
    fn integrate(a: impl Into<Self>, b: impl Into<Self>, f: impl FnOnce(&Self) -> Self) -> Self;

    /// The greatest value of `f` between `a` and `b`, or its least upper bound if `f` jumps.
    /// Undefined unless `f` is defined all the way.
    ///
    /// ```
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// # use exact_analysis::Analysis;
    /// let peak = Real::maximum(1, 10, |x| x.pow(1 / x));
    /// assert_eq!(format!("{peak:.20}"), "1.44466786100976613366");
    /// ```
    fn maximum(a: impl Into<Self>, b: impl Into<Self>, f: impl FnOnce(&Self) -> Self) -> Self;

    /// The least value of `f` between `a` and `b`, or its greatest lower bound if `f` jumps.
    /// Undefined unless `f` is defined all the way.
    ///
    /// ```
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// # use exact_analysis::Analysis;
    /// let dip = Real::minimum(-2, 2, |x| (x * x - 2).abs() + x);
    /// assert_eq!(format!("{dip:.10}"), "-1.4142135624");
    /// ```
    fn minimum(a: impl Into<Self>, b: impl Into<Self>, f: impl FnOnce(&Self) -> Self) -> Self;

    /// The derivative of `f` of the given order, at a point.
    ///
    /// Undefined unless the order is an integer and not negative, and every part of `f` is smooth
    /// at the point. So `x |x|` has no derivative at 0, because `|x|` has none.
    ///
    /// ```
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// # use exact_analysis::Analysis;
    /// let tangent_number = Real::diff(0, 9, |x| x.tan());
    /// assert_eq!(format!("{tangent_number:.3}"), "7936.000");
    /// ```
    fn diff(at: impl Into<Self>, order: impl Into<Self>, f: impl FnOnce(&Self) -> Self) -> Self;

    /// `y(t1)` for the solution of `y' = f(t, y)` with `y(t0) = y0`. `t1` may be before `t0`.
    ///
    /// If the solution blows up or meets a singularity on the way, the error says how far it got.
    ///
    /// ```
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// # use exact_analysis::Analysis;
    /// let tan_1 = Real::ode(0, 0, 1, |_, y| 1 + y * y);
    /// assert_eq!(format!("{tan_1:.20}"), "1.55740772465490223051");
    /// ```
    fn ode(
        t0: impl Into<Self>,
        y0: impl Into<Self>,
        t1: impl Into<Self>,
        f: impl FnOnce(&Self, &Self) -> Self,
    ) -> Self;

    /// Like [`ode`](Self::ode), for a system. `f` gives the derivative of each component.
    ///
    /// ```
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// # use exact_analysis::Analysis;
    /// let state = Real::ode_system(0, [0, 1], 10, |_, y| vec![y[1].clone(), -&y[0]]);
    /// assert_eq!(format!("{:.10} {:.10}", state[0], state[1]), "-0.5440211109 -0.8390715291");
    /// ```
    fn ode_system(
        t0: impl Into<Self>,
        y0: impl IntoIterator<Item: Into<Self>>,
        t1: impl Into<Self>,
        f: impl FnOnce(&Self, &[Self]) -> Vec<Self>,
    ) -> Vec<Self>;
}

impl<A: AppRationals> Analysis for Real<A> {
    fn solve(a: impl Into<Self>, b: impl Into<Self>, f: impl FnOnce(&Self) -> Self) -> Self {
        form(Kind::Solve, [a.into(), b.into()], f)
    }

    fn integrate(a: impl Into<Self>, b: impl Into<Self>, f: impl FnOnce(&Self) -> Self) -> Self {
        form(Kind::Integrate, [a.into(), b.into()], f)
    }

    fn maximum(a: impl Into<Self>, b: impl Into<Self>, f: impl FnOnce(&Self) -> Self) -> Self {
        form(Kind::Maximum, [a.into(), b.into()], f)
    }

    fn minimum(a: impl Into<Self>, b: impl Into<Self>, f: impl FnOnce(&Self) -> Self) -> Self {
        form(Kind::Minimum, [a.into(), b.into()], |x| -f(x))
    }

    fn diff(at: impl Into<Self>, order: impl Into<Self>, f: impl FnOnce(&Self) -> Self) -> Self {
        form(Kind::Diff, [at.into(), order.into()], f)
    }

    fn ode(
        t0: impl Into<Self>,
        y0: impl Into<Self>,
        t1: impl Into<Self>,
        f: impl FnOnce(&Self, &Self) -> Self,
    ) -> Self {
        Self::ode_system(t0, [y0], t1, |t, y| vec![f(t, &y[0])]).swap_remove(0)
    }

    fn ode_system(
        t0: impl Into<Self>,
        y0: impl IntoIterator<Item: Into<Self>>,
        t1: impl Into<Self>,
        f: impl FnOnce(&Self, &[Self]) -> Vec<Self>,
    ) -> Vec<Self> {
        ode::components([t0.into(), t1.into()], y0.into_iter().map(Into::into).collect(), f)
    }
}

#[derive(Clone, Copy)]
enum Kind {
    Solve,
    Integrate,
    Maximum,
    Minimum,
    Diff,
}

impl Kind {
    fn name(self) -> &'static str {
        match self {
            Self::Solve => "solve",
            Self::Integrate => "integrate",
            Self::Maximum => "maximum",
            Self::Minimum => "minimum",
            Self::Diff => "diff",
        }
    }

    fn with<A: AppRationals>(self, body: Body<A>) -> FunctionRef<A> {
        match self {
            Self::Solve => FunctionRef::new(Root { body }),
            Self::Integrate => FunctionRef::new(Integral { body }),
            Self::Maximum => FunctionRef::new(Maximum { body, negated: false }),
            Self::Minimum => FunctionRef::new(Maximum { body, negated: true }),
            Self::Diff => FunctionRef::new(Derivative { body }),
        }
    }
}

fn form<A: AppRationals>(
    kind: Kind,
    own: [Real<A>; 2],
    f: impl FnOnce(&Real<A>) -> Real<A>,
) -> Real<A> {
    let (body, operands) = Body::trace(kind.name(), 1, own.into(), |x| vec![f(&x[0])]);
    compiled!(fn(Kind, Body<A>) -> FunctionRef<A> = Kind::with)(kind, body).apply(operands)
}
