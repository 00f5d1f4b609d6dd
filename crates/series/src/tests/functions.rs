//! The transcendental functions.

use std::cmp::Ordering;

use super::*;
use crate::Result;

type Kernel = fn(&Context, &Ball, i64) -> Result<Ball>;
type Yardstick = fn(&Ball, i64) -> Ball;
type IntoDomain = fn(A) -> A;

/// A function with its yardstick, and the greatest exponent of an argument to try.
const DIRECT: [(&str, Kernel, Yardstick, i64); 8] = [
    ("exp", crate::exp, naive::exp, 40),
    ("expm1", crate::expm1, naive::expm1, 7),
    ("sin", crate::sin, |x, prec| naive::sin_cos(x, prec).0, 100),
    ("cos", crate::cos, |x, prec| naive::sin_cos(x, prec).1, 100),
    ("tan", crate::tan, naive::tan, 20),
    ("sinh", crate::sinh, naive::sinh, 7),
    ("cosh", crate::cosh, naive::cosh, 20),
    ("tanh", crate::tanh, naive::tanh, 7),
];

/// A function, the rising function that it inverts, and a map from any number into its domain.
const INVERSE: [(&str, Kernel, Yardstick, IntoDomain); 8] = [
    ("ln", crate::ln, naive::exp, |x| x.clone().max(-x)),
    ("ln near 1", crate::ln, naive::exp, |x| inside_unit(x) + A::from(1)),
    ("log1p", crate::log1p, naive::expm1, |x| if x.sign().is_lt() { inside_unit(x) } else { x }),
    ("atan", crate::atan, naive::tan, |x| x),
    ("asin", crate::asin, |x, prec| naive::sin_cos(x, prec).0, inside_unit),
    ("asinh", crate::asinh, naive::sinh, |x| x),
    ("acosh", crate::acosh, naive::cosh, |x| x.clone().max(-x) + A::from(1)),
    ("atanh", crate::atanh, naive::tanh, inside_unit),
];

/// Keeps small numbers, and takes large ones close to 1 or -1.
fn inside_unit(x: A) -> A {
    let top = Magnitude::below(&x).exponent();
    if top <= 0 { x } else { A::from(x.sign() as i64) - (x << (-2 * top)) }
}

fn tops(greatest: i64) -> impl Strategy<Value = i64> {
    prop_oneof![3 => -3..4_i64, 2 => -40..=greatest, 1 => -900..0_i64]
}

fn direct_case() -> impl Strategy<Value = (usize, A)> {
    (0..DIRECT.len()).prop_flat_map(|index| (Just(index), signed(sized(tops(DIRECT[index].3)))))
}

fn inverse_case() -> impl Strategy<Value = (usize, A)> {
    (0..INVERSE.len(), signed(sized(tops(200)))).prop_map(|(index, x)| (index, INVERSE[index].3(x)))
}

/// The bits of a circular function that its nearness to a zero or a pole may cost.
fn nearness(name: &str, x: &A, value: &Ball) -> i64 {
    let periodic = matches!(name, "sin" | "cos" | "tan") && Magnitude::above(x) >= Magnitude::ONE;
    if periodic { value.abs_upper().exponent().abs() } else { 0 }
}

fn check_direct(index: usize, x: &A, methods: usize, prec: i64) {
    let ((name, kernel, yardstick, _), point) = (DIRECT[index], Ball::exact(x.clone()));
    let value = kernel(&context(methods), &point, prec).unwrap();
    let truth = yardstick(&point, 2 * prec + 2000);
    assert!(value.encloses(&truth), "{name} misses");
    let allowed = truth.abs_upper() << (4 + nearness(name, x, &truth) - prec);
    let past_a_pole = name == "tan" && truth.abs_upper().exponent() > prec - 4;
    assert!(prec < 16 || past_a_pole || value.radius() <= allowed, "{name} is loose");
}

fn check_inverse(index: usize, x: &A, methods: usize, prec: i64) {
    let ((name, kernel, forward, _), point) = (INVERSE[index], Ball::exact(x.clone()));
    let value = kernel(&context(methods), &point, prec).unwrap();
    assert!(prec < 16 || value.accuracy() >= prec - 3, "{name} is loose: {}", value.accuracy());
    // A far narrower ball is shown to hold the value, as the function undone at its ends
    // brackets the argument.
    let fine_prec = (2 * prec + 64).min(prec + 1500) + 500;
    let fine = kernel(&context(0), &point, fine_prec).unwrap();
    assert!(
        value.encloses(&fine) || (value.overlaps(&fine) && value.accuracy() > fine_prec - 100),
        "{name} misses"
    );
    if !fine.is_exact() {
        let working = fine.accuracy() + 2500;
        let side = |end: A| forward(&Ball::exact(end), working).sub(&point, 32).sign();
        assert_eq!(
            fine.bounds(working).unwrap().map(side),
            [Some(Ordering::Less), Some(Ordering::Greater)],
            "{name}"
        );
    }
}

