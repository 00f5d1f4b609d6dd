//! All that a backend must satisfy, in the parts that [`certify!`](crate::certify) makes tests of.

use algebra::{Frac, IntegersToRing, Multiplicative, NaturalsToSemiRing, NonNeg};
use metric::{Complete, Product, UniformlyContinuous};
use ops::{Abs, AppRationals};
use proptest::prelude::*;

use crate::algebra::the_map;
use crate::{Report, algebra as algebra_laws, check, metric as metric_laws, sample};
use crate::{ops as ops_laws, order as order_laws};

/// The backend's integers are a `BigInteger`.
pub fn integers<A: AppRationals>() -> Report {
    check(sample::integers::<A::Int>(), |on| {
        ops_laws::big_integer(on);
        let to_fractions = the_map::<IntegersToRing<A::Int, Frac<A::Int>>>();
        algebra_laws::injective(on, &to_fractions);
        order_laws::order_embedding(on, &to_fractions);
        order_laws::strict_order_embedding(on, &to_fractions);
    })
}

/// Their non-negative cone is the naturals.
pub fn naturals<A: AppRationals>() -> Report {
    check(sample::naturals::<A::Int>(), |on| {
        algebra_laws::naturals::<_, A>(on);
        algebra_laws::cast::<_, A::Int>(on);
        order_laws::total_order(on);
        order_laws::full_pseudo_semiring_order(on);
        let to_dense_set = the_map::<NaturalsToSemiRing<NonNeg<A::Int>, A>>();
        order_laws::order_embedding(on, &to_dense_set);
        order_laws::strict_order_embedding(on, &to_dense_set);
        ops_laws::shiftl::<u64, _>(on);
        ops_laws::nat_pow(on);
    })
}

/// Their fractions are the rationals.
pub fn fractions<A: AppRationals>() -> Report {
    let fractions = sample::fractions::<A::Int>();
    let units = check(sample::units(&fractions), algebra_laws::ab_group::<Multiplicative, _>);
    units.and(check(fractions, |on| {
        algebra_laws::rationals::<_, A::Int>(on);
        order_laws::total_order(on);
        order_laws::full_pseudo_semiring_order(on);
        ops_laws::abs(on);
        ops_laws::shiftl::<i64, _>(on);
        ops_laws::dec_int_pow(on);
    }))
}

/// The backend is an `AppRationals`.
pub fn dense_set<A: AppRationals>() -> Report {
    check(sample::dyadics::<A>(), ops_laws::app_rationals)
}

/// It is a prelength space, as is its plane, and completion is a monad on both.
pub fn line<A: AppRationals>() -> Report {
    let points = sample::points::<A>();
    // |a x + b| has slope at most 8, and the shear (y, a x + y) at most 9.
    let folds = (-8..=8_i64, points.elements()).prop_map(|(a, b)| {
        UniformlyContinuous::lipschitz(3, move |x: &A| (A::from(a) * x + &b).abs())
    });
    let shears = (-8..=8_i64).prop_map(|a| {
        UniformlyContinuous::lipschitz(4, move |Product(x, y): &Product<A, A>| {
            Product(y.clone(), A::from(a) * x + y)
        })
    });
    let plane = check(sample::pairs(&points, &points), |on| {
        metric_laws::prelength_space(on);
        metric_laws::completion_monad(on, &shears.boxed());
    });
    plane.and(check(points, |on| {
        metric_laws::prelength_space(on);
        metric_laws::completion_monad(on, &folds.boxed());
        metric_laws::compress(on);
        algebra_laws::cast::<_, Complete<A>>(on);
    }))
}

/// Its completion is a pseudo-ordered field and a prelength space.
pub fn completion<A: AppRationals>() -> Report {
    check(sample::limits::<A>(), |on| {
        ops_laws::real_field(on);
        algebra_laws::integral_domain(on);
        metric_laws::prelength_space(on);
    })
}
