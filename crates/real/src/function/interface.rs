//! The trait.

use std::any::Any;

use metric::{Ball, Magnitude};
use ops::AppRationals;
use series::{Context, Stopped};

use super::{About, FunctionRef, Image, Operands, Shape, Singularity, Switch};
use crate::pass::{Number, Pass};
use crate::sets::{Domain, Extent};
use crate::{Fault, Ratio, Real};

/// A function of reals: all that the library knows of `sin`, of `integrate`, or of one of yours.
///
/// With an [enclosure](Self::enclose) or a [definition](Self::definition) it has digits, and can be
/// compared and plotted. With a [derivative](Self::derivative) as well it works in every form of
/// analysis. All else is optional: without it an answer may be slower or undecided, but not wrong.
/// Every answer is as right as what the methods say, which `exact_laws` can test.
///
/// [`Smooth`](crate::Smooth) is a short way to write the usual kind.
///
/// ```
/// # type Dyadic = dyadic_ibig::Dyadic;
/// # type Real = exact_real::Real<Dyadic>;
/// use exact_real::{About, Derivative, Domain, Fault, Function, FunctionRef, Operands, Partial, Pass};
/// use metric::Ball;
///
/// /// The logarithm of the odds.
/// struct Logit;
///
/// impl Function<Dyadic> for Logit {
///     fn about(&self) -> &About {
///         &const { About::new("logit(p)") }
///     }
///
///     fn domain(&self, _: usize) -> Domain {
///         Domain::between(0, 1)
///     }
///
///     fn enclose(&self, pass: &mut Pass, x: &Operands<Dyadic>) -> Result<Ball<Dyadic>, Fault> {
///         let odds = x[0].div(&Ball::from(1).sub(&x[0], pass.prec()), pass.prec());
///         Ok(series::ln(pass.context(), &odds, pass.prec())?)
///     }
///
///     fn derivative(&self, at: &Partial<Dyadic>) -> Derivative<Dyadic> {
///         Derivative::Formula(1 / (at.x() * (1 - at.x())))
///     }
/// }
///
/// let logit = FunctionRef::new(Logit);
/// assert_eq!(format!("{:.5}", logit.apply([Real::ratio(3, 4)])), "1.09861");
/// let refusal = logit.apply([2]).sign().unwrap_err();
/// assert_eq!(refusal.to_string(), "logit needs an argument between 0 and 1");
/// ```
#[allow(unused_variables)]
pub trait Function<A: AppRationals>: Any + Send + Sync {
    /// Its name, its operands and its help.
    fn about(&self) -> &About;

    /// An interval outside which an operand makes it undefined. The library checks this wherever
    /// the function is evaluated.
    fn domain(&self, operand: usize) -> Domain {
        Domain::ALL
    }

    /// An interval that holds all its values. Its ends are taken to belong to it.
    fn range(&self) -> Domain {
        Domain::ALL
    }

