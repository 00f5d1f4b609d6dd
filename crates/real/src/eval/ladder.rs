//! The ladder of passes: each chooses its precision from how the last one ended.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};

use metric::Magnitude;

use super::{Pass, edge};
use crate::{Error, Limits};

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
/// Bits beyond the goal in a first attempt.
const GUARD_BITS: i64 = 56;
/// A higher goal is approached by a cheap pass first, which finds sizes and lost bits.
const DIRECT_BITS: i64 = 4096;
const PROBE_BITS: i64 = 128;
/// Proofs take many times as long as balls, so a slow expression first gets this many more bits.
const SLOW_PASS: Duration = Duration::from_millis(20);
const BITS_BEFORE_PROOF: i64 = 100;

/// A pass this many bits beyond the goal is first preceded by a cheap try at a proof.
const LEAP_BITS: i64 = 1 << 15;
/// A stall may last this many times the first pass, or the second figure for the first proof.
const STALL_PASSES: u32 = 8;
const PROOF_PASSES: u32 = 40;

/// The state between passes.
pub(super) struct Ladder<'a> {
    limits: &'a Limits,
    goal: i64,
    effort: Effort,
    pub prec: i64,
    /// Whether the next pass carries proofs, and whether all later ones will.
    pub careful: bool,
    needs_proof: bool,
    /// The exponent of the largest value met.
    largest: i64,
    previous: Option<Previous>,
    first_pass: Option<Duration>,
    /// Whether a pass with proofs has been planned.
    proof_tried: bool,
    /// Since when passes have got no further.
    stalled_since: Option<Instant>,
    /// When to give up, unless a pass gets beyond this many steps.
    stall: Option<(Instant, u64)>,
    /// The precision at which the pursuit of an edge of a domain ends.
    edge_bits: i64,
}

/// How the last pass ended.
#[derive(Clone, Copy)]
struct Previous {
    prec: i64,
    /// The operations that it did, or `u64::MAX` for all.
    done: u64,
    /// The bits by which it was short.
    lost: i64,
}

/// How a pass fell short.
pub(super) struct Setback {
    /// Whether a ball reached a critical point, and was not merely too wide.
    pub at_point: bool,
    pub radius: Magnitude,
    /// The operations done and left, unless the root has a value.
    pub position: Option<(u64, f64)>,
    pub took: Duration,
}

/// Stops a pass that takes too long to get any further than the last.
pub(crate) struct Patience {
    stall: Option<(Instant, u64)>,
    got_further: AtomicBool,
}

impl Patience {
    pub fn reached(&self, steps: u64) {
        if self.stall.is_some_and(|(_, frontier)| steps > frontier) {
            self.got_further.store(true, Relaxed);
        }
    }

    pub fn has_run_out(&self) -> bool {
        self.stall.is_some_and(|(end, _)| !self.got_further.load(Relaxed) && Instant::now() >= end)
    }
}

impl<'a> Ladder<'a> {
    pub fn new(limits: &'a Limits, goal: i64, effort: Effort) -> Self {
        let prec = if goal <= DIRECT_BITS { goal.max(8) + GUARD_BITS } else { PROBE_BITS };
        let timed = effort == Effort::Modest && limits.patience != Duration::MAX;
        Self {
            limits,
            goal,
            effort,
            prec: prec.min(limits.max_bits).max(8),
            careful: effort != Effort::Full,
            needs_proof: effort != Effort::Full,
            largest: 0,
            previous: None,
            first_pass: None,
            proof_tried: effort != Effort::Full,
            stalled_since: None,
            stall: timed.then(|| (Instant::now() + MODEST_TIME, u64::MAX)),
            edge_bits: edge::MOST_BITS,
        }
    }

    pub fn patience(&self) -> Patience {
        Patience { stall: self.stall, got_further: AtomicBool::new(false) }
    }

    /// The precision from which the next pass may take an argument to be inside an edge, if any.
    pub fn edge_bits(&self) -> Option<i64> {
        (self.effort != Effort::Modest && !self.limits.is_strict()).then_some(self.edge_bits)
    }

    /// Plans a pass like the one at `prec` that met an edge, but which takes it to be inside.
    pub fn give_up_edge(&mut self, prec: i64) {
        (self.prec, self.edge_bits, self.careful) = (prec, prec, true);
        (self.previous, self.stalled_since, self.stall) = (None, None, None);
    }

