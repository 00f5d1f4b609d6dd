//! Exponents at the ends of `i64` give the right answer or the documented panic.

use exact_dyadic_ibig::Dyadic;
use ops::{AppDiv, AppRationals};

fn two_to(exponent: i64) -> Dyadic {
    Dyadic::from(1) << exponent
}

#[test]
fn results_below_the_tolerance_are_zero() {
    let (tiny, huge) = (two_to(-(1 << 62) - 1), two_to(1 << 62));
    assert_eq!(tiny.app_div(&huge, 0), Dyadic::from(0));
}

#[test]
fn a_huge_quotient_is_not_taken_for_zero() {
    assert!(two_to(1 << 62).app_div(&two_to(-(1 << 62)), i64::MAX).sign().is_gt());
}

#[test]
#[should_panic(expected = "the exponent of a dyadic number overflowed")]
fn a_sum_does_not_lose_its_larger_term() {
    let _ = two_to(0) + two_to(i64::MIN);
}

#[test]
#[should_panic(expected = "the exponent of a dyadic number overflowed")]
fn a_denominator_is_never_zero() {
    two_to(i64::MIN).to_fraction();
}
