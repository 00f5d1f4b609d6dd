//! Conversions, operators, text and loops.

use super::*;

fn fraction(x: Real) -> String {
    x.to_ratio().unwrap().to_string()
}

#[test]
fn operators_take_owned_borrowed_and_primitive_operands() {
    let (x, mut y) = (int(6), int(4));
    y += &x;
    y *= 3_u8;
    y -= x.clone();
    y /= 2_usize;
    assert_eq!(fraction(1 + &x * &y * 1_u128 - 7 / x.clone() + -&y), "359/6");
    assert_eq!(fraction([int(1), int(2)].iter().sum::<Real>() + (1..=4).product::<Real>()), "27");
    assert_eq!(
        fraction(
            std::iter::empty::<Real>().product::<Real>() + std::iter::empty::<Real>().sum::<Real>()
        ),
        "1"
    );
}

#[test]
fn integers_and_floats_convert_exactly() {
    assert_eq!(fraction(Real::from(i128::MIN)), i128::MIN.to_string());
    assert_eq!(fraction(Real::from(u128::MAX)), u128::MAX.to_string());
    assert_eq!(fraction(Real::from(i64::MIN).abs()), "9223372036854775808");
    assert_eq!(fraction(Real::try_from(0.1).unwrap()), "3602879701896397/36028797018963968");
    assert_eq!(fraction(Real::try_from(-0.0_f32).unwrap()), "0");
    assert_eq!(kind(Real::try_from(f64::NAN)), ErrorKind::Invalid);
    assert_eq!(kind(Real::try_from(f32::INFINITY)), ErrorKind::Invalid);
}

#[test]
fn text_is_read_exactly() {
    let rows = [
        ("-12", "-12"),
        ("+.5", "1/2"),
        ("2.", "2"),
        (" 1_000.25 ", "4001/4"),
        ("1E+2", "100"),
        ("25e-20", "1/4000000000000000000"),
        ("0x1F", "31"),
        ("-0b1.1", "-3/2"),
        ("0o17", "15"),
        ("0x1.8p-1", "3/4"),
        ("−22 / 7", "-22/7"),
        ("0e99999999999999999999", "0"),
    ];
    for (text, expected) in rows {
        assert_eq!(fraction(text.parse().unwrap()), expected, "{text}");
    }
    for text in [
        "", ".", "-", "1e", "e5", "1..2", "--1", "1 000", "3,14", "_1", "1__0", "0x", "0b2",
        "1/2/3", "1/", "inf", "٣",
    ] {
        assert_eq!(kind(text.parse::<Real>()), ErrorKind::Invalid, "{text}");
    }
}

#[test]
fn loops_nest_and_capture() {
    let third = Real::ratio(1, 3);
    assert_eq!(
        fraction(Real::sum_over(1, 10, |n| Real::sum_over(1, n, |k| k * n * &third))),
        "1705/3"
    );
    assert_eq!(
        fraction(Real::sum_over(5, 4, |k| k.clone()) + Real::product_over(5, 4, |k| k.clone())),
        "1"
    );
    assert_eq!(
        fraction(Real::sum_over(1, 3, |_| third.clone()) + third.iterate(0, |x| 1 / (x - x))),
        "4/3"
    );
    assert_eq!(fraction(Real::sum_over(1, 1000, |k| k.log2().floor())), "7987");
    assert_eq!(
        fraction(Real::sum_over(disguised(int(1)), int(10).pow(2).sqrt(), |k| k.clone())),
        "55"
    );
    assert_eq!(kind(Real::sum_over(1, Real::pi(), |k| k.clone()).sign()), ErrorKind::Domain);
    assert_eq!(kind(third.iterate(-1, |x| x.clone()).sign()), ErrorKind::Domain);
    assert_eq!(kind(Real::sum_over(-2, 2, |k| 1 / k).sign()), ErrorKind::DivisionByZero);
}

#[test]
fn a_parameter_has_no_value_of_its_own() {
    let mut escaped = None;
    let total = Real::sum_over(1, 3, |k| {
        assert_eq!(kind(k.sign()), ErrorKind::Invalid);
        escaped = Some(k + 1);
        k.clone()
    });
    assert_eq!(fraction(total), "6");
    assert_eq!(kind(Real::sum_over(1, 3, |k| k + escaped.unwrap()).sign()), ErrorKind::Invalid);
}

#[test]
fn a_tag_marks_a_shared_value_and_not_its_clones() {
    let root = int(-2).sqrt().tagged(1);
    let marked = root.clone().tagged(2);
    assert_eq!([root, marked].map(|x| x.sign().unwrap_err().tag()), [Some(1), Some(2)]);
}
