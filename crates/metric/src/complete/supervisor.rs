//! How the request that wants an approximation stops it.
//!
//! Approximations are nested closures with no room for a further argument, so the request stands
//! beside them, on the thread.

use std::any::Any;
use std::cell::RefCell;
use std::sync::Arc;

use crate::Failure;

/// What an approximation asks whether to go on.
pub trait Supervisor: Any + Send + Sync {
    /// Fails if the work should stop.
    fn check(&self) -> Result<(), Failure>;
}

thread_local! {
    static CURRENT: RefCell<Option<Arc<dyn Supervisor>>> = const { RefCell::new(None) };
}

/// Runs `work` under a supervisor, or under none. Code that has no way to pass a failure on runs
/// under none, or it would take a stop for an answer.
pub fn supervised<T>(supervisor: Option<Arc<dyn Supervisor>>, work: impl FnOnce() -> T) -> T {
    struct Restore(Option<Arc<dyn Supervisor>>);
    impl Drop for Restore {
        fn drop(&mut self) {
            swap(self.0.take());
        }
    }

    let _outer = Restore(swap(supervisor));
    work()
}

/// While a thread exits its variable may be gone, and then nothing is supervised.
fn swap(supervisor: Option<Arc<dyn Supervisor>>) -> Option<Arc<dyn Supervisor>> {
    CURRENT.try_with(|current| current.replace(supervisor)).ok()?
}

fn current() -> Option<Arc<dyn Supervisor>> {
    CURRENT.try_with(|current| current.borrow().clone()).ok()?
}

/// The supervisor of the work under way, for the crate that knows its type.
pub fn supervisor() -> Option<Arc<dyn Any + Send + Sync>> {
    current().map(|supervisor| supervisor as _)
}

/// Fails if the work under way should stop.
pub fn check_supervisor() -> Result<(), Failure> {
    current().map_or(Ok(()), |supervisor| supervisor.check())
}
