//! Work on balls whose result is not a real.

use std::sync::{Arc, Mutex, PoisonError};

use metric::Ball;
use ops::AppRationals;
use real::internal::{Fault, Operands, Operator, Pass};
use real::{Error, ErrorKind, Limits, Real};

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
    let found = Arc::new(Mutex::new(None));
    let node = Real::from_operator(Probe { work, required, found: Arc::clone(&found) }, operands);
    node.within(limits).enclose(k)?;
    let found = found.lock().unwrap_or_else(PoisonError::into_inner).take();
    found.ok_or_else(|| Error::new(ErrorKind::Undecided, "undecided: no pass was run"))
}

/// An operator whose value is zero, and which leaves its result behind.
struct Probe<F, T> {
    work: F,
    required: usize,
    found: Arc<Mutex<Option<T>>>,
}

impl<A: AppRationals, F, T: Send + 'static> Operator<A> for Probe<F, T>
where
    F: Fn(&mut Pass, &Operands<A>) -> Result<T, Fault> + Send + Sync + 'static,
{
    fn name(&self) -> &'static str {
        "a function"
    }

    fn required(&self) -> usize {
        self.required
    }

    fn enclose(&self, pass: &mut Pass<'_>, operands: &Operands<A>) -> Result<Ball<A>, Fault> {
        let result = (self.work)(pass, operands)?;
        *self.found.lock().unwrap_or_else(PoisonError::into_inner) = Some(result);
        Ok(Ball::from(0))
    }
}