/// The value on a ball holds the values at points of it, and is not much wider than they are apart.
fn check_ball(name: &str, kernel: Kernel, (x, points): (Ball, [A; 3]), methods: usize, prec: i64) {
    let value = kernel(&context(methods), &x, prec).unwrap();
    let fine_prec = prec.max(x.accuracy()) + 1200;
    let truths = points.map(|point| kernel(&context(0), &Ball::exact(point), fine_prec).unwrap());
    for truth in truths.iter().filter(|truth| truth.is_finite()) {
        assert!(
            value.encloses(truth) || (value.overlaps(truth) && value.accuracy() > fine_prec - 100),
            "{name} misses"
        );
    }
    if prec >= 16 && x.radius() < Magnitude::power_of_two(-10) && x.accuracy() > 10 {
        let apart = truths[0].sub(&truths[1], 32).abs_upper();
        // The ball of cosh near 0 is as wide as its argument's, which costs nothing further on.
        let floor = if name == "cosh" { x.radius() << 2 } else { x.radius() * x.radius() };
        let rounding = truths[2].abs_upper().max(if name == "cos" || name == "sin" {
            x.abs_upper().min(Magnitude::ONE)
        } else {
            Magnitude::ZERO
        });
        let allowed = (apart << 1) + floor + (x.radius() << -14) + (rounding << (4 - prec));
        assert!(
            name == "tan" || !truths.iter().all(Ball::is_finite) || value.radius() <= allowed,
            "{name} is loose"
        );
    }
}

fn width() -> impl Strategy<Value = i64> {
    prop_oneof![-2..12_i64, 12..200_i64]
}

proptest! {
    #![proptest_config(config(400))]

    #[test]
    fn direct_functions_at_points((index, x) in direct_case(), methods in methods(), prec in precision()) {
        check_direct(index, &x, methods, prec);
    }

    #[test]
    fn inverse_functions_at_points((index, x) in inverse_case(), methods in methods(), prec in precision()) {
        check_inverse(index, &x, methods, prec);
    }

    #[test]
    fn direct_functions_on_balls((index, x) in direct_case(), bits in width(), methods in methods(), prec in precision()) {
        check_ball(DIRECT[index].0, DIRECT[index].1, around(&x, bits), methods, prec);
    }

    #[test]
    fn inverse_functions_on_balls((index, x) in inverse_case(), bits in width(), methods in methods(), prec in precision()) {
        check_ball(INVERSE[index].0, INVERSE[index].1, around(&x, bits), methods, prec);
    }

    #[test]
    fn acos_completes_asin(x in signed(sized(tops(200))), bits in width(), methods in methods(), prec in precision()) {
        let (cx, x) = (context(methods), inside_unit(x));
        let point = Ball::exact(x.clone());
        let value = crate::acos(&cx, &point, prec).unwrap();
        let quarter = crate::pi::<A>(&cx, prec + 1500).unwrap() << -1;
        prop_assert!(value.encloses(&quarter.sub(&crate::asin(&cx, &point, prec + 1500).unwrap(), prec + 1500)));
        prop_assert!(prec < 16 || value.accuracy() >= prec - 3);
        check_ball("acos", crate::acos, around(&x, bits), methods, prec);
    }

    #[test]
    fn atan2_points_the_right_way(
        y in signed(sized(tops(200))), x in signed(sized(tops(200))), bits in width(), methods in methods(), prec in precision(),
    ) {
        let ((y_ball, ys), (x_ball, xs)) = (around(&y, bits), around(&x, bits + 1));
        let cx = context(methods);
        let wide = crate::atan2(&cx, &y_ball, &x_ball, prec).unwrap();
        for (y, x) in ys.iter().flat_map(|y| xs.iter().map(move |x| (Ball::exact(y.clone()), Ball::exact(x.clone())))) {
            prop_assert!(wide.overlaps(&crate::atan2(&context(0), &y, &x, prec + 300).unwrap()));
        }
        let (y, x) = (Ball::exact(y), Ball::exact(x));
        let angle = crate::atan2(&cx, &y, &x, prec.max(16)).unwrap();
        prop_assert!(angle.accuracy() >= prec - 3 && angle.sign() == y.sign());
        let (sin, cos) = naive::sin_cos(&angle, prec + 100);
        prop_assert!(y.mul(&cos, prec + 100).overlaps(&x.mul(&sin, prec + 100)));
        prop_assert_eq!(x.mul(&cos, 64).add(&y.mul(&sin, 64), 64).sign(), Some(Ordering::Greater));
    }

    #[test]
    fn sines_next_to_their_zeros(turns in -40..40_i64, closeness in 1..300_i64, methods in methods(), prec in precision()) {
        let x = (crate::pi::<A>(&context(0), 400).unwrap().mul(&Ball::from(turns), 400) << -1).rounded(closeness);
        prop_assume!(turns != 0);
        for index in 2..5 {
            check_direct(index, x.mid(), methods, prec);
        }
    }
}

