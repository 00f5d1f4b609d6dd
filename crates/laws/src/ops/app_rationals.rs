//! Every method of `AppRationals`, stated in the fractions of its integers.

use algebra::{DecField, Frac, Ring, SemiRing, SetoidMorphism};
use ops::{Abs, AppRationals, BigInteger, ToRationals};
use proptest::prelude::*;

use super::{abs, nat_pow, shiftl};
use crate::Suite;
use crate::algebra::{injective, integral_domain, semiring_morphism, the_map, trivial_apart};
use crate::order::{
    full_pseudo_semiring_order, order_embedding, strict_order_embedding, total_order,
};
use crate::sample::{fractions, integer, word};

/// The paper's `'x`.
fn q<A: AppRationals>(x: &A) -> Frac<A::Int> {
    ToRationals::default().apply(x)
}

/// The paper's `ball (2 ^ k) x y`.
fn ball<Z: BigInteger>(k: i64, x: &Frac<Z>, y: &Frac<Z>) -> bool {
    x.minus(y).abs() <= Frac::one() << k
}

/// The `n` with `2^(n-1) <= |x| < 2^n`, give or take one.
fn size<Z: BigInteger>(x: &Frac<Z>) -> i64 {
    x.numerator().bit_len() - x.denominator().bit_len()
}

/// How many leading bits of a result to ask for: often about none, or about a word.
fn lengths() -> BoxedStrategy<i64> {
    prop_oneof![-4..=4_i64, -70..=200_i64, 0..=4000_i64].boxed()
}

/// The law of [`AppDiv`](ops::AppDiv).
pub fn app_div<A: AppRationals>(on: &mut Suite<A>) {
    on.class("AppDiv", |on| {
        on.law_with("aq_div", &lengths(), |[x, y], length, _| {
            let quotient = q(&x) * q(&y).dec_recip();
            let k = size(&quotient) - length;
            ball(k, &q(&x.app_div(&y, k)), &quotient)
        });
        on.law("aq_div_0", |[x], k| ball(k, &q(&x.app_div(&A::zero(), k)), &Frac::zero()));
    });
}

/// The laws of [`AppApprox`](ops::AppApprox).
pub fn app_approx<A: AppRationals>(on: &mut Suite<A>) {
    on.class("AppApprox", |on| {
        on.law_with("aq_compress", &lengths(), |[x], length, _| {
            let k = size(&q(&x)) - length;
            ball(k, &q(&x.app_approx(k)), &q(&x))
        });
        // Without this the identity would do, and numbers would grow without bound.
        on.law_with("short", &lengths(), |[x], length, _| {
            let k = size(&q(&x)) - length;
            x.app_approx(k).lowest_bit() >= k - 64
        });
    });
}

/// The laws of [`AppRationals`].
pub fn app_rationals<A: AppRationals>(on: &mut Suite<A>) {
    integral_domain(on);
    trivial_apart(on);
    total_order(on);
    full_pseudo_semiring_order(on);
    let embedding = the_map::<ToRationals<A>>();
    semiring_morphism(on, &embedding);
    injective(on, &embedding);
    order_embedding(on, &embedding);
    strict_order_embedding(on, &embedding);
    app_div(on);
    app_approx(on);
    abs(on);
    shiftl::<i64, A>(on);
    nat_pow(on);
    on.class("AppRationals", |on| {
        conversions(on);
        bits(on);
        products(on);
        huge_exponents(on);
    });
}

fn conversions<A: AppRationals>(on: &mut Suite<A>) {
    on.law_with("aq_dense_embedding", &fractions::<A::Int>().elements(), |[], fraction, k| {
        ball(k, &q(&ToRationals::<A>::default().app_inverse(&fraction, k)), &fraction)
    });
    on.law_with("aq_ints_mor", &word(), |[], n, _| {
        q(&A::from(n as i64)) == A::Int::from(n as i64).into()
    });
    on.law("to_fraction", |[x], _| x.to_fraction().1 > A::Int::zero());
    let scaled = (integer::<A::Int>(48), -300..=300_i64).boxed();
    on.law_with("from_scaled", &scaled, |[], (m, e), _| {
        q(&A::from_scaled(m.clone(), e)) == Frac::from(m) << e
    });
    on.law_with("floor_scaled", &lengths(), |[x], length, _| {
        let e = size(&q(&x)) - length;
        let rest = (q(&x) << -e) - Frac::from(x.floor_scaled(e));
        Frac::zero() <= rest && rest < Frac::one()
    });
    on.law_with("round_scaled", &lengths(), |[x], length, _| {
        let e = size(&q(&x)) - length;
        let twice_rest = ((q(&x) << -e) - Frac::from(x.round_scaled(e))) << 1;
        -Frac::one() <= twice_rest && twice_rest < Frac::one()
    });
}

