//! The reals: as an ordered field, as a completion, and with their functions.

use std::cmp::Ordering;

use algebra::{ApartZero, Field, Ring, SemiRing};
use ops::{Abs, Reals, ShiftL};
use order::{FullPseudoSemiRingOrder, Lattice, Less};
use proptest::prelude::*;

use super::{abs, int_pow, nat_pow, shiftl};
use crate::algebra::field;
use crate::order::{full_pseudo_semiring_order, lattice};
use crate::sample::points;
use crate::{Element, Suite, finer};

/// The laws of a pseudo-ordered field whose observations measure distance, as those of reals do.
pub fn real_field<R>(on: &mut Suite<R>)
where
    R: Field + FullPseudoSemiRingOrder + Lattice + ShiftL<i64> + Element,
{
    field(on);
    full_pseudo_semiring_order(on);
    lattice(on);
    abs(on);
    shiftl::<i64, R>(on);
    nat_pow(on);
    on.class("Observation", |on| {
        let above = |x: &R, k: i64| x.plus(&(R::one() << k));
        on.law("blind_up_to_the_resolution", |[x], k| {
            let y = above(&x, k);
            x.equal_at(&y, k) && y.le_at(&x, k) && !x.apart_at(&y, k) && !x.lt_at(&y, k)
        });
        on.law("sharp_from_four_times_it", |[x], k| {
            let y = above(&x, k + 2);
            !x.equal_at(&y, k) && !y.le_at(&x, k) && x.apart_at(&y, k) && x.lt_at(&y, k)
        });
        on.law("search_finds_a_witness", |[x], k| {
            Less::search(&x, &above(&x, k), k - 2).is_some_and(|less| less.resolution() < k)
        });
        on.law("true_witness_is_accepted", |[x], k| {
            Less::given(&x, &above(&x, k), k).is_some()
                && ApartZero::given(&above(&x.abs(), k), k).is_some()
        });
        on.law("false_witness_is_refused", |[x], k| {
            Less::given(&above(&x, k), &x, k).is_none()
                && ApartZero::given(&x.minus(&x), k).is_none()
        });
    });
}

/// The laws of [`Reals`].
pub fn reals<R: Reals>(on: &mut Suite<R>) {
    real_field(on);
    int_pow(on);
    on.class("Reals", |on| {
        completion(on);
        answers(on);
        exponentials(on);
        angles(on);
    });
}

fn completion<R: Reals>(on: &mut Suite<R>) {
    let dense = points::<R::Dense>().elements();
    let step = |k: i64| R::Dense::one() << k;
    on.law_with("from_dense_morphism", &(dense.clone(), dense.clone()).boxed(), |[], (a, b), k| {
        let (x, y) = (R::from_dense(&a), R::from_dense(&b));
        R::from_dense(&a.plus(&b)).equal_at(&x.plus(&y), k)
            && R::from_dense(&(a * b)).equal_at(&(x * y), k)
    });
    on.law_with("from_i64", &any::<i64>().boxed(), |[], n, k| {
        R::from(n).equal_at(&R::from_dense(&n.into()), k) && R::from(1).equal_at(&R::one(), k)
    });
    on.law_with("approximate_dense", &dense, |[], a, k| {
        R::from_dense(&a).approximate(k).is_ok_and(|near| near.minus(&a).abs() <= step(k))
    });
    on.law("approximate", |[x], k| {
        let error = x.approximate(k).map(|near| (R::from_dense(&near) - &x).abs());
        error.is_ok_and(|error| error.le_at(&(R::one() << k), finer(k)))
    });
    on.law("div", |[x, y], k| {
        let quotient = x.times(&R::reciprocal(&ApartZero::search(&y, k)?));
        Some(quotient.equal_at(&(x.clone() / &y), k) && quotient.equal_at(&(x / y), k))
    });
}

