//! What a computation may use: threads, and the word to stop.

mod arithmetic;

use std::fmt;
use std::num::NonZeroUsize;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::thread;

use crate::Result;
use crate::thresholds::Thresholds;

/// The computation was told to stop.
///
/// ```
/// # use exact_series::{self as series, *};
/// # type Ball = metric::Ball<dyadic_ibig::Dyadic>;
/// let cx = Context::default().with_stop(&|| true);
/// let outcome: Result<_, Stopped> = series::sqrt(&cx, &Ball::from(2), 100_000);
/// assert!(outcome.is_err());
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Stopped;

impl fmt::Display for Stopped {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the computation was stopped")
    }
}

impl std::error::Error for Stopped {}

/// The threads that one request may use, and how it learns that it should stop.
///
/// The default uses every core and never stops.
///
/// ```
/// # use exact_series::{self as series, *};
/// # type Ball = metric::Ball<dyadic_ibig::Dyadic>;
/// let root = series::sqrt(&Context::default(), &Ball::from(9), 64)?;
/// assert!(root.encloses(&Ball::from(3)));
/// # Ok::<(), Stopped>(())
/// ```
pub struct Context<'a> {
    threads: Option<NonZeroUsize>,
    running: AtomicUsize,
    should_stop: Option<&'a (dyn Fn() -> bool + Sync)>,
    pub(crate) thresholds: &'a Thresholds,
}

impl Default for Context<'_> {
    fn default() -> Self {
        let thresholds = &Thresholds::TUNED;
        Self { threads: None, running: AtomicUsize::new(1), should_stop: None, thresholds }
    }
}

impl<'a> Context<'a> {
    /// Uses at most this many threads, the caller's among them.
    ///
    /// ```
    /// # use exact_series::{self as series, *};
    /// # type Ball = metric::Ball<dyadic_ibig::Dyadic>;
    /// let cx = Context::default().with_threads(std::num::NonZeroUsize::MIN);
    /// assert!(series::sqrt(&cx, &Ball::from(2), 100_000)?.accuracy() > 99_000);
    /// # Ok::<(), Stopped>(())
    /// ```
    pub fn with_threads(self, threads: NonZeroUsize) -> Self {
        Self { threads: Some(threads), ..self }
    }

    /// Calls `should_stop` between long products, from any thread, and stops once it says so. On
    /// the default backend it is called during them too.
    ///
    /// ```
    /// # use exact_series::{self as series, *};
    /// # use dyadic_ibig::Dyadic;
    /// use std::time::{Duration, Instant};
    ///
    /// let deadline = Instant::now() + Duration::from_millis(10);
    /// let is_late = || Instant::now() > deadline;
    /// let cx = Context::default().with_stop(&is_late);
    /// assert!(series::pi::<Dyadic>(&cx, 100_000_000).is_err());
    /// ```
    pub fn with_stop(self, should_stop: &'a (dyn Fn() -> bool + Sync)) -> Self {
        Self { should_stop: Some(should_stop), ..self }
    }

    /// Asks whether to go on.
    ///
    /// ```
    /// # use exact_series::{self as series, *};
    /// assert!(Context::default().check().is_ok());
    /// assert!(Context::default().with_stop(&|| true).check().is_err());
    /// ```
    ///
    /// # Errors
    ///
    /// If the answer is no.
    #[inline]
    pub fn check(&self) -> Result<()> {
        match self.should_stop {
            Some(should_stop) if should_stop() => Err(Stopped),
            _ => Ok(()),
        }
    }

    /// Runs two jobs on numbers of about `bits` bits, side by side if a thread is idle.
    pub(crate) fn join<L: Send, R: Send>(
        &self,
        bits: i64,
        left: impl FnOnce() -> Result<L> + Send,
        right: impl FnOnce() -> Result<R> + Send,
    ) -> Result<(L, R)> {
        if bits < self.thresholds.parallel || self.borrow_threads(1) == 0 {
            return Ok((left()?, right()?));
        }
        let (mut jobs, mut results) = ((Some(left), Some(right)), (Err(Stopped), Err(Stopped)));
        self.side_by_side([
            &mut || results.0 = jobs.0.take().map_or(Err(Stopped), |job| job()),
            &mut || results.1 = jobs.1.take().map_or(Err(Stopped), |job| job()),
        ]);
        Ok((results.0?, results.1?))
    }

    /// Runs each job once, on this thread and one that has been borrowed.
    fn side_by_side(&self, jobs: [&mut (dyn FnMut() + Send); 2]) {
        // The side that ends first gives the thread back, for the other side to borrow.
        let one_ended = AtomicBool::new(false);
        parallel::for_each(2, jobs.into_iter(), |job| {
            job();
            if !one_ended.swap(true, Relaxed) {
                self.running.fetch_sub(1, Relaxed);
            }
        });
    }

    /// Maps the items, of which there is at least one, and combines them as a balanced tree.
    pub(crate) fn reduce<I: Sync, T: Send>(
        &self,
        bits: i64,
        items: &[I],
        map: &(impl Fn(&I) -> Result<T> + Sync),
        combine: &(impl Fn(T, T) -> Result<T> + Sync),
    ) -> Result<T> {
        if let [item] = items {
            return map(item);
        }
        let (left, right) = items.split_at(items.len() / 2);
        let half = |items: &[I]| self.reduce(bits, items, map, combine);
        let (left, right) = self.join(bits, || half(left), || half(right))?;
        combine(left, right)
    }

    /// Takes up to `wanted` idle threads, and says how many it got.
    fn borrow_threads(&self, wanted: usize) -> usize {
        static CORES: OnceLock<usize> = OnceLock::new();
        let cores = *CORES.get_or_init(|| thread::available_parallelism().map_or(1, usize::from));
        let limit = self.threads.map_or(cores, |threads| threads.get().min(4 * cores));
        let mut running = self.running.load(Relaxed);
        loop {
            let share = limit.saturating_sub(running).min(wanted);
            if share == 0 {
                return 0;
            }
            match self.running.compare_exchange_weak(running, running + share, Relaxed, Relaxed) {
                Ok(_) => return share,
                Err(changed) => running = changed,
            }
        }
    }
}

impl fmt::Debug for Context<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Context").field("threads", &self.threads).finish_non_exhaustive()
    }
}
