//! The range of a closure on an interval.

use std::fmt;
use std::sync::Arc;

use metric::{Ball, Magnitude};
use ops::AppRationals;
use real::internal::{Closure, Given, owned};
use real::{Error, ErrorKind, Fault, Limits, Operands, Pass, Real};

use crate::enclose::{Jet, Shape, Values};
use crate::probe::probe;
use crate::tape::Tape;

/// A function of one variable, traced once so that it can be bounded on many intervals.
///
/// ```
/// # type Real = real::Real<dyadic_ibig::Dyadic>;
/// # use exact_analysis::{Curve, Range};
/// # use real::Limits;
/// let curve = Curve::new(|x: &Real| x.ln());
/// let limits = Limits::default();
/// assert!(matches!(curve.range(2, 3, &limits)?, Range::Continuous(y) if y.contains(&1.into())));
/// assert!(matches!(curve.range(-1, 1, &limits)?, Range::Partial(_)));
/// assert!(matches!(curve.range(-2, -1, &limits)?, Range::Undefined(_)));
/// # Ok::<(), real::Error>(())
/// ```
#[derive(Clone)]
pub struct Curve<A: AppRationals> {
    function: Arc<Closure<A>>,
    captured: Vec<Real<A>>,
}

/// What is proven of a function on an interval. A ball holds every value that it has there.
///
/// ```
/// # use exact_analysis::*;
/// # use real::Limits;
/// # type Real = real::Real<dyadic_ibig::Dyadic>;
/// let range = Curve::new(|x: &Real| x.floor()).range(0, 2, &Limits::default())?;
/// assert!(matches!(range, Range::Bounded(y) if y.contains(&1.into())));
/// # Ok::<(), real::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Range<A> {
    /// It is defined, bounded and continuous.
    Continuous(Ball<A>),
    /// It is defined and bounded, and may jump.
    Bounded(Ball<A>),
    /// It may be undefined in places. The ball is the whole line if it may be unbounded.
    Partial(Ball<A>),
    /// It is undefined throughout, for this reason.
    Undefined(Error),
}

impl<A: AppRationals> Curve<A> {
    /// Calls `f` once, on a variable.
    ///
    /// ```
    /// # use exact_analysis::*;
    /// # use real::Limits;
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// let mut calls = 0;
    /// let curve = Curve::new(|x: &Real| {
    ///     calls += 1;
    ///     x.sin()
    /// });
    /// curve.range(0, 1, &Limits::default())?;
    /// curve.range(1, 2, &Limits::default())?;
    /// assert_eq!(calls, 1);
    /// # Ok::<(), real::Error>(())
    /// ```
    pub fn new(f: impl FnOnce(&Real<A>) -> Real<A>) -> Self {
        let (function, captured) = Closure::trace(1, |x| vec![f(&x[0])]);
        Self { function: Arc::new(function), captured }
    }

    /// Bounds the function between `a` and `b`, in either order.
    ///
    /// The interval is not divided, so the bounds may be too wide; they tighten as it narrows.
    ///
    /// ```
    /// # use exact_analysis::*;
    /// # use real::Limits;
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// let range = Curve::new(|x: &Real| x * x).range(2, 3, &Limits::default())?;
    /// assert!(matches!(range, Range::Continuous(y) if y.contains(&9.into())));
    /// # Ok::<(), real::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a bound or a constant in the function has no value, or a limit is reached.
    pub fn range(
        &self,
        a: impl Into<Real<A>>,
        b: impl Into<Real<A>>,
        limits: &Limits,
    ) -> Result<Range<A>, Error> {
        let between = compiled!(fn(&Curve<A>, [Real<A>; 2], &Limits) -> Result<Range<A>, Error> = Curve::between);
        between(self, [a.into(), b.into()], limits)
    }

    fn between(&self, ends: [Real<A>; 2], limits: &Limits) -> Result<Range<A>, Error> {
        let function = Arc::clone(&self.function);
        let operands = ends.into_iter().chain(self.captured.iter().cloned());
        probe(operands, 2, 0, limits, move |pass, operands| range(pass, &function, operands))
    }
}

impl<A: AppRationals> fmt::Debug for Curve<A> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Curve").field("function", &self.function).finish_non_exhaustive()
    }
}

/// The most bits that are spent on telling the ends of an interval apart.
const MOST_BITS: i64 = 1024;

/// The operands are the two ends, and what the function captured.
fn range<A: AppRationals>(
    pass: &mut Pass,
    function: &Closure<A>,
    operands: &Operands<A>,
) -> Result<Range<A>, Fault> {
    let (a, b, captured) = (&operands[0], &operands[1], &operands.numbers[2..]);
    let width = b.sub(a, 32);
    if width.accuracy() < 8 && pass.prec() < MOST_BITS {
        return Err(Fault::imprecise(
            "the width of an interval",
            Magnitude::power_of_two(pass.prec()),
        ));
    }
    let prec = pass.prec() + (a.abs_upper() / width.abs_upper()).exponent().clamp(0, MOST_BITS);
    let x = a.hull(b, prec);
    match Tape::record(pass, "a curve", function, 1, captured) {
        Ok(tape) => on_tape(pass, &tape, &x, prec),
        Err(fault) if fault.error().is_some_and(|error| error.kind() == ErrorKind::Invalid) => {
            by_balls(pass, function, x, captured)
        }
        Err(fault) => Err(fault),
    }
}

/// Plain ball arithmetic, for a function with parts that no tape can hold.
fn by_balls<A: AppRationals>(
    pass: &mut Pass,
    function: &Closure<A>,
    x: Ball<A>,
    captured: &[Given<A>],
) -> Result<Range<A>, Fault> {
    let inputs = Vec::from_iter(
        [pass.settle("an operand", x)].into_iter().chain(captured.iter().map(owned)),
    );
    match pass.call(function, &inputs) {
        Ok(values) => Ok(Range::Bounded(values)),
        Err(fault) => match fault.error() {
            Some(error) if error.is_undefined() => Ok(Range::Undefined(error.clone())),
            Some(error) if error.kind() == ErrorKind::Undecided => {
                Ok(Range::Partial(Ball::whole()))
            }
            None if fault.is_doubt() => Ok(Range::Partial(Ball::whole())),
            _ => Err(fault),
        },
    }
}

fn on_tape<A: AppRationals>(
    pass: &Pass,
    tape: &Tape<A>,
    x: &Ball<A>,
    prec: i64,
) -> Result<Range<A>, Fault> {
    let values = Values::on_interval(pass, tape, x, prec)?;
    let mut ball = values.value().clone();
    if let Some(error) = values.undefined() {
        return Ok(Range::Undefined(error.clone()));
    } else if values.edge || !values.is_bounded() {
        return Ok(Range::Partial(ball));
    } else if values.shape == Shape::Jumpy {
        return Ok(Range::Bounded(ball));
    } else if values.is_smooth() && !x.is_exact() {
        let mut jet = Jet::new(values, prec);
        jet.reach(pass, 1)?;
        let at = |x: &Ball<A>| {
            Values::new(pass, tape, std::slice::from_ref(x), prec).map(|at| at.value().clone())
        };
        // A monotone function lies between its ends, and any other obeys the mean value theorem.
        let (slope, [low, high]) = (jet.coefficient(1), x.ends(prec));
        let closer = match slope.sign() {
            Some(_) => at(&low)?.hull(&at(&high)?, prec),
            None => at(&x.center())?.widened(slope.abs_upper() * x.radius()),
        };
        if closer.radius() < ball.radius() {
            ball = closer;
        }
    }
    Ok(Range::Continuous(ball))
}
