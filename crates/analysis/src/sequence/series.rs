//! Series with a bound on the tail, and alternating series.

use metric::{Ball, Magnitude};
use ops::AppRationals;
use real::{About, Fault, Function, Operands, Pass};

use super::Terms;
use super::promise::{Claims, broken, cheap_terms, least_bits, too_many_terms};
use crate::ball::is_positive;

pub(super) struct Series<A: AppRationals> {
    pub term: Terms<A>,
    /// `None` for an alternating series. Its limit lies between any two partial sums in a row, so
    /// its first term left out bounds its tail.
    pub tail: Option<Terms<A>>,
}

/// A term of a series costs about as much as this many rounds of a loop.
const ROUNDS: u64 = 16;

impl<A: AppRationals> Function<A> for Series<A> {
    fn about(&self) -> &About {
        &const { About::form("series", 0) }
    }

    fn enclose(&self, pass: &mut Pass<'_>, _: &Operands<A>) -> Result<Ball<A>, Fault> {
        let most = pass.max_iterations().div_ceil(ROUNDS);
        let count = match self.terms_for(pass, pass.prec(), cheap_terms(pass))? {
            Some(count) => Some(count),
            None => self.terms_for(pass, least_bits(pass), most)?,
        };
        // With no end in sight, a few terms may still show that the promise is false.
        let sum = self.sum(pass, count.unwrap_or(most.min(64)))?;
        count.map(|_| sum).ok_or_else(|| too_many_terms("a series", most))
    }
}

impl<A: AppRationals> Series<A> {
    fn tail(&self, pass: &mut Pass, n: u64) -> Result<Magnitude, Fault> {
        pass.context().check()?;
        let bound = pass.evaluate(&self.tail.as_ref().unwrap_or(&self.term)(n))?;
        match (is_positive(&-bound.clone()), &self.tail) {
            (false, _) => Ok(bound.abs_upper()),
            (true, Some(_)) => {
                Err(broken(format!("the tail bound of a series is negative at {n}")))
            }
            (true, None) => Err(broken(format!("size {n} of an alternating series is negative"))),
        }
    }

    /// A count of terms, up to `most`, that leaves a tail of at most `2^-bits`.
    fn terms_for(&self, pass: &mut Pass, bits: i64, most: u64) -> Result<Option<u64>, Fault> {
        let (mut count, mut tail) = (1, self.tail(pass, 1)?);
        while tail > Magnitude::power_of_two(-bits) {
            if count >= most {
                return Ok(None);
            }
            count = most.min(count + 1 + count / 8);
            tail = self.tail(pass, count)?;
        }
        Ok(Some(count))
    }

    fn sum(&self, pass: &mut Pass, count: u64) -> Result<Ball<A>, Fault> {
        let prec = pass.prec() + 32;
        let mut claims = Claims::new("the tail bound of a series");
        let (mut sum, mut previous) = (Ball::from(0), Ball::whole());
        // One more term than is needed, so that the bound is tested where it is relied on.
        for n in 1..=count + 1 {
            pass.context().check()?;
            let term = pass.evaluate(&(self.term)(n - 1))?;
            if self.tail.is_none() && is_positive(&term.sub(&previous, prec)) {
                return Err(broken(format!(
                    "the sizes of an alternating series rise at {}",
                    n - 1
                )));
            }
            let is_negated = self.tail.is_none() && n % 2 == 0;
            let next = if is_negated { sum.sub(&term, prec) } else { sum.add(&term, prec) };
            if n.is_power_of_two() || n >= count {
                claims.add(n, &next.clone().widened(self.tail(pass, n)?))?;
            }
            if n <= count {
                (sum, previous) = (next, term);
            }
        }
        Ok(sum.widened(self.tail(pass, count)?))
    }
}
