//! Initial value problems.

mod flow;
mod march;
mod state;
mod step;

use std::sync::{Arc, Mutex, PoisonError};

use metric::Ball;
use ops::AppRationals;
use real::internal::{Fault, Operands, Operator, Pass};
use real::{Error, ErrorKind, Real};

use crate::body::Body;
use crate::edges::Edges;
use step::System;

const NAME: &str = "ode";
/// The most equations. A step takes the square of this in series, and its cube in products.
const MOST_EQUATIONS: usize = 64;
/// Above twice this precision, a run at this one goes first, to find a blow-up cheaply.
const SCOUT_BITS: i64 = 256;

/// One component of a solution. Its operands are the first time and the last, the first state,
/// and what the closure captured.
struct Component<A: AppRationals> {
    problem: Arc<Problem<A>>,
    index: usize,
}

struct Problem<A: AppRationals> {
    body: Body<A>,
    dimension: usize,
    /// The last run, which serves the other components.
    last: Mutex<Option<Run<A>>>,
}

struct Run<A> {
    prec: i64,
    operands: Vec<Ball<A>>,
    state: Vec<Ball<A>>,
}

/// The components of the solution at the second of `times`.
pub(crate) fn components<A: AppRationals>(
    times: [Real<A>; 2],
    start: Vec<Real<A>>,
    field: impl FnOnce(&Real<A>, &[Real<A>]) -> Vec<Real<A>>,
) -> Vec<Real<A>> {
    let dimension = start.len();
    let own = times.into_iter().chain(start).collect();
    let (body, mut operands) =
        Body::trace(NAME, 1 + dimension, own, |inputs| field(&inputs[0], &inputs[1..]));
    let problem = Arc::new(Problem { body, dimension, last: Mutex::new(None) });
    // Each component holds every operand, so a system that will be refused keeps none.
    if dimension > MOST_EQUATIONS {
        operands.clear();
    }
    let component = |index| Component { problem: Arc::clone(&problem), index };
    (0..dimension).map(|index| Real::from_operator(component(index), operands.clone())).collect()
}

impl<A: AppRationals> Operator<A> for Component<A> {
    fn name(&self) -> &'static str {
        NAME
    }

    fn required(&self) -> usize {
        self.problem.body.own
    }

    fn enclose(&self, pass: &mut Pass<'_>, operands: &Operands<A>) -> Result<Ball<A>, Fault> {
        let last = || self.problem.last.lock().unwrap_or_else(PoisonError::into_inner);
        let same = |(x, y): (&Ball<A>, &Ball<A>)| x.mid() == y.mid() && x.radius() == y.radius();
        if let Some(run) = &*last()
            && run.prec >= pass.prec()
            && run.operands.iter().zip(&**operands).all(same)
        {
            return Ok(run.state[self.index].clone());
        }
        let state = self.problem.solve(pass, operands)?;
        let component = state[self.index].clone();
        if pass.assumptions() == 0 {
            *last() = Some(Run { prec: pass.prec(), operands: operands.to_vec(), state });
        }
        Ok(component)
    }
}

impl<A: AppRationals> Problem<A> {
    fn solve(&self, pass: &mut Pass, operands: &Operands<A>) -> Result<Vec<Ball<A>>, Fault> {
        if self.dimension > MOST_EQUATIONS {
            let message = format!("too large: a system has at most {MOST_EQUATIONS} equations");
            return Err(Error::new(ErrorKind::TooLarge, message).into());
        }
        let (start, tape) = (&operands[2..self.body.own], self.body.record(pass, operands)?);
        if tape.outputs.len() != self.dimension {
            let message = format!(
                "a state of {} numbers needs as many derivatives, not {}",
                self.dimension,
                tape.outputs.len()
            );
            return Err(Error::new(ErrorKind::Invalid, message).into());
        }
        let system = System::new(pass, tape)?;
        let edges = Edges::new(&self.body, operands);
        let run =
            |pass: &Pass| march::run(pass, &system, &edges, [&operands[0], &operands[1]], start);
        if pass.prec() > 2 * SCOUT_BITS
            && let Err(fault) = run(&pass.at(SCOUT_BITS)?)
            && !fault.is_doubt()
        {
            return Err(fault);
        }
        run(pass)
    }
}
