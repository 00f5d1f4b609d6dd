//! Arguments just outside each closed domain, and just inside.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;

use exact_analysis::Analysis;
use proptest::prelude::*;
use real::{Digits, Error, ErrorKind, Format, Limits};

use super::{Real, config, real};

/// A function of how far its argument is inside a closed domain, alone and under its inverse, and
/// the values of those at the edge.
type Row = (fn(&Real) -> Real, fn(&Real) -> Real, [fn() -> Real; 2]);

const DOMAINS: [Row; 9] = [
    (|d| (2 - (2 - d)).sqrt(), |y| y * y, [|| 0.into(), || 0.into()]),
    (|d| (Real::pi() + d - Real::pi()).root(4), |y| y.pow(4), [|| 0.into(), || 0.into()]),
    (|d| (d + 3 - 3).pow(real("2/3")), |y| y.pow(real("3/2")), [|| 0.into(), || 0.into()]),
    (|d| (Real::pi() - d).sin().pow(Real::e()), |y| y.cbrt(), [|| 0.into(), || 0.into()]),
    (|d| (1 - d).asin(), Real::sin, [|| Real::pi() / 2, || 1.into()]),
    (|d| (d - 1).asin(), Real::sin, [|| Real::pi() / -2, || (-1).into()]),
    (|d| (-d).exp().acos(), Real::cos, [|| 0.into(), || 1.into()]),
    (|d| (d - 1).acos(), Real::cos, [Real::pi, || (-1).into()]),
    (|d| (1 + d).acosh(), Real::cosh, [|| 0.into(), || 1.into()]),
];

type Form = fn(&dyn Fn(&Real) -> Real) -> Real;

/// Each is 1 where its function is 0 between 1/2 and 1.
const FORMS: [Form; 7] = [
    |f| Real::integrate(real("1/2"), 1, |x| 2 + f(x)),
    |f| Real::maximum(real("1/2"), 1, |x| x + f(x)),
    |f| Real::minimum(real("1/2"), 1, |x| 2 * x + f(x)),
    |f| Real::solve(real("1/2"), 1, |x| x - real("3/4") + f(x)) + real("1/4"),
    |f| Real::diff(real("3/4"), 1, |x| x + f(x)),
    |f| Real::ode(real("1/2"), 0, 1, |t, _| 2 + f(t)),
    |f| Real::sum_over(1, 1, |k| k + f(k)),
];

/// Spread evenly over the orders of magnitude, with both ends.
fn exponents() -> impl Strategy<Value = i64> {
    let spread = (1.0..5.0_f64).prop_map(|digits| 10_f64.powf(digits) as i64);
    prop_oneof![1 => Just(10), 1 => Just(100_000), 6 => spread]
}

fn digits(x: &Real) -> Result<Digits, Error> {
    let limits = Limits::default().patience(Duration::from_secs(30));
    x.within(&limits).digits(Format::places(3))
}

#[track_caller]
fn is_near(found: &Digits, expected: &Real, k: i64) {
    // No function here moves by more than 4 times the fourth root of the distance.
    let tolerance = (Real::from(8) << (-k / 4)) + real("0.002");
    let order = real(&found.to_string()).compare_within(expected, tolerance).unwrap();
    assert!(order.is_eq(), "{found} for {expected:.3}");
}

proptest! {
    #![proptest_config(config(12))]

    #[test]
    fn a_plain_argument_is_placed(k in exponents()) {
        let distance = Real::from(1) << -k;
        for (index, (f, inverse, at_edge)) in DOMAINS.into_iter().enumerate() {
            for (outer, at_edge) in [Real::clone, inverse].into_iter().zip(at_edge) {
                let refusal = digits(&outer(&f(&-&distance))).unwrap_err();
                prop_assert!(refusal.is_undefined(), "row {index}: {refusal}");
                prop_assert!(outer(&f(&-&distance)).compare(at_edge()).is_err(), "row {index}");
                let inside = digits(&outer(&f(&distance))).unwrap();
                prop_assert!(inside.is_proven(), "row {index}");
                is_near(&inside, &at_edge(), k / 2);
            }
        }
    }
}

