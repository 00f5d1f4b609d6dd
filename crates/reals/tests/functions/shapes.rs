//! Functions with a kink, a jump, a pole or an edge.

use exact_reals::function::generic::FunctionRef;
use exact_reals::generic::Real;
use exact_reals::ops::AppRationals;
use exact_reals::{Analysis, Curve, ErrorKind, Limits, Range};

use crate::misuse::refusal;
use crate::samples::{closed, defined, jump, kink, open, pole};
use crate::{agree, agree_to};

crate::on_backends!(a_kink a_jump a_pole a_closed_domain an_open_domain);

fn range<A: AppRationals>(f: &FunctionRef<A>, a: i64, b: i64) -> Range<A> {
    Curve::new(|x| f.apply([x])).range(a, b, &Limits::default()).unwrap()
}

fn a_kink<A: AppRationals>() {
    let third = Real::<A>::ratio(1, 3);
    for f in [kink::<A>(), defined("kink(x)", |x| x[0].abs())] {
        agree(Real::integrate(0, 1, |x| f.apply([x - &third])), Real::ratio(5, 18));
        agree(Real::maximum(0, 1, |x| 2 - f.apply([x - &third])), 2);
        agree(Real::solve(-1, 3, |x| f.apply([x]) - 2), 2);
        agree(Real::diff(-1, 1, |x| f.apply([x])), -1);
        agree_to(8, Real::ode(0, 0, 1, |t, _| f.apply([t - &third])), Real::ratio(5, 18));
        refusal(Real::diff(0, 1, |x| f.apply([x])));
        assert!(matches!(range(&f, -1, 1), Range::Continuous(_)));
    }
}

fn a_jump<A: AppRationals>() {
    let (f, third) = (jump::<A>(), Real::<A>::ratio(1, 3));
    agree(f.apply([0]), 1);
    agree(Real::integrate(0, 1, |x| x * f.apply([x - &third])), Real::ratio(4, 9));
    // The signs differ at the ends, and yet there is no root.
    refusal(Real::solve(0, 1, |x| 2 * f.apply([x - &third]) - 1));
    refusal(Real::diff(0, 1, |x| f.apply([x])));
    refusal(Real::integrate(0, 1, |x| Real::diff(x, 1, |t| f.apply([t - &third]))));
    assert!(matches!(range(&f, -1, 1), Range::Bounded(_)));
    assert!(matches!(range(&f, 1, 2), Range::Continuous(_)));
}

fn a_pole<A: AppRationals>() {
    let (f, third) = (pole::<A>(), Real::<A>::ratio(1, 3));
    agree(Real::integrate(1, 2, |x| f.apply([x])), Real::from(2).ln());
    agree(Real::diff(1, 5, |x| f.apply([x])), -120);
    assert_eq!(refusal(f.apply([0])).to_string(), "a pole");
    refusal(Real::from(0) * f.apply([Real::pi().sin()]));
    refusal(Real::integrate(0, 1, |x| f.apply([x - &third])));
    refusal(Real::solve(0, 1, |x| f.apply([x - &third])));
    refusal(Real::maximum(0, 1, |x| f.apply([x - &third])));
    assert!(matches!(range(&f, -1, 1), Range::Partial(_)));
}

fn a_closed_domain<A: AppRationals>() {
    let f = closed::<A>();
    agree(f.apply([0]), 0);
    agree(f.apply([Real::pi().sin()]), 0);
    agree_to(8, Real::integrate(0, 1, |x| f.apply([x])), Real::ratio(2, 3));
    agree(Real::solve(0, 9, |x| f.apply([x]) - 2), 4);
    agree(Real::maximum(0, 1, |x| f.apply([x]) - x), Real::ratio(1, 4));
    agree(Real::ode(0, 1, 2, |_, y| f.apply([y])), 4);
    assert_eq!(refusal(f.apply([-1])).to_string(), "side needs an argument that is not negative");
    assert_eq!(refusal(Real::integrate(-1, 1, |x| f.apply([x]))).kind(), ErrorKind::Domain);
    refusal(Real::diff(0, 1, |x| f.apply([x])));
    assert!(matches!(range(&f, 0, 1), Range::Continuous(_)));
    assert!(matches!(range(&f, -1, 1), Range::Partial(_)));
}

fn an_open_domain<A: AppRationals>() {
    let f = open::<A>();
    agree(Real::integrate(1, 2, |x| f.apply([x])), Real::from(4).ln() - 1);
    agree(Real::solve(1, 3, |x| f.apply([x]) - 1), Real::e());
    assert_eq!(refusal(f.apply([0])).to_string(), "nats needs a positive argument");
    assert_eq!(refusal(f.apply([Real::pi().sin()])).kind(), ErrorKind::Domain);
    assert_eq!(refusal(Real::maximum(-1, 1, |x| f.apply([x]))).kind(), ErrorKind::Domain);
    assert!(matches!(range(&f, 0, 1), Range::Partial(_)));
    assert!(matches!(range(&f, -2, -1), Range::Undefined(_)));
}