    /// Plans the next pass, and says whether there is to be one.
    pub fn climb(&mut self, pass: &Pass, setback: &Setback) -> Result<bool, Error> {
        let (prec, radius, max_bits) = (self.prec, setback.radius, self.limits.max_bits);
        self.largest = self.largest.max(pass.largest);
        let lost = if radius.is_finite() { radius.exponent().max(0) } else { 0 };
        // A ball that reaches a point, but is wider than any value met, has simply lost its bits.
        let at_point = setback.at_point && lost <= self.largest + 1;
        let now = Previous {
            prec,
            done: setback.position.map_or(u64::MAX, |(done, _)| done),
            lost: if at_point { 0 } else { lost },
        };
        let previous = self.previous.replace(now);

        let in_sight = pass.proof_in_sight || pass.spilled || setback.position.is_some();
        let room = match self.effort {
            Effort::Modest if at_point && !in_sight => return Ok(false),
            Effort::Full => self.largest + self.limits.extra_bits,
            Effort::Rational if in_sight || !at_point => self.largest + self.limits.extra_bits,
            _ => self.limits.extra_bits.min(MODEST_BITS),
        };
        let ceiling = (self.goal + room + GUARD_BITS).min(max_bits);
        let too_large = !at_point && (prec + lost > max_bits || prec >= max_bits);
        let next = self.next_prec(now, previous, setback, at_point).min(ceiling);
        let (quick, proof_tried) = (setback.took <= SLOW_PASS, self.proof_tried);
        let leap = !at_point && quick && setback.position.is_none() && next > self.goal + LEAP_BITS;
        if (too_large || prec >= ceiling || leap) && !proof_tried {
            // A proof may show that the large parts cancel.
            self.careful = true;
        } else if too_large {
            return Err(Error::too_many_bits(prec + lost, max_bits));
        } else if prec >= ceiling && (self.careful || !at_point) {
            return Ok(false);
        } else {
            let early = prec < self.goal + BITS_BEFORE_PROOF && self.goal <= DIRECT_BITS;
            self.needs_proof |= at_point && (quick || !early || prec >= ceiling);
            (self.prec, self.careful) = (next, self.needs_proof);
        }
        self.proof_tried |= self.careful;

        // Passes stall if they get no further, and their ball does not narrow as bits are added.
        let stalled = previous.is_some_and(|last| {
            now.done <= last.done && (at_point || 16 * (last.lost - lost) < prec - last.prec)
        });
        self.set_clock(stalled, self.careful && !proof_tried, pass, setback);
        Ok(true)
    }

    fn set_clock(&mut self, stalled: bool, first_proof: bool, pass: &Pass, setback: &Setback) {
        // A cheap probe says nothing of how slow a pass at the goal is.
        let first_pass = match self.first_pass {
            None if pass.prec < self.goal => setback.took,
            _ => *self.first_pass.get_or_insert(setback.took),
        };
        self.stalled_since = stalled.then(|| self.stalled_since.unwrap_or_else(Instant::now));
        if self.effort != Effort::Modest {
            let allowance = self
                .limits
                .patience
                .max(first_pass * if first_proof { PROOF_PASSES } else { STALL_PASSES });
            let frontier = if setback.position.is_some() { pass.steps } else { u64::MAX };
            self.stall = self
                .stalled_since
                .and_then(|since| Some((since.checked_add(allowance)?, frontier)));
        }
    }

    fn next_prec(
        &self,
        now: Previous,
        previous: Option<Previous>,
        setback: &Setback,
        at_point: bool,
    ) -> i64 {
        let prec = now.prec;
        let mended = prec + now.lost + now.lost / 1024 + 32;
        let doubled = mended.max(2 * prec);
        match (setback.position, previous) {
            // The loss is known. Should it not be linear in the precision, the excess doubles.
            (None, Some(Previous { done: u64::MAX, .. })) if !at_point => {
                mended.max(2 * prec - self.goal.min(prec))
            }
            (None, _) if !at_point => mended,
            // Each bit has bought the same number of operations, as in a chaotic iteration. So
            // extrapolate to the end, but by no more than a factor that the sample can support.
            (Some((done, left)), Some(last)) if done > last.done && prec > last.prec => {
                let rate = (prec - last.prec) as f64 / (done - last.done) as f64;
                let wanted =
                    prec.saturating_add((1.03 * rate * left) as i64).saturating_add(self.goal);
                doubled.max(if wanted <= 24 * prec { wanted } else { (wanted / 16).min(16 * prec) })
            }
            _ => doubled,
        }
    }
}
