//! Metric and prelength spaces, and uniform continuity.

use algebra::{Ring, SemiRing};
use metric::{MetricSpace, PrelengthSpace, UniformlyContinuous};
use proptest::prelude::*;

use super::{ball, toward, two_to};
use crate::algebra::{setoid, setoid_morphism};
use crate::{Element, Suite, finer};

/// The least positive multiple `ε` of `2^-20` for which `ball(ε + δ, x, y)` is seen with a tiny
/// `δ`. A random radius would leave the laws too much slack to fail.
fn reach<X: MetricSpace>(x: &X, y: &X, k: i64) -> X::Radius {
    let radius = |steps: i64| X::Radius::from(steps) << -20;
    let too_short = |steps| !ball(&(radius(steps) + two_to::<X>(finer(k))), x, y, finer(k));
    let set_bit =
        |steps: i64, bit: u32| if too_short(steps | 1 << bit) { steps | 1 << bit } else { steps };
    radius((0..37).rev().fold(0, set_bit) + 1)
}

/// A radius for which `ball(_, x, y)` is certain: the reach, its `δ`, and the blur.
fn span<X: MetricSpace>(x: &X, y: &X, k: i64) -> X::Radius {
    reach(x, y, k) + two_to::<X>(finer(k) + 1)
}

/// The laws of [`MetricSpace`].
pub fn metric_space<X: MetricSpace + Element>(on: &mut Suite<X>) {
    setoid(on);
    on.class("MetricSpace", |on| {
        let twin = on.twin();
        on.law("proper", |[x, y], k| ball(&span(&x, &y, k), &twin(&x), &twin(&y), k));
        on.law("msp_refl", |[x], k| ball(&two_to::<X>(finer(k)), &x, &x, k));
        on.law("msp_sym", |[x, y], k| ball(&span(&x, &y, k), &y, &x, k));
        on.law("msp_triangle", |[x, y, z], k| {
            ball(&(span(&x, &y, k) + span(&y, &z, k)), &x, &z, k)
        });
        on.law("msp_closed", |[x, y], k| ball(&reach(&x, &y, k), &x, &y, k));
        on.law("msp_eq", |[x, y], k| {
            ball(&two_to::<X>(finer(k)), &x, &y, finer(k)).then(|| x.equal_at(&y, k))
        });
    });
}

/// The laws of [`PrelengthSpace`].
pub fn prelength_space<X: PrelengthSpace + Element>(on: &mut Suite<X>) {
    metric_space(on);
    on.class("PrelengthSpace", |on| {
        on.law_with("prelength", &(0..=16_i64).boxed(), |[a, b], sixteenths, k| {
            let (radius, slack) = (span(&a, &b, k), two_to::<X>(k));
            let share = radius.times(&(X::Radius::from(sixteenths) << -4));
            let legs = [share.plus(&slack), radius.minus(&share) + slack];
            let c = a.waypoint(&b, &radius, legs.each_ref());
            ball(&legs[0], &a, &c, finer(k)) && ball(&legs[1], &c, &b, finer(k))
        });
    });
}

/// That each of `functions` has the modulus that it claims.
pub fn uniformly_continuous<X: PrelengthSpace + Element, Y: MetricSpace + Element>(
    on: &mut Suite<X>,
    functions: &BoxedStrategy<UniformlyContinuous<X, Y>>,
) {
    setoid_morphism(on, functions);
    on.class_of::<Y>("UniformlyContinuous", |on| {
        on.law_with("modulus", functions, |[x, y], f, k| {
            let near = toward(&x, &y, f.modulus(k));
            ball(&two_to::<Y>(k), &f.apply(&x), &f.apply(&near), finer(k))
        });
    });
}
