//! What one request may spend.

use std::fmt;
use std::num::NonZeroUsize;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};

use crate::{Error, ErrorKind, Limit};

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
    strict: bool,
    assumption: Option<Arc<AtomicBool>>,
    /// The request that this one is a part of.
    outer: Option<Arc<Outer>>,
}

/// A request, as the questions that are asked inside it must know it.
pub(crate) struct Outer {
    pub limits: Limits,
    pub deadline: Option<Instant>,
}

/// How far a request has come.
///
/// ```
/// # use exact_real::*;
/// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
/// let limits = Limits::default().on_progress(|Progress { bits, done, .. }| {
///     assert!(bits > 0 && (0.0..=1.0).contains(&done));
/// });
/// Real::pi().exp().within(&limits).digits(Format::places(10_000))?;
/// # Ok::<(), exact_real::Error>(())
/// ```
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
    strict: false,
    assumption: None,
    outer: None,
};

impl Default for Limits {
    fn default() -> Self {
        DEFAULT.clone()
    }
}

impl Limits {
    /// The precision to try beyond what the digits and the sizes of the numbers need.
    /// The default is `2^20` bits.
    ///
    /// ```
    /// # use exact_real::*;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// // This is about 2^-100000, which takes as many bits to see.
    /// let gap = (Real::from(2).pow(-100_000) + 1).atan() - Real::pi() / 4;
    /// let limits = Limits::default().extra_bits(100);
    /// assert_eq!(gap.within(&limits).sign().unwrap_err().limit(), Some(Limit::ExtraBits));
    /// ```
    pub fn extra_bits(self, bits: u64) -> Self {
        Self { extra_bits: bits.min(MOST_BITS) as i64, ..self }
    }

    /// How long to go on raising the precision while a value cannot be told from zero, or from
    /// another critical point. The default is 2 s. A slow expression gets eight times its first
    /// pass, if that is longer. With `Duration::MAX`, answers do not depend on the machine's speed.
    ///
    /// ```
    /// # use exact_real::*;
    /// # use std::time::Duration;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// let limits = Limits::default().patience(Duration::MAX);
    /// let gap = (Real::from(2).pow(-1000) + 1).atan() - Real::pi() / 4;
    /// assert!(gap.within(&limits).sign()?.is_gt());
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    pub fn patience(self, patience: Duration) -> Self {
        Self { patience, ..self }
    }

    /// The size of any one number, and so the highest precision. The default is `2^29` bits, or
    /// 161 million digits, and the most is `2^33`.
    ///
    /// ```
    /// # use exact_real::*;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// let limits = Limits::default().max_bits(100);
    /// let error = Real::pi().within(&limits).digits(Format::places(50)).unwrap_err();
    /// assert_eq!(error.limit(), Some(Limit::MaxBits));
    /// ```
    pub fn max_bits(self, bits: u64) -> Self {
        Self { max_bits: bits.min(MOST_BITS) as i64, ..self }
    }

    /// How many rounds a sum, product or iteration may have, times those of the loops around it.
    /// The default is `10^9`.
    ///
    /// ```
    /// # use exact_real::*;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// let limits = Limits::default().max_iterations(10);
    /// let sum = Real::sum_over(1, 11, |k| k * k);
    /// assert_eq!(sum.within(&limits).sign().unwrap_err().limit(), Some(Limit::MaxIterations));
    /// ```
    pub fn max_iterations(self, count: u64) -> Self {
        Self { max_iterations: count, ..self }
    }

    /// The time that a request may take, counted from [`Real::within`](crate::Real::within).
    /// By default there is no limit.
    ///
    /// ```
    /// # use exact_real::*;
    /// # use std::time::Duration;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// let limits = Limits::default().timeout(Duration::ZERO);
    /// assert_eq!(Real::pi().within(&limits).sign().unwrap_err().kind(), ErrorKind::TimedOut);
    /// ```
    pub fn timeout(self, timeout: Duration) -> Self {
        Self { timeout: Some(timeout), ..self }
    }

    /// The threads that a request may use, the caller's among them. The default, and the meaning
    /// of 0, is one for each core.
    ///
    /// ```
    /// # use exact_real::*;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// let limits = Limits::default().threads(1);
    /// assert_eq!(Real::pi().within(&limits).digits(Format::places(2))?.to_string(), "3.14");
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    pub fn threads(self, threads: usize) -> Self {
        Self { threads: NonZeroUsize::new(threads), ..self }
    }