#[test]
fn tuned_thresholds_join_up() {
    let tuned = &Thresholds::TUNED;
    let x = crate::sqrt(&context(0), &Ball::from(11), 2 * tuned.trig_burst).unwrap().center() << -2;
    let edges =
        [tuned.newton_division, tuned.exp_burst, tuned.trig_burst, tuned.avoid_pi, tuned.parallel];
    let kernels =
        DIRECT.map(|row| row.1).into_iter().chain([crate::ln as Kernel, crate::atan, crate::asin]);
    for kernel in kernels {
        let finest = kernel(&context(2), &x, edges.iter().max().unwrap() + 500).unwrap();
        for prec in edges.iter().flat_map(|edge| [edge - 100, edge + 1]) {
            let value = kernel(&context(0), &x, prec).unwrap();
            assert!(value.encloses(&finest) && value.accuracy() >= prec - 3, "at {prec}");
        }
    }
}

#[test]
fn exact_cases_stay_exact() {
    let (cx, zero, one) = (context(0), Ball::from(0), Ball::from(1));
    let is = |value: Result<Ball>, expected: i64| {
        value.is_ok_and(|value| value.is_exact() && *value.mid() == A::from(expected))
    };
    let odd: [Kernel; 10] = [
        crate::expm1,
        crate::log1p,
        crate::sin,
        crate::tan,
        crate::asin,
        crate::atan,
        crate::sinh,
        crate::tanh,
        crate::asinh,
        crate::atanh,
    ];
    assert!(odd.iter().all(|kernel| is(kernel(&cx, &zero, 100), 0)));
    assert!([crate::exp as Kernel, crate::cos].iter().all(|kernel| is(kernel(&cx, &zero, 100), 1)));
    assert!(
        [crate::ln as Kernel, crate::acos, crate::acosh]
            .iter()
            .all(|kernel| is(kernel(&cx, &one, 100), 0))
    );
}

#[test]
fn extreme_arguments_give_true_balls() {
    let cx = context(0);
    let huge = Ball::from(3) << (1 << 57);
    assert!(!crate::exp(&cx, &huge, 100).unwrap().is_finite());
    assert!(crate::exp(&cx, &-huge.clone(), 100).unwrap().abs_upper().exponent() < -1 << 59);
    assert!(crate::exp(&cx, &-huge.clone(), 100).unwrap().sign().is_none());
    let saturated = crate::tanh(&cx, &Ball::from(101), 100).unwrap();
    assert!(saturated.accuracy() >= 100 && saturated.encloses(&naive::tanh(&Ball::from(101), 900)));
    assert!(crate::ln(&cx, &huge, 100).unwrap().accuracy() >= 97);
    assert!(crate::sin(&cx, &huge, 100).unwrap().contains(&A::from(-1)));
    assert!(crate::atan(&cx, &huge, 100).unwrap().overlaps(&(crate::pi(&cx, 200).unwrap() << -1)));
    let tiny = Ball::from(3) << (-1 << 57);
    for (name, kernel, ..) in DIRECT
        .map(|row| (row.0, row.1))
        .into_iter()
        .chain(INVERSE[2..6].iter().map(|row| (row.0, row.1)))
    {
        let value = kernel(&cx, &tiny, 100).unwrap();
        assert!(
            value.accuracy() >= 97 && (value.overlaps(&tiny) || value.contains(&A::from(1))),
            "{name}"
        );
        assert!(kernel(&cx, &Ball::whole(), 100).unwrap().contains(&A::from(1)), "{name}");
    }
}

#[test]
fn any_precision_is_taken() {
    let (cx, x) = (context(0), Ball::from(3) << -2);
    let others: [Kernel; 8] = [
        crate::acos,
        crate::sqrt,
        |cx, x, prec| crate::root(cx, x, 3, prec),
        |cx, x, prec| crate::pow(cx, x, x, prec),
        |cx, x, prec| crate::atan2(cx, x, &-x.clone(), prec),
        |cx, x, prec| crate::div(cx, &Ball::from(1), x, prec),
        |cx, _, prec| crate::pi(cx, prec),
        |cx, _, prec| crate::ln2(cx, prec),
    ];
    for kernel in DIRECT.map(|row| row.1).into_iter().chain(INVERSE.map(|row| row.1)).chain(others)
    {
        let truth = kernel(&cx, &x, 200).unwrap();
        assert!(
            [i64::MIN, -1000, 0]
                .iter()
                .all(|&prec| kernel(&cx, &x, prec).unwrap().overlaps(&truth))
        );
    }
    assert!(crate::factorial::<A>(&cx, 100, i64::MAX).unwrap().is_exact());
    assert!(crate::nat_pow(&cx, &x, 50, i64::MAX).unwrap().is_exact());
}