fn bits<A: AppRationals>(on: &mut Suite<A>) {
    on.law("sign", |[x, y], _| x.minus(&y).sign() == q(&x).cmp(&q(&y)));
    on.law("leading_bits", |[x], _| match x.leading_bits() {
        None => q(&x) == Frac::zero(),
        Some((m, e)) => {
            let at = |m: u64| Frac::from(A::Int::from(m)) << e;
            m >= 1 << 31 && (at(m.into())..at(u64::from(m) + 1)).contains(&q(&x).abs())
        }
    });
    on.law("lowest_bit", |[x], _| {
        let is_multiple = |e: i64| {
            let scaled = q(&x) << -e;
            scaled.numerator().div_rem_floor(scaled.denominator()).1.is_zero()
        };
        match x.lowest_bit() {
            i64::MAX => q(&x) == Frac::zero(),
            // A denominator of n bits holds fewer than n twos.
            i64::MIN => !is_multiple(-q(&x).denominator().bit_len()),
            e => is_multiple(e) && !is_multiple(e + 1),
        }
    });
}

fn products<A: AppRationals>(on: &mut Suite<A>) {
    on.law_with("mul_threaded", &(1..=3_usize).boxed(), |[x, y], threads, _| {
        x.mul_threaded(&y, threads) == x.times(&y)
    });
    on.law_with("app_mul", &(lengths(), 1..=3_usize).boxed(), |[x, y], (length, threads), _| {
        [(&x, &y), (&x, &x)].iter().all(|(x, y)| {
            let product = q(*x) * q(*y);
            let k = size(&product) - length;
            ball(k, &q(&x.app_mul(y, k, threads)), &product)
        })
    });
}

/// Fractions cannot hold `2^(2^50)`, so these laws shift there and back.
fn huge_exponents<A: AppRationals>(on: &mut Suite<A>) {
    let far = prop_oneof![1_i64 << 40..1 << 60, -(1_i64 << 60)..-(1 << 40)].boxed();
    on.law_with("exact_at_huge_exponents", &far, |[x, y], n, k| {
        let (a, b) = (x.clone() << n, y.clone() << n);
        a.plus(&b) << -n == x.plus(&y)
            && a.minus(&b) << -n == x.minus(&y)
            && a.times(&b) << (-2 * n) == x.times(&y)
            && a.plus(&A::zero()) == a
            && a.cmp(&b) == x.cmp(&y)
            && a.floor_scaled(k + n) == x.floor_scaled(k)
            && a.leading_bits() == x.leading_bits().map(|(m, e)| (m, e + n))
    });
    on.law_with("approximate_at_huge_exponents", &far, |[x, y], n, k| {
        let (a, back) = (x.clone() << n, |result: A| q(&(result << -n)));
        ball(k, &back(a.app_approx(k + n)), &q(&x))
            && ball(k, &back(a.app_div(&y, k + n)), &(q(&x) * q(&y).dec_recip()))
            && ball(k, &back(a.app_mul(&y, k + n, 1)), &(q(&x) * q(&y)))
    });
    on.law_with("across_huge_exponents", &far, |[x, y], n, k| {
        let tiny = x.abs() << -n.abs();
        let negligible = |result: A| result.abs() <= A::one() << k;
        (y == A::zero() || tiny < y.abs())
            && tiny.floor_scaled(k).is_zero()
            && negligible(tiny.app_approx(k))
            && negligible(tiny.app_div(&y, k))
            && negligible(tiny.app_mul(&y, k, 1))
    });
}
