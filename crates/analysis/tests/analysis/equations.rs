use dyadic_ibig::Dyadic;
use exact_analysis::{Analysis, Polynomial, fixed_point, picard};
use metric::{Complete, MetricSpace, PrelengthSpace, Product};
use real::ErrorKind::{Domain, Invalid, TooLarge, Undecided};
use real::Limits;

use super::{Real, check, check_to, real, refused};

#[test]
fn scalar() {
    check_to(1500, Real::ode(0, 1, 1, |_, y| y.clone()), Real::e());
    check(Real::ode(0, 0, real("3/2"), |_, y| 1 + y * y), real("3/2").tan());
    check(Real::ode(0, real("1/10"), -2, |_, y| y * (1 - y)), 1 / (1 + 9 * real("2").exp()));
    check(Real::ode(real("1/3"), 1, Real::pi(), |t, y| y / t), 3 * Real::pi());
    check(Real::ode(Real::pi(), 2, Real::pi(), |_, y| y.clone()), 2);
    check(Real::ode(0, 0, 10, |_, y| y * y), 0);
}

#[test]
fn kinks_and_jumps_in_time() {
    check(Real::ode(0, 1, 3, |t, y| t.floor() * y), real("3").exp());
    check(Real::ode(0, -1, 2, |_, y| y.abs() + 1), real("2").exp() / 2 - 1);
    check(Real::ode(0, 0, 1, |t, _| t.sqrt()), real("2/3"));
}

#[test]
fn rotation_does_not_wrap() {
    // Boxes would lose 1.4 bits for each unit of time, which is more than these limits allow.
    let limits = Limits::default().max_bits(1 << 20).extra_bits(0);
    let state = Real::ode_system(0, [0, 1], 300, |_, y| vec![y[1].clone(), -&y[0]]);
    let ball = state[0].within(&limits).enclose(-30).unwrap();
    assert!(ball.overlaps(&real("300").sin().enclose(-200).unwrap()));
}

#[test]
fn lorenz_there_and_back() {
    let field = |_: &Real, s: &[Real]| {
        vec![10 * (&s[1] - &s[0]), &s[0] * (28 - &s[2]) - &s[1], &s[0] * &s[1] - 8 * &s[2] / 3]
    };
    let there = Real::ode_system(0, [1, 1, 1], 1, field);
    Real::ode_system(1, there, 0, field).into_iter().for_each(|back| check(back, 1));
}

#[test]
fn errors_say_how_far_it_got() {
    refused(Real::ode(0, 2, 1, |_, y| y * y), Undecided, "past 0.5");
    refused(Real::ode(0, 1, 2, |_, y| -y.signum()), Undecided, "past 1");
    refused(Real::ode(0, 0, 2, |t, _| (1 - t).sqrt()), Domain, "reached 1");
    refused(Real::ode(0, 0, 1, |t, y| real("-1e9") * (y - t.cos())), TooLarge, "steps");
    refused(Real::ode(0, 0, 2, |t, y| y * (1 - t).sqrt()), Domain, "sqrt");
    refused(Real::ode(0, 0, 1 + real("1e-50"), |t, _| (1 - t).sqrt()), Domain, "sqrt");
    // This one has many solutions.
    refused(Real::ode(0, 0, 1, |_, y| y.sqrt()), Undecided, "past");
    refused(Real::ode_system(0, [1, 2], 1, |t, _| vec![t.clone()]).remove(0), Invalid, "2 numbers");
}

#[test]
fn banach_in_the_plane() {
    let half = Dyadic::from(1) << -1;
    let step = |Product(x, y): &Product<Dyadic, Dyadic>| {
        Complete::unit(Product((y.clone() << -1) + Dyadic::from(300), x.clone() << -1))
    };
    let start = Product(Dyadic::from(0), Dyadic::from(0));
    let point = fixed_point(start, &half, step).approximate(-100).unwrap();
    let expected = Product(Dyadic::from(400), Dyadic::from(200));
    assert!(point.is_within(&(Dyadic::from(1) << -100), &expected, 0).unwrap());
}

#[test]
fn a_fixed_point_allows_for_inexact_steps() {
    let step = |x: &Dyadic| {
        let half = x.clone() << -1;
        Complete::new(move |k| half.clone() + (Dyadic::from(1) << k))
    };
    let zero = fixed_point(Dyadic::from(1), &(Dyadic::from(1) << -1), step);
    assert!((-90..0).all(|k| zero.approximate(k).unwrap() <= Dyadic::from(1) << k));
}

#[test]
fn a_false_contraction_is_an_error() {
    let slow = |x: &Dyadic| Complete::from(Real::from_dense(x) * real("0.9") + 1);
    let point = |factor: Dyadic| Real::from(fixed_point(Dyadic::from(0), &factor, slow));
    refused(point(Dyadic::from(1) << -1), Invalid, "false");
    refused(point(Dyadic::from(1)), Invalid, "below 1");
    refused(point(Dyadic::from(1) - (Dyadic::from(1) << -40)), TooLarge, "rounds");
    check(point(Dyadic::from(15) << -4), 10);
}

#[test]
fn picard_finds_a_whole_function() {
    let solution = picard(1, 2, real("3/4"), &Limits::default(), |t, y| y * t.cos());
    let polynomial = Complete::unit(solution.approximate(-40).unwrap());
    for eighths in 0..=8 {
        let value =
            Real::from(polynomial.map(&Polynomial::evaluation(Dyadic::from(eighths) << -3)));
        let expected = 2 * ((1 - Real::ratio(eighths, 32)).sin() - real("1").sin()).exp();
        assert!(value.compare_within(expected, real("2").pow(-39)).unwrap().is_eq());
    }
    let too_long = picard(0, 1, 2, &Limits::default(), |_, y: &Real| y * y);
    assert!(too_long.approximate(0).unwrap_err().to_string().contains("short enough"));
    // This one contracts at its first value, and nowhere near it.
    let too_long = picard(0, 0, 2, &Limits::default(), |_, y: &Real| 1 + y * y);
    assert!(too_long.approximate(0).unwrap_err().to_string().contains("short enough"));
}

#[test]
fn picard_waits_for_its_first_value() {
    let blurred = (Real::pi() + (Real::e() << 70)) - (Real::e() << 70);
    let solution = picard(0, blurred, 1, &Limits::default(), |t, _| t.clone());
    let start = Real::from(
        Complete::unit(solution.approximate(-40).unwrap()).map(&Polynomial::evaluation(0.into())),
    );
    assert!(start.compare_within(Real::pi(), real("2").pow(-39)).unwrap().is_eq());
}

#[test]
fn polynomials_have_the_sup_metric() {
    let quarters = |n: i64| Dyadic::from(n) << -2;
    let [zero, bump] = [vec![], vec![0, 4, -4]]
        .map(|c| Polynomial::new(c.into_iter().map(Dyadic::from).collect()));
    assert!(zero.is_within(&quarters(4), &bump, -20).unwrap());
    assert!(!zero.is_within(&quarters(3), &bump, -20).unwrap());
    let ramp = Polynomial::new(vec![Dyadic::from(1); 2]);
    assert!(!zero.is_within(&quarters(7), &ramp, -20).unwrap());
    assert!(!zero.is_within(&quarters(1), &ramp, i64::MAX).unwrap());
    assert!(zero.is_within(&quarters(1), &ramp, i64::MIN).is_err());
    let between = zero.waypoint(&bump, &quarters(4), [&quarters(2), &quarters(3)]);
    assert!(between.is_within(&quarters(2), &zero, -20).unwrap());
    assert!(between.is_within(&quarters(3), &bump, -20).unwrap());
}
