//! What each statement may spend.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::{Duration, Instant};

use real::Limits;

use crate::options::Options;
use crate::output::Progress;

pub struct Budget {
    limits: Limits,
    timeout: Option<Duration>,
    started: Instant,
    /// Set by Ctrl-C at the prompt.
    pub cancel: Arc<AtomicBool>,
}

impl Budget {
    pub fn new(options: &Options, progress: &Progress) -> Self {
        let cancel = Arc::new(AtomicBool::new(false));
        let mut limits = Limits::default().cancel_flag(Arc::clone(&cancel));
        if let Some(threads) = options.threads {
            limits = limits.threads(threads);
        }
        if let Some(bits) = options.max_bits {
            limits = limits.max_bits(bits as u64).extra_bits(bits as u64).patience(Duration::MAX);
        }
        if let Some(rounds) = options.max_iterations {
            limits = limits.max_iterations(rounds as u64);
        }
        let limits = progress.listen(limits);
        Self { limits, timeout: options.timeout, started: Instant::now(), cancel }
    }

    /// Starts the clock for a statement.
    pub fn restart(&mut self) {
        self.started = Instant::now();
    }

    /// The limits for one question, with the time that the statement has left.
    pub fn left(&self) -> Limits {
        match self.timeout {
            Some(timeout) => {
                self.limits.clone().timeout(timeout.saturating_sub(self.started.elapsed()))
            }
            None => self.limits.clone(),
        }
    }
}
