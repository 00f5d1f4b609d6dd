use exact_analysis::Analysis;
use real::ErrorKind::{DivisionByZero, Domain, Undecided};

use super::{Real, check, check_to, real, refused};

fn pi() -> Real {
    Real::pi()
}

fn ln_2() -> Real {
    Real::from(2).ln()
}

#[test]
fn smooth() {
    check_to(1000, Real::integrate(0, 1, |x| 4 / (1 + x * x)), pi());
    check(Real::integrate(0, 300, |x| x.sin()), 1 - Real::from(300).cos());
    check(Real::integrate(-1000, 1000, |x| (-(x * x)).exp()), pi().sqrt());
    check(Real::integrate(0, 2, |_| pi()), 2 * pi());
    check(Real::integrate(0, 1, |x| x.sin().pow(2) + x.cos().pow(2) - 1), 0);
}

#[test]
fn a_quotient_by_tanh() {
    let expected = real("5").sinh().ln() - real("1").sinh().ln();
    check(Real::integrate(1, 5, |x| 1 / x.tanh()), expected);
}

#[test]
fn any_bounds() {
    check(Real::integrate(pi(), 0, |x| x.sin()), -2);
    check(Real::integrate(pi(), pi(), |x| x.exp()), 0);
    let far = real("1e30");
    check(Real::integrate(&far, &far + 1, |x| x.cos()), (&far + 1).sin() - far.sin());
}

#[test]
fn narrow_peaks() {
    let off = |x: &Real| (x - real("1/7")) * 1_000_000;
    let expected = off(&real("1")).atan() - off(&real("0")).atan();
    check(Real::integrate(0, 1, |x| 1_000_000 / (1 + off(x).pow(2))), expected);
    check(Real::integrate(0, 1, |x| 1_000_000 * (-off(x).pow(2)).exp()), pi().sqrt());
}

#[test]
fn kinks_and_jumps() {
    check(Real::integrate(0, 1, |x| (x - real("1/3")).abs()), real("5/18"));
    check(Real::integrate(0, 3, |x| x.sin().max(x.cos())), real("2").sqrt() - real("3").cos());
    check(Real::integrate(0, 2, |x| (x * x).floor()), 5 - real("2").sqrt() - real("3").sqrt());
    check(Real::integrate(0, 7, |x| x.sin().signum()), 7 - 2 * pi());
    check(Real::integrate(-1, 2, |x| x.round() + 2 * x.ceil() + 4 * x.trunc()), real("23/2"));
    check(Real::integrate(-1, 1, |x| x.max(0).sqrt()), real("2/3"));
    check(Real::integrate(0, 4, |x| x.sin().atan2(x.cos())), (4 - 2 * pi()).pow(2) / 2);
}

#[test]
fn edges_of_closed_domains() {
    check(Real::integrate(0, 1, |x| (1 - x * x).sqrt()), pi() / 4);
    check(Real::integrate(0, 1, |x| x.pow(real("1/3"))), real("3/4"));
    check(Real::integrate(0, 2 * pi(), |x| (1 - x.cos()).sqrt()), real("32").sqrt());
    check(Real::integrate(0, 3, |x| (x * x - 2 * x + 1).sqrt()), real("5/2"));
}

#[test]
fn singular_at_an_exact_point() {
    check(Real::integrate(0, 1, |x| x * x.ln()), real("-1/4"));
    check(Real::integrate(0, 1, |x| (x - 1) / x.ln()), ln_2());
    check(Real::integrate(0, 1, |x| x.log1p() / x), pi().pow(2) / 12);
    check(Real::integrate(-1, 1, |x| 1 / x.abs().sqrt()), 4);
    check(Real::integrate(0, 1, |x| (-1 / x).exp() / (x * x)), 1 / Real::e());
    check(Real::integrate(0, 1, |x| x.atanh()), ln_2());
    check(Real::integrate(0, 1, |x| x.pow(x) * (x.ln() + 1)), 0);
}

#[test]
fn powers_that_barely_converge() {
    let p = real("-0.999");
    check_to(300, Real::integrate(0, 1, |x| x.pow(&p)), 1000);
    check(Real::integrate(0, 1, |x| x.sin().pow(&p) * x.cos()), 1000 * real("1").sin().root(1000));
    check(Real::integrate(0, 1, |x| (1 - x).pow(pi() / 1000 - 1)), 1000 / pi());
    // The exponent varies: this is the derivative of x^(x + 1/100).
    let q = |x: &Real| x + real("0.01");
    check(Real::integrate(0, 1, |x| x.pow(q(x) - 1) * (x * x.ln() + q(x))), 1);
}

#[test]
fn singular_at_an_inexact_point() {
    check(Real::integrate(0, pi(), |x| x.sin().ln()), -pi() * ln_2());
    let shifted = |x: &Real| (x - real("1/3")) * (x - real("1/3")).ln();
    check(Real::integrate(real("1/3"), real("4/3"), shifted), real("-1/4"));
    check(Real::integrate(0, real("2").sqrt(), |x| 1 / (2 - x * x).sqrt()), pi() / 2);
}

#[test]
fn divergent() {
    refused(Real::integrate(-1, 2, |x| 1 / x), Domain, "diverges at 0");
    refused(Real::integrate(0, real("1/2"), |x| 1 / (x * x.ln())), Domain, "diverges");
    refused(Real::integrate(0, 2, |x| 1 / x.cos()), Domain, "diverges at 1.570796");
    refused(Real::integrate(0, 2, |x| x.tan()), Undecided, "tan");
}

#[test]
fn undefined_on_a_sliver() {
    refused(Real::integrate(real("-1e-50"), 1, |x| x.sqrt()), Domain, "sqrt");
    refused(Real::integrate(1, pi() + real("1e-300"), |x| x.sin().ln()), Domain, "ln");
    let gap = |x: &Real| ((x - real("1/3")).pow(2) - real("1e-60")).sqrt();
    refused(Real::integrate(0, 1, gap), Domain, "sqrt");
    refused(Real::integrate(-1, 1, |x| x.ln().pow(0)), Domain, "ln");
    refused(Real::integrate(0, 2, |x| 1 / x.floor()), DivisionByZero, "zero");
}
