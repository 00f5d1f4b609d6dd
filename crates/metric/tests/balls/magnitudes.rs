//! Each operation rounds the right way, and by no more than its last bits.

use super::*;

fn is_just_above(bound: &A, exact: &A) -> bool {
    exact <= bound && *bound <= exact.clone() + (exact.clone() << -28)
}

proptest! {
    #![proptest_config(config(3000))]

    #[test]
    fn conversions(word in word(), exponent in -99..99_i64, x in dense()) {
        let exact = A::from_scaled(word.into(), exponent);
        prop_assert!(is_just_above(&value(Magnitude::up(word, exponent)), &exact));
        prop_assert!(is_just_above(&exact, &value(Magnitude::down(word, exponent))));
        prop_assert!(is_just_above(&value(Magnitude::above(&x)), &size(&x)));
        prop_assert!(is_just_above(&size(&x), &value(Magnitude::below(&x))));
        let whole = x.floor_scaled(-40);
        prop_assert!(is_just_above(&value(Magnitude::above_integer(&whole)), &size(&A::from_scaled(whole, 0))));
    }

    #[test]
    fn sums_of_products(pairs in proptest::collection::vec((magnitude(), magnitude()), 0..9)) {
        let exact = pairs.iter().fold(A::from(0), |sum, &(x, y)| sum + value(x) * value(y));
        prop_assert!(is_just_above(&value(Magnitude::dot(pairs.into_iter())), &exact));
    }

    #[test]
    fn arithmetic(x in magnitude(), y in magnitude(), by in -99..99_i64, n in 0..4_u64) {
        let (a, b) = (value(x), value(y));
        prop_assert_eq!(x.cmp(&y), a.cmp(&b));
        prop_assert!(is_just_above(&value(x + y), &(a.clone() + &b)));
        prop_assert!(is_just_above(&(a.clone() + &b), &value(x.add_down(y))));
        prop_assert!(is_just_above(&value(x * y), &(a.clone() * &b)));
        prop_assert!(is_just_above(&(a.clone() * &b), &value(x.mul_down(y))));
        prop_assert_eq!((x / y).is_finite(), !y.is_zero());
prop_assert!(y.is_zero() || is_just_above(&(value(x / y) * &b), &a));
        prop_assert_eq!(value(x << by), a.clone() << by);
        prop_assert!(is_just_above(&value(x.pow(n)), &(0..n).fold(A::from(1), |power, _| power * &a)));

        let gap = (a.clone() - &b).max(A::from(0));
        prop_assert!(is_just_above(&value(x.sub_up(y)), &gap) && is_just_above(&gap, &value(x.sub_down(y))));
        let square = |root: Magnitude| value(root) * value(root);
        prop_assert!(is_just_above(&square(x.sqrt()), &a) && is_just_above(&a, &square(x.sqrt_down())));
        prop_assert!(x.is_zero() || (A::from(1) << (x.exponent() - 1) <= a && a < A::from(1) << x.exponent()));
    }
}

#[test]
fn the_ends_of_the_range_round_outward() {
    let (huge, tiny) = (Magnitude::power_of_two(1 << 59), Magnitude::power_of_two(-1 << 59));
    let infinite = [
        huge.pow(3),
        huge / tiny / tiny,
        huge << i64::MAX,
        Magnitude::INFINITY * tiny,
        Magnitude::INFINITY / huge,
    ];
    assert!(infinite.iter().all(|x| !x.is_finite()));
    let still = [
        Magnitude::INFINITY + huge,
        Magnitude::INFINITY.sqrt(),
        Magnitude::INFINITY.sub_up(huge),
        Magnitude::INFINITY << -9,
    ];
    assert!(still.iter().all(|x| !x.is_finite()));
    assert!([tiny.pow(3), tiny / huge / huge, tiny << i64::MIN].iter().all(|x| !x.is_zero()));
    assert!(
        tiny.mul_down(tiny).mul_down(tiny).is_zero()
            && huge.mul_down(huge).mul_down(huge).is_finite()
    );
    assert!((Magnitude::INFINITY * Magnitude::ZERO).is_zero());
    assert!(!Magnitude::dot([(tiny, Magnitude::INFINITY)].into_iter()).is_finite());
}
