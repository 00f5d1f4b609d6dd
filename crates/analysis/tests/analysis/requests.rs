//! Nesting and limits.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use exact_analysis::{Analysis, Sequences};
use real::{ErrorKind, Limit, Limits};

use super::{Real, check, real, refused};

#[test]
fn forms_and_loops_nest() {
    check(Real::sum_over(1, 3, |k| Real::integrate(0, 1, |x| x.pow(k))), real("13/12"));
    check(Real::integrate(0, 1, |x| Real::sum_over(1, 3, |k| x.pow(k))), real("13/12"));
    let root = Real::solve(1, 2, |x| x * x - 2);
    check(Real::integrate(0, &root, |x| x * &root), &root);
}

#[test]
fn other_nesting_is_refused() {
    let inner = |x: &Real| Real::maximum(0, 1, |y| x * y);
    refused(Real::integrate(0, 1, inner), ErrorKind::Invalid, "an inner maximum");
    refused(Real::solve(0, 9, |x| x.factorial() - 5), ErrorKind::Invalid, "factorial");
    refused(
        Real::diff(1, 1, |x| x.iterate(1_000_000, |y| y.sin())),
        ErrorKind::TooLarge,
        "operations",
    );
}

#[test]
fn long_work_stops_at_the_deadline() {
    let long = [
        Real::solve(3, 4, |x| x.sin().pow(3)),
        Real::integrate(0, 1, |x| x.sin().sin()),
        Real::maximum(0, 3, |x| x.sin().min(x.cos())),
        Real::diff(1, 5000, |x| x.tan()),
        Real::ode(0, 1, 9, |t, y| (t * y).sin()),
        Real::alternating_series(|k| (-Real::from(k)).exp()),
    ];
    for value in long {
        let limits = Limits::default().timeout(Duration::from_millis(50));
        assert_eq!(
            value.within(&limits).enclose(-1_000_000).unwrap_err().kind(),
            ErrorKind::TimedOut
        );
        let limits = Limits::default().cancel_flag(Arc::new(AtomicBool::new(true)));
        assert_eq!(
            value.within(&limits).enclose(-1_000_000).unwrap_err().kind(),
            ErrorKind::Cancelled
        );
    }
}

#[test]
fn the_limit_on_rounds_limits_pieces() {
    let value = Real::integrate(0, 100_000, |x| x.sin());
    let error = value.within(&Limits::default().max_iterations(100)).enclose(0).unwrap_err();
    assert_eq!(error.limit(), Some(Limit::MaxIterations));
}

#[test]
fn a_huge_system_is_refused_in_little_memory() {
    let state = Real::ode_system(0, vec![1; 100_000], 1, |_, y| y.to_vec());
    refused(state[99_999].clone(), ErrorKind::TooLarge, "at most 64 equations");
}
