//! Taylor coefficients of the solutions through a set of points.

use metric::{Ball, Magnitude};
use ops::AppRationals;
use real::{Fault, Pass};

use super::state::largest;
use crate::enclose::{Jet, LEAST_BITS, Values};
use crate::tape::{Id, Tape};

pub(super) struct Flow<'t, A: AppRationals> {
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
    /// equation it is `k + 1` times the solution's next. At a precision of 0 only sizes are kept.
    pub fn advance(&mut self, pass: &Pass, prec: i64) -> Result<(), Fault> {
        let k = self.terms.len() - 1;
        if k > 0 {
            self.jet.prec = prec;
            self.jet.advance(pass, &with_time(Ball::from(i64::from(k == 1)), &self.terms[k]))?;
        }
        let next = Ball::from(k as i64 + 1);
        let term = |&id: &Id| match prec {
            0 => Ball::about_zero(self.jet.term(id, k).abs_upper() / next.abs_lower()),
            _ => self.jet.term(id, k).div(&next, prec.max(LEAST_BITS)),
        };
        self.terms.push(self.tape.outputs.iter().map(term).collect());
        Ok(())
    }

    pub fn reach(&mut self, pass: &Pass, order: usize, prec: i64) -> Result<(), Fault> {
        (self.terms.len()..=order).try_for_each(|_| self.advance(pass, prec))
    }

    /// Goes on to the order before the last of `tail`, whose terms are larger. A term that is small
    /// at `h` is given only the bits that it needs to be within `tolerance`.
    pub fn follow(
        &mut self,
        pass: &Pass,
        tail: &Self,
        h: &Ball<A>,
        tolerance: Magnitude,
        prec: i64,
    ) -> Result<(), Fault> {
        // The bits by which the last two terms were below the tail's. That is trusted to last, but
        // to grow only slowly, since a term may be small by chance.
        let (mut below, mut last) = (0, 0);
        for k in 1..tail.terms.len() - 1 {
            let bound = tail.size(k, h);
            let needed = (bound / tolerance).exponent() - below + prec - pass.prec();
            self.advance(pass, needed.clamp(0, prec))?;
            let size = self.size(k, h);
            let seen = if size.is_zero() { below } else { (bound / size).exponent().max(1) - 1 };
            (below, last) = (seen.min(last).min(below + 2), seen);
        }
        Ok(())
    }

    /// A bound on term `k` of all components, at `h`.
    pub fn size(&self, k: usize, h: &Ball<A>) -> Magnitude {
        largest(self.terms[k].iter().map(Ball::abs_upper)) * h.abs_upper().pow(k as u64)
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
