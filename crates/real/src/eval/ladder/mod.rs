//! The ladder of passes: each chooses its precision from how the last one ended.

mod clock;
mod rung;
#[cfg(test)]
mod tests;

use std::time::Duration;

use crate::pass::{MOST_EDGE_BITS, Pass, Patience};
use crate::{Error, Limits};
use clock::Clock;
use rung::Rung;
pub(super) use rung::Setback;

/// How hard to try to settle whether a value is at a point.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Effort {
    /// Until the limits run out.
    Full,
    /// With proofs from the start, but past [`MODEST_BITS`] only while a rational may yet appear.
    Rational,
    /// With proofs from the start, while one is in sight, up to [`MODEST_BITS`] and [`MODEST_TIME`].
    Modest,
}

const MODEST_BITS: i64 = 1 << 13;
const MODEST_TIME: Duration = Duration::from_millis(500);

/// The lowest precision, and the lowest goal.
const LEAST_BITS: i64 = 8;
/// Bits beyond the goal in a first attempt.
const GUARD_BITS: i64 = 56;
/// A higher goal is approached by a cheap pass first, which finds sizes and lost bits.
const DIRECT_BITS: i64 = 4096;
const PROBE_BITS: i64 = 128;
/// A pass this many bits beyond the goal is first preceded by a cheap try at a proof.
const LEAP_BITS: i64 = 1 << 15;

/// Proofs can take many times as long as balls, so a slow expression first gets this many more bits.
const SLOW_PASS: Duration = Duration::from_millis(20);
const BITS_BEFORE_PROOF: i64 = 100;

/// Below `STRIDE_BITS`, a pass of this many steps costs mostly by the step and little by the bit.
/// So at a critical point its precision does not double, but rises by the factor `STRIDE`.
const LONG_PASS: u64 = 1 << 19;
const STRIDE_BITS: i64 = 1024;
const STRIDE: i64 = 4;

/// The state between passes.
pub(super) struct Ladder<'a> {
    limits: &'a Limits,
    goal: i64,
    effort: Effort,
    /// The precision of the next pass, and whether it carries proofs.
    pub prec: i64,
    pub with_proofs: bool,
    /// Whether all later passes carry proofs, and whether any has been planned that does.
    needs_proof: bool,
    proof_tried: bool,
    /// The exponent of the largest value met.
    largest: i64,
    /// The precision at which the pursuit of an edge of a domain ends.
    edge_bits: i64,
    last: Option<Rung>,
    clock: Clock,
}

/// What follows a pass that gave no answer.
enum Move {
    /// A pass at this higher precision.
    Rise(i64),
    /// The same pass with proofs, which may show that the large parts cancel.
    Prove,
    /// The answer would need more bits than a number may have.
    Refuse,
    GiveUp,
}

impl<'a> Ladder<'a> {
    pub fn new(limits: &'a Limits, goal: i64, effort: Effort) -> Self {
        let prec = if goal <= DIRECT_BITS { goal.max(LEAST_BITS) + GUARD_BITS } else { PROBE_BITS };
        let mut clock = Clock::new(limits.patience);
        if effort == Effort::Modest && limits.patience != Duration::MAX {
            clock.limit_to(MODEST_TIME);
        }
        let is_proving = effort != Effort::Full;
        Self {
            limits,
            goal,
            effort,
            prec: prec.min(limits.max_bits).max(LEAST_BITS),
            with_proofs: is_proving,
            needs_proof: is_proving,
            proof_tried: is_proving,
            largest: 0,
            edge_bits: MOST_EDGE_BITS,
            last: None,
            clock,
        }
    }

    pub fn patience(&self) -> Patience {
        self.clock.patience()
    }

    /// The precision from which the next pass may take an argument to be inside an edge, if any.
    pub fn edge_bits(&self) -> Option<i64> {
        (self.effort != Effort::Modest && !self.limits.is_strict()).then_some(self.edge_bits)
    }

    /// Plans a pass like the one at `prec` that met an edge, but which takes it to be inside.
    pub fn give_up_edge(&mut self, prec: i64) {
        (self.prec, self.edge_bits, self.with_proofs, self.last) = (prec, prec, true, None);
        self.clock.restart();
    }

