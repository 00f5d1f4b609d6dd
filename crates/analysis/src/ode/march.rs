//! From the first time to the last, step by step.

use metric::{Ball, Magnitude};
use ops::AppRationals;
use real::{Error, ErrorKind, Fault, Pass};

use super::NAME;
use super::state::{State, largest};
use super::step::{Start, Step, System, scaled};
use crate::ball::{is_zero, roughly};
use crate::edges::{EDGE_BITS, Edges};
use crate::enclose::Values;
use crate::interval::Budget;

/// Steps this many bits shorter than the way so far have stalled, unless at a mere kink.
const STALL_BITS: i64 = 100;
/// From this precision on, a stall is not put down to rounding.
const SURE_BITS: i64 = 1024;
/// So many steps of order 1 in a row are not crossing a kink, but sliding along one.
const MOST_ROUGH_STEPS: u64 = 256;
/// The pace is measured over this many steps.
const WINDOW: u64 = 256;

struct March<'s, 'a, A: AppRationals> {
    pass: &'s Pass<'a>,
    system: &'s System<A>,
    edges: &'s Edges<'s, A>,
    /// From the first time to the last.
    span: Ball<A>,
    /// From the first time to the present.
    elapsed: Ball<A>,
    /// The largest that the state has been.
    peak: Magnitude,
    /// How many steps of order 1 have come in a row.
    rough_steps: u64,
}

/// Encloses the state at the second time, of every solution that is in `first` at the first.
pub(super) fn run<'s, A: AppRationals>(
    pass: &Pass,
    system: &System<A>,
    edges: &'s Edges<'s, A>,
    [from, to]: [&Ball<A>; 2],
    first: &[Ball<A>],
) -> Result<Vec<Ball<A>>, Fault> {
    let span = to.sub(from, 2 * pass.prec() + 64);
    // A state that starts at zero has no size of its own to go by.
    let least_size = if first.iter().all(is_zero) {
        span.abs_upper().min(Magnitude::ONE)
    } else {
        Magnitude::ZERO
    };
    let peak = least_size;
    let mut march =
        March { pass, system, edges, span, elapsed: Ball::from(0), peak, rough_steps: 0 };
    let (mut state, mut trial) = (State::from_box(first), march.span.clone());
    let (mut budget, mut window_start) = (Budget::new(pass, NAME), Magnitude::ZERO);
    loop {
        let fine = 4 * pass.prec()
            + (from.abs_upper() / march.span.abs_upper()).exponent().clamp(0, 1 << 16);
        let start = Start {
            time: from.add(&march.elapsed, fine),
            around: state.to_box(),
            state: &state,
            least_size,
        };
        march.check_state(&start)?;
        budget.spend(start.time.mid())?;
        if budget.spent.is_multiple_of(WINDOW) {
            if march.is_hopeless(&budget, window_start) {
                return Err(budget.exhausted(start.time.mid()));
            }
            window_start = march.elapsed.abs_lower();
        }
        // A step is either an exact number short of what is left, or the whole of that ball.
        let left = march.span.sub(&march.elapsed, fine);
        let h = if trial.abs_upper() >= left.abs_lower() { left.clone() } else { trial };
        let step = march.step(&start, h)?;
        if step.length.mid() == left.mid() && step.length.radius() == left.radius() {
            let last = step.state.to_box();
            if march.rough_steps > 0 {
                system.values(pass, to.clone(), &last, fine.max(EDGE_BITS))?.defined()?;
            }
            return Ok(last);
        }
        march.elapsed = march.elapsed.add(&step.length, fine);
        (state, trial) = (step.state, scaled(&step.length, step.growth));
    }
}

impl<A: AppRationals> March<'_, '_, A> {
    /// A precision that tells the ends of a step apart.
    fn prec(&self, start: &Start<A>, h: &Ball<A>) -> i64 {
        let shared = (start.time.abs_upper() / h.abs_upper()).exponent();
        self.pass.prec() + 16 + shared.clamp(0, 4 * self.pass.prec())
    }

    /// A step of length `h`, or of a shorter exact length.
    fn step(&mut self, start: &Start<A>, mut h: Ball<A>) -> Result<Step<A>, Fault> {
        let (pass, shortest) = (self.pass, self.span.abs_upper() << -self.pass.prec());
        let mut most_growth = f64::INFINITY;
        loop {
            let prec = self.prec(start, &h);
            if h.abs_upper() < self.elapsed.abs_lower() << -STALL_BITS
                && self.system.slopes(pass, start, &(h.clone() << 10), prec)?.is_none()
            {
                return Err(self.stall(start));
            }
            if let Some(step) = self.system.taylor_step(pass, start, &h, prec)?
                && step.length.abs_upper() >= shortest.min(h.abs_upper())
            {
                self.rough_steps = 0;
                return Ok(Step { growth: step.growth.min(most_growth), ..step });
            }
            let is_shortest = h.abs_lower() <= shortest;
            if let Some(step) = self.rough_step(start, &h, is_shortest, prec)? {
                self.rough_steps += 1;
                return Ok(step);
            } else if is_shortest {
                return Err(self.doubt(start));
            }
            // Each failure in a row cuts deeper.
            h = scaled(&h, if most_growth.is_finite() { -2.0 } else { -0.75 });
            most_growth = 0.1;
        }
    }

