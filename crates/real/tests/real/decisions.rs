//! Proven answers, errors, and what stays undecided.

use std::cmp::Ordering::{Equal, Greater, Less};

use exact_real::Limits;
use proptest::prelude::*;

use super::*;

fn quick() -> Limits {
    Limits::default().extra_bits(10_000)
}

#[test]
fn equalities_are_proven() {
    let (pi, e, x) = (Real::pi(), Real::e(), int(2).sin());
    let fifth = |n: i64| int(n).root(5);
    let pairs = [
        (
            (int(2).cbrt() - 1).cbrt(),
            Real::ratio(1, 9).cbrt() - Real::ratio(2, 9).cbrt() + Real::ratio(4, 9).cbrt(),
        ),
        ((fifth(2) - fifth(8) * 5 + 7).cbrt() + fifth(4) - fifth(2), int(1)),
        (Real::sum_over(1, 99, |k| 1 / (k.sqrt() + (k + 1).sqrt())), int(9)),
        ((&pi / 5).cos(), (int(5).sqrt() + 1) / 4),
        ((&pi / 7).cos() * (&pi * 2 / 7).cos() * (&pi * 4 / 7).cos(), Real::ratio(-1, 8)),
        ((&pi * int(10).pow(30) + &pi / 4).tan(), int(1)),
        ((int(2) - int(3).sqrt()).atan(), &pi / 12),
        ((-int(3).sqrt() / 2).acos(), &pi * 5 / 6),
        ((-&pi).atan2(-&pi), &pi * -3 / 4),
        (int(0).atan2(-1), pi.clone()),
        (int(1).exp() * int(2).exp(), e.pow(3)),
        (int(10).pow(int(7).log10()), int(7)),
        (int(6).ln(), int(2).ln() + int(3).ln()),
        (int(1009).pow(5).log(int(1009).pow(2)), Real::ratio(5, 2)),
        (x.exp().ln(), x.clone()),
        (x.asin().sin() + x.atanh().tanh(), &x * 2),
        ((&pi / 180).cos().acos(), &pi / 180),
        (Real::sum_over(0, 16, |k| (k * &pi * 2 / 17).cos()), int(0)),
        (int(10).pow(-10).exp() * (-int(10).pow(-10)).exp(), int(1)),
        (int(10).pow(100_000_000).log10(), int(100_000_000)),
        (int(100_000_000).exp(), int(100_000_000).exp()),
        ((&pi + 1).ln().exp(), &pi + 1),
        ((&pi + 1).sqrt().pow(2) / (&pi + 1), int(1)),
        ((&x - 3).abs(), 3 - &x),
        ((-&x).pow(2).sqrt(), x.clone()),
        ((&pi * 2 - 2).sin(), -&x),
        (x.cosh().pow(2) - x.sinh().pow(2), int(1)),
        (int(1_000_000_000).exp() + 1 - int(1_000_000_000).exp(), int(1)),
        (int(30_000).factorial() / int(29_999).factorial(), int(30_000)),
    ];
    for (left, right) in pairs {
        assert_eq!(left.compare(&right), Ok(Equal), "{left:?} == {right:?}");
    }
}

#[test]
fn near_misses_are_told_apart() {
    assert_eq!((int(10).pow(600) + 1).sqrt().compare(int(10).pow(300)), Ok(Greater));
    assert_eq!((int(-1_000_000).exp() + 1).compare(1), Ok(Greater));
    assert_eq!((1 - int(10).pow(-1_000_000)).compare(1), Ok(Less));
    assert_eq!((-int(10).pow(19)).exp().cbrt().sign().ok().filter(|sign| sign.is_le()), None);
    assert_eq!((int(10).pow(-40) + 100_000_000).exp().compare(int(100_000_000).exp()), Ok(Greater));
    assert_eq!(disguised(-int(2).pow(-5000)).sign(), Ok(Less));
    assert_eq!((hidden_one() + int(-20_000).exp()).compare(1), Ok(Greater));
}

#[test]
fn no_identity_hides_an_undefined_part() {
    let (zero, minus) = (disguised(int(0)), 3 - Real::pi());
    let by_zero = [
        1 / &zero * int(0),
        &zero / &zero,
        (1 / &zero).pow(0),
        zero.pow(-1),
        zero.pow(-Real::pi()),
        zero.root(-3),
    ];
    for x in by_zero {
        assert_eq!(kind(x.sign()), ErrorKind::DivisionByZero, "{x:?}");
    }
    let outside = [
        minus.sqrt().pow(2),
        minus.ln().exp(),
        minus.ln() - minus.ln(),
        minus.pow(Real::ratio(1, 3)),
        minus.pow(Real::pi()),
        minus.root(4),
        zero.ln(),
        (&zero - 1).log1p(),
        (&zero + 1).atanh(),
        (Real::pi() / 3).asin(),
        (&minus + 1).acosh(),
        (Real::pi() * 7 / 2).tan(),
        zero.atan2(&zero),
        int(2).log(&zero + 1),
        int(2).root(&zero),
        int(2).root(Real::pi()),
        Real::pi().factorial(),
        int(-1).factorial(),
    ];
    for x in outside {
        assert_eq!(kind(x.sign()), ErrorKind::Domain, "{x:?}");
    }
}

