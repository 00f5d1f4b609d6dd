//! Radix conversion, against division by the base one digit at a time.

use algebra::{Ring, SemiRing};

use super::*;
use crate::internal::integer_power;
use crate::radix::{fraction_digits, integer_digits, read_digits};

fn slow_digits(mut n: Z, base: u32, count: usize) -> Vec<u8> {
    let mut digits = Vec::new();
    while digits.len() < count || !n.is_zero() {
        let (quotient, digit) = n.div_rem_floor(&Z::from(u64::from(base)));
        digits.push(char::from_digit(digit.word_at(0) as u32, base).unwrap() as u8);
        n = quotient;
    }
    digits.reverse();
    digits
}

fn base() -> impl Strategy<Value = u32> {
    prop_oneof![Just(10), 2..=36_u32]
}

/// Integers whose digits have long runs of the least and the greatest, where carries go wrong.
fn runs(base: u32) -> impl Strategy<Value = Z> {
    prop::collection::vec((0..3_u32, 1..120_usize), 1..9).prop_map(move |runs| {
        let digit =
            |kind: u32| char::from_digit([0, base - 1, 1][kind as usize], base).unwrap() as u8;
        let digits: Vec<u8> =
            runs.into_iter().flat_map(|(kind, length)| vec![digit(kind); length]).collect();
        parse_digits(&digits, base).unwrap()
    })
}

fn case() -> impl Strategy<Value = (u32, Z)> {
    base().prop_flat_map(|base| (Just(base), prop_oneof![natural(50), runs(base)]))
}

proptest! {
    #![proptest_config(config(600))]

    #[test]
    fn integers((base, n) in case(), methods in methods()) {
        let digits = integer_digits::<A>(&context(methods), &-n.clone(), base).unwrap();
        prop_assert_eq!(&digits, &slow_digits(n.clone(), base, 1));
        prop_assert_eq!(parse_digits(&digits, base), Some(n));
    }

    #[test]
    fn fractions((base, n) in case(), count in 0..700_usize, past in 0..40_u64, methods in methods()) {
        let cx = context(methods);
        let power = |count: u64| integer_power(&cx, &Z::from(u64::from(base)), count).unwrap();
        let x = Ball::integer(n).div(&Ball::integer(power(count as u64 + past)), 6000).center();
        let (digits, rest) = fraction_digits(&cx, &x, base, count).unwrap();

        let scaled = x.mid().times(&A::from_scaled(power(count as u64), 0));
        let true_rest = scaled.minus(&A::from_scaled(scaled.floor_scaled(0), 0));
        prop_assert!((-1..=1).any(|wrap| rest.contains(&(true_rest.clone() + A::from(wrap)))));
        prop_assert!(rest.radius().exponent() < -50);
        if !rest.contains(&A::zero()) && !rest.contains(&A::one()) {
            let first = scaled.floor_scaled(0).div_rem_floor(&power(count as u64)).1;
            prop_assert_eq!(digits, slow_digits(first, base, count));
        }
    }
}

#[test]
fn a_stray_character_is_not_a_digit() {
    assert_eq!(parse_digits::<Z>(b"12a", 10), None);
    assert_eq!(parse_digits::<Z>(b"1 2", 36), None);
}

fn parse_digits<Z: ops::BigInteger>(digits: &[u8], base: u32) -> Option<Z> {
    read_digits(&crate::Context::default(), digits, base).unwrap()
}
