//! Sharing work among scoped threads.

use std::sync::Mutex;
use std::thread;

/// Calls `work` on every item, on up to `threads` threads, the caller's among them.
///
/// Items are taken as threads come free, so a thread that starts late, or cannot be started at
/// all, only costs time.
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