proptest! {
    #![proptest_config(config(40))]

    #[test]
    fn no_form_proves_a_value_across_a_gap(
        k in exponents(), row in 0..DOMAINS.len(), form in 0..FORMS.len(), shape in 0..3,
    ) {
        let (f, _, [at_edge, _]) = DOMAINS[row];
        let value = |distance: Real| FORMS[form](&|x| {
            let weight = match shape {
                0 => x.clone(),
                1 => 1 - x * x / 2,
                _ => (x.cos() + 1) / 2,
            };
            f(&(&distance * weight)) - at_edge()
        });
        let distance = Real::from(1) << -k;
        prop_assert!(!digits(&value(-&distance)).is_ok_and(|digits| digits.is_proven()));
        is_near(&digits(&value(distance)).unwrap(), &1.into(), k);
    }
}

#[test]
fn a_thin_margin_does_not_stall_a_smooth_part() {
    let margin = |x: &Real| (1 - (x + 1) / Real::from(2).pow(200)).acos();
    let areas =
        [Real::integrate(0, 2, |x| x + margin(x)), Real::ode(0, 0, 2, |t, _| t + margin(t))];
    for area in areas {
        let found = digits(&area).unwrap();
        assert_eq!((found.to_string().as_str(), found.is_proven()), ("2.000", true));
    }
}

/// Zero, with no proof in reach.
fn hidden_zero() -> Real {
    (Real::pi().pow(2) + Real::tau() + 1).sqrt() - Real::pi() - 1
}

#[test]
fn an_edge_that_can_be_proven_is() {
    let (root, third) = (real("2").sqrt(), real("1/3"));
    for (index, value) in [
        Real::integrate(0, 1, |x| (1 - x * x).sqrt()),
        Real::integrate(-&root, &root, |x| (2 - x * x).sqrt()),
        Real::integrate(0, &root, |x| 1 / (2 - x * x).sqrt()),
        Real::integrate(0, Real::pi(), |x| x.sin().ln()),
        Real::integrate(0, 4, |x| (1 + x.cos()).sqrt()),
        Real::integrate(0, 1, |x| (x - x * x).sqrt()),
        Real::integrate(0, 1 - real("-5000").exp(), |x| (1 - x).sqrt()),
        Real::maximum(&third, 1, |x| (x - &third).sqrt() - x),
        Real::solve(0, &root, |x| (2 - x * x).sqrt() - x),
        Real::ode(0, 0, &root, |t, _| (2 - t * t).sqrt()),
    ]
    .into_iter()
    .enumerate()
    {
        let found = value.within(&Limits::default().strict(true)).digits(Format::places(3));
        assert!(found.is_ok_and(|digits| digits.is_proven()), "row {index}");
    }
}

#[test]
fn an_edge_that_cannot_be_proven_is_marked() {
    let one = hidden_zero() + 1;
    for (index, value) in [
        Real::integrate(0, &one, |x| (1 - x).sqrt()),
        Real::integrate(0, &one, |x| (1 - x).ln()),
        Real::integrate(&one, &one, |x| (1 - x).sqrt()),
        Real::maximum(0, 1, |x| (&one - x).sqrt()),
        Real::solve(0, 1, |x| (&one - x).sqrt() - x),
        Real::solve(0, 1, |x| &one - x),
        Real::ode(0, 0, 1, |t, _| (&one - t).sqrt()),
        Real::from(metric::Complete::from(hidden_zero().sqrt())),
    ]
    .into_iter()
    .enumerate()
    {
        let flag = Arc::new(AtomicBool::new(false));
        let limits = Limits::default().extra_bits(5000).assumption_flag(Arc::clone(&flag));
        let found = value.within(&limits).digits(Format::places(3)).unwrap();
        assert!(!found.is_proven() && flag.load(Relaxed), "row {index}");
        // What the first request assumed has not been kept.
        let refusal = value.within(&limits.strict(true)).compare(9).unwrap_err();
        assert_eq!(refusal.kind(), ErrorKind::Undecided, "row {index}");
    }
}

#[test]
fn a_bound_just_past_an_edge_is_found() {
    let past = 1 + real("-5000").exp();
    for value in [
        Real::integrate(0, &past, |x| (1 - x).sqrt()),
        Real::integrate(0, &past, |x| (1 - x).ln()),
        Real::minimum(0, &past, |x| x.acos()),
        Real::ode(0, 0, &past, |t, _| t.asin()),
    ] {
        assert!(digits(&value).unwrap_err().is_undefined(), "{value:?}");
    }
}