#[test]
fn hidden_zeros_are_never_guessed() {
    let zero = hidden_one() - 1;
    let doubts = [
        zero.clone(),
        1 / &zero,
        zero.ln(),
        zero.signum(),
        zero.floor(),
        (&zero + Real::ratio(1, 2)).round(),
        zero.atan2(-1),
        (Real::pi() / 2 + &zero).tan(),
    ];
    for x in doubts {
        let error = x.within(&quick()).sign().unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Undecided, "{x:?}");
        assert!(error.to_string().contains("within 1e-30"), "{error}");
    }
    assert_eq!(zero.trunc().sign(), Ok(Equal));
    assert_eq!(zero.max(0).within(&quick()).compare(1), Ok(Less));
}

#[test]
fn a_closed_domain_takes_its_edge() {
    let zero = hidden_one() - 1;
    let edges = [
        zero.sqrt(),
        zero.sqrt().sqrt(),
        zero.pow(Real::pi()),
        hidden_one().acos(),
        hidden_one().acosh(),
        (-hidden_one()).asin() + Real::pi() / 2,
    ];
    for x in edges {
        assert_eq!(format!("{x:.700}"), format!("{:.700}", int(0)));
    }
    assert_eq!(kind((zero - int(10).pow(-500)).sqrt().enclose(0)), ErrorKind::Domain);
}

#[test]
fn tolerances_and_choices_always_end() {
    let tiny = int(10).pow(-40);
    assert_eq!((hidden_one() + &tiny / 2).compare_within(1, &tiny), Ok(Equal));
    assert_eq!((hidden_one() - &tiny * 101 / 100).compare_within(1, &tiny), Ok(Less));
    assert_eq!(kind(int(1).compare_within(1, 0)), ErrorKind::Invalid);
    let pairs = [(hidden_one(), int(1)), (int(1), hidden_one()), (hidden_one(), &tiny + 1)];
    assert_eq!(Real::choose(&pairs, &quick()), Ok(2));
    assert_eq!(kind(Real::choose(&pairs[..2], &quick())), ErrorKind::Undecided);
    assert_eq!(Real::choose(&[(int(10).pow(10).exp(), int(0)), (int(0), int(1))], &quick()), Ok(1));
    assert_eq!(kind(Real::choose(&[(int(2), int(1))], &quick())), ErrorKind::Domain);
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn integer_parts_match_the_hardware(quarters in -40..40_i32, nudge in -1..=1_i32) {
        let plain = f64::from(quarters) / 4.0 + f64::from(nudge) / 64.0;
        let x = Real::try_from(plain).unwrap();
        let near = disguised(Real::ratio(quarters, 4) + int(2).pow(-300) * nudge);
        for x in [x, near] {
            let parts = [x.floor(), x.ceil(), x.round(), x.trunc()].map(|part| part.to_f64().unwrap());
            prop_assert_eq!(parts, [plain.floor(), plain.ceil(), plain.round_ties_even(), plain.trunc()]);
            prop_assert_eq!((x.frac() + x.trunc()).compare(&x), Ok(Equal));
        }
    }

    #[test]
    fn floats_round_as_the_hardware_does(a: u64, b: u64, small: bool) {
        let (a, b) = (f64::from_bits(if small { a >> 9 } else { a }), f64::from_bits(b));
        prop_assume!(a.is_finite() && b.is_finite() && b != 0.0);
        let (x, y) = (Real::try_from(a).unwrap(), Real::try_from(b).unwrap());
        prop_assert_eq!(x.to_f64(), Ok(a));
        prop_assert_eq!((&x * &y).to_f64(), Ok(a * b));
        prop_assert_eq!((&x / &y).to_f64(), Ok(a / b));
        prop_assert_eq!(x.abs().sqrt().to_f64(), Ok(a.abs().sqrt()));
        prop_assert_eq!((&x * 3 / 2 * int(2).sqrt() / int(2).sqrt()).to_f64(), Ok(a * 1.5));
        prop_assert_eq!(x.cbrt().cbrt().to_f32(), Ok(a.cbrt().cbrt() as f32));
    }
}

#[test]
fn floats_at_the_ends_of_their_range() {
    let power = |n: i64| int(2).pow(n);
    let rows = [
        (disguised(power(-1075)), 0.0),
        (power(-1075) + power(-3000), 5e-324),
        (disguised(power(-1075) * 3), 1e-323),
        (disguised(power(1024) - power(970)), f64::INFINITY),
        (power(1024) - power(970) - Real::pi(), f64::MAX),
        (-int(1_000_000_000).exp(), f64::NEG_INFINITY),
        (-int(-1_000_000_000).exp(), -0.0),
        (hidden_one() - 1, 0.0),
        (hidden_one(), 1.0),
        ((-int(10).pow(16)).exp() + 1, 1.0),
    ];
    for (x, expected) in rows {
        assert_eq!(x.to_f64().map(f64::to_bits), Ok(expected.to_bits()), "{x:?}");
    }
    // Rounding to f64 first would land on the tie.
    assert_eq!((power(-24) + power(-80) + 1).to_f32(), Ok(1.0 + f32::EPSILON));
    assert_eq!((power(128) - power(103)).to_f32(), Ok(f32::INFINITY));
    assert_eq!(kind((hidden_one() + power(-53)).within(&quick()).to_f64()), ErrorKind::Undecided);
}

#[test]
fn a_power_of_what_may_be_zero_is_not_zero() {
    // The base is below the edge rule's resolution, and its power is not small at all.
    let power = (hidden_one() - 1 + (int(1) << -20_000)).pow(Real::ratio(1, 4000));
    assert_eq!(format!("{power:.5}"), "0.03125");
}
