//! The ladder of passes: each chooses its precision from how the last one ended.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};

use metric::Magnitude;

use super::Pass;
use crate::{Error, Limits};

/// How hard to try to settle whether a value is at a point.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Effort {
    /// Until the limits run out.
    Full,
    /// With proofs from the start, but past [`MODEST_BITS`] only while rationals are being rounded.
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

/// The state between passes.
pub(super) struct Ladder<'a> {
    limits: &'a Limits,
    goal: i64,
    effort: Effort,
    pub prec: i64,
    /// Whether passes carry proofs.
    pub careful: bool,
    /// The exponent of the largest value met.
    largest: i64,
    /// The precision of the last pass, and how many operations it did.
    previous: Option<(i64, u64)>,
    first_pass: Option<Duration>,
    /// When to give up, unless a pass gets beyond this many steps.
    stall: Option<(Instant, u64)>,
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
            largest: 0,
            previous: None,
            first_pass: None,
            stall: timed.then(|| (Instant::now() + MODEST_TIME, u64::MAX)),
        }
    }

    pub fn patience(&self) -> Patience {
        Patience { stall: self.stall, got_further: AtomicBool::new(false) }
    }

    /// Plans the next pass, and says whether there is to be one.
    pub fn climb(&mut self, pass: &Pass, setback: &Setback) -> Result<bool, Error> {
        let (prec, radius, max_bits) = (self.prec, setback.radius, self.limits.max_bits);
        // A ball that reaches a point but is wider than 1 has simply lost its bits.
        let at_point = setback.at_point && (radius <= Magnitude::ONE || !radius.is_finite());
        let lost = if radius.is_finite() { radius.exponent().max(0) } else { 0 };
        let next = self.next_prec(setback, lost, at_point);
        self.largest = self.largest.max(pass.largest);
        self.note_stall(pass, setback, at_point);

        let extra = match self.effort {
            Effort::Modest
                if at_point
                    && setback.position.is_none()
                    && !pass.proof_in_sight
                    && !pass.spilled =>
            {
                return Ok(false);
            }
            Effort::Full => self.limits.extra_bits,
            Effort::Rational if pass.spilled => self.limits.extra_bits,
            _ => self.limits.extra_bits.min(MODEST_BITS),
        };
        let ceiling = (self.goal + self.largest + extra + GUARD_BITS).min(max_bits);
        let too_large = !at_point && (prec + lost > max_bits || prec >= max_bits);
        if too_large || prec >= ceiling {
            // A proof may yet show that the large parts cancel.
            if !std::mem::replace(&mut self.careful, true) {
                return Ok(true);
            }
            return if too_large {
                Err(Error::too_many_bits(prec + lost, max_bits))
            } else {
                Ok(false)
            };
        }
        let slow = setback.took > SLOW_PASS
            && prec < self.goal + BITS_BEFORE_PROOF
            && self.goal <= DIRECT_BITS;
        self.careful |= at_point && !slow;
        self.prec = next.min(ceiling);
        Ok(true)
    }

    /// Starts the clock when a pass ends at a point and no further on than the one before.
    fn note_stall(&mut self, pass: &Pass, setback: &Setback, at_point: bool) {
        let done = setback.position.map_or(u64::MAX, |(done, _)| done);
        let stalled = at_point && self.previous.is_some_and(|(_, before)| done <= before);
        self.previous = Some((self.prec, done));
        // A cheap probe says nothing of how slow a pass at the goal is.
        let first_pass = match self.first_pass {
            None if self.prec < self.goal => setback.took,
            _ => *self.first_pass.get_or_insert(setback.took),
        };
        if self.effort != Effort::Modest {
            let allowance = self.limits.patience.max(8 * first_pass);
            let end =
                self.stall.map(|(end, _)| end).or_else(|| Instant::now().checked_add(allowance));
            let frontier = if setback.position.is_some() { pass.steps } else { u64::MAX };
            self.stall = end.filter(|_| stalled).map(|end| (end, frontier));
        }
    }

    fn next_prec(&self, setback: &Setback, lost: i64, at_point: bool) -> i64 {
        let prec = self.prec;
        let mended = prec + lost + lost / 1024 + 32;
        let doubled = mended.max(2 * prec);
        match (setback.position, self.previous) {
            // The loss is known. Should it not be linear in the precision, the excess doubles.
            (None, Some((_, u64::MAX))) if !at_point => mended.max(2 * prec - self.goal.min(prec)),
            (None, _) if !at_point => mended,
            // Each bit has bought the same number of operations, as in a chaotic iteration. So
            // extrapolate to the end, but by no more than a factor that the sample can support.
            (Some((done, left)), Some((last_prec, last_done)))
                if done > last_done && prec > last_prec =>
            {
                let rate = (prec - last_prec) as f64 / (done - last_done) as f64;
                let wanted =
                    prec.saturating_add((1.03 * rate * left) as i64).saturating_add(self.goal);
                doubled.max(if wanted <= 24 * prec { wanted } else { (wanted / 16).min(16 * prec) })
            }
            _ => doubled,
        }
    }
}
