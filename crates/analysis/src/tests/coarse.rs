//! Single passes with few bits and wide operands, where nothing spare hides a missing error term.

use dyadic_ibig::Dyadic;
use metric::{Ball, Magnitude};
use proptest::prelude::*;
use real::{About, Fault, FunctionRef, Limits, Operands, Pass};

use super::{Real, config};
use crate::probe::probe;
use crate::{Analysis, Sequences};

/// A number of which no pass learns more than this ball.
struct Blur(Ball<Dyadic>);

impl real::Function<Dyadic> for Blur {
    fn about(&self) -> &About {
        &const { About::new("blur") }
    }

    fn enclose(&self, _: &mut Pass<'_>, _: &Operands<Dyadic>) -> Result<Ball<Dyadic>, Fault> {
        Ok(self.0.clone())
    }
}

/// The ball that one pass finds, unless it has doubts.
fn one_pass(prec: i64, x: Real) -> Option<Ball<Dyadic>> {
    let work = move |pass: &mut Pass, _: &Operands<Dyadic>| match pass.at(prec)?.evaluate(&x) {
        Err(fault) if fault.is_doubt() => Ok(None),
        found => found.map(Some),
    };
    probe([], 0, 0, &Limits::default(), work).unwrap()
}

type Function = fn(&Real) -> Real;

/// Forms with a parameter from 1/4 to 1, each with its value.
const FORMS: [(Function, Function); 13] = [
    (|a| Real::integrate(0, a, |x| 1 / (1 + 25 * x * x)), |a| (5 * a).atan() / 5),
    (|a| Real::integrate(0, 4, |x| (a * x).exp()), |a| (4 * a).expm1() / a),
    (|a| Real::integrate(0, 1, |x| x.pow(a - 1)), |a| 1 / a),
    (|a| Real::integrate(0, 1, |x| (x - a).abs()), |a| a * a - a + Real::ratio(1, 2)),
    (|a| Real::solve(0, 2, |x| x * x * x - a), |a| a.cbrt()),
    (|a| Real::solve(0, 9, |x| (a * x).exp() - 2), |a| Real::from(2).ln() / a),
    (|a| Real::maximum(0, 5, |x| x * (-a * x).exp()), |a| 1 / (a * Real::e())),
    (|a| Real::diff(a, 3, |x| x.ln()), |a| 2 / a.pow(3)),
    (|a| Real::ode(0, a, 3, |_, y| y.clone()), |a| a * Real::from(3).exp()),
    (|a| Real::ode(0, a, 2, |_, y| -y * y), |a| a / (1 + 2 * a)),
    (|a| Real::ode(0, 1, a, |t, y| t * y), |a| (a * a / 2).exp()),
    (|a| Real::ode(0, -a, 1, |_, y| y.abs() + 1), |a| Real::e() / (1 + a) - 1),
    (
        |a| {
            let turn = |_: &Real, y: &[Real]| vec![y[1].clone(), -4 * &y[0]];
            Real::ode_system(0, [a.clone(), 1.into()], 2, turn).swap_remove(0)
        },
        |a| a * Real::from(4).cos() + Real::from(4).sin() / 2,
    ),
];

proptest! {
    #![proptest_config(config(10))]

    #[test]
    fn a_form_holds_its_value_at_both_ends(
        mid in 300..1000_i64, blur in 9..24_i64, prec in prop_oneof![8..24_i64, 40..70_i64],
    ) {
        let ball = Ball::new(Dyadic::from(mid) << -10, Magnitude::power_of_two(-blur));
        let a = FunctionRef::new(Blur(ball.clone())).apply(None::<Real>);
        let mut answered = 0;
        for (index, (form, value)) in FORMS.iter().enumerate() {
            let Some(found) = one_pass(prec, form(&a)) else { continue };
            answered += 1;
            for end in ball.bounds(64).unwrap() {
                let truth = value(&Real::from_dense(&end)).enclose(-200).unwrap();
                prop_assert!(found.overlaps(&truth), "form {index}");
            }
        }
        prop_assert!(answered >= 6);
    }
}

#[test]
fn a_sequence_holds_its_limit() {
    let blurred = || (Real::pi() + (Real::e() << 40)) - (Real::e() << 40);
    for prec in 8..60 {
        let rows = [
            // The lower coefficients make the ratios far larger than their limit of 1/2.
            (Real::hypergeometric(&[1], &[40, 1], &[0, 2]), Real::from(2).pow(41)),
            (Real::hypergeometric(&[900, 1], &[1], &[2]), Real::from(1802)),
            (Real::limit(move |_| blurred(), |_| 0), Real::pi()),
            (
                Real::series(move |k| blurred() << -(k as i64), |n| Real::from(8) << -(n as i64)),
                Real::tau(),
            ),
        ];
        for (index, (sum, truth)) in rows.into_iter().enumerate() {
            let found = one_pass(prec, sum).unwrap();
            assert!(found.overlaps(&truth.enclose(-200).unwrap()), "row {index} at {prec}");
        }
    }
}
