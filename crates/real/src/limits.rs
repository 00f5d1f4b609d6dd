//! What one request may spend.

use std::fmt;
use std::num::NonZeroUsize;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

/// What one request may spend. A request that is stopped leaves every value usable.
///
/// ```
/// # use exact_real::{ErrorKind, Format, Limits};
/// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
/// let limits = Limits::default().max_bits(10_000);
/// let refusal = Real::pi().within(&limits).digits(Format::places(5_000)).unwrap_err();
/// assert_eq!(refusal.kind(), ErrorKind::TooLarge);
/// ```
#[derive(Clone)]
#[must_use]
pub struct Limits {
    pub(crate) extra_bits: i64,
    pub(crate) patience: Duration,
    pub(crate) max_bits: i64,
    pub(crate) max_iterations: u64,
    pub(crate) timeout: Option<Duration>,
    pub(crate) threads: Option<NonZeroUsize>,
    pub(crate) cancel: Option<Arc<AtomicBool>>,
    pub(crate) progress: Option<Arc<dyn Fn(Progress) + Send + Sync>>,
}

/// How far a request has come.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Progress {
    /// The precision of the pass under way, in bits. A request may take several passes.
    pub bits: u64,
    /// The share of that pass's operations that is done, from 0 to 1.
    pub done: f64,
}

/// No setting raises a count of bits past this, which is a number of 1 GiB.
const MOST_BITS: u64 = 1 << 33;

pub(crate) static DEFAULT: Limits = Limits {
    extra_bits: 1 << 20,
    patience: Duration::from_secs(2),
    max_bits: 1 << 29,
    max_iterations: 1_000_000_000,
    timeout: None,
    threads: None,
    cancel: None,
    progress: None,
};

impl Default for Limits {
    fn default() -> Self {
        DEFAULT.clone()
    }
}

impl Limits {
    /// The precision to try beyond what the digits and the sizes of the numbers need.
    /// The default is `2^20` bits.
    pub fn extra_bits(self, bits: u64) -> Self {
        Self { extra_bits: bits.min(MOST_BITS) as i64, ..self }
    }

    /// How long to go on raising the precision while a value cannot be told from zero, or from
    /// another critical point. The default is 2 s. A slow expression gets eight times its first
    /// pass, if that is longer. With `Duration::MAX`, answers do not depend on the machine's speed.
    pub fn patience(self, patience: Duration) -> Self {
        Self { patience, ..self }
    }

    /// The size of any one number, and so the highest precision. The default is `2^29` bits, or
    /// 161 million digits, and the most is `2^33`.
    pub fn max_bits(self, bits: u64) -> Self {
        Self { max_bits: bits.min(MOST_BITS) as i64, ..self }
    }

    /// How many rounds a sum, product or iteration may have, times those of the loops around it.
    /// The default is `10^9`.
    pub fn max_iterations(self, count: u64) -> Self {
        Self { max_iterations: count, ..self }
    }

    /// The time that a request may take, counted from [`Real::within`](crate::Real::within).
    /// By default there is no limit.
    pub fn timeout(self, timeout: Duration) -> Self {
        Self { timeout: Some(timeout), ..self }
    }

    /// The threads that a request may use, the caller's among them. The default, and the meaning
    /// of 0, is one for each core.
    pub fn threads(self, threads: usize) -> Self {
        Self { threads: NonZeroUsize::new(threads), ..self }
    }

    /// Stops a request soon after this flag is set.
    pub fn cancel_flag(self, flag: Arc<AtomicBool>) -> Self {
        Self { cancel: Some(flag), ..self }
    }

    /// Calls `report` as the work goes on: often, so it should return quickly.
    pub fn on_progress(self, report: impl Fn(Progress) + Send + Sync + 'static) -> Self {
        Self { progress: Some(Arc::new(report)), ..self }
    }
}

impl fmt::Debug for Limits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Limits")
            .field("extra_bits", &self.extra_bits)
            .field("patience", &self.patience)
            .field("max_bits", &self.max_bits)
            .field("max_iterations", &self.max_iterations)
            .field("timeout", &self.timeout)
            .field("threads", &self.threads)
            .finish_non_exhaustive()
    }
}
