//! False claims about structures, each caught by the law that it breaks.

use algebra::{CommutativeMonoid, SemiRing};
use dyadic_ibig::Dyadic;
use exact_laws::{self as laws, Carrier, sample};
use metric::{Failure, MetricSpace};
use ops::Abs;
use proptest::prelude::*;

use crate::assert_fails;
use crate::circle::{angles, windings};
use crate::structures::{Composition, Permutation, permutations};

impl CommutativeMonoid<Composition> for Permutation {}

#[test]
fn permutations_do_not_commute() {
    let report = laws::check(permutations(), laws::algebra::ab_group);
    assert_fails(&report, "CommutativeMonoid<Composition>: commutative");
    assert_eq!(report.failures().count(), 1);
}

#[test]
fn a_modulus_one_bit_too_bold() {
    let report = laws::check(angles(), |on| laws::metric::completion_monad(on, &windings(2)));
    assert_fails(&report, "UniformlyContinuous<Angle>: modulus");
    assert_fails(&report, "Regular: map");
}

/// The line, with a ball relation that is wrong in one of two ways.
#[derive(Clone, Debug, PartialEq, Eq)]
enum Warped {
    OpenBalls(Dyadic),
    SquaredDistance(Dyadic),
}

impl MetricSpace for Warped {
    type Radius = Dyadic;

    fn is_within(&self, radius: &Dyadic, other: &Self, _: i64) -> Result<bool, Failure> {
        let (Self::OpenBalls(y) | Self::SquaredDistance(y)) = other;
        Ok(match self {
            Self::OpenBalls(x) => (x.clone() - y).abs() < *radius,
            Self::SquaredDistance(x) => (x.clone() - y).times(&(x.clone() - y)) <= *radius,
        })
    }
}

#[test]
fn relations_that_are_not_metrics() {
    let check = |warp: fn(Dyadic) -> Warped| {
        let points = sample::points().elements().prop_map(move |x: Dyadic| warp(x << -5));
        laws::check(Carrier::new(points), laws::metric::metric_space)
    };
    assert_fails(&check(Warped::OpenBalls), "MetricSpace: msp_closed");
    assert_fails(&check(Warped::SquaredDistance), "MetricSpace: msp_triangle");
}

#[test]
fn a_law_that_is_never_tested_fails() {
    let report = laws::check(Carrier::new(0..9_u8).with_cases(2), |on| {
        on.law("vacuous", |[x], _| (x > 9).then_some(true));
    });
    assert_fails(&report, "Law: vacuous");
}
