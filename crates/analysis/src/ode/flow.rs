//! Taylor coefficients of the solutions through a set of points.

use metric::{Ball, Magnitude};
use ops::AppRationals;
use real::extension::{Fault, Pass};

use crate::enclose::{Jet, Values};
use crate::tape::Tape;

pub(super) struct Flow<'t, A> {
    tape: &'t Tape<A>,
    jet: Jet<'t, A>,
    /// For each order, that coefficient of each component.
    terms: Vec<Vec<Ball<A>>>,
}

impl<'t, A: AppRationals> Flow<'t, A> {
    /// The solutions that are in `state` at some `time`, if the field is smooth there.
    pub fn new(
        pass: &Pass,
        tape: &'t Tape<A>,
        time: &Ball<A>,
        state: &[Ball<A>],
        prec: i64,
    ) -> Result<Option<Self>, Fault> {
        let values = Values::with_slopes(pass, tape, &with_time(time.clone(), state), [prec; 2])?;
        let terms = vec![state.to_vec()];
        Ok(values.is_smooth().then(|| Self { tape, jet: Jet::new(values, prec), terms }))
    }

    /// Adds one order. Term `k` of the field needs the solution's terms up to `k`, and by the
    /// equation it is `k + 1` times the solution's next.
    pub fn advance(&mut self, pass: &Pass, prec: i64) -> Result<(), Fault> {
        let k = self.terms.len() - 1;
        if k > 0 {
            self.jet.prec = prec;
            self.jet.advance(pass, &with_time(Ball::from(i64::from(k == 1)), &self.terms[k]))?;
        }
        let next = Ball::from(k as i64 + 1);
        let terms = self.tape.outputs.iter().map(|&id| self.jet.term(id, k).div(&next, prec));
        self.terms.push(terms.collect());
        Ok(())
    }

    pub fn reach(&mut self, pass: &Pass, order: usize, prec: i64) -> Result<(), Fault> {
        (self.terms.len()..=order).try_for_each(|_| self.advance(pass, prec))
    }

    /// The polynomial of the terms so far, at `h`.
    pub fn sum(&self, h: &Ball<A>, prec: i64) -> Vec<Ball<A>> {
        let horner = |index: usize| {
            let terms = self.terms.iter().rev().map(|terms| &terms[index]);
            terms.fold(Ball::from(0), |sum, term| sum.mul(h, prec).add(term, prec))
        };
        (0..self.terms[0].len()).map(horner).collect()
    }

    /// Bounds on term `k` of each component, for steps up to `h` in size.
    pub fn sizes(&self, k: usize, h: Magnitude) -> Vec<Magnitude> {
        let power = h.pow(k as u64);
        self.terms[k].iter().map(|term| term.abs_upper() * power).collect()
    }
}

/// The inputs of a field.
pub(super) fn with_time<A: AppRationals>(time: Ball<A>, state: &[Ball<A>]) -> Vec<Ball<A>> {
    std::iter::once(time).chain(state.iter().cloned()).collect()
}
