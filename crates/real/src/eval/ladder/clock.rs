//! How long the ladder goes on once its passes get no further.

use std::time::{Duration, Instant};

use super::rung::Rung;
use crate::pass::{Deadline, Patience};

/// A stall may last this many times the first pass, or the second figure for the first proof.
const STALL_PASSES: u32 = 8;
const PROOF_PASSES: u32 = 40;

/// Times the stalls of one request.
pub(super) struct Clock {
    /// The least that a stall may last.
    patience: Duration,
    /// The time of the first pass at the goal.
    first_pass: Option<Duration>,
    stalled_since: Option<Instant>,
    deadline: Option<Deadline>,
}

impl Clock {
    pub fn new(patience: Duration) -> Self {
        Self { patience, first_pass: None, stalled_since: None, deadline: None }
    }

    /// Gives all passes together this much time, however far they get.
    pub fn limit_to(&mut self, time: Duration) {
        self.deadline = Some(Deadline { at: Instant::now() + time, frontier: u64::MAX });
    }

    pub fn patience(&self) -> Patience {
        Patience::new(self.deadline)
    }

    /// Notes a pass that got further than the one before.
    pub fn advanced(&mut self, rung: &Rung) {
        self.time_first_pass(rung);
        self.restart();
    }

    pub fn restart(&mut self) {
        (self.stalled_since, self.deadline) = (None, None);
    }

    /// Notes a pass that got no further, and sets the deadline for the next.
    pub fn stalled(&mut self, rung: &Rung, is_first_proof: bool) {
        // The first pass at the goal was needed anyway, so its time is no part of a stall.
        let wasted = if self.first_pass.is_some() { rung.took } else { Duration::ZERO };
        let now = Instant::now();
        let since = *self.stalled_since.get_or_insert(now.checked_sub(wasted).unwrap_or(now));
        let passes = if is_first_proof { PROOF_PASSES } else { STALL_PASSES };
        let allowance = self.patience.max(self.time_first_pass(rung) * passes);
        self.deadline =
            since.checked_add(allowance).map(|at| Deadline { at, frontier: rung.frontier() });
    }

    /// The time of the first pass. A cheap probe stands in for it only until there has been one.
    fn time_first_pass(&mut self, rung: &Rung) -> Duration {
        match self.first_pass {
            None if rung.is_probe => rung.took,
            _ => *self.first_pass.get_or_insert(rung.took),
        }
    }

    /// Whether a pass that takes this long would end before it is stopped.
    pub fn has_time_for(&self, time: Duration) -> bool {
        self.deadline
            .is_none_or(|deadline| time <= deadline.at.saturating_duration_since(Instant::now()))
    }
}
