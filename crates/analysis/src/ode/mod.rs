//! Initial value problems.

mod flow;
mod march;
mod state;
mod step;

use metric::Ball;
use ops::AppRationals;
use real::{About, Error, ErrorKind, Fault, Function, FunctionRef, Operands, Pass, Real};

use crate::body::Body;
use crate::edges::Edges;
use step::System;

const NAME: &str = "ode";
/// The most equations. A step takes the square of this in series, and its cube in products.
const MOST_EQUATIONS: usize = 64;
/// Above twice this precision, a run at this one goes first, to find a blow-up cheaply.
const SCOUT_BITS: i64 = 256;

/// Its results are the components of the solution. Its operands are the first time and the last,
/// the first state, and what the closure captured.
struct Problem<A: AppRationals> {
    body: Body<A>,
    dimension: usize,
}

/// The components of the solution at the second of `times`.
pub(crate) fn components<A: AppRationals>(
    times: [Real<A>; 2],
    start: Vec<Real<A>>,
    field: impl FnOnce(&Real<A>, &[Real<A>]) -> Vec<Real<A>>,
) -> Vec<Real<A>> {
    let dimension = start.len();
    let own = times.into_iter().chain(start).collect();
    let (mut body, operands) =
        Body::trace(NAME, 1 + dimension, own, |inputs| field(&inputs[0], &inputs[1..]));
    body.about = body.about.with_results(dimension);
    compiled!(fn(Problem<A>) -> FunctionRef<A> = FunctionRef::new)(Problem { body, dimension })
        .apply_all(operands)
}

impl<A: AppRationals> Function<A> for Problem<A> {
    fn about(&self) -> &About {
        &self.body.about
    }

    fn enclose(&self, pass: &mut Pass, operands: &Operands<A>) -> Result<Ball<A>, Fault> {
        Ok(self.enclose_all(pass, operands)?.swap_remove(0))
    }

    fn enclose_all(&self, pass: &mut Pass, operands: &Operands<A>) -> Result<Vec<Ball<A>>, Fault> {
        if self.dimension > MOST_EQUATIONS {
            let message = format!("too large: a system has at most {MOST_EQUATIONS} equations");
            return Err(Error::new(ErrorKind::TooLarge, message).into());
        }
        let (start, tape) =
            (&operands[2..self.body.own], self.body.record(pass, operands.numbers)?);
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
