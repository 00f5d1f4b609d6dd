//! Values kept for the life of the process, apart for each backend.

use std::any::Any;
use std::sync::{OnceLock, PoisonError, RwLock};

use metric::Ball;
use metric::internal::clamped_prec;
use ops::AppRationals;

use crate::Result;

/// The one shared value of type `T`. Rust has no generic statics, so this keeps a list by type.
pub(crate) fn shared<T: Any + Default + Send + Sync>() -> &'static T {
    #[derive(Default)]
    struct Entry(OnceLock<(Box<dyn Any + Send + Sync>, Box<Entry>)>);
    static FIRST: Entry = Entry(OnceLock::new());

    let mut entry = &FIRST;
    loop {
        let (value, next) = entry.0.get_or_init(|| (Box::new(T::default()), Box::default()));
        match value.downcast_ref() {
            Some(value) => return value,
            None => entry = next,
        }
    }
}

/// The best ball found so far for one constant.
pub(crate) struct Best<A>(RwLock<Option<Ball<A>>>);

impl<A> Default for Best<A> {
    fn default() -> Self {
        Self(RwLock::new(None))
    }
}

impl<A: AppRationals> Best<A> {
    /// The constant to `prec` bits, if that many are known.
    pub fn known(&self, prec: i64) -> Option<Ball<A>> {
        let best = self.0.read().unwrap_or_else(PoisonError::into_inner);
        best.as_ref().filter(|ball| ball.accuracy() > prec).map(|ball| ball.rounded(prec))
    }

    /// The constant to `prec` bits. No lock is held while `compute` runs, so no request waits for
    /// another, and one that is stopped leaves the old ball in place.
    pub fn get(&self, prec: i64, compute: impl FnOnce(i64) -> Result<Ball<A>>) -> Result<Ball<A>> {
        let prec = clamped_prec(prec);
        if let Some(ball) = self.known(prec) {
            return Ok(ball);
        }
        // The next request is often for a few bits more.
        let fresh = compute(prec + prec / 256 + 192)?;
        let answer = fresh.rounded(prec);
        let mut best = self.0.write().unwrap_or_else(PoisonError::into_inner);
        if best.as_ref().is_none_or(|old| old.radius() > fresh.radius()) {
            *best = Some(fresh);
        }
        Ok(answer)
    }
}
