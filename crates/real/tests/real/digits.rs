//! Rounding and formatting.

use exact_real::{Format, Limits, Rounding};
use proptest::prelude::*;

use super::*;

const MODES: [Rounding; 4] =
    [Rounding::Nearest, Rounding::Down, Rounding::Up, Rounding::TowardZero];

/// `(numerator / denominator + nudge * ε) * base^places`, rounded in machine integers.
fn expected_units(
    numerator: i128,
    denominator: i128,
    nudge: i128,
    base: u32,
    places: u32,
    mode: Rounding,
) -> i128 {
    let (fine, denominator) =
        (4 * numerator * i128::from(base).pow(places) + nudge, 4 * denominator);
    let (floor, rest) = (fine.div_euclid(denominator), fine.rem_euclid(denominator));
    let up = match mode {
        _ if rest == 0 => false,
        Rounding::Nearest if 2 * rest == denominator => {
            // When both neighbours end in an even digit, as in an odd base they may, the even
            // integer wins.
            let odd_digit = |n: i128| n.abs() % i128::from(base) % 2 == 1;
            odd_digit(floor) || (!odd_digit(floor + 1) && floor % 2 != 0)
        }
        Rounding::Nearest => 2 * rest > denominator,
        Rounding::Up => true,
        Rounding::TowardZero => fine < 0,
        _ => false,
    };
    floor + i128::from(up)
}

proptest! {
    #![proptest_config(config(1500))]

    #[test]
    fn places_are_rounded_at_and_beside_boundaries(
        numerator in -3000..3000_i128,
        denominator in prop::sample::select(vec![1, 2, 3, 6, 7, 8, 16, 20, 200, 2000_i128]),
        nudge in -1..=1_i128, disguise: bool, places in 0..5_u32,
        base in prop_oneof![Just(10), 2..=36_u32], mode in prop::sample::select(MODES.to_vec()),
    ) {
        let x = Real::ratio(numerator, denominator) + int(-150).exp() * nudge;
        let x = if disguise { disguised(x) } else { x };
        let digits = x.digits(Format::places(places as usize).base(base).rounding(mode)).unwrap();
        let units = expected_units(numerator, denominator, nudge, base, places, mode);
        prop_assert_eq!(i128::from_str_radix(&digits.to_string().replace('.', ""), base), Ok(units));
        prop_assert_eq!(digits.fraction_part().len(), places as usize);
        prop_assert_eq!(digits.is_negative(), units < 0);
        prop_assert_eq!(digits.is_exact(), nudge == 0 && units * denominator == numerator * i128::from(base).pow(places));
        prop_assert!(digits.is_proven());
    }

    #[test]
    fn significant_digits_match_the_standard_library(mantissa in prop_oneof![any::<i32>(), -1001..1001, Just(999_999)], exponent in -60..60_i32, places in 0..25_usize) {
        let plain = f64::from(mantissa) * 2_f64.powi(exponent);
        let x = Real::try_from(plain).unwrap();
        prop_assert_eq!(format!("{x:.places$e}"), format!("{plain:.places$e}"));
        prop_assert_eq!(format!("{:.places$e}", disguised(x)), format!("{plain:.places$e}"));
    }
}

#[test]
fn significant_digits_next_to_a_power_of_the_base() {
    let (above, below) = (int(1000) + int(-99).exp(), int(1000) - int(-99).exp());
    let text = |x: &Real| {
        MODES.map(|mode| x.digits(Format::significant(3).rounding(mode)).unwrap().to_string())
    };
    assert_eq!(text(&above), ["1.00e3", "1.00e3", "1.01e3", "1.00e3"]);
    assert_eq!(text(&below), ["1.00e3", "9.99e2", "1.00e3", "9.99e2"]);
    assert_eq!(text(&-below), ["-1.00e3", "-1.00e3", "-9.99e2", "-9.99e2"]);
    assert_eq!(int(255).digits(Format::significant(2).base(16)).unwrap().to_string(), "f.f@1");
    assert_eq!(format!("{:.4e}", int(-1_000_000_000).exp()), "1.2495e-434294482");
}

#[test]
fn an_unproven_rounding_says_so() {
    let limits = Limits::default().extra_bits(2000);
    let ask = |x: Real, format: Format| {
        x.within(&limits)
            .digits(format)
            .map(|digits| (digits.to_string(), digits.is_proven(), digits.is_exact()))
    };
    assert_eq!(ask(hidden_one() * 5 / 2, Format::places(0)), Ok(("2".into(), false, false)));
    assert_eq!(
        ask(hidden_one(), Format::places(2).rounding(Rounding::Down)),
        Ok(("1.00".into(), false, false))
    );
    assert_eq!(
        ask(hidden_one() * 10, Format::significant(2).rounding(Rounding::Up)),
        Ok(("1.0e1".into(), false, false))
    );
    assert_eq!(ask(hidden_one(), Format::places(2)), Ok(("1.00".into(), true, false)));
    assert_eq!(kind(ask(hidden_one() - 1, Format::significant(2))), ErrorKind::Undecided);
}

#[test]
fn formatting_honours_flags_and_never_fails() {
    assert_eq!(
        format!("{:>+8.2}|{:08.2}|{:<5}|", Real::pi(), -Real::pi(), int(2).sqrt().pow(2)),
        "   +3.14|-0003.14|2    |"
    );
    assert_eq!(
        format!("{:e} {:e} {}", int(1200), int(0), Real::ratio(1, 3).to_string().len()),
        "1.2e3 0e0 52"
    );
    assert_eq!(Real::ratio(1, 0).to_string(), "<division by zero>");
    assert_eq!(
        format!("{:?}", (Real::pi() + 1).sqrt().atan2(-int(2))),
        "atan2(sqrt((pi + 1)), (-2))"
    );
    assert_eq!(kind(int(1).digits(Format::places(1).base(37))), ErrorKind::Invalid);
    assert_eq!(kind(int(1).digits(Format::significant(0))), ErrorKind::Invalid);
}
