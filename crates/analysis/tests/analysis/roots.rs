use exact_analysis::Analysis;
use real::ErrorKind::{Domain, Undecided};

use super::{Real, check, check_to, real, refused};

#[test]
fn simple_roots() {
    check_to(20_000, Real::solve(3, 4, |x| x.sin()), Real::pi());
    check(Real::solve(2, 0, |x| x.pow(3) - 2), Real::from(2).cbrt());
    check(Real::solve(0, real("1e10"), |x| x.exp() - real("1e300")), real("1e300").ln());
    check_to(400, Real::solve(0, real("1e100"), |x| x - real("1e-100")), real("1e-100"));
}

#[test]
fn multiple_roots_and_kinks() {
    check_to(200, Real::solve(0, 3, |x| ((x - 3) * x + 3) * x - 1), 1);
    check(Real::solve(0, 1, |x| (x - real("1/3")).pow(101)), real("1/3"));
    check(Real::solve(0, 1, |x| (x - real("1/3")).cbrt()), real("1/3"));
    check(Real::solve(-1, 2, |x| x.abs() + 2 * x), 0);
}

#[test]
fn roots_at_a_bound() {
    check(Real::solve(0, 1, |x| x.sin()), 0);
    check(Real::solve(Real::pi(), 4, |x| x.sin()), Real::pi());
    check(Real::solve(0, Real::from(2).sqrt(), |x| x * x - 2), Real::from(2).sqrt());
}

#[test]
fn a_proven_zero_at_a_bound_is_the_root() {
    let pi = Real::pi;
    check(Real::solve(pi(), 2 * pi(), |x| x.sin()), pi());
    check(Real::solve(2 * pi(), pi(), |x| x.sin()), 2 * pi());
    check(Real::solve(1, 3 * pi(), |x| x.sin()), 3 * pi());
    check(Real::solve(real("1/3"), real("-1/3"), |x| 9 * x * x - 1), real("1/3"));
    check(Real::solve(-real("2").sqrt(), 2, |x| x * x - 2), -real("2").sqrt());
    // Next to a zero is not at one.
    check(Real::solve(pi() + real("1e-200"), 7, |x| x.sin()), 2 * pi());
}

#[test]
fn the_same_root_at_every_precision() {
    for high in 11..40 {
        let root = || Real::solve(-10, high, |x| (x * Real::pi()).sin() + x / 1000 + real("1e-9"));
        let balls = [-1, -100, -3000].map(|k| root().enclose(k).unwrap());
        assert!(balls[0].overlaps(&balls[1]) && balls[1].overlaps(&balls[2]));
    }
}

#[test]
fn what_is_not_a_root() {
    refused(Real::solve(-1, 1, |x| x * x + 1), Domain, "sign");
    refused(Real::solve(0, 2, |x| x.ln()), Domain, "ln");
    refused(Real::solve(-1, 2, |x| 1 / x), Undecided, "divisor");
    refused(Real::solve(1, 2, |x| x.tan()), Undecided, "tan");
    refused(Real::solve(0, 2, |x| x.floor() - real("1/2")), Undecided, "jump");
    let pi = Real::pi();
    refused(
        Real::solve(1, 2, |x| ((&pi + 2 * x) * &pi + x * x).sqrt() - &pi - x),
        Undecided,
        "zero",
    );
}

#[test]
fn the_choice_among_roots_is_fixed() {
    check(Real::solve(-2, 2, |x| x * x * x - x), -1);
    check(Real::solve(1, 100, |x| x.sin()), 5 * Real::pi());
}
