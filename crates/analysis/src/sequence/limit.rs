//! The limit of a sequence with a rate.

use metric::{Ball, Magnitude};
use ops::AppRationals;
use real::{About, Fault, Function, Operands, Pass};

use super::Terms;
use super::promise::{Claims, cheap_terms, least_bits, too_many_terms};

pub(super) struct Convergent<A: AppRationals> {
    pub term: Terms<A>,
    pub rate: Box<dyn Fn(u64) -> u64 + Send + Sync>,
}

impl<A: AppRationals> Function<A> for Convergent<A> {
    fn about(&self) -> &About {
        &const { About::form("limit", 0) }
    }

    fn enclose(&self, pass: &mut Pass<'_>, _: &Operands<A>) -> Result<Ball<A>, Fault> {
        let limit = pass.max_iterations();
        let rate = |bits: i64| (self.rate)(bits as u64);
        let is_cheap = |&bits: &i64| rate(bits) <= cheap_terms(pass);
        let bits =
            (least_bits(pass)..=pass.prec()).rev().find(is_cheap).unwrap_or(least_bits(pass));
        let last = rate(bits);
        if last >= limit {
            return Err(too_many_terms("a limit", limit));
        }
        let mut claims = Claims::new("the rate of a limit");
        let mut claim = |index: u64, bits: i64| {
            pass.context().check()?;
            let ball = pass.evaluate(&(self.term)(index))?.widened(Magnitude::power_of_two(-bits));
            claims.add(index, &ball).map(|()| ball)
        };
        // The promise is tested at half the bits, a quarter and so on, on two terms in a row.
        for coarse in (1..=bits.ilog2()).rev().map(|halvings| bits >> halvings) {
            let index = rate(coarse).min(last);
            claim(index, coarse)?;
            claim(index + 1, coarse)?;
        }
        claim(last, bits)
    }
}
