//! Domains, and the rule for an argument that cannot be told from the edge of a closed one.

use std::cmp::Ordering;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use metric::{Ball, Magnitude};
use ops::AppRationals;

use super::{Fault, Number, Pass};
use crate::graph::{Domain, Edge};
use crate::{Error, ErrorKind};

/// What messages call the end of a domain.
const EDGE: &str = "the edge of its domain";

/// An argument that a pass with proofs cannot tell from the edge of a closed domain is taken to be
/// inside, if the pass has at least this many bits and the argument is within half as many of it.
const LEAST_BITS: i64 = 1 << 12;
/// It is first pursued to this many bits, or to `WORK` over the operations before it if that is
/// less. After an operator, whose cost is unknown, it is not pursued.
pub(super) const MOST_BITS: i64 = 1 << 17;
const WORK: u64 = 1 << 25;

/// What a pass may take for granted, and how often it has.
pub(crate) struct Leeway {
    /// The precision at which the pursuit of an edge ends, unless nothing may be assumed.
    edge_bits: Option<i64>,
    assumptions: AtomicU32,
}

impl Leeway {
    pub fn new(edge_bits: Option<i64>) -> Self {
        Self { edge_bits, assumptions: AtomicU32::new(0) }
    }

    pub fn assumptions(&self) -> u32 {
        self.assumptions.load(Relaxed)
    }
}

impl Pass<'_> {
    /// How often this pass has taken something for granted. From the first time on, what it finds
    /// must not be kept for other requests.
    pub fn assumptions(&self) -> u32 {
        self.leeway.map_or(0, Leeway::assumptions)
    }

    /// Whether the request refuses all that is not proven.
    pub fn is_strict(&self) -> bool {
        self.leeway.is_none_or(|leeway| leeway.edge_bits.is_none())
    }

    /// Goes on as if `claim` held, so that the answer is not proven.
    ///
    /// # Errors
    ///
    /// If the request is strict.
    pub fn assume(&self, claim: impl FnOnce() -> String) -> Result<(), Fault> {
        let Some(leeway) = self.leeway.filter(|_| !self.is_strict()) else {
            let message = format!("undecided: it cannot be proven that {}", claim());
            return Err(Error::new(ErrorKind::Undecided, message).into());
        };
        leeway.assumptions.store(leeway.assumptions().wrapping_add(1).max(1), Relaxed);
        Ok(())
    }

    /// Checks that `x` is in the domain of `function`.
    pub(super) fn require<A: AppRationals>(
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
                Some(Ordering::Equal) if domain.is_closed => {}
                Some(_) => return Err(domain.refusal(function).into()),
                None if domain.is_closed && x.is_inside(edge) => {}
                None => doubt = Some(Fault::argument_near(function, EDGE, x.radius())),
            }
        }
        let Some(doubt) = doubt else { return Ok(()) };
        let is_close = x.radius() <= Magnitude::power_of_two(-LEAST_BITS / 2);
        if !(domain.is_closed && self.careful && self.prec >= LEAST_BITS && is_close) {
            return Err(doubt);
        }
        let affordable = if self.has_operator { 0 } else { (WORK / self.steps.max(1)) as i64 };
        match self.leeway.and_then(|leeway| leeway.edge_bits) {
            Some(bits) if self.prec >= bits.min(affordable) => self.assume(String::new),
            Some(_) => Err(doubt.assumable()),
            None => Err(doubt),
        }
    }
}

impl<A: AppRationals> Number<A> {
    /// The sign of the distance into an interval from one of its edges, if it is proven.
    #[inline]
    pub fn side_of(&self, edge: Edge) -> Option<Ordering> {
        let side = match self {
            _ if edge.at == 0 => self.sign()?,
            Self::Exact(ratio) => ratio.plus_integer(&(-edge.at).into()).sign(),
            Self::Ball(ball) => ball.sub(&Ball::from(edge.at), 64).sign()?,
        };
        Some(if edge.inside.is_lt() { side.reverse() } else { side })
    }

    /// Whether the number is proven to be on an edge or inside it.
    pub fn is_inside(&self, edge: Edge) -> bool {
        match self {
            Self::Exact(_) => self.side_of(edge).is_some_and(Ordering::is_ge),
            Self::Ball(ball) => edge.margin(ball, 64).is_nonnegative(),
        }
    }
}

impl Edge {
    /// How far the points of `x` are on the inner side.
    pub fn margin<A: AppRationals>(self, x: &Ball<A>, prec: i64) -> Ball<A> {
        let offset = if self.at == 0 { x.clone() } else { x.sub(&Ball::from(self.at), prec) };
        if self.inside.is_lt() { -offset } else { offset }
    }
}
