//! Each kernel's ball contains the true value and is tight, whichever methods compute it.
//!
//! These tests are inside the crate so that they can move the thresholds: with all of them low,
//! the algorithms for millions of bits run on a few dozen, where no slack hides a wrong bound.

mod arithmetic;
mod engines;
mod functions;
pub mod naive;
mod radix;
mod steps;
mod stopping;

pub use laws::internal::config;
use metric::Magnitude;
use ops::{AppRationals, BigInteger};
use proptest::prelude::*;

use crate::Context;
use crate::thresholds::Thresholds;

type A = dyadic_ibig::Dyadic;
type Z = dyadic_ibig::Integer;
pub type Ball = metric::Ball<A>;

/// Every method for large sizes, as early as it can run.
const EAGER: Thresholds = Thresholds {
    newton_division: 16,
    newton_root: 16,
    parallel: i64::MAX,
    sinh_terms: 0,
    exp_burst: 0,
    trig_burst: 0,
    burst_tail_terms: 3,
    power_of_e: 0,
    avoid_pi: 0,
    known_pi: 0,
    table_calls: None,
    short_angle: 0,
    newton_sqrt: 0,
    splitting_leaf: 40,
    radix_leaf_words: 1,
};

/// Bit-burst at the tuned depth, on threads.
const THREADED: Thresholds = Thresholds { parallel: 1000, burst_tail_terms: 40, ..EAGER };

const TABLES: Thresholds = Thresholds { table_calls: Some(0), ..Thresholds::TUNED };

const METHODS: [&Thresholds; 4] = [&Thresholds::WITHOUT_TABLES, &EAGER, &THREADED, &TABLES];

pub fn context(methods: usize) -> Context<'static> {
    let mut cx = Context::default();
    cx.thresholds = METHODS[methods];
    cx
}

fn methods() -> impl Strategy<Value = usize> {
    0..METHODS.len()
}

/// Mostly low, where a bound has the least room.
pub fn precision() -> impl Strategy<Value = i64> {
    prop_oneof![4 => 1..70_i64, 3 => 70..700_i64, 1 => 700..3500_i64]
}

/// Positive integers of up to `words` words, with long runs of ones and zeros.
fn natural(words: usize) -> impl Strategy<Value = Z> {
    let word = prop_oneof![4 => any::<u64>(), 1 => Just(0), 1 => Just(u64::MAX)];
    (prop::collection::vec(word, 1..=words), 0..64_i64)
        .prop_map(|(words, cut)| Z::from_words(&words).shifted(-cut).max(Z::from(1_u64)))
}

/// Positive numbers in `[2^(top-1), 2^top)`.
pub fn sized(top: impl Strategy<Value = i64>) -> impl Strategy<Value = A> {
    let mantissa = prop_oneof![(1..20_u64).prop_map(Z::from), natural(2), natural(40)];
    (mantissa, top)
        .prop_map(|(mantissa, top)| A::from_scaled(mantissa.clone(), top - mantissa.bit_len()))
}

pub fn signed(size: impl Strategy<Value = A>) -> impl Strategy<Value = A> {
    (size, any::<bool>()).prop_map(|(x, negative)| if negative { -x } else { x })
}

/// A ball around `mid` whose radius is about `2^-bits` of it, with its ends and a point inside.
pub fn around(mid: &A, bits: i64) -> (Ball, [A; 3]) {
    let radius = Magnitude::above(mid) * Magnitude::up(0xb504_f333, -32 - bits);
    let step: A = radius.to_dense().unwrap();
    let points = [mid.clone() - &step, mid.clone() + &step, mid.clone() - (step << -2)];
    (Ball::new(mid.clone(), radius), points)
}
