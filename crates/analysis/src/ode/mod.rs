//! Initial value problems.

mod flow;
mod march;
mod state;
mod step;

use std::sync::{Arc, Mutex, PoisonError};

use metric::Ball;
use ops::AppRationals;
use real::internal::{Fault, Function, Operator, Pass};
use real::{Error, ErrorKind, Real};

use crate::tape::Tape;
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
    field: Function<A>,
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
    let (field, captured) =
        Function::trace(1 + dimension, |inputs| field(&inputs[0], &inputs[1..]));
    let problem = Arc::new(Problem { field, dimension, last: Mutex::new(None) });
    // Each component holds every operand, so a system that will be refused keeps none.
    let operands: Vec<_> = match dimension <= MOST_EQUATIONS {
        true => times.into_iter().chain(start).chain(captured).collect(),
        false => Vec::new(),
    };
    let component = |index| Component { problem: Arc::clone(&problem), index };
    (0..dimension).map(|index| Real::from_operator(component(index), operands.clone())).collect()
}

impl<A: AppRationals> Operator<A> for Component<A> {
    fn name(&self) -> &'static str {
        NAME
    }

    fn enclose(&self, pass: &mut Pass<'_>, operands: &[Ball<A>]) -> Result<Ball<A>, Fault> {
        let last = || self.problem.last.lock().unwrap_or_else(PoisonError::into_inner);
        let same = |(x, y): (&Ball<A>, &Ball<A>)| x.mid() == y.mid() && x.radius() == y.radius();
        if let Some(run) = &*last()
            && run.prec >= pass.prec()
            && run.operands.iter().zip(operands).all(same)
        {
            return Ok(run.state[self.index].clone());
        }
        let state = self.problem.solve(pass, operands)?;
        let component = state[self.index].clone();
        *last() = Some(Run { prec: pass.prec(), operands: operands.to_vec(), state });
        Ok(component)
    }
}

impl<A: AppRationals> Problem<A> {
    fn solve(&self, pass: &mut Pass, operands: &[Ball<A>]) -> Result<Vec<Ball<A>>, Fault> {
        if self.dimension > MOST_EQUATIONS {
            let message = format!("too large: a system has at most {MOST_EQUATIONS} equations");
            return Err(Error::new(ErrorKind::TooLarge, message).into());
        }
        let (start, captured) = operands[2..].split_at(self.dimension);
        let tape = Tape::record(pass, NAME, &self.field, 1 + self.dimension, captured)?;
        if tape.outputs.len() != self.dimension {
            let message = format!(
                "a state of {} numbers needs as many derivatives, not {}",
                self.dimension,
                tape.outputs.len()
            );
            return Err(Error::new(ErrorKind::Invalid, message).into());
        }
        let system = System::new(pass, tape)?;
        let run = |pass: &Pass| march::run(pass, &system, [&operands[0], &operands[1]], start);
        if pass.prec() > 2 * SCOUT_BITS
            && let Err(fault) = run(&pass.at(SCOUT_BITS)?)
            && !fault.is_doubt()
        {
            return Err(fault);
        }
        run(pass)
    }
}
