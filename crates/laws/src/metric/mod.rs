//! The laws of the classes in `exact-metric`.
//!
//! Carriers must keep their points within `2^16` of each other, as
//! [`sample::points`](crate::sample::points) does.

mod monad;
mod spaces;

pub use monad::{completion_monad, compress};
pub use spaces::{metric_space, prelength_space, uniformly_continuous};

use algebra::SemiRing;
use metric::{MetricSpace, PrelengthSpace};

fn two_to<X: MetricSpace>(k: i64) -> X::Radius {
    X::Radius::one() << k
}

/// The ball relation, observed at resolution `2^k`.
fn ball<X: MetricSpace>(radius: &X::Radius, x: &X, y: &X, k: i64) -> bool {
    x.is_within(radius, y, k).is_ok_and(|within| within)
}

/// A point within `2^k` of `x`, on the way to `y`. Most spaces go as far as they may.
fn toward<X: PrelengthSpace>(x: &X, y: &X, k: i64) -> X {
    let far = two_to::<X>(64);
    x.waypoint(y, &far, [&two_to::<X>(k), &far])
}
