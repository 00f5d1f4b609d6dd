//! Each operation on extents holds its value at their ends and between them.

use laws::internal::config;
use proptest::prelude::*;
use series::Context;

use super::*;
use crate::eval::Pass;
use crate::graph::{Binary, Op, Unary};
use crate::{Limits, Real};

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
            1 => Extent { high: End::INFINITY, ..around(&x) },
            2 => Extent { low: Extent::WHOLE.low, ..around(&x) },
            _ => around(&x).join(around(&other)),
        };
        (extent, x)
    })
}

fn check(found: Extent, op: Op<A>, points: &[A]) {
    let (cx, limits) = (Context::default(), Limits::default());
    let value = Real::node(op, points.iter().map(Real::from_dense));
    let Ok(truth) = Pass::new(&cx, &limits, 200, false).evaluate(&value) else { return };
    let [low, high] = truth.bounds(200).unwrap();
    assert!(found.low.to_dense().is_none_or(|end: A| end <= high), "{value:?} in {found:?}");
    assert!(found.high.to_dense().is_none_or(|end: A| end >= low), "{value:?} in {found:?}");
    assert!(found.to_ball().overlaps(&truth), "{value:?} in the ball of {found:?}");
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn functions_of_one_number((x, point) in sample()) {
        use Unary::*;
        for op in [
            Neg, Abs, Sqrt, Cbrt, Exp, Expm1, Ln, Log1p, Sin, Cos, Asin, Acos, Atan, Sinh, Cosh,
            Tanh, Asinh, Acosh, Atanh, Floor, Ceil, Round, Trunc, Frac, Sign,
        ] {
            let found = x.unary::<A>(&Context::default(), op).unwrap();
            check(found, Op::Unary(op), std::slice::from_ref(&point));
        }
    }

    #[test]
    fn functions_of_two((x, a) in sample(), (y, b) in sample()) {
        use Binary::*;
        for op in [Add, Sub, Mul, Div, Pow, Root, Hypot, Min, Max] {
            let found = x.binary::<A>(&Context::default(), op, y).unwrap();
            check(found, Op::Binary(op), &[a.clone(), b.clone()]);
        }
    }
}

#[test]
fn a_short_end_stays_exact() {
    let near_one = Ball::new(A::from(1) - (A::from(1) << -300), Magnitude::power_of_two(-300));
    let margin = Extent::from(1) - Extent::of_ball(&near_one, 400).square();
    assert_eq!(margin.signs(), !Signs::NEGATIVE);
}