    /// Stops a request soon after this flag is set.
    ///
    /// ```
    /// # use exact_real::*;
    /// # use std::sync::Arc;
    /// # use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// let flag = Arc::new(AtomicBool::new(false));
    /// let limits = Limits::default().cancel_flag(Arc::clone(&flag));
    /// flag.store(true, Relaxed);
    /// assert_eq!(Real::pi().within(&limits).sign().unwrap_err().kind(), ErrorKind::Cancelled);
    /// ```
    pub fn cancel_flag(self, flag: Arc<AtomicBool>) -> Self {
        Self { cancel: Some(flag), ..self }
    }

    /// Calls `report` as the work goes on: often, so it should return quickly.
    ///
    /// ```
    /// # use exact_real::*;
    /// # use std::sync::Arc;
    /// # use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// let was_called = Arc::new(AtomicBool::new(false));
    /// let flag = Arc::clone(&was_called);
    /// let limits = Limits::default().on_progress(move |_| flag.store(true, Relaxed));
    /// Real::sum_over(1, 1000, |k| k.sqrt()).within(&limits).sign()?;
    /// assert!(was_called.load(Relaxed));
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    pub fn on_progress(self, report: impl Fn(Progress) + Send + Sync + 'static) -> Self {
        Self { progress: Some(Arc::new(report)), ..self }
    }

    /// Whether anything unproven is an error of kind [`Undecided`](ErrorKind::Undecided). By
    /// default two things are answered without proof: a rounding that cannot be told from a
    /// boundary, and a value with an argument that cannot be told from the edge of its domain.
    ///
    /// ```
    /// # use exact_real::{ErrorKind, Limits};
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// // This is zero, but no proof of that is in reach.
    /// let zero = (Real::pi().pow(2) + Real::tau() + 1).sqrt() - Real::pi() - 1;
    /// let (root, limits) = (zero.sqrt(), Limits::default().extra_bits(5000));
    /// assert!(root.within(&limits).compare(1)?.is_lt());
    /// let refusal = root.within(&limits.strict(true)).compare(1).unwrap_err();
    /// assert_eq!(refusal.kind(), ErrorKind::Undecided);
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    pub fn strict(self, strict: bool) -> Self {
        Self { strict, ..self }
    }

    /// Sets this flag whenever an answer rests on the rule for the edge of a domain: an argument
    /// that could not be told from the edge was taken to be inside. The flag is never cleared.
    ///
    /// ```
    /// # use exact_real::Limits;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// use std::sync::Arc;
    /// use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
    ///
    /// let assumed = Arc::new(AtomicBool::new(false));
    /// let limits = Limits::default().extra_bits(5000).assumption_flag(assumed.clone());
    /// Real::pi().sin().sqrt().within(&limits).to_f64()?;
    /// assert!(!assumed.load(Relaxed));
    ///
    /// let zero = (Real::pi().pow(2) + Real::tau() + 1).sqrt() - Real::pi() - 1;
    /// zero.sqrt().within(&limits).to_f64()?;
    /// assert!(assumed.load(Relaxed));
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    pub fn assumption_flag(self, flag: Arc<AtomicBool>) -> Self {
        Self { assumption: Some(flag), ..self }
    }

    /// The same limits, for a question that an approximation of a `Complete` asks. It stops with
    /// the request that wants the approximation, if there is one, and is as strict.
    #[doc(hidden)]
    pub fn nested(self) -> Self {
        let outer = metric::internal::supervisor().and_then(|any| any.downcast().ok());
        Self { outer, ..self }
    }

    /// These limits, and those of the requests around.
    fn all(&self) -> impl Iterator<Item = &Self> {
        std::iter::successors(Some(self), |limits| Some(&limits.outer.as_ref()?.limits))
    }

    pub(crate) fn is_strict(&self) -> bool {
        self.all().any(|limits| limits.strict)
    }

    /// Tells the nearest request around, which tells the next if its own answer is given.
    pub(crate) fn note_assumption(&self) {
        let flags = self.all().take(2).filter_map(|limits| limits.assumption.as_ref());
        flags.for_each(|flag| flag.store(true, Relaxed));
    }

    /// Why a request with these limits must stop, if it must.
    pub(crate) fn interruption(&self, deadline: Option<Instant>) -> Option<Error> {
        if self.cancel.as_ref().is_some_and(|flag| flag.load(Relaxed)) {
            Some(Error::new(ErrorKind::Cancelled, "cancelled"))
        } else if deadline.is_some_and(|deadline| Instant::now() >= deadline) {
            Some(Error::new(ErrorKind::TimedOut, "out of time").with_limit(Limit::Timeout))
        } else {
            self.outer.as_ref().and_then(|outer| outer.limits.interruption(outer.deadline))
        }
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
            .field("strict", &self.strict)
            .finish_non_exhaustive()
    }
}
