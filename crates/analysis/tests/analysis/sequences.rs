use exact_analysis::Sequences;
use proptest::prelude::*;
use real::ErrorKind::{DivisionByZero, Invalid, TooLarge};

use super::{Real, check, check_to, config, real, refused};

#[test]
fn limits() {
    let newton = |n| Real::from(1).iterate(n, |x| (x + 2 / x) / 2);
    check_to(
        2000,
        Real::limit(newton, |bits| u64::from(bits.max(1).ilog2()) + 1),
        real("2").sqrt(),
    );
    let slow = |n: u64| (1 + 1 / Real::from(n + 1)).pow(n + 1);
    check_to(10, Real::limit(slow, |bits| 2_u64.saturating_pow(bits as u32 + 1)), Real::e());
}

#[test]
fn false_promises() {
    refused(Real::limit(|n| Real::from(-1).pow(n), |bits| bits), Invalid, "rate");
    refused(Real::limit(|n| 1 / Real::from(n + 1), |bits| bits), Invalid, "rate");
    let harmonic = |k| 1 / Real::from(k + 1);
    refused(Real::series(harmonic, move |n| harmonic(n).pow(2)), Invalid, "tail");
    refused(Real::series(harmonic, |_| Real::from(0)), Invalid, "tail");
    refused(Real::alternating_series(|k| Real::from(k + 1)), Invalid, "rise");
    refused(Real::alternating_series(|k| -Real::from(2).pow(-Real::from(k))), Invalid, "negative");
}

#[test]
fn too_slow() {
    refused(Real::limit(|n| 1 / Real::from(n + 1), |_| u64::MAX), TooLarge, "terms");
    refused(Real::alternating_series(|k| 1 / Real::from(k + 2).ln()), TooLarge, "terms");
    refused(Real::hypergeometric(&[1], &[i64::MAX - 1], &[i64::MAX]), TooLarge, "terms");
}

#[test]
fn hypergeometric() {
    check_to(30_000, Real::hypergeometric(&[1], &[1], &[0, 1]), Real::e());
    // The terms rise to 2^140 before they cancel.
    check_to(200, Real::hypergeometric(&[1], &[-100], &[0, 1]), real("-100").exp());
    // The binomial series of (1 + 1/2)^5 ends.
    check(Real::hypergeometric(&[1], &[6, -1], &[0, 2]), real("243/32"));
    check(Real::hypergeometric(&[], &[1], &[2]), 0);
    refused(Real::hypergeometric(&[1], &[1], &[-500, 1]), DivisionByZero, "zero");
    refused(Real::hypergeometric(&[1], &[0, 1], &[1, 1]), Invalid, "below 1");
}

proptest! {
    #![proptest_config(config(24))]

    #[test]
    fn geometric_series_three_ways(p in -15_i64..16, q in 16_i64..40, bits in 10_i64..200) {
        let x = move || Real::ratio(p, q);
        let tail = move |n| x().abs().pow(n) / (1 - x().abs());
        check_to(bits, Real::series(move |k| x().pow(k), tail), 1 / (1 - x()));
        check_to(bits, Real::alternating_series(move |k| x().abs().pow(k)), 1 / (1 + x().abs()));
        check_to(bits, Real::hypergeometric(&[0, 0, 1], &[p], &[q]), x() * (1 + x()) / (1 - x()).pow(3));
    }
}

#[test]
fn a_chain_of_closures_needs_no_stack() {
    let chain = (0..50_000).fold(Real::pi(), |x, _| Real::limit(move |_| x.clone(), |_| 0));
    refused(chain, TooLarge, "nested");
}
