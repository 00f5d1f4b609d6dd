//! How one pass ended, and what that says of the precision and the time that the next one needs.

use std::time::Duration;

use metric::Magnitude;

/// A known loss is mended with this many bits to spare, and one more for each `LOSS_PER_SPARE_BIT`.
const SPARE_BITS: i64 = 32;
const LOSS_PER_SPARE_BIT: i64 = 1024;
/// An extrapolated precision is raised by this factor.
const EXTRAPOLATION_MARGIN: f64 = 1.03;
/// One that is more than this many times the last precision is first checked by a sample, which
/// has `1 / SAMPLE_FACTOR` of its bits, and at most `SAMPLE_FACTOR` times those of the last.
const TRUSTED_FACTOR: i64 = 24;
const SAMPLE_FACTOR: i64 = 16;
/// A ball is narrowing if it gains a bit for each this many that are added.
const BITS_PER_GAIN: i64 = 16;

/// How a pass fell short.
pub(in crate::eval) struct Setback {
    /// Whether a ball reached a critical point, and was not merely too wide.
    pub at_point: bool,
    pub radius: Magnitude,
    /// The operations done and left, unless the root has a value.
    pub position: Option<(u64, f64)>,
    pub took: Duration,
}

/// A pass that gave no answer.
#[derive(Clone, Copy)]
pub(super) struct Rung {
    pub prec: i64,
    /// Whether its precision was below the goal.
    pub is_probe: bool,
    /// Whether a ball that had not lost all its bits reached a critical point.
    pub at_point: bool,
    /// Otherwise, the bits by which it was short.
    pub lost: i64,
    /// The operations done and left, unless the root has a value.
    pub position: Option<(u64, f64)>,
    /// The operations begun, those inside operators aside.
    pub steps: u64,
    pub took: Duration,
}

impl Rung {
    fn done(&self) -> u64 {
        self.position.map_or(u64::MAX, |(done, _)| done)
    }

    /// The steps beyond which a later pass has got further.
    pub fn frontier(&self) -> u64 {
        if self.position.is_some() { self.steps } else { u64::MAX }
    }

    /// Whether it got no further than the pass `below`, and its ball is not narrowing.
    pub fn has_stalled(&self, below: &Self) -> bool {
        let is_narrowing = BITS_PER_GAIN * (below.lost - self.lost) >= self.prec - below.prec;
        self.done() <= below.done() && (self.at_point || !is_narrowing)
    }

    /// The precision that the next pass should have.
    pub fn next_prec(&self, below: Option<&Self>, goal: i64) -> i64 {
        let prec = self.prec;
        let mended = prec + self.lost + self.lost / LOSS_PER_SPARE_BIT + SPARE_BITS;
        if self.position.is_none() && !self.at_point {
            // The loss is known. If mending it has failed once, it is not linear in the
            // precision, and the excess over the goal doubles.
            let has_failed = below.is_some_and(|below| below.position.is_none());
            return if has_failed { mended.max(2 * prec - goal.min(prec)) } else { mended };
        }
        let extrapolated = below.and_then(|below| self.extrapolated(below, goal));
        mended.max(2 * prec).max(extrapolated.unwrap_or(0))
    }

    /// The precision to reach the end with, if each bit buys as many operations as those since the
    /// pass `below` did. That is so in a chaotic iteration.
    fn extrapolated(&self, below: &Self, goal: i64) -> Option<i64> {
        let (done, left) = self.position?;
        if done <= below.done() || self.prec <= below.prec {
            return None;
        }
        let rate = (self.prec - below.prec) as f64 / (done - below.done()) as f64;
        let more = (EXTRAPOLATION_MARGIN * rate * left) as i64;
        let wanted = self.prec.saturating_add(more).saturating_add(goal);
        Some(match wanted <= TRUSTED_FACTOR * self.prec {
            true => wanted,
            false => (wanted / SAMPLE_FACTOR).min(SAMPLE_FACTOR * self.prec),
        })
    }

    /// About how long the same work takes at a higher precision, and rather too little.
    ///
    /// Time is convex in the precision, so it is at least what a line through the last two passes
    /// gives. Noise, or proofs in the later pass, could make that line too steep, so the estimate
    /// is never more than in proportion to the precision.
    pub fn time_at(&self, prec: i64, below: &Self) -> Duration {
        let added = (prec - self.prec).max(0) as f64;
        let rise = self.took.saturating_sub(below.took);
        let along_line = rise.mul_f64(added / (self.prec - below.prec).max(1) as f64);
        self.took + along_line.min(self.took.mul_f64(added / self.prec as f64))
    }
}
