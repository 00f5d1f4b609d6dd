//! Stopping a long product part-way.
//!
//! A thread learns of the word to stop from [`stoppable`], so the many short products carry no
//! argument for it. Long loops ask now and then, and leave early once the answer has been yes. What
//! they leave behind is arbitrary: a step that trusts its input first asks [`has_stopped`].

use std::cell::Cell;
use std::ptr;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use crate::thresholds::POLL_WORDS;

struct Signal<'a> {
    should_stop: &'a (dyn Fn() -> bool + Sync),
    /// Whether `should_stop` has ever said yes, on any thread.
    stopped: AtomicBool,
}

thread_local! {
    /// Null, or the signal of the innermost [`under`] that is running on this thread.
    static CURRENT: Cell<*const Signal<'static>> = const { Cell::new(ptr::null()) };
}

/// Runs `work`, whose products stop early once `should_stop` says so. Tells whether they all ran
/// to their ends. If not, what they wrote is arbitrary and must be thrown away.
pub fn stoppable(should_stop: &(dyn Fn() -> bool + Sync), work: impl FnOnce()) -> bool {
    let signal = Signal { should_stop, stopped: AtomicBool::new(false) };
    under(Some(&signal), work);
    !signal.stopped.into_inner()
}

/// Whether to stop before a step of `words` words, in a loop that has been over `done` of them.
/// Only a step that reaches a multiple of `POLL_WORDS` asks.
#[inline(always)]
pub fn stops_before(done: usize, words: usize) -> bool {
    done % POLL_WORDS + words >= POLL_WORDS && poll()
}

/// Whether some step has been left out.
#[inline]
pub fn has_stopped() -> bool {
    with_current(|signal| signal.is_some_and(|signal| signal.stopped.load(Relaxed)))
}

/// [`parallel::for_each`], with every thread under the caller's signal.
#[inline]
pub fn for_each<T>(threads: usize, items: impl Iterator<Item = T> + Send, work: impl Fn(T) + Sync) {
    with_current(|signal| parallel::for_each(threads, items, |item| under(signal, || work(item))));
}

#[cold]
fn poll() -> bool {
    with_current(|signal| {
        let Some(signal) = signal else { return false };
        // `should_stop` is the caller's code, and any product of its own must be whole.
        if !signal.stopped.load(Relaxed) && under(None, signal.should_stop) {
            signal.stopped.store(true, Relaxed);
        }
        signal.stopped.load(Relaxed)
    })
}

#[inline]
fn under<T>(signal: Option<&Signal>, work: impl FnOnce() -> T) -> T {
    struct Restore(*const Signal<'static>);
    impl Drop for Restore {
        fn drop(&mut self) {
            CURRENT.set(self.0);
        }
    }
    let _outer = Restore(CURRENT.replace(signal.map_or(ptr::null(), ptr::from_ref).cast()));
    work()
}

#[inline]
fn with_current<T>(work: impl FnOnce(Option<&Signal>) -> T) -> T {
    // SAFETY: only `under` sets the pointer, from a reference that outlives that call, and it puts
    // the old one back when it returns or unwinds. So that call is still running below this one,
    // and `work` cannot keep the reference, as it must accept one of any lifetime.
    work(unsafe { CURRENT.get().as_ref() })
}
