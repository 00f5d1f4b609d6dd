use exact_analysis::Analysis;
use real::ErrorKind::{Domain, TooLarge, Undecided};

use super::{Real, check, real, refused};

#[test]
fn high_orders() {
    check(Real::diff(1, 100, |x| x.sin()), real("1").sin());
    check(Real::diff(0, 100, |x| 1 / (1 + x * x)), real("100").factorial());
    check(Real::diff(3, 60, |x| x.ln()), -real("59").factorial() / real("3").pow(60));
    check(Real::diff(0, 3, |x| x.pow(3)), 6);
    check(Real::diff(0, 3, |_| Real::pi()), 0);
    check(Real::diff(0, 0, |x| x.abs()), 0);
}

#[test]
fn nested() {
    let mixed = Real::diff(3, 1, |y| Real::diff(2, 1, |x| (x * y).sin()));
    check(mixed, real("6").cos() - 6 * real("6").sin());
    // The inner variable is told from the outer one that it starts at.
    check(Real::diff(1, 1, |x| x * Real::diff(x, 1, |y| x + y)), 1);
    check(Real::solve(0, 2, |x| Real::diff(x, 1, |t| t * (-t).exp())), 1);
}

#[test]
fn no_derivative() {
    refused(Real::diff(0, 1, |x| x.abs()), Domain, "abs");
    refused(Real::diff(0, 1, |x| x.sqrt()), Domain, "sqrt");
    refused(Real::diff(1, 1, |x| x.floor()), Domain, "floor");
    refused(Real::diff(Real::pi(), 1, |x| x.sin().abs()), Undecided, "abs");
    refused(Real::maximum(-1, 1, |x| Real::diff(x, 1, |t| t.abs())), Undecided, "diff");
}

#[test]
fn a_formula_that_fails_does_not_make_its_derivative_undefined() {
    let slope = |x: &Real| Real::diff(x, 1, |t| t.max(0).sqrt());
    check(slope(&real("-1")), 0);
    refused(Real::integrate(-2, -1, slope), Undecided, "integrate");
    refused(Real::diff(-1, 1, slope), Undecided, "diff");
    refused(Real::integrate(-2, -1, |x| Real::diff(x, 1, |t| t.sqrt())), Domain, "sqrt");
}

#[test]
fn bad_orders() {
    refused(Real::diff(0, -1, |x| x.exp()), Domain, "order");
    refused(Real::diff(0, real("1/2"), |x| x.exp()), Domain, "order");
    refused(Real::diff(0, 100_000, |x| x.tan()), TooLarge, "order");
    refused(Real::diff(0, real("1e100"), |x| x.tan()), TooLarge, "order");
}
