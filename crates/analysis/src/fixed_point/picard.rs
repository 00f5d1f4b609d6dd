//! Picard's iteration, `y ↦ y0 + ∫ g(s, y(s)) ds`, on functions of `s` in `[0, 1]`.

use std::sync::Arc;

use metric::{Ball, Complete, Failure, Magnitude};
use ops::AppRationals;
use real::internal::Closure;
use real::{Error, ErrorKind, Fault, Limits, Operands, Pass, Real};

use super::{Polynomial, fixed_point};
use crate::enclose::{Jet, Values};
use crate::probe::probe;
use crate::tape::Tape;

/// The solution of `y' = f(t, y)` with `y(t0) = y0`, as a point in a space of functions: the one
/// that takes `s` in `[0, 1]` to `y(t0 + s (t1 - t0))`.
///
/// This is the Picard-Lindelöf theorem as a program. Bounds on `f` show that Picard's operator is
/// a contraction, and [`fixed_point`] does the rest. It needs a smooth `f` and a short interval,
/// and fails if it has not; [`Analysis::ode`](crate::Analysis::ode) is the practical solver.
/// The limits apply to each round.
///
/// ```
/// # use dyadic_ibig::Dyadic;
/// # type Real = real::Real<Dyadic>;
/// # use real::Limits;
/// use exact_analysis::{Polynomial, picard};
///
/// let tan = picard(0, 0, Real::ratio(1, 4), &Limits::default(), |_, y| 1 + y * y);
/// let halfway = tan.map(&Polynomial::evaluation(Dyadic::from(1) << -1));
/// assert_eq!(format!("{:.10}", Real::from(halfway)), "0.1256551366");
/// ```
pub fn picard<A: AppRationals>(
    t0: impl Into<Real<A>>,
    y0: impl Into<Real<A>>,
    t1: impl Into<Real<A>>,
    limits: &Limits,
    f: impl FnOnce(&Real<A>, &Real<A>) -> Real<A>,
) -> Complete<Polynomial<A>> {
    let t0 = t0.into();
    let span = t1.into() - &t0;
    let (field, captured) = Closure::trace(2, |x| vec![&span * f(&(&t0 + &x[0] * &span), &x[1])]);
    let operands = std::iter::once(y0.into()).chain(captured).collect();
    let problem = Problem { field, operands, limits: limits.clone() };
    compiled!(fn(Problem<A>) -> Complete<Polynomial<A>> = solution)(problem)
}

fn solution<A: AppRationals>(problem: Problem<A>) -> Complete<Polynomial<A>> {
    let problem = Arc::new(problem);
    Complete::deferred(move || {
        let Contraction { start, factor, finest } = problem.ask(0, contraction)?;
        let problem = Arc::clone(&problem);
        Ok(fixed_point(Polynomial::new(vec![start]), &factor, move |y| {
            let (problem, y) = (Arc::clone(&problem), y.clone());
            Complete::try_new(move |k| {
                let (y, k) = (y.clone(), k.min(finest));
                problem.ask(k, move |pass, field, y0| image(pass, field, y0, &y, k))
            })
        }))
    })
}

struct Problem<A: AppRationals> {
    /// `g(s, y)`.
    field: Closure<A>,
    /// `y0`, and what the field captured.
    operands: Vec<Real<A>>,
    limits: Limits,
}

impl<A: AppRationals> Problem<A> {
    /// Calls `work` on the field and on `y0`.
    fn ask<T: Send + 'static>(
        self: &Arc<Self>,
        k: i64,
        work: impl Fn(&Pass, &Tape<A>, &Ball<A>) -> Result<T, Fault> + Send + Sync + 'static,
    ) -> Result<T, Failure> {
        let problem = Arc::clone(self);
        let work = move |pass: &mut Pass, operands: &Operands<A>| {
            let field = Tape::record(pass, "picard", &problem.field, 2, &operands.numbers[1..])?;
            work(pass, &field, &operands[0])
        };
        probe(self.operands.clone(), 1, k, &self.limits.clone().nested(), work)
            .map_err(Failure::new)
    }
}

/// What Banach's theorem needs.
struct Contraction<A> {
    start: A,
    factor: A,
    /// Approximations within `2^finest` stay where the operator contracts.
    finest: i64,
}

