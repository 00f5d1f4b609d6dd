//! Analytic functions, in every question and form.

use exact_reals::generic::Real;
use exact_reals::ops::AppRationals;
use exact_reals::{Analysis, Curve, Limits, Range};
use language::{Reply, Session};

use crate::samples::{Parts, circle, exponentials, scaled};
use crate::{agree, agree_to};

crate::on_backends! {
    digits_and_comparisons proofs roots_and_extrema integrals derivatives odes curves_and_plots
    two_operands two_results
}

fn digits_and_comparisons<A: AppRationals>() {
    let (x, strict) = (Real::<A>::from(2).sqrt(), Limits::default().strict(true));
    for f in exponentials() {
        agree_to(100, f.apply([f.apply([&x])]), x.exp().exp());
        assert!(f.apply([1]).compare(Real::ratio(2719, 1000)).unwrap().is_lt());
        assert!(f.apply([&x]).within(&strict).compare(f.apply([2 / &x])).unwrap().is_eq());
    }
}

fn proofs<A: AppRationals>() {
    let strict = Limits::default().strict(true).extra_bits(200);
    let is_equal = |x: Real<A>, y| x.within(&strict).compare(y).is_ok_and(|order| order.is_eq());
    let [short, other, _, by_definition] = exponentials::<A>();
    assert!(is_equal(by_definition.apply([Real::from(3).ln()]), Real::from(3)));
    assert!(!is_equal(short.apply([1]), other.apply([1])));

    let exact = |x: &exact_reals::Ratio<A::Int>| (x.to_string() == "1").then(Real::e);
    let f = Parts { exact, ..Parts::new("grow(x)") }.build();
    assert!(is_equal(f.apply([1]), Real::e()) && is_equal(f.apply([1]).ln().floor(), 1.into()));
    assert!(!is_equal(f.apply([2]), Real::from(2).exp()));
}

fn roots_and_extrema<A: AppRationals>() {
    for f in exponentials::<A>() {
        agree(Real::solve(0, 2, |x| f.apply([x]) - 3), Real::from(3).ln());
        agree(Real::maximum(0, 3, |x| x * f.apply([-x])), 1 / Real::e());
        agree(Real::minimum(0, 3, |x| f.apply([x]) - 2 * x), 2 - Real::from(4).ln());
    }
}

fn integrals<A: AppRationals>() {
    for f in exponentials::<A>() {
        agree(Real::integrate(0, 1, |x| x * f.apply([x * x])), (Real::e() - 1) / 2);
    }
}

#[test]
fn integrals_to_300_places_need_no_disks() {
    for f in exponentials::<exact_reals::backend::Selected>() {
        agree_to(300, Real::integrate(0, 1, |x| f.apply([x])), Real::e() - 1);
    }
}

fn derivatives<A: AppRationals>() {
    for f in exponentials::<A>() {
        agree(Real::diff(1, 30, |x| f.apply([2 * x])), Real::from(2).exp() * (1 << 30));
        // The term of e^(x²) in x^10 is 1/5!.
        agree(Real::diff(0, 10, |x| f.apply([x * x])), 30240);
        let third = |x: &Real<A>| Real::diff(x, 3, |t| f.apply([2 * t]));
        agree(Real::integrate(0, 1, third), 4 * (Real::from(2).exp() - 1));
    }
}

fn odes<A: AppRationals>() {
    for f in exponentials::<A>() {
        agree(Real::ode(0, 0, 1, |_, y| f.apply([-y])), Real::from(2).ln());
    }
}

fn curves_and_plots<A: AppRationals>() {
    for f in exponentials::<A>() {
        let (ends, limits) = ([0, 1].map(|n| Real::<A>::ratio(n, 8)), Limits::default());
        let range = Curve::new(|x| f.apply([x])).range(&ends[0], &ends[1], &limits).unwrap();
        let Range::Continuous(values) = range else { panic!("{range:?}") };
        assert!(ends.iter().all(|x| values.overlaps(&x.exp().enclose(-60).unwrap())));
        assert!(values.radius().exponent() < -2);

        let mut session = Session::<A>::new();
        session.add_function(f).unwrap();
        let mut plot = |body| session.run(&format!("plot 0..1 {body}")).unwrap().remove(0);
        let picture = |plot: Reply| plot.text().unwrap().replace("grow", "exp");
        assert_eq!(picture(plot("grow(x)")), picture(plot("exp(x)")));
    }
}

fn two_operands<A: AppRationals>() {
    let (f, e) = (scaled::<A>(), Real::<A>::e());
    agree(f.apply([3, 1]), 3 * &e);
    agree(Real::integrate(0, 1, |x| f.apply([x, x])), 1);
    agree(Real::integrate(0, 1, |x| f.apply([x, &Real::from(1)])), &e / 2);
    agree(Real::solve(0, 2, |x| f.apply([x, x]) - &e), 1);
    agree(Real::maximum(0, 3, |x| f.apply([x, &-x])), 1 / &e);
    agree(Real::diff(1, 12, |x| f.apply([x, x])), 13 * &e);
    agree(Real::diff(1, 1, |x| Real::diff(1, 2, |y| f.apply([x, y]))), &e);
    agree(Real::ode(0, 0, 2, |t, y| f.apply([t, &-y])), Real::from(3).ln());
}

fn two_results<A: AppRationals>() {
    let (f, one) = (circle::<A>(), Real::<A>::from(1));
    let [sin, cos] = [0, 1].map(|of| {
        let f = f.clone();
        move |x: &Real<A>| f.apply_all([x]).swap_remove(of)
    });
    agree(cos(&one), one.cos());
    assert!(cos(&one).compare(cos(&one)).unwrap().is_eq());
    assert!(cos(&one).compare(sin(&one)).unwrap().is_lt());
    agree(Real::integrate(0, 1, |x| sin(x) * cos(x)), one.sin().pow(2) / 2);
    agree(Real::integrate(0, 1, &cos), one.sin());
    agree(Real::solve(1, 2, &cos), Real::pi() / 2);
    agree(Real::maximum(0, 2, |x| sin(x) + cos(x)), Real::from(2).sqrt());
    agree(Real::diff(1, 21, &cos), -one.sin());
    agree(Real::ode(0, 1, 1, |t, y| y * cos(t)), one.sin().exp());
}
