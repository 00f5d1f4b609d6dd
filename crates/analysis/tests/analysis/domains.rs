//! A function that is undefined in places has no value, even if those places would not affect it.

use exact_analysis::Analysis;
use real::ErrorKind::Domain;

use super::{Real, check, real, refused};

/// `value`, by a long formula that loses hundreds of bits.
fn blurred(value: &str) -> Real {
    let large = (0..8).fold(Real::from(200).exp(), |sum, _| sum + 1);
    &large + real(value) - &large
}

/// Negative from 0.7 to 0.8.
fn dip(x: &Real) -> Real {
    (x - real("0.7")) * (x - real("0.8"))
}

#[test]
fn a_hidden_gap_in_an_integral() {
    refused(Real::integrate(0, 1, |x| dip(x).sqrt().max(1)), Domain, "sqrt");
    refused(Real::integrate(0, 1, |x| 1 + real("1e-100") * dip(x).sqrt()), Domain, "sqrt");
    check(Real::integrate(0, 1, |x| (1 - x * x).sqrt().max(2)), 2);
}

#[test]
fn a_hidden_gap_in_an_open_domain() {
    let dip = |x: &Real| (x - real("0.74")) * (x - real("0.76"));
    refused(Real::integrate(0, 1, |x| real("0") * dip(x).ln()), Domain, "ln");
}

#[test]
fn a_hidden_gap_in_an_extremum() {
    refused(Real::minimum(0, 1, |x| dip(x).sqrt().max(1)), Domain, "sqrt");
    check(Real::minimum(0, 1, |x| (1 - x * x).sqrt().max(2)), 2);
}

#[test]
fn a_gap_at_a_root() {
    let f = |x: &Real| x * (1 + (x * x - real("1e-120")).sqrt());
    refused(Real::solve(-1, 2, f), Domain, "sqrt");
}

#[test]
fn an_edge_that_a_constant_blurs() {
    let f = |x: &Real| real("0") * (x - blurred("1/2")).sqrt();
    refused(Real::integrate(0, 1, f), Domain, "sqrt");
    refused(Real::maximum(0, 1, f), Domain, "sqrt");
    refused(Real::solve(0, 1, f), Domain, "sqrt");
    let in_steps = |x: &Real| real("0") * (x - blurred("1/2")).floor().sqrt();
    refused(Real::maximum(0, 1, in_steps), Domain, "sqrt");
    check(Real::integrate(real("1/2"), real("3/2"), |x| (x - blurred("1/2")).sqrt()), real("2/3"));
}

#[test]
fn an_edge_that_a_bound_blurs() {
    refused(Real::integrate(0, blurred("2"), |x| real("0") * (1 - x).sqrt()), Domain, "sqrt");
    refused(Real::maximum(0, blurred("2"), |x| real("0") * (1 - x).sqrt()), Domain, "sqrt");
}

#[test]
fn an_edge_that_the_last_time_blurs() {
    refused(Real::ode(0, 1, blurred("2"), |t, _| real("0") * (1 - t).sqrt()), Domain, "sqrt");
}

#[test]
fn a_singular_point_that_a_constant_blurs() {
    let c = real("1e10") * Real::pi() - real("31415926535");
    let expected = &c * c.ln() + (1 - &c) * (1 - &c).ln() - 1;
    check(Real::integrate(0, 1, |x| (x - &c).abs().ln()), expected);
}

#[test]
fn an_edge_that_is_only_touched() {
    let (pi, share) = (Real::pi(), real("1/1000"));
    check(Real::maximum(0, &pi, |x| (&pi - x).pow(&share).sqrt()), pi.pow(&share / 2));
    let root = real("2").sqrt();
    check(Real::integrate(&root, real("3/2"), |x| ((x * x).floor() - 2).sqrt()), 0);
    check(Real::ode(&pi, 1, &pi, |t, _| t.sin().sqrt()), 1);
}
