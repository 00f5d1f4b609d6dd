//! Each kind of bound on its own, against what it bounds.

use dyadic_ibig::Dyadic;
use metric::{Ball, Magnitude};
use proptest::prelude::*;
use real::{Fault, Limits, Operands, Pass};
use series::Context;

use super::{Real, config, real};
use crate::enclose::{Crossing, Factor, Values, at_end, bound_on_disk, dot};
use crate::interval::Interval;
use crate::probe::probe;
use crate::tape::Tape;
use crate::{Analysis, Curve, Range};

type Closure = fn(&Real) -> Real;

fn on_tape<T: Send + 'static>(
    f: Closure,
    work: impl Fn(&Pass, &Tape<Dyadic>) -> Result<T, Fault> + Send + Sync + 'static,
) -> T {
    let (function, captured) = real::internal::Closure::trace(1, |x| vec![f(&x[0])]);
    let record = move |pass: &mut Pass, captured: &Operands<Dyadic>| {
        let tape = Tape::record(pass, "a test", &function, 1, captured.numbers)?;
        work(pass, &tape)
    };
    probe(captured, 0, 0, &Limits::default(), record).unwrap()
}

/// A bound on `|x|` from below.
fn at_least(x: Real) -> Magnitude {
    x.enclose(-80).unwrap().abs_lower()
}

/// Functions that are smooth on `(-1, 1)`.
const SMOOTH: [Closure; 22] = [
    |x| x * x,
    |x| x * (1 - x) * x - x,
    |x| 1 / (x * x + 1),
    |x| (3 * x).exp(),
    |x| (3 * x).expm1(),
    |x| (x + 1).ln(),
    |x| x.log1p(),
    |x| (5 * x).sin(),
    |x| (5 * x).cos(),
    |x| (x * 3 / 2).tan(),
    |x| x.asin(),
    |x| (3 * x).atan(),
    |x| (5 * x).sinh(),
    |x| (5 * x).cosh(),
    |x| (3 * x).tanh(),
    |x| (3 * x).asinh(),
    |x| (x + 2).acosh(),
    |x| x.atanh(),
    |x| (x + 1).cbrt(),
    |x| (x + 1).pow(x + 3),
    |x| x.atan2(2),
    |x| Real::from(2).atan2(x),
];

proptest! {
    #![proptest_config(config(20))]

    /// Within `M` of a constant on a disk, values are at most `2M` apart, and by Cauchy's estimate
    /// each Taylor term at the rim is at most `M`.
    #[test]
    fn a_disk_bounds_the_function_on_it(centre in prop_oneof![Just(0), Just(200), -240..240_i64], bits in 1..8_i64) {
        let (centre, radius) = (Dyadic::from(centre) << -8, Magnitude::power_of_two(-bits));
        let (c, r) = (Real::from_dense(&centre), Real::from(1) << -bits);
        for (index, f) in SMOOTH.into_iter().enumerate() {
            let (disk, piece) = (Ball::new(centre.clone(), radius), Ball::new(centre.clone(), radius << -8));
            let bound = on_tape(f, move |pass, tape| {
                bound_on_disk(pass, &Values::on_interval(pass, tape, &piece, 64)?, &disk, 64).map(Option::unwrap)
            });
            prop_assert!(bound.is_finite() || bits < 7);
            if bound.is_finite() {
                let term = |k: i64| Real::diff(&c, k, f) / Real::from(k).factorial() * r.pow(k);
                prop_assert!(at_least(f(&(&c + &r)) - f(&(&c - &r))) <= bound << 1, "function {index}");
                prop_assert!([1, 2, 5].into_iter().all(|k| at_least(term(k)) <= bound), "function {index}");
            }
        }
    }
}

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn a_dot_product_holds_the_exact_one(terms in prop::collection::vec(any::<(i32, i32, i8)>(), 1..9), prec in 1..60_i64) {
        let pairs: Vec<[Dyadic; 2]> = terms.iter().map(|&(a, b, shift)| {
            [Dyadic::from(i64::from(a)) << i64::from(shift / 4), Dyadic::from(i64::from(b))]
        }).collect();
        let exact = pairs.iter().fold(Dyadic::from(0), |sum, [a, b]| sum + a.clone() * b);
        let factors: Vec<_> = pairs.into_iter().map(|pair| pair.map(|x| Factor::new(&Ball::exact(x), prec))).collect();
        let sum = dot(&Context::default(), factors.iter().map(|[a, b]| (a, b)), prec).unwrap();
        prop_assert!(sum.contains(&exact));
    }
}

#[test]
fn a_germ_holds_its_integral() {
    let rows: [(Closure, Closure); 5] = [
        (|x| x.ln(), |h| h * (h.ln() - 1)),
        (|x| (x.clone() << 99).ln(), |h| h * ((h.clone() << 99).ln() - 1)),
        (|x| x.ln() / x.sqrt(), |h| 2 * h.sqrt() * (h.ln() - 2)),
        (|x| x.cos() / x.sin().sqrt(), |h| 2 * h.sin().sqrt()),
        (|x| x.pow(x) * (x.ln() + 1), |h| h.pow(h) - 1),
    ];
    for (index, (f, integral)) in rows.into_iter().enumerate() {
        for bits in [3, 5, 20] {
            let piece = Interval { low: Dyadic::from(0), high: Dyadic::from(1) << -bits };
            let found = on_tape(f, move |pass, tape| {
                let over = Values::on_interval(pass, tape, &piece.ball(), 64)?;
                Ok(at_end(pass, &over, &piece, 64)?.unwrap().1.integral(pass)?)
            });
            let truth = integral(&(Real::from(1) << -bits)).enclose(-200).unwrap();
            assert!(found.overlaps(&truth) && (bits < 20 || found.is_finite()), "row {index}");
        }
    }
}

#[test]
fn a_crossing_counts_both_sides() {
    let piece = Ball::new(Dyadic::from(3), Magnitude::power_of_two(-10));
    let bound = on_tape(
        |x| 1 / (x - 3).abs().sqrt(),
        move |pass, tape| {
            let over = Values::on_interval(pass, tape, &piece, 64)?;
            Crossing::find(pass, &over)?.unwrap().integral(pass)
        },
    );
    assert!(bound >= at_least(real("1/8")));
}

#[test]
fn the_sign_of_what_overflows_may_be_either() {
    let curve = Curve::new(|x: &Real| (x.exp() - 2).signum());
    let range = curve.range(real("-1e30"), real("1e30"), &Limits::default()).unwrap();
    assert!(
        matches!(range, Range::Bounded(y) if y.contains(&1.into()) && y.contains(&(-1).into()))
    );
}
