//! The paper's algorithms: their laws, their invariants, and known digits.

use algebra::{SemiRing, Setoid};
use dyadic_ibig::Dyadic;
use exact_series::reference::stream::{factorials, odd_numbers, odd_powers, powers};
use exact_series::reference::{
    Reference, alternating_sum, sqrt_newton, sqrt_wolfram, wolfram_steps,
};
use laws::{Carrier, Suite, sample};
use metric::Complete;
use ops::{Abs, IntPow, Reals};
use proptest::prelude::*;

type R = Reference<Dyadic>;
type Function = fn(R) -> R;

fn n(value: i64) -> Dyadic {
    Dyadic::from(value)
}

laws::instance!(the_reference_is_the_reals: sample::reals::<R>() => laws::ops::reals);
laws::instance!(wolfram_keeps_its_invariants: one_to_four() => wolfram_invariants);
laws::instance!(roots_are_within_their_error: sample::dyadics::<Dyadic>() => roots);
laws::instance!(approximations_are_regular: sample::limits::<Dyadic>() => regular);

fn one_to_four() -> Carrier<Dyadic> {
    let inside = (1_i64 << 60..1 << 62).prop_map(|m| n(m) << -60);
    Carrier::new(prop_oneof![(1..=4_i64).prop_map(n), inside])
}

fn wolfram_invariants(on: &mut Suite<Dyadic>) {
    let index = (0..150_i64).boxed();
    let step = |a: &Dyadic, i: i64| wolfram_steps(a.clone()).nth(i as usize).unwrap();
    on.law_with("square_and_remainder", &index, |[a], i, _| {
        let (r, s) = step(&a, i);
        s.times(&s) + (r << 2) == a << (2 * (i + 1))
    });
    on.law_with("remainder_bounds", &index, |[a], i, _| {
        let (r, s) = step(&a, i);
        n(0) <= r && r <= (s << 1) + n(4) && r <= n(1) << (3 + i)
    });
    on.law_with("cauchy", &(index.clone(), index).boxed(), |[a], (i, m), _| {
        let (s, later) = (step(&a, i).1, step(&a, i + m).1);
        s.clone() << m <= later && later <= ((s + n(4)) << m) - n(4)
    });
}

fn roots(on: &mut Suite<Dyadic>) {
    for (name, sqrt) in [("wolfram", sqrt_wolfram as fn(&_) -> _), ("newton", sqrt_newton)] {
        on.law(name, |[a], k| {
            let root: Dyadic = sqrt(&Complete::unit(a.abs())).approximate(k).unwrap();
            let low = (root.clone() - (n(1) << k)).max(n(0));
            let high = root + (n(1) << k);
            (low.times(&low)..=high.times(&high)).contains(&a.abs())
        });
    }
    on.law_with("agree_on_limits", &sample::limits::<Dyadic>().elements(), |[], x, k| {
        sqrt_newton(&x.abs()).equal_at(&sqrt_wolfram(&x.abs()), k)
    });
}

/// The operands err by almost all that they may, so a modulus that is too bold shows.
fn regular(on: &mut Suite<Complete<Dyadic>>) {
    let functions: [(&str, Function); 7] = [
        ("exp", |x| (x << -5).exp()),
        ("ln", |x| ((x.abs() + R::one()) << -9).ln()),
        ("sin", |x| x.sin()),
        ("cos", |x| x.cos()),
        ("atan", |x| (x << -7).atan()),
        ("sqrt", |x| x.abs().sqrt()),
        ("recip", |x| R::one() / ((x.abs() + R::one()) << -9)),
    ];
    for (name, f) in functions {
        on.law(name, |[x], k| {
            let y = f(Reference(x));
            let (coarse, fine) = (y.approximate(k).unwrap(), y.approximate(k - 40).unwrap());
            (coarse - fine).abs() <= (n(1) << k) + (n(1) << (k - 40))
        });
    }
}

#[test]
fn streams_start_as_they_should() {
    fn start(stream: impl Iterator<Item = Dyadic>) -> Vec<Dyadic> {
        stream.take(5).collect()
    }
    assert_eq!(start(powers(n(3), n(2))), [3, 6, 12, 24, 48].map(n));
    assert_eq!(start(factorials()), [1, 1, 2, 6, 24].map(n));
    assert_eq!(start(odd_powers(&n(-2))), [-2, -8, -32, -128, -512].map(n));
    assert_eq!(start(odd_numbers()), [1, 3, 5, 7, 9].map(n));
}

#[test]
fn a_slowly_falling_series_is_summed() {
    let leibniz = alternating_sum(|| (powers(n(4), n(1)), odd_numbers()));
    assert!(leibniz.equal_at(&R::pi().0, -4));
}

#[test]
fn known_digits() {
    let (e, pi, int) = (R::e(), R::pi(), R::from);
    let ln1p = |x: R| (int(1) + x).ln();
    let cases = [
        (int(1).sin().sin().sin(), "0.67843047736074022897916012648038632505211726009610"),
        (pi.sqrt(), "1.77245385090551602729816748334114518279754945612239"),
        (e.exp().exp(), "3814279.10476022059220921959409820357102394053622666607553"),
        (ln1p(ln1p(ln1p(ln1p(pi)))), "0.49073150272758182951588919716365171308706183726627"),
        (
            format!("1{:050}", 0).parse::<R>().unwrap().cos(),
            "-0.61352860823366356226485295130376280010719043970532",
        ),
        (
            e.tan() + e.atan() + e.tanh() + (int(1) / &e).atanh(),
            "2.14503070320072232638070477693179570211734873190485",
        ),
        (
            (int(1) / &e).asin() + e.cosh() + e.asinh(),
            "9.71223520557317848663428486953164928783556825891056",
        ),
    ];
    for (x, digits) in cases {
        assert_eq!(x.to_decimal(50).unwrap(), digits);
    }
}

#[test]
fn deep_nesting_is_refused_and_dropped() {
    let count = |terms| (0..terms).fold(R::zero(), |sum, _| (sum + R::one()) * R::one());
    assert_eq!(count(100).to_decimal(0).unwrap(), "100");
    assert!(count(100_000).approximate(0).unwrap_err().to_string().contains("too deeply"));
    assert!(R::one().approximate(0).is_ok());
}

#[test]
fn a_high_power_takes_logarithmic_time() {
    let e = (R::one() + (R::one() << -40)).int_pow(1 << 40);
    assert_eq!(e.to_decimal(9).unwrap(), "2.718281828");
}

#[test]
fn limits_are_refusals() {
    let huge = |bits| R::one() << bits;
    for x in [huge(21).exp(), (-huge(21)).exp(), huge(1001).sin(), huge(i64::MAX), R::zero().ln()] {
        assert!(x.approximate(0).is_err());
    }
    assert!((0..30).fold(R::from(-1), |x, _| x.ln()).approximate(0).is_err());
    assert!(R::one().approximate(i64::MIN).is_err());
    assert!(R::one().to_decimal(usize::MAX).is_err());
    assert!(R::one().compare(&R::one()).is_err());
    assert!(huge(999).sin().approximate(-10).is_ok());
    assert!(R::e().approximate(i64::MAX).is_ok());
    assert!((-R::pi()).sin().approximate(i64::MAX).is_ok());
}
