//! What each function says of extents holds its value at their ends and between them.

use laws::internal::config;
use proptest::prelude::*;
use series::Context;

use metric::{Ball, Magnitude};

use crate::sets::{Extent, Signs};
use crate::{FunctionRef, Limits, Pass, Real};

type A = dyadic_ibig::Dyadic;

/// An extent, which may be a half line, and a point of it.
fn sample() -> impl Strategy<Value = (Extent, A)> {
    let number = || {
        let mantissa = prop_oneof![-4..5_i64, -1_i64 << 40..1 << 40];
        (mantissa, prop_oneof![-2..2_i64, -45..-36_i64]).prop_map(|(m, e)| A::from(m) << e)
    };
    (number(), number(), 0..4).prop_map(|(x, other, shape)| {
        let around = |x: &A| Extent::of_ball(&Ball::exact(x.clone()), 64);
        let extent = match shape {
            0 => around(&x),
            1 => around(&x) + Extent::WHOLE.abs(),
            2 => around(&x) - Extent::WHOLE.abs(),
            _ => around(&x).join(around(&other)),
        };
        (extent, x)
    })
}

fn check(found: Extent, value: &Real<A>) {
    let (cx, limits) = (Context::default(), Limits::default().max_iterations(100));
    let Ok(truth) = Pass::new(&cx, &limits, 200, false).evaluate(value) else { return };
    let gap = found - Extent::of_ball(&truth, 200);
    assert!(gap.least().is_zero(), "{value:?} in {found:?}");
    assert!(found.to_ball().overlaps(&truth), "{value:?} in the ball of {found:?}");
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn an_extent_holds_the_values(samples in [sample(), sample(), sample()]) {
        let (x, points): (Vec<_>, Vec<_>) =
            samples.iter().map(|(x, point)| (*x, Real::from_dense(point))).unzip();
        check(x[0] + x[1], &(&points[0] + &points[1]));
        check(x[0] * x[1], &(&points[0] * &points[1]));
        check(x[0].quotient(x[1]), &(&points[0] / &points[1]));
        for function in FunctionRef::<A>::built_in() {
            let count = function.about().operands();
            let cut = |index: usize| function.domain(index).edges().fold(x[index], Extent::clamped);
            let found = function.extent(&Context::default(), &Vec::from_iter((0..count).map(cut)));
            let found = function.range().edges().fold(found.unwrap(), Extent::clamped);
            check(found, &function.apply(&points[..count]));
        }
    }
}

#[test]
fn a_short_end_stays_exact() {
    let near_one = Ball::new(A::from(1) - (A::from(1) << -300), Magnitude::power_of_two(-300));
    let margin = Extent::from(1) - Extent::of_ball(&near_one, 400).square();
    assert_eq!(margin.signs(), !Signs::NEGATIVE);
}
