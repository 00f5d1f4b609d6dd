//! The ladder's plans, for passes that are only said to have taken their time.

use metric::Magnitude;
use series::Context;

use super::*;

/// The passes that are planned, with whether each carries proofs, if each ends next to a point
/// after these many steps and the next of these times, in tenths of a second.
fn plans(steps: u64, tenths: &[u64]) -> Vec<(i64, bool)> {
    let (cx, limits) = (Context::default(), Limits::default());
    let mut ladder = Ladder::new(&limits, 8, Effort::Full);
    let plans = tenths.iter().map_while(|&tenths| {
        let mut pass = Pass::new(&cx, &limits, ladder.prec, ladder.with_proofs);
        pass.steps = steps;
        let radius = Magnitude::power_of_two(-ladder.prec);
        let took = Duration::from_millis(100 * tenths);
        let setback = Setback { at_point: true, radius, position: None, took };
        ladder.climb(&pass, &setback).unwrap().then_some((ladder.prec, ladder.with_proofs))
    });
    plans.collect()
}

#[test]
fn a_quick_pass_is_followed_by_proofs_and_a_slow_one_by_more_bits() {
    assert_eq!(plans(10, &[0, 0]), [(128, true), (256, true)]);
    assert_eq!(plans(10, &[100, 100]), [(128, false), (256, true)]);
}

#[test]
fn a_long_program_takes_longer_strides() {
    let planned = [(128, false), (512, true), (1024, true), (2048, true)];
    assert_eq!(plans(LONG_PASS, &[100, 110, 200, 300]), planned);
}

#[test]
fn a_pass_that_could_not_end_in_time_is_not_begun() {
    // A stall may last 80 s. Of those 11 are gone, and the next pass would take 80.
    assert_eq!(plans(10, &[100, 110, 400]).len(), 2);
    assert_eq!(plans(10, &[100, 110, 200]).len(), 3);
}
