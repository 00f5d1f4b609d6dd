//! When a pass is given up for taking too long.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Instant;

/// A moment at which to give up, unless a pass has got beyond this many steps.
#[derive(Clone, Copy)]
pub(crate) struct Deadline {
    pub at: Instant,
    pub frontier: u64,
}

/// Stops a pass that takes too long to get any further than the last.
pub(crate) struct Patience {
    deadline: Option<Deadline>,
    got_further: AtomicBool,
}

impl Patience {
    pub fn new(deadline: Option<Deadline>) -> Self {
        Self { deadline, got_further: AtomicBool::new(false) }
    }

    pub fn reached(&self, steps: u64) {
        if self.deadline.is_some_and(|deadline| steps > deadline.frontier) {
            self.got_further.store(true, Relaxed);
        }
    }

    pub fn has_run_out(&self) -> bool {
        self.deadline.is_some_and(|deadline| {
            !self.got_further.load(Relaxed) && Instant::now() >= deadline.at
        })
    }
}
