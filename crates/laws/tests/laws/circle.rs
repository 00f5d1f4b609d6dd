//! The completion monad on a space that is neither the line nor a product of lines.

use algebra::{Ring, SemiRing};
use dyadic_ibig::Dyadic;
use exact_laws::{self as laws, Carrier, sample};
use metric::{Failure, MetricSpace, PrelengthSpace, UniformlyContinuous};
use ops::{Abs, AppRationals};
use proptest::prelude::*;

/// A point of a circle of length 1, held in `[-1/2, 1/2)`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Angle(Dyadic);

impl Angle {
    fn new(turns: Dyadic) -> Self {
        let whole = turns.plus(&(Dyadic::one() << -1)).floor_scaled(0);
        Self(turns - Dyadic::from_scaled(whole, 0))
    }

    /// The shorter way round.
    fn arc_to(&self, other: &Self) -> Dyadic {
        Self::new(other.0.minus(&self.0)).0
    }
}

impl MetricSpace for Angle {
    type Radius = Dyadic;

    fn is_within(&self, radius: &Dyadic, other: &Self, _: i64) -> Result<bool, Failure> {
        Ok(self.arc_to(other).abs() <= *radius)
    }
}

impl PrelengthSpace for Angle {
    fn waypoint(&self, other: &Self, _: &Dyadic, [first, _]: [&Dyadic; 2]) -> Self {
        Self::new(self.arc_to(other).clamp(-first.clone(), first.clone()) + &self.0)
    }
}

pub fn angles() -> Carrier<Angle> {
    Carrier::new(sample::points().elements().prop_map(Angle::new)).with_cases(32)
}

/// Maps that wind up to 8 times round, with the claim that they stretch by at most `2^bits`.
pub fn windings(bits: i64) -> BoxedStrategy<UniformlyContinuous<Angle, Angle>> {
    let wind = move |(times, start): (i64, Angle)| {
        UniformlyContinuous::lipschitz(bits, move |x: &Angle| {
            Angle::new(Dyadic::from(times) * &x.0 + &start.0)
        })
    };
    (-8..=8_i64, angles().elements()).prop_map(wind).boxed()
}

laws::instance!(the_circle_completes: angles() =>
    laws::metric::prelength_space,
    |on| laws::metric::completion_monad(on, &windings(3)),
);