fn answers<R: Reals>(on: &mut Suite<R>) {
    on.law("compare", |[x], k| {
        let y = x.plus(&(R::one() << k));
        matches!((x.compare(&y), y.compare(&x)), (Ok(Ordering::Less), Ok(Ordering::Greater)))
    });
    on.law_with("to_decimal", &(0..40_usize).boxed(), |[x], places, k| {
        let text = x.to_decimal(places).unwrap_or_default();
        let half_place = R::from(10).int_pow(-(places as i64)) << -1;
        text.parse::<R>().is_ok_and(|read| (read - &x).abs().le_at(&half_place, finer(k)))
            && text.split_once('.').map_or(0, |(_, after)| after.len()) == places
            && text == format!("{x:.places$}")
    });
    on.law_with("ties_go_to_even", &(-50..50_i64).boxed(), |[], n, _| {
        let even = n + n.rem_euclid(2);
        (R::from(2 * n + 1) << -1).to_decimal(0).is_ok_and(|text| text == even.to_string())
    });
    on.law_with("from_str", &(-999..=999_i64, 0..1000_i64).boxed(), |[], (whole, part), k| {
        let thousandths = 1000 * whole + if whole < 0 { -part } else { part };
        let read = format!("{whole}.{part:03}").parse::<R>();
        read.is_ok_and(|x| (x * R::from(1000)).equal_at(&R::from(thousandths), k))
            && format!("{whole}..{part}").parse::<R>().is_err()
    });
    on.law("undefined_has_no_value", |[x], k| {
        let negative = -(x.abs() + R::one());
        [negative.sqrt(), negative.ln(), x.clone() / R::zero()].iter().all(|undefined| {
            let seen = undefined.equal_at(&x, k) || undefined.apart_at(&x, k);
            undefined.approximate(k).is_err() && undefined.to_decimal(3).is_err() && !seen
        })
    });
}

fn exponentials<R: Reals>(on: &mut Suite<R>) {
    on.law("sqrt", |[x], k| x.int_pow(2).sqrt().equal_at(&x.abs(), k));
    // Together these two admit no other function.
    on.law("exp_plus", |[x, y], k| x.plus(&y).exp().equal_at(&(x.exp() * y.exp()), k));
    on.law("exp_above_its_tangent", |[x], k| x.plus(&R::one()).le_at(&x.exp(), finer(k)));
    on.law("e", |[], k| R::e().equal_at(&R::one().exp(), k));
    on.law("ln", |[x], k| x.exp().ln().equal_at(&x, k));
    on.law("pow", |[x, y], k| x.exp().pow(&y.sin()).equal_at(&(x * y.sin()).exp(), k));
    on.law("sinh_cosh", |[x], k| {
        (x.cosh() + x.sinh()).equal_at(&x.exp(), k)
            && (x.cosh() - x.sinh()).equal_at(&(-x).exp(), k)
    });
    on.law("tanh", |[x], k| (x.tanh() * x.cosh()).equal_at(&x.sinh(), k));
    on.law("asinh", |[x], k| x.sinh().asinh().equal_at(&x, k));
    on.law("acosh", |[x], k| x.cosh().acosh().equal_at(&x.abs(), k));
    on.law("atanh", |[x], k| x.tanh().atanh().equal_at(&x, k));
}

fn angles<R: Reals>(on: &mut Suite<R>) {
    let in_half_turn = |angle: &R, k| angle.abs().le_at(&(R::pi() << -1), k);
    on.law("sin_plus", |[x, y], k| {
        x.plus(&y).sin().equal_at(&(x.sin() * y.cos() + x.cos() * y.sin()), k)
    });
    on.law("pythagoras", |[x], k| (x.sin().int_pow(2) + x.cos().int_pow(2)).equal_at(&R::one(), k));
    on.law("sin_in_radians", |[x], k| {
        ((x.sin() - &x).abs() * R::from(6)).le_at(&x.abs().int_pow(3), finer(k))
    });
    on.law("pi", |[], k| {
        R::pi().sin().equal_at(&R::zero(), k) && R::pi().equal_at(&R::from(3), -2)
    });
    on.law("tan", |[x], k| {
        x.cos().apart_at(&R::zero(), -20).then(|| (x.tan() * x.cos()).equal_at(&x.sin(), k))
    });
    on.law("atan", |[x], k| x.atan().tan().equal_at(&x, k) && in_half_turn(&x.atan(), k));
    on.law("asin", |[x], k| {
        let angle = x.sin().asin();
        angle.sin().equal_at(&x.sin(), k) && in_half_turn(&angle, k)
    });
    on.law("acos", |[x], k| (x.sin().acos() + x.sin().asin()).equal_at(&(R::pi() << -1), k));
}
