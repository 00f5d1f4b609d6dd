//! The corpus: expressions written once, for any implementation of the reals.

use ops::{Abs, Reals};

/// The examples on these pages are compiled and run as tests.
#[cfg(doctest)]
mod pages {
    #[doc = include_str!("../../../docs/backends.md")]
    struct Backends;

    #[doc = include_str!("../../../docs/hierarchy.md")]
    struct Hierarchy;
}

/// An expression, and how many places of it to compare.
pub struct Problem<R> {
    /// The expression, as the calculator reads it.
    pub text: &'static str,
    /// The places after the point.
    pub places: usize,
    /// Its value.
    pub value: R,
}

/// The problems of the paper's Tables 1 and 2, at the places of Table 1.
pub fn paper<R: Reals>() -> Vec<Problem<R>> {
    let (n, e, pi) = (R::from, R::e, R::pi);
    let ln1p = |x: R| (n(1) + x).ln();
    problems([
        ("sin(sin(sin(1)))", 5000, n(1).sin().sin().sin()),
        ("sqrt(pi)", 5000, pi().sqrt()),
        ("sin(e)", 5000, e().sin()),
        ("exp(pi*sqrt(163))", 5000, (pi() * n(163).sqrt()).exp()),
        ("exp(exp(e))", 5000, e().exp().exp()),
        ("ln(1+ln(1+ln(1+ln(1+pi))))", 500, ln1p(ln1p(ln1p(ln1p(pi()))))),
        ("exp(1000)", 20000, n(1000).exp()),
        ("cos(10^50)", 20000, n(10).int_pow(50).cos()),
        ("sin(3*ln(640320)/sqrt(163))", 5000, (n(3) * n(640_320).ln() / n(163).sqrt()).sin()),
        (
            "tan(e)+atan(e)+tanh(e)+atanh(1/e)",
            500,
            e().tan() + e().atan() + e().tanh() + (n(1) / e()).atanh(),
        ),
        ("asin(1/e)+cosh(e)+asinh(e)", 500, (n(1) / e()).asin() + e().cosh() + e().asinh()),
    ])
}

/// Ties, cancellation, the edges of domains, and numbers far from 1.
pub fn edges<R: Reals>() -> Vec<Problem<R>> {
    let (n, e, pi) = (R::from, R::e, R::pi);
    let logistic = (0..8).fold(n(1) / n(3), |x, _| (n(15) << -2) * &x * (n(1) - &x));
    problems([
        ("-22/7", 200, n(-22) / n(7)),
        ("1/8", 2, n(1) / n(8)),
        ("-1/1000", 2, n(-1) / n(1000)),
        ("sqrt(2)^2-2", 200, n(2).sqrt().int_pow(2) - n(2)),
        ("sin(pi)", 200, pi().sin()),
        ("sqrt(abs(sin(pi)))", 100, pi().sin().abs().sqrt()),
        ("asin(1)-acos(-1)", 200, n(1).asin() - n(-1).acos()),
        ("tan(355/226)", 200, (n(355) / n(226)).tan()),
        ("atan(-10^30)", 200, (-n(10).int_pow(30)).atan()),
        ("exp(-400)", 300, n(-400).exp()),
        ("ln(2^-300)", 200, (n(1) << -300).ln()),
        ("(exp(2^-200)-1)*2^200", 200, ((n(1) << -200).exp() - n(1)) << 200),
        ("pi^100", 200, pi().int_pow(100)),
        ("max(e^pi,pi^e)", 200, e().pow(&pi()).supremum(&pi().pow(&e()))),
        ("sinh(-3)*acosh(7)", 200, n(-3).sinh() * n(7).acosh()),
        ("iterate(15/4*x*(1-x),x,1/3,8)", 200, logistic),
    ])
}

fn problems<R, const N: usize>(rows: [(&'static str, usize, R); N]) -> Vec<Problem<R>> {
    rows.into_iter().map(|(text, places, value)| Problem { text, places, value }).collect()
}
