//! An operation that is left part-way is reported as stopped, and its result reaches nobody.

use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use algebra::SemiRing;

use super::*;
use crate::internal::{div_rem_floor, gcd, integer_digits, integer_power, read_digits};
use crate::{Result, Stopped};

fn power(base: u64, n: u64) -> Z {
    integer_power(&Context::default(), &Z::from(base), n).unwrap()
}

/// Checks that `work` asks at least `least` times whether to stop, and that a single yes, early or
/// late, ends it there. Gives what it returns when it is left alone afterwards.
#[track_caller]
fn check<T: PartialEq>(least: usize, work: impl Fn(&Context) -> Result<T>) -> T {
    let run = |stop_at: usize| {
        let polls = AtomicUsize::new(0);
        let should_stop = || polls.fetch_add(1, Relaxed) == stop_at;
        let cx = Context::default().with_threads(NonZeroUsize::MIN).with_stop(&should_stop);
        (work(&cx), polls.load(Relaxed))
    };
    let (before, polls) = run(usize::MAX);
    assert!(polls >= least, "only {polls} questions");
    for stop_at in [0, 1, polls / 2, polls - 1] {
        assert!(run(stop_at) == (Err(Stopped), stop_at + 1), "at {stop_at} of {polls}");
    }
    let after = work(&Context::default()).unwrap();
    assert!(before.as_ref() == Ok(&after));
    after
}

#[test]
fn inside_one_product() {
    let (a, b) = (power(3, 3_000_000), power(7, 1_500_000));
    assert!(check(5, |cx| cx.times(&a, &b)) == a.times(&b));
    let (a, b) = (Ball::integer(a), Ball::integer(b));
    check(2, |cx| Ok(cx.mul(&a, &b, 4_000_000)?.mid().clone()));
}

#[test]
fn inside_one_division_by_the_backend() {
    let (n, short) = (power(3, 1_000_000), power(7, 800));
    let (quotient, rest) = check(20, |cx| div_rem_floor(cx, &n, &short));
    assert!(quotient * &short + rest == n);
    let (one, short) = (Ball::from(1), Ball::integer(short));
    check(20, |cx| Ok(crate::div(cx, &one, &short, 1_500_000)?.mid().clone()));
}

#[test]
fn inside_a_greatest_common_divisor() {
    let common = power(11, 500);
    let (a, b) = (power(3, 20_000) * &common, power(7, 11_000) * &common);
    assert!(check(5, |cx| gcd(cx, &a, &b)) == common);
    // Here the first step is a long division, by halves.
    let (a, b) = (power(3, 2_000_000), power(3, 1_000_000));
    assert!(check(3, |cx| gcd(cx, &a, &b)) == b);
}

#[test]
fn while_digits_are_written_and_read() {
    let n = power(3, 100_000);
    let digits = check(10, |cx| integer_digits::<A>(cx, &n, 10));
    assert!(check(10, |cx| read_digits::<Z>(cx, &digits, 10)) == Some(n));
}
