//! `Real` and the completion monad agree.

use algebra::Setoid;
use dyadic_ibig::Dyadic;
use exact_real::{Error, ErrorKind};
use laws::{Suite, sample};
use metric::{Complete, Failure, UniformlyContinuous};
use ops::{Abs, AppRationals};
use series::reference;

type Real = exact_real::Real<Dyadic>;
type Arrow = UniformlyContinuous<Dyadic, Real>;

laws::instance!(real_is_the_completion: sample::reals::<Real>() => monad);

fn monad(on: &mut Suite<Real>) {
    let unit = Arrow::lipschitz(0, Real::from_dense);
    let sine = Arrow::lipschitz(0, |a| Real::from_dense(a).sin());
    let root = Arrow::new(|a| Real::from_dense(a).abs().sqrt(), |k| 2 * k);
    let (limits, points) = (sample::limits::<Dyadic>().elements(), sample::points().elements());

    on.law("there_and_back", |[x], k| Real::from(Complete::from(x.clone())).equal_at(&x, k));
    on.law_with("back_and_there", &limits, |[], x, k| {
        Complete::from(Real::from(x.clone())).equal_at(&x, k)
    });
    on.law("bind_unit", |[x], k| x.bind(&unit).equal_at(&x, k));
    on.law_with("unit_bind", &points, |[], a, k| {
        Real::from_dense(&a).bind(&sine).equal_at(&sine.apply(&a), k)
    });
    on.law("bind_associative", |[x], k| {
        let inner = root.clone();
        let bind_root = UniformlyContinuous::new(move |y: &Real| y.bind(&inner), |k| 2 * k);
        x.bind(&sine).bind(&root).equal_at(&x.bind(&sine.then(&bind_root)), k)
    });
    on.law("bind_extends", |[x], k| x.bind(&root).equal_at(&x.abs().sqrt(), k));
    on.law_with("map_encloses", &limits, |[], x, k| {
        // The slope is all that the modulus allows, and so are the errors of x.
        let steep = UniformlyContinuous::lipschitz(300, |a: &Dyadic| a.abs() << 300);
        let ball = Real::from(x.clone()).map(&steep).enclose(k).unwrap();
        let near = x.map(&steep).approximate(k - 2000).unwrap();
        ball.overlaps(&metric::Ball::new(near, metric::Magnitude::power_of_two(k - 2000)))
    });
}

#[test]
fn every_ball_holds_the_value() {
    let holds =
        |x: Real, truth: &Real| x.enclose(-5).unwrap().overlaps(&truth.enclose(-2000).unwrap());
    // Cancellation leaves an operand with fewer bits than its pass has.
    let blurred = || (Real::pi() + (Real::e() << 30)) - (Real::e() << 30);
    assert!(holds(blurred().bind(&Arrow::lipschitz(0, Real::from_dense)), &Real::pi()));
    assert!(holds(Real::from(1).bind(&Arrow::lipschitz(0, move |_| blurred())), &Real::pi()));
    // A function is shown its argument to a fixed number of places, which may be too few.
    for shift in (60..200).step_by(3) {
        let steep = UniformlyContinuous::lipschitz(shift, move |a: &Dyadic| a.clone() << shift);
        assert!(holds(((blurred() / 3) << -shift).map(&steep), &(Real::pi() / 3)), "{shift}");
        assert!(holds((Real::from(3) << -shift).map(&steep), &Real::from(3)), "{shift}");
    }
    // These approximations err by all that they may.
    for value in [0, 1] {
        let limit = Complete::new(move |k| Dyadic::from(value) + (Dyadic::from(1) << k));
        assert!(holds(Real::from(limit) << 40, &(Real::from(value) << 40)));
    }
    assert!(holds(
        Real::from(Complete::new(|k| Dyadic::from(i64::from(k < -99)) << -99)),
        &(Real::from(1) << -99)
    ));
}

#[test]
fn a_reference_value_prints_as_a_real() {
    assert_eq!(format!("{:.500}", Real::from(reference::pi())), format!("{:.500}", Real::pi()));
}

#[test]
fn errors_cross_both_ways() {
    let undefined = Complete::from(Real::ratio(1, 0));
    let failure = undefined.approximate(0).unwrap_err();
    assert_eq!(failure.downcast_ref().map(Error::kind), Some(ErrorKind::DivisionByZero));
    assert_eq!(Real::from(undefined).sign().unwrap_err().kind(), ErrorKind::DivisionByZero);

    let broken = Real::from(Complete::try_new(|_| Err(Failure::new("no sensor"))));
    assert!(broken.sign().unwrap_err().to_string().contains("no sensor"));
}

#[test]
fn a_function_never_sees_a_number_too_long_to_write() {
    let successor = UniformlyContinuous::lipschitz(0, |a: &Dyadic| Dyadic::from(1) + a);
    let huge = Real::from(10).pow(15).exp();
    assert_eq!(huge.map(&successor).sign().unwrap_err().kind(), ErrorKind::TooLarge);
    assert_eq!(format!("{:.3}", (-1 / huge).map(&successor)), "1.000");
}

#[test]
fn a_modulus_may_be_bounded_or_constant() {
    let part = |a: &Dyadic| a.clone() - Dyadic::from_scaled(a.floor_scaled(0), 0);
    let sawtooth = move |a: &Dyadic| (Dyadic::from(1) - part(a)).min(part(a));
    let local = UniformlyContinuous::new(sawtooth, |k| k.min(-3));
    let far = (Real::from(2).sqrt().pow(2) << 400) + Real::ratio(1, 3);
    assert_eq!(format!("{:.4}", far.map(&local)), "0.3333");

    let constant = UniformlyContinuous::new(|_: &Dyadic| Dyadic::from(7), |_| i64::MAX);
    assert_eq!(format!("{:.40}", Real::pi().map(&constant)), format!("7.{:040}", 0));
}

#[test]
fn endless_round_trips_are_refused() {
    let deep = (0..20_000).fold(Real::pi(), |x, _| Real::from(Complete::from(x)));
    assert!(deep.sign().unwrap_err().to_string().contains("too deeply"));
}

#[test]
fn long_chains_need_no_stack() {
    let negate = UniformlyContinuous::lipschitz(0, |a: &Dyadic| -a.clone());
    let chain = (0..20_001).fold(Real::ratio(1, 4), |x, _| x.map(&negate));
    assert_eq!(chain.to_string(), "-0.25");
}
