use exact_analysis::{Analysis, Curve, Range};
use real::ErrorKind::{DivisionByZero, Domain, Undecided};
use real::Limits;

use super::{Real, check, check_to, real, refused};

#[test]
fn inside_and_at_an_end() {
    check_to(5000, Real::maximum(0, 5, |x| x * (-x).exp()), 1 / Real::e());
    check(Real::minimum(7, 0, |x| x.sin() + x.cos()), -real("2").sqrt());
    check(Real::maximum(0, Real::pi(), |x| x.exp()), Real::pi().exp());
    check(Real::maximum(Real::e(), Real::e(), |x| x.ln()), 1);
    check(Real::maximum(0, 1, |x| (real("-1e12") * (x - real("0.3")).pow(2)).exp()), 1);
}

#[test]
fn flat() {
    check(Real::maximum(0, 1, |_| Real::pi()), Real::pi());
    check(Real::maximum(0, 1, |x| x.min(real("1/3"))), real("1/3"));
    check(Real::maximum(0, 10, |x| x.sin().pow(2) + x.cos().pow(2)), 1);
    check(Real::minimum(-1, 2, |x| x.cos() + x * x / 2), 1);
}

#[test]
fn kinks_and_jumps() {
    check(Real::maximum(0, 3, |x| x.sin().min(x.cos())), real("1/2").sqrt());
    check(Real::maximum(-1, 1, |x| (1 - x * x).sqrt() + x), real("2").sqrt());
    check(Real::maximum(0, 1, |x| x.floor()), 1);
    check(Real::maximum(0, 2, |x| x.frac()), 1);
    check(Real::minimum(0, 1, |x| x.pow(x)), (-1 / Real::e()).exp());
    check_to(100, Real::maximum(0, real("1/2"), |x| x.pow(x)), 1);
}

#[test]
fn undefined_even_where_it_is_low() {
    refused(Real::maximum(-1, 2, |x| -1 / (x * x)), DivisionByZero, "zero");
    refused(Real::maximum(real("-1e-50"), 1, |x| 10 * x - x.sqrt()), Domain, "sqrt");
    refused(Real::minimum(0, 2, |x| x.tan().abs()), Undecided, "tan");
}

#[test]
fn ranges_say_what_is_proven() {
    let range = |a: &str, b: &str, f: fn(&Real) -> Real| {
        Curve::new(f).range(real(a), real(b), &Limits::default()).unwrap()
    };
    let holds = |y: &metric::Ball<_>, n: i64| y.contains(&dyadic_ibig::Dyadic::from(n));
    assert!(
        matches!(range("3", "2", |x| x * x - x), Range::Continuous(y) if holds(&y, 2) && holds(&y, 6) && !holds(&y, 1))
    );
    assert!(
        matches!(range("1/2", "3/2", |x| x.floor()), Range::Bounded(y) if holds(&y, 0) && holds(&y, 1))
    );
    assert!(
        matches!(range("-1", "4", |x| x.sqrt()), Range::Partial(y) if y.is_finite() && holds(&y, 2))
    );
    assert!(matches!(range("1", "2", |x| x.tan()), Range::Partial(y) if !y.is_finite()));
    assert!(matches!(range("2", "3", |x| x.asin()), Range::Undefined(_)));
    let nested = range("1.99", "2.01", |x| Real::integrate(0, x, |t| 2 * t));
    assert!(
        matches!(nested, Range::Continuous(y) | Range::Bounded(y) if holds(&y, 4) && !holds(&y, 5))
    );
}
