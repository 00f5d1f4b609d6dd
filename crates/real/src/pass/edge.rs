//! Domains, and the rule for an argument that cannot be told from the edge of a closed one.

use std::cmp::Ordering;

use metric::Magnitude;
use ops::AppRationals;

use super::{Leeway, Number, Pass};
use crate::{Domain, Error, ErrorKind, Fault};

/// What messages call the end of a domain.
const EDGE: &str = "the edge of its domain";

/// An argument that a pass with proofs cannot tell from the edge of a closed domain is taken to be
/// inside, if the pass has at least this many bits and the argument is within half as many of it.
const LEAST_BITS: i64 = 1 << 12;
/// It is first pursued to this many bits, or to `WORK` over the operations before it if that is
/// less. After a function whose cost is unknown, it is not pursued.
pub(crate) const MOST_BITS: i64 = 1 << 17;
const WORK: u64 = 1 << 25;

impl Pass<'_> {
    /// How often this pass has taken something for granted. From the first time on, what it finds
    /// must not be kept for other requests.
    #[doc(hidden)]
    pub fn assumptions(&self) -> u32 {
        self.leeway.map_or(0, Leeway::assumptions)
    }

    /// Whether the request refuses all that is not proven.
    #[doc(hidden)]
    pub fn is_strict(&self) -> bool {
        self.leeway.is_none_or(|leeway| leeway.edge_bits.is_none())
    }

    /// Goes on as if `claim` held, so that the answer is not proven.
    ///
    /// # Errors
    ///
    /// If the request is strict.
    #[doc(hidden)]
    pub fn assume(&self, claim: impl FnOnce() -> String) -> Result<(), Fault> {
        let Some(leeway) = self.leeway.filter(|_| !self.is_strict()) else {
            let message = format!("undecided: it cannot be proven that {}", claim());
            return Err(Error::new(ErrorKind::Undecided, message).into());
        };
        leeway.count_one();
        Ok(())
    }

    /// Checks that `x` is in the domain of `function`.
    #[inline]
    pub(crate) fn require<A: AppRationals>(
        &self,
        function: &str,
        domain: Domain,
        x: &Number<A>,
    ) -> Result<(), Fault> {
        // One edge may be in doubt while the argument is proven to be past the other.
        let mut doubt = None;
        for edge in domain.edges() {
            match x.side_of(edge) {
                Some(Ordering::Greater) => {}
                Some(Ordering::Equal) if domain.is_closed() => {}
                Some(_) => return Err(domain.refusal(function).into()),
                None if domain.is_closed() && x.is_inside(edge) => {}
                None => doubt = Some(Fault::argument_near(function, EDGE, x.radius())),
            }
        }
        let Some(doubt) = doubt else { return Ok(()) };
        let is_close = x.radius() <= Magnitude::power_of_two(-LEAST_BITS / 2);
        if !(domain.is_closed() && self.with_proofs && self.prec >= LEAST_BITS && is_close) {
            return Err(doubt);
        }
        let affordable = if self.has_unknown_cost { 0 } else { (WORK / self.steps.max(1)) as i64 };
        match self.leeway.and_then(|leeway| leeway.edge_bits) {
            Some(bits) if self.prec >= bits.min(affordable) => self.assume(String::new),
            Some(_) => Err(doubt.assumable()),
            None => Err(doubt),
        }
    }
}
