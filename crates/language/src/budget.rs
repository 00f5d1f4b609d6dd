//! What a statement may spend.

use std::time::{Duration, Instant};

use real::Limits;

use crate::settings::Settings;

pub struct Budget {
    limits: Limits,
    /// When the statement began, and the time that it has.
    clock: Option<(Instant, Duration)>,
}

impl Budget {
    /// Starts the clock.
    pub fn new(settings: &Settings) -> Self {
        let clock = settings.timeout.map(|timeout| (Instant::now(), timeout));
        Self { limits: settings.limits.clone(), clock }
    }

    /// The limits for one question, with the time that the statement has left.
    pub fn left(&self) -> Limits {
        match self.clock {
            Some((start, time)) => {
                self.limits.clone().timeout(time.saturating_sub(start.elapsed()))
            }
            None => self.limits.clone(),
        }
    }
}
