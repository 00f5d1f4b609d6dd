//! A function that is badly made or badly used is refused, and in good time.

use std::time::Duration;

use exact_reals::backend::Selected;
use exact_reals::function::{
    About, Ball, Derivative, Function, FunctionRef, Partial, Smooth, series,
};
use exact_reals::ops::AppRationals;
use exact_reals::{Analysis, Curve, Error, ErrorKind, Format, Limits, Range, Real, generic};

use crate::agree;
use crate::samples::{Parts, circle, defined, exp_terms, scaled};

/// The error of a value that must have no digits. The timeout only ends a hang.
#[track_caller]
pub fn refusal<A: AppRationals>(x: generic::Real<A>) -> Error {
    let limits = Limits::default().extra_bits(100).timeout(Duration::from_secs(30));
    let error = x.within(&limits).digits(Format::places(10)).unwrap_err();
    assert_ne!(error.limit(), Some(exact_reals::Limit::Timeout), "{error}");
    error
}

fn forms(f: &FunctionRef) -> [Real; 5] {
    let last = |x: &Real| f.apply_all([x]).pop().unwrap();
    [
        Real::diff(1, 3, last),
        Real::integrate(0, 1, last),
        Real::solve(0, 1, |x| last(x) - 2),
        Real::maximum(0, 2, |x| 2 * x - last(x)),
        Real::ode(0, 0, 1, |_, y| last(&-y)),
    ]
}

#[track_caller]
fn assert_says(x: Real, words: &str) {
    let message = refusal(x).to_string();
    assert!(message.contains(words), "{message}");
}

#[test]
fn the_wrong_number_of_operands() {
    assert_says(scaled().apply([1]), "scaled(x, y) is given 1 operand");
    assert_says(circle().apply_all([1, 2]).remove(1), "circle(t) is given 2 operands");
    forms(&scaled()).into_iter().for_each(|x| assert_says(x, "is given 1 operand"));
}

#[test]
fn nothing_but_a_name() {
    struct Empty;

    impl Function<Selected> for Empty {
        fn about(&self) -> &About {
            &const { About::new("empty(x)") }
        }
    }
    assert_says(FunctionRef::new(Empty).apply([1]), "neither an enclosure nor a definition");
    forms(&FunctionRef::new(Empty)).into_iter().for_each(|x| assert_says(x, "empty"));
}

#[test]
fn no_derivative() {
    let f = Parts::new("bare(x)").build();
    agree(f.apply([1]), Real::e());
    forms(&f).into_iter().for_each(|x| assert_says(x, "bare"));
    let range = Curve::new(|x| f.apply([x])).range(0, 1, &Limits::default()).unwrap();
    assert!(matches!(range, Range::Bounded(y) if y.contains(&2.into())));
}

#[test]
fn derivatives_that_never_end() {
    fn tower() -> FunctionRef {
        Smooth::new("tower(x)", series::exp, |x, _| tower().apply([x])).build()
    }
    fn tree() -> FunctionRef {
        let slope = |x: &Real, _: &Real| (tree().apply([x]) + tree().apply([x])) / 2;
        Smooth::new("tree(x)", series::exp, slope).build()
    }
    for f in [tower(), tree()] {
        agree(f.apply([1]), Real::e());
        forms(&f).into_iter().for_each(|x| assert_says(x, "too large"));
    }
}

#[test]
fn a_definition_that_calls_itself() {
    fn again() -> FunctionRef {
        defined("again(x)", |x| again().apply(x))
    }
    fn twice() -> FunctionRef {
        defined("twice(x)", |x| twice().apply([&x[0] / 2]) + twice().apply([&x[0] / 3]))
    }
    fn either() -> FunctionRef {
        defined("either(x)", |x| {
            let [a, b] = [2, 3].map(|n| either().apply([&x[0] / n]));
            exact_reals::Condition::less(&x[0], Real::ratio(1, 3)).select(a, b)
        })
    }
    fn inside() -> FunctionRef {
        defined("inside(x)", |x| Real::integrate(0, &x[0], |t| inside().apply([t])))
    }
    fn torn() -> FunctionRef {
        defined("torn(x)", |x| {
            let [a, b] = [2, 3].map(|n| torn().apply([&x[0] / n]));
            exact_reals::Condition::less(&x[0], 0).select(a, b)
        })
    }
    let hidden_zero = Parts::new("bare(x)").build().apply([1]) - Real::e();
    refusal(torn().apply([hidden_zero]));
    assert_says(inside().apply([1]), "an inner integrate");
    for f in [again(), twice(), either()] {
        assert_says(f.apply([1]), "too large");
        forms(&f).into_iter().for_each(|x| drop(refusal(x)));
        let range = Curve::new(|x| f.apply([x])).range(0, 1, &Limits::default());
        assert!(matches!(range, Err(_) | Ok(Range::Partial(_))), "{range:?}");
    }
}

#[test]
fn an_exact_value_that_is_itself() {
    fn vain() -> FunctionRef {
        Parts { exact: |_| Some(vain().apply([1])), ..Parts::new("vain(x)") }.build()
    }
    assert_says((vain().apply([1]) - Real::e()).signum(), "undecided");
}

#[test]
fn too_few_results() {
    let about = About::new("pair(x)").with_results(2);
    let derivative = |_: &Partial<_>| Derivative::Formula(Real::from(1));
    let f = Parts { about, derivative, ..Parts::new("") }.build();
    assert_says(f.apply([1]), "pair has 2 results, but gave 1");
    forms(&f).into_iter().for_each(|x| assert_says(x, "pair has 2 results, but gave 1"));
    let none = Parts { about: about.with_results(0), ..Parts::new("") }.build();
    assert_says(none.apply([1]), "pair has no result");
}

#[test]
fn too_few_coefficients() {
    let short = |taylor| Parts { derivative: |_| Derivative::Taylor, taylor, ..Parts::new("f(x)") };
    for f in [short(|_, _, _| Ok(Vec::new())), short(|pass, x, _| exp_terms(pass, x, 2))] {
        let (ln2, limits) = (Real::from(2).ln(), Limits::default().extra_bits(100));
        let limits = limits.max_iterations(2000).timeout(Duration::from_secs(30));
        let expected = [Real::e(), Real::e() - 1, ln2.clone(), 2 * &ln2 - 2, ln2];
        for (found, expected) in forms(&f.build()).into_iter().zip(expected) {
            match found.within(&limits).digits(Format::places(10)) {
                Ok(digits) => assert_eq!(digits.to_string(), format!("{expected:.10}")),
                Err(error) => {
                    assert!(matches!(error.kind(), ErrorKind::Undecided | ErrorKind::TooLarge));
                    assert_ne!(error.limit(), Some(exact_reals::Limit::Timeout));
                }
            }
        }
    }
}

#[test]
fn an_enclosure_that_never_narrows() {
    let f = Smooth::new("vague(x)", |_, _, _| Ok(Ball::whole()), |_, y| y.clone()).build();
    assert_says(f.apply([1]), "undecided");
    let limits = Limits::default().extra_bits(100).max_iterations(500);
    assert!(forms(&f).iter().all(|x| x.within(&limits).digits(Format::places(10)).is_err()));
}