    /// Plans the next pass, and says whether there is to be one.
    pub fn climb(&mut self, pass: &Pass, setback: &Setback) -> Result<bool, Error> {
        self.largest = self.largest.max(pass.largest);
        let rung = self.rung(pass, setback);
        let below = self.last.replace(rung);
        let Some(ceiling) = self.ceiling(pass, &rung) else { return Ok(false) };
        match self.next_move(&rung, below.as_ref(), ceiling) {
            Move::Rise(prec) => {
                self.needs_proof |= self.wants_proof(&rung, ceiling);
                (self.prec, self.with_proofs) = (prec, self.needs_proof);
            }
            Move::Prove => self.with_proofs = true,
            Move::Refuse => {
                return Err(Error::too_many_bits(rung.prec + rung.lost, self.limits.max_bits));
            }
            Move::GiveUp => return Ok(false),
        }
        let is_first_proof = self.with_proofs && !self.proof_tried;
        self.proof_tried |= self.with_proofs;
        match below.filter(|below| rung.has_stalled(below)) {
            _ if self.effort == Effort::Modest => Ok(true),
            None => {
                self.clock.advanced(&rung);
                Ok(true)
            }
            Some(below) => {
                self.clock.stalled(&rung, is_first_proof);
                Ok(self.fit_to_time(&rung, &below, ceiling, is_first_proof))
            }
        }
    }

    fn rung(&self, pass: &Pass, setback: &Setback) -> Rung {
        let Setback { radius, position, took, .. } = *setback;
        let lost = if radius.is_finite() { radius.exponent().max(0) } else { 0 };
        // A ball that reaches a point, but is wider than any value met, has simply lost its bits.
        let at_point = setback.at_point && lost <= self.largest + 1;
        Rung {
            prec: self.prec,
            is_probe: self.prec < self.goal,
            at_point,
            lost: if at_point { 0 } else { lost },
            position,
            steps: pass.steps,
            took,
        }
    }

    /// The highest precision that the effort allows, unless it allows no more passes.
    fn ceiling(&self, pass: &Pass, rung: &Rung) -> Option<i64> {
        let is_promising =
            !rung.at_point || pass.proof_in_sight || pass.spilled || rung.position.is_some();
        let extra_bits = self.limits.extra_bits;
        let room = match (self.effort, is_promising) {
            (Effort::Full, _) | (Effort::Rational, true) => self.largest + extra_bits,
            (Effort::Rational, false) | (Effort::Modest, true) => extra_bits.min(MODEST_BITS),
            (Effort::Modest, false) => return None,
        };
        Some((self.goal + room + GUARD_BITS).min(self.limits.max_bits))
    }

    fn next_move(&self, rung: &Rung, below: Option<&Rung>, ceiling: i64) -> Move {
        let (next, max_bits) =
            (rung.next_prec(below, self.goal).min(ceiling), self.limits.max_bits);
        let is_too_large =
            !rung.at_point && (rung.prec + rung.lost > max_bits || rung.prec >= max_bits);
        let is_at_ceiling = rung.prec >= ceiling;
        let is_leap = !rung.at_point
            && rung.position.is_none()
            && rung.took <= SLOW_PASS
            && next > self.goal + LEAP_BITS;
        if !self.proof_tried && (is_too_large || is_at_ceiling || is_leap) {
            Move::Prove
        } else if is_too_large {
            Move::Refuse
        } else if is_at_ceiling && (self.with_proofs || !rung.at_point) {
            Move::GiveUp
        } else {
            Move::Rise(next)
        }
    }

    /// Whether it is time for all passes to carry proofs.
    fn wants_proof(&self, rung: &Rung, ceiling: i64) -> bool {
        let is_early =
            rung.prec < ceiling.min(self.goal + BITS_BEFORE_PROOF) && self.goal <= DIRECT_BITS;
        rung.at_point && (rung.took <= SLOW_PASS || !is_early)
    }

    /// In a stall, skips the passes that are of little use, and says whether any is left. A slow
    /// one that would be stopped before its end is not begun.
    fn fit_to_time(
        &mut self,
        rung: &Rung,
        below: &Rung,
        ceiling: i64,
        is_first_proof: bool,
    ) -> bool {
        let has_time_for = |prec: i64| {
            rung.took <= SLOW_PASS || self.clock.has_time_for(rung.time_at(prec, below))
        };
        let stride = (STRIDE * rung.prec).min(STRIDE_BITS).min(ceiling);
        let is_long = rung.steps >= LONG_PASS;
        if is_long && rung.at_point && stride > self.prec && has_time_for(stride) {
            self.prec = stride;
            return true;
        }
        is_first_proof || has_time_for(self.prec)
    }
}
