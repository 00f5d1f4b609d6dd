//! Divisors, binomials and remainders.

use exact_real::ErrorKind::{DivisionByZero, Domain, TooLarge};
use laws::internal::config;
use proptest::prelude::*;

use crate::{Real, disguised, int, kind};

#[track_caller]
fn same(x: Real, y: impl Into<Real>) {
    assert!(x.compare(y).unwrap().is_eq(), "{x:?}");
}

fn euclid(a: i64, b: i64) -> i64 {
    if b == 0 { a.abs() } else { euclid(b, a % b) }
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn short_integers(a in -60..60_i64, b in -60..60_i64, e in 0..20_u32, m in -40..40_i64) {
        same(int(a).gcd(b), euclid(a, b));
        same(int(a).lcm(b) * euclid(a, b), (a * b).abs());
        same(int(a).binomial(b), int(a - 1).binomial(b - 1) + int(a - 1).binomial(b));
        prop_assume!(m != 0);
        let floored = |x: i128| (x % i128::from(m) + i128::from(m)) % i128::from(m);
        same(int(a).pow_mod(e, m), floored(i128::from(a).pow(e)));
        let inverse = int(a).pow_mod(-i64::from(e) - 1, m);
        match euclid(a, m) {
            1 => same((inverse * int(a).pow(e + 1)).modulo(m), floored(1)),
            _ => prop_assert_eq!(kind(inverse.sign()), Domain),
        }
    }

    #[test]
    fn a_reduced_formula_has_the_same_remainder(
        a in -9..9_i64, halves in 1..3_i64, e in -70..200_i64, m in -30..30_i64, part in 1..3_i64,
    ) {
        prop_assume!(m != 0 && a != 0);
        let (base, m) = (Real::ratio(a, halves), Real::ratio(m, part));
        let x = 3 - base.pow(e).pow(2) * -(int(5).pow(int(e).abs()) + a);
        same(x.modulo(&m), &x - &m * (&x / &m).floor());
    }
}

#[test]
fn long_integers() {
    let mersenne = |n: i64| int(2).pow(n) - 1;
    same(mersenne(84_000).gcd(mersenne(60_000)), mersenne(12_000));
    // These have no short cut: their quotients are all small.
    let (a, b, common) = (int(3).pow(45_000) + 2, int(7).pow(25_000) + 4, int(5).pow(999));
    let divisor = a.gcd(&b);
    same((&a * &common).gcd(&b * &common), &divisor * common);
    let (a, b) = (a / &divisor, b / divisor);
    same((a.pow_mod(-1, &b) * a).modulo(b), 1);
    same(int(1000).binomial(500), int(1000).factorial() / int(500).factorial().pow(2));
    same(int(10).pow(30).binomial(int(10).pow(30) - 1), int(10).pow(30));
    assert_eq!(format!("{:.5e}", int(100_000).binomial(50_000)), "2.52061e30100");
}

#[test]
fn powers_too_large_to_form() {
    same(int(7).pow_mod(int(10).pow(30), 1_000_003), 944_884);
    same(int(12_345).pow(int(10).pow(12)).modulo(999_983), 546_050);
    same((2 * int(3).pow(int(10).pow(5000)) - 1).modulo(10), 1);
    // 2^9000 is -1, and 10^30 is 10,000 more than a multiple of 18,000.
    let modulus = int(2).pow(9000) + 1;
    same(int(2).pow(int(10).pow(30)).modulo(&modulus), &modulus - int(2).pow(1000));
}

#[test]
fn any_real_top() {
    same(Real::ratio(1, 2).binomial(3), Real::ratio(1, 16));
    same(int(2).sqrt().binomial(2), 1 - int(2).sqrt() / 2);
    same(Real::pi().binomial(-1), 0);
    same(disguised(int(5)).binomial(disguised(int(2))), 10);
}

#[test]
fn refusals() {
    assert_eq!(kind(Real::ratio(1, 2).gcd(2).sign()), Domain);
    assert_eq!(kind(int(2).lcm(Real::pi()).sign()), Domain);
    assert_eq!(kind(int(5).binomial(Real::ratio(1, 2)).sign()), Domain);
    assert_eq!(kind((int(1) / 0).binomial(0).sign()), DivisionByZero);
    assert_eq!(kind(int(2).pow_mod(3, 0).sign()), DivisionByZero);
    assert_eq!(kind(int(2).pow(100).modulo(0).sign()), DivisionByZero);
    assert_eq!(kind(int(10).pow(30).binomial(int(10).pow(20)).sign()), TooLarge);
}
