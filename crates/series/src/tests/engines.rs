//! The two ways of summing a series, the constants, and stopping.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::*;
use crate::constants::{chudnovsky, euler, zuniga};
use crate::splitting::Hypergeometric;
use crate::{Stopped, rectangular};

/// Ratios `argument * (k + a) / (b k + c)`, which may make the terms rise before they fall.
#[derive(Debug)]
struct Linear {
    argument: A,
    a: i64,
    b: i64,
    c: i64,
}

impl Hypergeometric<A> for Linear {
    fn argument(&self) -> A {
        self.argument.clone()
    }

    fn ratio(&self, k: u64) -> (Z, Z) {
        ((k as i64 + self.a).into(), (self.b * k as i64 + self.c).into())
    }

    fn weight(&self, k: u64) -> Z {
        (3 * k + 1).into()
    }
}

proptest! {
    #![proptest_config(config(500))]

    #[test]
    fn binary_splitting(
        argument in signed(sized(-9..3_i64)), a in -9..50_i64, b in 1..9_i64, c in 0..9_i64,
        last in 0..90_u64, methods in methods(), prec in precision(),
    ) {
        let (series, fine) = (Linear { argument, a, b, c }, prec + 4000);
        let (mut term, mut sum, mut weighted) = (Ball::from(1), Ball::from(1), Ball::from(1));
        let mut largest = Magnitude::ONE;
        for k in 1..=last {
            let (p, q) = series.ratio(k);
            term = term.mul(&Ball::exact(series.argument()), fine).mul(&Ball::integer(p), fine).div(&Ball::integer(q), fine);
            weighted = term.mul(&Ball::integer(series.weight(k)), fine);
            (sum, largest) = (sum.add(&weighted, fine), largest.max(weighted.abs_upper()));
        }
        let partial = crate::internal::partial_sum(&context(methods), &series, last, prec).unwrap();
        prop_assert!(partial.sum.overlaps(&sum) && partial.last_term >= weighted.abs_lower());
        prop_assert!(partial.sum.radius() <= largest << (10 - prec));
    }

    #[test]
    fn rectangular_splitting(z in signed(sized(-70..-2_i64)), shape in 0..3_usize, bits in 0..900_i64, prec in precision()) {
        let ratio: fn(u64) -> (u64, u64) = [|_| (1, 1), |k| (2 * k - 1, 2 * k + 1), |k| (1, 1000 * k * k)][shape];
        let (ball, points) = around(&z, bits + 1);
        let value = rectangular::sum(&context(0), &ball, ratio, prec).unwrap();
        for point in points {
            let (mut term, mut sum, mut k) = (Ball::from(1), Ball::from(0), 0);
            while term.abs_upper().exponent() > -prec - 60 {
                (sum, k) = (sum.add(&term, prec + 90), k + 1);
                let (p, q) = ratio(k);
                term = term.mul(&Ball::exact(point.clone() * A::from(p as i64)), prec + 90).div(&Ball::from(q as i64), prec + 90);
            }
            prop_assert!(value.encloses(&sum.widened(term.abs_upper() << 1)));
        }
        prop_assert!(prec < 6 || value.radius() <= Magnitude::up(3, -prec) + (ball.radius() << 2));
    }
}

proptest! {
    #![proptest_config(config(100))]

    #[test]
    fn constants(methods in methods(), prec in precision()) {
        let cx = context(methods);
        let [pi, e, ln2]: [Ball; 3] = [chudnovsky, euler, zuniga].map(|constant| constant(&cx, prec).unwrap());
        prop_assert!(prec < 8 || [&pi, &e, &ln2].iter().all(|constant| constant.accuracy() >= prec - 5));
        prop_assert!(e.encloses(&naive::exp(&Ball::from(1), prec + 200)));
        if prec >= 8 {
            let ends = |x: &Ball| x.bounds(prec + 200).unwrap().map(Ball::exact);
            let sines = ends(&pi).map(|end| naive::sin_cos(&end, prec + 200).0.sign());
            let excesses = ends(&ln2).map(|end| naive::exp(&end, prec + 200).sub(&Ball::from(2), 32).sign());
            prop_assert!(pi.abs_upper() < Magnitude::from(4) && sines[0] > sines[1] && sines[1].is_some());
            prop_assert!(excesses[0].is_some_and(|sign| sign.is_lt()) && excesses[1].is_some_and(|sign| sign.is_gt()));
        }
    }
}

#[test]
fn a_stop_at_any_poll_is_reported_and_spoils_nothing() {
    let x = Ball::from(7).div(&Ball::from(3), 20_000).center();
    let whole = crate::atan(&context(2), &x, 20_000).unwrap();
    for allowed in [0, 1, 5, 20, 60] {
        let polls = AtomicUsize::new(0);
        let should_stop = || polls.fetch_add(1, Relaxed) >= allowed;
        assert_eq!(
            crate::atan(&context(2).with_stop(&should_stop), &x, 20_000).err(),
            Some(Stopped)
        );
        assert!(crate::atan(&context(2), &x, 19_000).unwrap().encloses(&whole));
    }
}
