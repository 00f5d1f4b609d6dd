//! Every operation against closed forms, and every way to fail.

mod derivatives;
mod domains;
mod edges;
mod equations;
mod extrema;
mod integrals;
mod random;
mod requests;
mod roots;
mod sequences;
mod steps;

use std::time::Duration;

use dyadic_ibig::Dyadic;
use proptest::test_runner::Config;
use real::{Error, ErrorKind, Limits};

type Real = real::Real<Dyadic>;

fn real(text: &str) -> Real {
    text.parse().unwrap()
}

/// Checks that the ball found for `value` meets a far narrower one around `expected`. The ball is
/// as narrow as its pass could prove, so an error bound that is too small shows here.
#[track_caller]
fn check_to(bits: i64, value: Real, expected: impl Into<Real>) {
    let (value, expected) = (value.enclose(-bits).unwrap(), expected.into());
    let narrower = value.radius().exponent().clamp(-4 * bits - 1000, -bits) - 64;
    let expected = expected.enclose(narrower).unwrap();
    assert!(value.overlaps(&expected), "{value:?} misses {expected:?}");
}

#[track_caller]
fn check(value: Real, expected: impl Into<Real>) {
    check_to(30, value, expected);
}

/// Checks that `value` has no digits, for a reason of this kind whose message has these words.
#[track_caller]
fn refused(value: Real, kind: ErrorKind, words: &str) -> Error {
    let limits = Limits::default().patience(Duration::from_millis(20));
    let error = value.within(&limits).enclose(-10).unwrap_err();
    assert!(error.kind() == kind && error.to_string().contains(words), "{error:?}");
    error
}

fn config(cases: u32) -> Config {
    Config { max_shrink_iters: 16, ..laws::internal::config(cases) }
}
