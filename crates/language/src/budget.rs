//! What a statement may spend, and what it has assumed.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};

use real::{Digits, Error, Format, Limits};

use crate::number::Number;
use crate::settings::Settings;

pub struct Budget {
    limits: Limits,
    strict: bool,
    /// When the statement began, and the time that it has.
    clock: Option<(Instant, Duration)>,
    assumed: Arc<AtomicBool>,
}

impl Budget {
    /// Starts the clock.
    pub fn new(settings: &Settings) -> Self {
        let clock = settings.timeout.map(|timeout| (Instant::now(), timeout));
        let (strict, assumed) = (settings.strict, Arc::default());
        let limits = settings.limits.clone().assumption_flag(Arc::clone(&assumed));
        Self { limits: if strict { limits.strict(true) } else { limits }, strict, clock, assumed }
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

    /// Whether an answer so far took an argument to be inside a domain whose edge it is at.
    pub fn is_assumed(&self) -> bool {
        self.assumed.load(Relaxed)
    }

    /// Digits for a caller that makes a proven answer from those on a rounding boundary. So only
    /// an assumption is an error here, if the session is strict.
    pub fn digits_or_boundary(&self, x: &Number, format: Format) -> Result<Digits, Error> {
        if self.strict {
            let assumed = Arc::<AtomicBool>::default();
            let lenient = self.left().strict(false).assumption_flag(Arc::clone(&assumed));
            let digits = x.digits(format, &lenient)?;
            if !assumed.load(Relaxed) {
                return Ok(digits);
            }
        }
        x.digits(format, &self.left())
    }
}