    /// A ball that holds the value at every point of the operands that is in the domain. They are
    /// finite, but may be wide, and may stick out of a closed domain. The whole line is always
    /// right. The radius must tend to zero as they narrow and the pass's precision rises.
    ///
    /// By default the definition is evaluated.
    ///
    /// # Errors
    ///
    /// A [doubt](Fault::near) asks for another pass. An error that
    /// [is undefined](crate::Error::is_undefined) says that no point has a value.
    fn enclose(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Ball<A>, Fault> {
        pass.by_definition(self.about(), &|x| self.definition(x), x)
    }

    /// The same for every result of a function that [has several](About::with_results).
    ///
    /// # Errors
    ///
    /// Likewise.
    fn enclose_all(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Vec<Ball<A>>, Fault> {
        Ok(vec![self.enclose(pass, x)?])
    }

    /// What it may do on the operands, the edges of its domain aside. The default promises that it
    /// is analytic inside its domain, so one with a kink, a jump or a pole must say where.
    fn shape(&self, x: &Operands<A>) -> Shape {
        Shape::Smooth
    }

    /// How to find its Taylor coefficients, wherever it is smooth.
    fn derivative(&self, at: &Partial<A>) -> Derivative<A> {
        Derivative::Unknown
    }

    /// The first `count` Taylor coefficients in the operand `by`, from order 0, each for all points
    /// of the operands. It is asked only after [`Derivative::Taylor`], and only where it is smooth.
    /// Those that are left out are unknown.
    ///
    /// # Errors
    ///
    /// As for [`enclose`](Self::enclose).
    fn taylor(
        &self,
        pass: &mut Pass,
        x: &Operands<A>,
        by: usize,
        count: usize,
    ) -> Result<Vec<Ball<A>>, Fault> {
        Ok(Vec::new())
    }

    /// Its enclosure on complex disks, each of which is a ball's radius around its midpoint. The
    /// result is such a disk too, and the whole line unless the function is analytic on them.
    /// With `None`, integrals go by Taylor coefficients, which is slower.
    ///
    /// # Errors
    ///
    /// As for [`enclose`](Self::enclose).
    fn on_disk(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Option<Ball<A>>, Fault> {
        Ok(None)
    }

    /// A formula in other functions that has the same domain and the same values. Proofs of
    /// equality use it, and so does analysis if there is no derivative.
    fn definition(&self, x: &[Real<A>]) -> Option<Real<A>> {
        None
    }

    /// Its value at these rationals of its domain as a formula in other functions, for proofs.
    fn exact(&self, x: &[&Ratio<A::Int>]) -> Option<Real<A>> {
        None
    }

    // The rest is for the workspace's own functions, and any release may change it.

    /// The value at single numbers, where more can be said than by the domain and the enclosure.
    #[doc(hidden)]
    fn evaluate(&self, pass: &mut Pass, x: &[&Number<A>]) -> Result<Option<Number<A>>, Fault> {
        Ok(None)
    }

    /// The enclosure, the shape and the domain on a range, where they are found together.
    #[doc(hidden)]
    fn image(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Option<Image<A>>, Fault> {
        Ok(None)
    }

    /// A domain of the first operand that depends on the others, and whether it surely applies.
    #[doc(hidden)]
    fn first_domain(&self, x: &Operands<A>) -> Option<(Domain, bool)> {
        None
    }

    /// A function of the same operands with several results, and the place of this one in them.
    #[doc(hidden)]
    fn part_of(&self) -> Option<(FunctionRef<A>, usize)> {
        None
    }

    /// Holds every value on extents, which have been cut to the domain.
    #[doc(hidden)]
    fn extent(&self, cx: &Context, x: &[Extent]) -> Result<Extent, Stopped> {
        Ok(Extent::WHOLE)
    }

    /// The same where a value is too large to hold, if the function is proven to be defined. The
    /// extents are well inside the domain, and `last` is the last operand if it has a value.
    #[doc(hidden)]
    fn far_extent(&self, pass: &Pass, x: &[Extent], last: Option<&Number<A>>) -> Option<Extent> {
        self.extent(pass.context(), x).ok()
    }

    /// The limit at plus infinity of an odd function that is within `1 / x` of it.
    #[doc(hidden)]
    fn limit(&self) -> Option<Real<A>> {
        None
    }

    /// For an entire function, a bound from below on its size where the real part is in `x`.
    #[doc(hidden)]
    fn least_size(&self, cx: &Context, x: Extent) -> Result<Option<Magnitude>, Stopped> {
        Ok(None)
    }

    /// What it makes of a first operand that tends to zero or to infinity.
    #[doc(hidden)]
    fn singularity(&self, x: &Operands<A>, prec: i64) -> Singularity<A> {
        Singularity::Unknown
    }

    /// Its one kink or jump on the operands, if they reach no more than one.
    #[doc(hidden)]
    fn switch(&self, x: &Operands<A>) -> Option<Switch<A>> {
        None
    }

    /// Where it jumps, a few narrower balls that between them hold the `values`.
    #[doc(hidden)]
    fn cases(&self, pass: &Pass, x: &Operands<A>, values: &Ball<A>) -> Result<Vec<Ball<A>>, Fault> {
        Ok(Vec::new())
    }

    /// A formula that suits analysis better, given the operands that do not vary.
    #[doc(hidden)]
    fn written_out(
        &self,
        pass: &Pass,
        x: &[Real<A>],
        fixed: &[Option<&Number<A>>],
    ) -> Result<Option<Real<A>>, Fault> {
        Ok(None)
    }
}

/// Which derivative [`Function::derivative`] is asked for, and the variables to write it in.
#[derive(Debug)]
#[non_exhaustive]
pub struct Partial<'a, A: AppRationals> {
    /// The operands.
    pub operands: &'a [Real<A>],
    /// The function's own results there.
    pub results: &'a [Real<A>],
    /// The index of the result to differentiate.
    pub of: usize,
    /// The index of the operand to differentiate by.
    pub by: usize,
}

impl<'a, A: AppRationals> Partial<'a, A> {
    /// The derivative of result `of` by operand `by`.
    pub fn new(operands: &'a [Real<A>], results: &'a [Real<A>], of: usize, by: usize) -> Self {
        Self { operands, results, of, by }
    }

    /// The operand to differentiate by.
    pub fn x(&self) -> &'a Real<A> {
        &self.operands[self.by]
    }

    /// The result to differentiate.
    pub fn y(&self) -> &'a Real<A> {
        &self.results[self.of]
    }
}

/// Where the Taylor coefficients of a [`Function`] come from.
#[derive(Debug)]
#[non_exhaustive]
pub enum Derivative<A: AppRationals> {
    /// Nowhere, so this operand cannot depend on the variable of a form.
    Unknown,
    /// From this formula for the derivative. The functions in it are differentiated in turn, which
    /// must come to an end, as it does for `sin` and `cos`. Where the function is smooth, no part
    /// of the formula may have a kink or a jump.
    Formula(Real<A>),
    /// From [`Function::taylor`]. No other operand can then depend on the variable of a form.
    Taylor,
}
