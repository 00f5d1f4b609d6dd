//! Each fast kernel against its slow twin: the ball holds the reference's value, and is tight.

use dyadic_ibig::Dyadic;
use exact_series::reference::Reference;
use exact_series::{self as series, Context, Stopped};
use laws::{Carrier, Suite};
use metric::{Ball, Magnitude};
use ops::{Abs, AppApprox, AppRationals, BigInteger, IntPow, Reals};
use proptest::collection::vec;
use proptest::prelude::*;

type Slow = Reference<Dyadic>;
type Fast = fn(&Context, &Ball<Dyadic>, i64) -> Result<Ball<Dyadic>, Stopped>;

/// A function in both forms, and a map from all numbers into the inside of its domain.
struct Twins(&'static str, Fast, fn(&Slow) -> Slow, fn(Dyadic) -> Dyadic);

const TWINS: [Twins; 23] = [
    Twins("sqrt", series::sqrt, Slow::sqrt, positive),
    Twins("exp", series::exp, Slow::exp, anywhere),
    Twins("expm1", series::expm1, |x| x.exp() - Slow::from(1), anywhere),
    Twins("ln", series::ln, Slow::ln, positive),
    Twins("ln near 1", series::ln, Slow::ln, |x| n(1) + inside_one(x)),
    Twins("log1p", series::log1p, |x| (Slow::from(1) + x).ln(), inside_one),
    Twins("sin", series::sin, Slow::sin, anywhere),
    Twins("sin far out", series::sin, Slow::sin, |x| x << 90),
    Twins("cos", series::cos, Slow::cos, anywhere),
    Twins("tan", series::tan, Slow::tan, anywhere),
    Twins("asin", series::asin, Slow::asin, inside_one),
    Twins("acos", series::acos, Slow::acos, inside_one),
    Twins("acos near 1", series::acos, Slow::acos, |x| n(1) - inside_one(positive(x))),
    Twins("atan", series::atan, Slow::atan, anywhere),
    Twins("sinh", series::sinh, Slow::sinh, anywhere),
    Twins("cosh", series::cosh, Slow::cosh, anywhere),
    Twins("tanh", series::tanh, Slow::tanh, anywhere),
    Twins("asinh", series::asinh, Slow::asinh, anywhere),
    Twins("acosh", series::acosh, Slow::acosh, |x| n(1) + positive(x)),
    Twins("atanh", series::atanh, Slow::atanh, inside_one),
    Twins(
        "root",
        |cx, x, p| series::root(cx, x, 5, p),
        |x| (x.ln() / Slow::from(5)).exp(),
        positive,
    ),
    Twins(
        "div",
        |cx, x, p| series::div(cx, &Ball::from(7), x, p),
        |x| x.int_pow(-1) * Slow::from(7),
        positive,
    ),
    Twins(
        "pow",
        |cx, x, p| series::pow(cx, &Ball::from(3), x, p),
        |x| Slow::from(3).pow(x),
        anywhere,
    ),
];

fn n(value: i64) -> Dyadic {
    Dyadic::from(value)
}

fn anywhere(x: Dyadic) -> Dyadic {
    x
}

fn positive(x: Dyadic) -> Dyadic {
    x.abs()
}

fn inside_one(x: Dyadic) -> Dyadic {
    let excess = Magnitude::above(&x).exponent().max(0);
    x << -excess
}

/// Numbers other than zero, below `2^7`, with short or long mantissas.
fn arguments() -> Carrier<Dyadic> {
    let word = prop_oneof![4 => any::<u64>(), 1 => Just(u64::MAX), 1 => 0..9_u64];
    let top = prop_oneof![4 => -2..=7_i64, 1 => -150..0_i64];
    Carrier::new((vec(word, 1..6), top, any::<bool>()).prop_map(|(mut words, top, negative)| {
        words[0] |= 1;
        let mantissa = dyadic_ibig::Integer::from_words(&words);
        let exponent = top - mantissa.bit_len();
        Dyadic::from_scaled(if negative { -mantissa } else { mantissa }, exponent)
    }))
    .with_cases(24)
}

/// Whether `ball` reaches `value`, which is computed to well within the ball's radius.
fn holds(ball: &Ball<Dyadic>, value: &Slow, prec: i64) -> bool {
    let k = ball.radius().exponent().max(ball.abs_upper().exponent().max(-999) - prec - 99) - 24;
    ball.overlaps(&Ball::new(value.approximate(k).unwrap(), Magnitude::power_of_two(k)))
}

/// Whether the kernel is right at a point, and gives about the bits that it was asked for.
fn is_right_and_tight(Twins(_, fast, slow, _): &Twins, x: Dyadic, prec: i64) -> bool {
    let ball = fast(&Context::default(), &Ball::exact(x.clone()), prec).unwrap();
    holds(&ball, &slow(&Slow::from_dense(&x)), prec) && ball.accuracy() >= prec - 8
}

fn at_points(on: &mut Suite<Dyadic>) {
    for twins @ Twins(name, _, _, into_domain) in &TWINS {
        on.law_with(name, &(2..700_i64).boxed(), |[x], prec, _| {
            is_right_and_tight(twins, into_domain(x), prec)
        });
    }
}

fn on_balls(on: &mut Suite<Dyadic>) {
    let widths = (prop_oneof![0..6_i64, 0..200_i64], 2..300_i64).boxed();
    for Twins(name, fast, slow, into_domain) in &TWINS {
        // The ends are drawn, so that the whole ball is inside the domain.
        on.law_with(name, &widths, |[x], (narrowness, prec), _| {
            let size = Magnitude::above(&x).exponent();
            let other = x.app_approx(size - 2 - narrowness);
            let ends = [into_domain(x), into_domain(other)];
            let [a, b] = ends.clone().map(Ball::exact);
            let ball = fast(&Context::default(), &a.hull(&b, 1000), prec).unwrap();
            let reaches = |end: &Dyadic| holds(&ball, &slow(&Slow::from_dense(end)), prec);
            ball.is_finite().then(|| ends.iter().all(reaches))
        });
    }
}

laws::instance!(kernels_are_right_and_tight_at_points: arguments() => at_points);
laws::instance!(kernels_cover_whole_balls: arguments() => on_balls);

#[test]
fn the_methods_for_high_precision_agree_too() {
    let x = Slow::from(7).sqrt().approximate(-300).unwrap() << -2;
    for twins @ Twins(name, _, _, into_domain) in &TWINS {
        let is_quick = ["sqrt", "exp", "sin", "cos", "div"].contains(name);
        let prec = if is_quick { 70_000 } else { 3_000 };
        assert!(is_right_and_tight(twins, into_domain(x.clone()), prec), "{name}");
    }
}

#[test]
fn constants_agree() {
    let cx = Context::default();
    for prec in [2, 53, 64, 65, 1000, 4700, 12_000] {
        for (ball, value) in [
            (series::pi(&cx, prec), Slow::pi()),
            (series::e(&cx, prec), Slow::e()),
            (series::ln2(&cx, prec), Slow::from(2).ln()),
        ] {
            let ball = ball.unwrap();
            assert!(holds(&ball, &value, prec) && ball.accuracy() >= prec - 8, "{prec}");
        }
    }
}
