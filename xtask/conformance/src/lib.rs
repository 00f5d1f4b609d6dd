//! The corpus: expressions written once, for any implementation of the reals.

pub mod completion;

use ops::{Abs, Reals};

/// The examples on these pages are compiled and run as tests.
#[cfg(doctest)]
mod pages {
    #[doc = include_str!("../../../docs/backends.md")]
    struct Backends;

    #[doc = include_str!("../../../docs/hierarchy.md")]
    struct Hierarchy;

    #[doc = include_str!("../../../docs/library.md")]
    struct Library;

    #[doc = include_str!("../../../README.md")]
    struct Readme;
}

/// An expression, and how many places of it to compare.
pub struct Problem<R> {
    /// The expression as the calculator reads it, or its name in the paper.
    pub text: &'static str,
    /// The places after the point.
    pub places: usize,
    /// Its value.
    pub value: R,
}

/// The problems of the paper's Tables 1 and 2, at the places of Table 1.
pub fn paper<R: Reals>() -> Vec<Problem<R>> {
    let build = |problem: benches::Problem| {
        let value =
            benches::parse(problem.postfix).ok().and_then(|words| benches::evaluate(&words));
        (problem.name, problem.table_1, value.expect("the problems are well formed"))
    };
    problems(benches::PAPER.map(build))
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
