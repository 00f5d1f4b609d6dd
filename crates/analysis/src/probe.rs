//! Work on balls whose result is not a real.

use std::sync::{Arc, Mutex, PoisonError};

use metric::Ball;
use ops::AppRationals;
use real::{About, Error, ErrorKind, Fault, Function, FunctionRef, Limits, Operands, Pass, Real};

/// Calls `work` on balls around `operands`, in passes that aim at a resolution of `2^k` and rise
/// for as long as it has doubts, under the limits of one request. The first `required` operands
/// must have values.
pub(crate) fn probe<A: AppRationals, T: Send + 'static>(
    operands: impl IntoIterator<Item = Real<A>>,
    required: usize,
    k: i64,
    limits: &Limits,
    work: impl Fn(&mut Pass, &Operands<A>) -> Result<T, Fault> + Send + Sync + 'static,
) -> Result<T, Error> {
    let (found, about) = (Arc::new(Mutex::new(None)), About::form("a function", required));
    let node = FunctionRef::new(Probe { work, about, found: Arc::clone(&found) }).apply(operands);
    node.within(limits).enclose(k)?;
    let found = found.lock().unwrap_or_else(PoisonError::into_inner).take();
    found.ok_or_else(|| Error::new(ErrorKind::Undecided, "undecided: no pass was run"))
}

/// A function whose value is zero, and which leaves its result behind.
struct Probe<F, T> {
    work: F,
    about: About,
    found: Arc<Mutex<Option<T>>>,
}

impl<A: AppRationals, F, T: Send + 'static> Function<A> for Probe<F, T>
where
    F: Fn(&mut Pass, &Operands<A>) -> Result<T, Fault> + Send + Sync + 'static,
{
    fn about(&self) -> &About {
        &self.about
    }

    fn enclose(&self, pass: &mut Pass<'_>, operands: &Operands<A>) -> Result<Ball<A>, Fault> {
        let result = (self.work)(pass, operands)?;
        *self.found.lock().unwrap_or_else(PoisonError::into_inner) = Some(result);
        Ok(Ball::from(0))
    }
}
