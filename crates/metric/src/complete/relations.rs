//! The metric of a completion, and the order of the completed line (section 5.1 of the paper).

use algebra::{Ring, SemiRing, Setoid, StrongSetoid};
use ops::AppRationals;
use order::{FullPseudoOrder, PartialOrder, PseudoOrder, StrictOrder};

use super::supervisor::supervised;
use super::{Complete, in_range};
use crate::{Failure, MetricSpace, PrelengthSpace};

fn power_of_two<A: AppRationals>(k: i64) -> A {
    A::one() << k
}

impl<X: MetricSpace> MetricSpace for Complete<X> {
    type Radius = X::Radius;

    fn is_within(&self, radius: &X::Radius, other: &Self, k: i64) -> Result<bool, Failure> {
        // The approximations misjudge the distance by at most a quarter of 2^k, either way. The
        // radius allows for that, which leaves half of 2^k for the blur of X.
        let k = in_range(k)?;
        let (x, y) = (self.approximate(k - 3)?, other.approximate(k - 3)?);
        x.is_within(&radius.plus(&power_of_two(k - 2)), &y, k - 1)
    }
}

impl<X: PrelengthSpace> PrelengthSpace for Complete<X> {
    fn waypoint(&self, other: &Self, radius: &X::Radius, legs: [&X::Radius; 2]) -> Self {
        let (x, y, radius, legs) =
            (self.clone(), other.clone(), radius.clone(), legs.map(Clone::clone));
        Self::deferred(move || {
            let room = (legs[0].plus(&legs[1]) - &radius).min(legs[0].clone()).min(legs[1].clone());
            let Some((_, low)) = room.leading_bits().filter(|_| room.sign().is_gt()) else {
                return Err(Failure::new("the legs do not span the radius"));
            };
            // Approximating within 2^k <= room / 8 takes 2^k from each leg and adds twice that to
            // the radius, so the legs stay positive and longer than the radius.
            let k = low + 31 - 3;
            let [first, second] = legs.each_ref().map(|leg| leg.minus(&power_of_two(k)));
            let wider = radius.plus(&power_of_two(k + 1));
            Ok(Self::unit(x.approximate(k)?.waypoint(
                &y.approximate(k)?,
                &wider,
                [&first, &second],
            )))
        })
    }
}

impl<X: MetricSpace> Complete<X> {
    /// Yes at a distance up to `2^k`, no from `2^(k+1)` on.
    fn is_near(&self, other: &Self, k: i64) -> Result<bool, Failure> {
        supervised(None, || self.is_within(&power_of_two(in_range(k)?), other, k))
    }
}

impl<X: MetricSpace> Setoid for Complete<X> {
    fn equal_at(&self, other: &Self, k: i64) -> bool {
        self.is_near(other, k).is_ok_and(|near| near)
    }
}

impl<X: MetricSpace> StrongSetoid for Complete<X> {
    fn apart_at(&self, other: &Self, k: i64) -> bool {
        self.is_near(other, k).is_ok_and(|near| !near)
    }
}

impl<A: AppRationals> Complete<A> {
    /// The paper's test for positivity, `1 << -n < x(1 << (-n - 1))`, with `k = -n - 1`. It passes
    /// only if `x > 2^k`, and always if `x > 3 * 2^k`.
    fn is_positive(&self, k: i64) -> Result<bool, Failure> {
        Ok(power_of_two::<A>(in_range(k)? + 1) < supervised(None, || self.approximate(k))?)
    }
}

impl<A: AppRationals> StrictOrder for Complete<A> {
    fn lt_at(&self, other: &Self, k: i64) -> bool {
        other.minus(self).is_positive(k).is_ok_and(|less| less)
    }
}

impl<A: AppRationals> PartialOrder for Complete<A> {
    fn le_at(&self, other: &Self, k: i64) -> bool {
        self.minus(other).is_positive(k).is_ok_and(|greater| !greater)
    }
}

impl<A: AppRationals> PseudoOrder for Complete<A> {}

impl<A: AppRationals> FullPseudoOrder for Complete<A> {}
