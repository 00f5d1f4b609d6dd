//! Ratios, continued fractions, best approximations and enclosures.

use std::cmp::Ordering::Greater;

use exact_real::Limits;
use ops::BigInteger;
use proptest::prelude::*;

use super::*;

fn terms(x: &Real, count: usize) -> Vec<i64> {
    x.continued_fraction(count).unwrap().iter().map(|term| term.to_i64().unwrap()).collect()
}

#[test]
fn continued_fractions() {
    assert_eq!(terms(&Real::e(), 3002)[2997..], [1, 1, 2000, 1, 1]);
    assert_eq!(terms(&-int(2).sqrt(), 5), [-2, 1, 1, 2, 2]);
    assert_eq!(terms(&disguised(Real::ratio(415, 93)), 9), [4, 2, 6, 7]);
    assert_eq!(terms(&disguised(int(-3)), 9), [-3]);
    assert_eq!(terms(&Real::pi(), 0), []);
    assert_eq!(terms(&(hidden_one() * 415 / 93), 3), [4, 2, 6]);
    let limits = Limits::default().extra_bits(2000);
    assert_eq!(
        kind((hidden_one() * 415 / 93).within(&limits).continued_fraction(4)),
        ErrorKind::Undecided
    );
    assert_eq!(kind(Real::pi().continued_fraction(usize::MAX)), ErrorKind::TooLarge);
}

#[test]
fn long_rationals_are_recovered() {
    let harmonic = Real::sum_over(1, 5000, |k| 1 / k).to_ratio().unwrap();
    assert_eq!(harmonic.denominator().to_string().len(), 2165);
    assert_eq!(disguised(Real::ratio(-355, 113)).to_ratio().unwrap().to_string(), "-355/113");
    for x in [int(2).sqrt(), int(100_000_000).exp(), int(10).pow(15).exp() * (hidden_one() - 1)] {
        assert_eq!(kind(x.to_ratio()), ErrorKind::Undecided);
    }
}

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn best_approximations_beat_every_other(a in -500..500_i64, b in 1..90_i64, bound in 1..40_i64, disguise: bool) {
        let candidates = (1..=bound).flat_map(|q| [0, 1].map(|up| ((a * q).div_euclid(b) + up, q)));
        let gap = |(p, q): (i64, i64)| (a * q - p * b).abs();
        let expected = candidates.min_by(|&x, &y| (gap(x) * y.1).cmp(&(gap(y) * x.1))).unwrap();
        let x = if disguise { disguised(Real::ratio(a, b)) } else { Real::ratio(a, b) };
        let best = x.best_approximation(bound).unwrap();
        prop_assert_eq!((best.numerator().to_i64().unwrap(), best.denominator().to_i64().unwrap()), expected);
    }

    #[test]
    fn approximations_are_as_close_as_asked(a in -500..500_i64, b in 1..90_i64, k in -300..30_i64, irrational: bool) {
        let x = if irrational { Real::ratio(a, b).exp() } else { Real::ratio(a, b) };
        let error = (Real::from_dense(&x.approximate(k).unwrap()) - &x).abs();
        prop_assert_ne!(error.compare(int(2).pow(k)).unwrap(), Greater);
        prop_assert!(x.enclose(k).unwrap().radius() <= metric::Magnitude::power_of_two(k));
    }
}

#[test]
fn a_fraction_is_padded_like_a_number_and_never_cut() {
    let [near_pi, whole] = [Real::ratio(-355, 113), int(12345)].map(|x| x.to_ratio().unwrap());
    assert_eq!(format!("{near_pi:.2} {whole:.2}"), "-355/113 12345");
    assert_eq!(format!("{near_pi:10}|{whole:<+7}|"), "  -355/113|+12345 |");
}
