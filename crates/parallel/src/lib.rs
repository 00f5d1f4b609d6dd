//! Sharing work among scoped threads. There is no pool, so nothing runs once a call has returned.
//!
//! This crate serves `exact-mul` and `exact-series`, neither of which may depend on the other.

use std::sync::Mutex;
use std::thread;

/// Calls `work` on every item, on up to `threads` threads, the caller's among them.
///
/// Items are taken as threads come free, so a thread that starts late, or cannot be started at
/// all, only costs time.
///
/// ```
/// let mut numbers = [1, 2, 3, 4, 5];
/// exact_parallel::for_each(2, numbers.iter_mut(), |n| *n *= *n);
/// assert_eq!(numbers, [1, 4, 9, 16, 25]);
/// ```
#[inline]
pub fn for_each<T>(threads: usize, items: impl Iterator<Item = T> + Send, work: impl Fn(T) + Sync) {
    if threads <= 1 {
        return items.for_each(work);
    }
    let threads = threads.min(items.size_hint().1.unwrap_or(threads));
    let items = Mutex::new(items);
    let next = || items.lock().ok()?.next();
    let drain = || std::iter::from_fn(next).for_each(&work);
    thread::scope(|scope| {
        for _ in 1..threads {
            _ = thread::Builder::new().spawn_scoped(scope, drain);
        }
        drain();
    });
}
