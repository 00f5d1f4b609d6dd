//! Enclosures of a function on parts of an interval, as floats.

use analysis::Range;
use ops::{AppRationals, BigInteger};
use real::{Error, Limits, Real};

use crate::backend::{Curve, Enclosure};
use crate::interval::Interval;

/// A function on the interval from `start` to `start + length`.
pub struct Traced<A: AppRationals> {
    pub function: analysis::Curve<A>,
    pub start: Real<A>,
    pub length: Real<A>,
}

impl<A: AppRationals> Curve for Traced<A> {
    fn enclose(&self, from: u64, to: u64, steps: u64, limits: &Limits) -> Result<Enclosure, Error> {
        let [low, high] =
            [from, to].map(|step| &self.start + &self.length * Real::ratio(step, steps));
        let high = if from == to { low.clone() } else { high };
        Ok(match self.function.range(low, high, limits)? {
            Range::Continuous(ball) => Enclosure::Continuous(interval(ball.bounds(64))),
            Range::Bounded(ball) => Enclosure::Bounded(interval(ball.bounds(64))),
            Range::Partial(ball) => Enclosure::Partial(interval(ball.bounds(64))),
            Range::Undefined(error) => Enclosure::Undefined(error),
            _ => Enclosure::Partial(interval::<A>(None)),
        })
    }
}

fn interval<A: AppRationals>(bounds: Option<[A; 2]>) -> Interval {
    let [low, high] = bounds.map_or([f64::NEG_INFINITY, f64::INFINITY], |ends| ends.map(float));
    Interval { low, high }
}

/// `x` to within `2^-51` of its size or `2^-1000`, which is far less than a dot of any picture.
/// What is too large for a float is off every picture, and stays so.
fn float<A: AppRationals>(x: A) -> f64 {
    let unit = x.leading_bits().map_or(0, |(_, exponent)| exponent - 24).max(-1000);
    let units = x.floor_scaled(unit).to_i64().unwrap_or_default();
    (units as f64 * 2_f64.powi(unit.min(1000) as i32)).clamp(-1e305, 1e305)
}