/// Looks for an `R` such that `|g| <= 3R/4` and `|∂g/∂y| <= c < 1` wherever `|y - y0| <= R`. The
/// functions within `R` of `y0` then go to those within `3R/4`, and come closer by `c`.
fn contraction<A: AppRationals>(
    pass: &Pass,
    field: &Tape<A>,
    y0: &Ball<A>,
) -> Result<Contraction<A>, Fault> {
    let mut reach = (y0.radius() << 4).max(Magnitude::power_of_two(-32));
    for _ in 0..16 {
        let inputs = [Ball::zero_to(Magnitude::ONE), y0.clone().widened(reach)];
        let Some(mut jet) = smooth(pass, field, &inputs, pass.prec())? else { break };
        jet.advance(pass, &[Ball::from(0), Ball::from(1)])?;
        let (size, factor) = (jet.coefficient(0).abs_upper(), jet.coefficient(1).abs_upper());
        if factor > Magnitude::up(7, -3) {
            break;
        } else if size * Magnitude::from(4) <= reach.mul_down(Magnitude::from(3)) {
            let factor = Ball::<A>::of_magnitude(factor).mid().clone();
            return Ok(Contraction {
                start: y0.mid().clone(),
                factor,
                finest: reach.exponent() - 3,
            });
        }
        reach = size * Magnitude::up(3, -1);
    }
    Err(too_long())
}

/// A polynomial within `2^k` of the image of `y`: Taylor's at 0, with Lagrange's remainder.
fn image<A: AppRationals>(
    pass: &Pass,
    field: &Tape<A>,
    y0: &Ball<A>,
    y: &Polynomial<A>,
    k: i64,
) -> Result<Polynomial<A>, Fault> {
    // Moving a polynomial to another point can magnify the rounding of its terms by 2^degree.
    let (prec, unit) = (3 * pass.prec(), Ball::zero_to(Magnitude::ONE));
    let at_zero: Vec<_> = y.coefficients().iter().cloned().map(Ball::exact).collect();
    let within = shifted(&at_zero, &unit, prec);
    let inputs = |s: &Ball<A>, y: &[Ball<A>], order: usize| {
        let s = if order == 0 { s.clone() } else { Ball::from(i64::from(order == 1)) };
        [s, y.get(order).cloned().unwrap_or_else(|| Ball::from(0))]
    };
    let jet = |s: &Ball<A>, y: &[Ball<A>]| {
        smooth(pass, field, &inputs(s, y, 0), prec)?.ok_or_else(too_long)
    };
    let (mut at, mut over) = (jet(&Ball::from(0), &at_zero)?, jet(&unit, &within)?);

    let (mut terms, half_goal) = (vec![y0.clone()], Magnitude::power_of_two(k - 1));
    // The integral of term `order` on the interval, times s^order, is no larger than that term.
    for order in 0.. {
        if over.coefficient(order).abs_upper() <= half_goal {
            break;
        } else if order as i64 > 64 + 2 * (y.coefficients().len() as i64 - k) {
            return Err(too_long());
        }
        terms.push(at.coefficient(order).div(&Ball::from(order as i64 + 1), prec));
        at.advance(pass, &inputs(&unit, &at_zero, order + 1))?;
        over.advance(pass, &inputs(&unit, &within, order + 1))?;
    }
    let rounding = terms.iter().fold(Magnitude::ZERO, |sum, term| sum + term.radius());
    if rounding > half_goal {
        return Err(Fault::imprecise("a step of picard", rounding / half_goal));
    }
    Ok(Polynomial::new(terms.iter().map(|term| term.mid().clone()).collect()))
}

fn smooth<'t, A: AppRationals>(
    pass: &Pass,
    field: &'t Tape<A>,
    inputs: &[Ball<A>],
    prec: i64,
) -> Result<Option<Jet<'t, A>>, Fault> {
    let values = Values::with_slopes(pass, field, inputs, [prec; 2])?.defined()?;
    Ok(values.is_smooth().then(|| Jet::new(values, prec)))
}

/// The Taylor coefficients of a polynomial at the points of `x`, by Horner's rule repeated.
fn shifted<A: AppRationals>(coefficients: &[Ball<A>], x: &Ball<A>, prec: i64) -> Vec<Ball<A>> {
    let mut terms = coefficients.to_vec();
    for done in 0..terms.len() {
        for j in (done..terms.len() - 1).rev() {
            terms[j] = terms[j].add(&terms[j + 1].mul(x, prec), prec);
        }
    }
    terms
}

fn too_long() -> Fault {
    let message = "undecided: picard needs a smooth equation, on an interval short enough for it";
    Error::new(ErrorKind::Undecided, message).into()
}
