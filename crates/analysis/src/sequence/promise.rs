//! What limits and series share: how far to go, and the test of the caller's promise.

use metric::Ball;
use ops::AppRationals;
use real::{Error, ErrorKind, Fault, Limit, Pass};

/// The bits to aim at where terms are dear. A pass has about this many more than its question
/// needs, and for a slow series each bit multiplies the terms. If they are missed, it comes again.
pub(super) fn least_bits(pass: &Pass) -> i64 {
    (pass.prec() - 52).max(1)
}

/// The terms that are worth spending on the pass's whole precision.
pub(super) fn cheap_terms(pass: &Pass) -> u64 {
    (256 + 4 * pass.prec() as u64).min(pass.max_iterations())
}

pub(super) fn too_many_terms(what: &str, limit: u64) -> Fault {
    let message = format!("too large: {what} needs more than {limit} terms");
    Error::new(ErrorKind::TooLarge, message).with_limit(Limit::MaxIterations).into()
}

pub(super) fn broken(promise: String) -> Fault {
    Error::new(ErrorKind::Invalid, promise).into()
}

/// Balls that are each promised to hold one number, with the indices that they come from.
pub(super) struct Claims<A> {
    promise: &'static str,
    balls: Vec<(u64, Ball<A>)>,
}

impl<A: AppRationals> Claims<A> {
    pub fn new(promise: &'static str) -> Self {
        Self { promise, balls: Vec::new() }
    }

    /// Adds a ball. If it is apart from an earlier one, the promise is proven false.
    pub fn add(&mut self, index: u64, ball: &Ball<A>) -> Result<(), Fault> {
        if let Some((earlier, _)) = self.balls.iter().find(|(_, old)| !old.overlaps(ball)) {
            let promise = self.promise;
            return Err(broken(format!(
                "{promise} is false: it cannot hold at both {earlier} and {index}"
            )));
        }
        self.balls.push((index, ball.clone()));
        Ok(())
    }
}