    /// A step of order 1, which crosses kinks, if it errs no more than the state already does.
    fn rough_step(
        &self,
        start: &Start<A>,
        h: &Ball<A>,
        is_shortest: bool,
        prec: i64,
    ) -> Result<Option<Step<A>>, Fault> {
        let Some(field) = self.system.slopes(self.pass, start, h, prec)? else { return Ok(None) };
        let slopes: Vec<_> =
            (0..start.around.len()).map(|index| field.output(index).clone()).collect();
        let error = largest(slopes.iter().map(Ball::radius)) * h.abs_upper();
        let allowed =
            largest(start.around.iter().map(Ball::radius)) + (self.peak << -self.pass.prec());
        let next: Vec<_> = start
            .around
            .iter()
            .zip(&slopes)
            .map(|(y, slope)| y.add(&slope.mul(h, prec), prec))
            .collect();
        let step = || Step { length: h.clone(), state: State::from_box(&next), growth: 1.0 };
        // Only a very short step may be in doubt about the edge of a domain.
        let is_short = h.abs_upper() <= self.span.abs_upper() << (32 - self.pass.prec());
        let is_blurred = field.edge
            && !is_short
            && field.check_edge(NAME).is_ok()
            && self.is_blurred(start, &field, prec)?;
        if is_shortest && !is_short {
            // It is the last step, whose length cannot be told from zero.
            field.check_edge(NAME)?;
        }
        let is_taken = is_shortest || is_blurred || (error <= allowed && (is_short || !field.edge));
        if is_taken && field.edge {
            self.edges.settle(self.pass, field.inputs()).map_err(|fault| match fault.error() {
                Some(error) if error.is_undefined() => reached(error, start),
                _ => fault,
            })?;
        }
        Ok(is_taken.then(step))
    }

    /// Whether a shorter step would know the field no better, nor be more surely inside an edge.
    fn is_blurred(&self, start: &Start<A>, field: &Values<A>, prec: i64) -> Result<bool, Fault> {
        let here = self.system.values(self.pass, start.time.clone(), &start.around, prec)?;
        let blur = |values: &Values<A>| {
            largest((0..start.around.len()).map(|index| values.output(index).radius()))
        };
        Ok(here.edge && field.edge_is_as_sharp_as(&here) && blur(field) <= blur(&here) << 2)
    }

    /// Fails if the field is undefined here, or the state has lost its bits.
    fn check_state(&mut self, start: &Start<A>) -> Result<(), Fault> {
        let prec = self.pass.prec();
        let values = self.system.values(self.pass, start.time.clone(), &start.around, 2 * prec)?;
        if let Some(error) = values.undefined() {
            return Err(reached(error, start));
        }
        self.peak = self.peak.max(largest(start.around.iter().map(Ball::abs_lower)));
        let scale = self.peak.max(Magnitude::power_of_two(-prec / 4));
        let is_accurate = largest(start.around.iter().map(Ball::radius)) <= scale << -8;
        if is_accurate && self.rough_steps < MOST_ROUGH_STEPS {
            return Ok(());
        }
        Err(if self.rough_steps > 0 { self.doubt(start) } else { self.lost(start) })
    }

    /// Asks for the bits that the rest of the way will lose, if it loses them at the same rate.
    fn lost(&self, start: &Start<A>) -> Fault {
        let more = (self.span.abs_upper() / self.elapsed.abs_lower()).log2().clamp(0.0, 2.0).exp2();
        let subject = format!("the solution of {NAME} at {}", roughly(start.time.mid()));
        Fault::imprecise(subject, Magnitude::power_of_two((self.pass.prec() as f64 * more) as i64))
    }

    fn doubt(&self, start: &Start<A>) -> Fault {
        let subject = format!("the solution of {NAME} past {}", roughly(start.time.mid()));
        Fault::near(subject, "one that blows up or meets a singularity", Magnitude::INFINITY)
    }

    fn stall(&self, start: &Start<A>) -> Fault {
        let size = largest(start.around.iter().map(Ball::abs_lower));
        let radius = largest(start.around.iter().map(Ball::radius));
        if radius > size << -64 && self.pass.prec() < SURE_BITS {
            return self.doubt(start);
        }
        let message = format!(
            "undecided: {NAME} cannot get past {}, where the solution seems to blow up or meet a singularity",
            roughly(start.time.mid())
        );
        Error::new(ErrorKind::Undecided, message).into()
    }

    /// Whether the pace is steady, and far too slow for the budget. That is how stiffness shows.
    fn is_hopeless(&self, budget: &Budget, window_start: Magnitude) -> bool {
        let (elapsed, windows) = (self.elapsed.abs_upper(), budget.spent / WINDOW);
        let (recent, usual) = (elapsed.sub_up(window_start), elapsed / Magnitude::from(windows));
        let reach = (recent * Magnitude::from(budget.limit / WINDOW)) << 2;
        windows >= 4
            && recent <= usual << 1
            && usual <= recent << 1
            && reach < self.span.abs_lower()
    }
}

/// The error of the field, with the time at which it was met.
fn reached<A: AppRationals>(error: &Error, start: &Start<A>) -> Fault {
    let message = format!("{error}, where {NAME} has reached {}", roughly(start.time.mid()));
    Error::new(error.kind(), message).into()
}
