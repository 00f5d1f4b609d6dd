//! The completion monad.

use algebra::Setoid;
use metric::{Complete, MetricSpace, PrelengthSpace, Product, UniformlyContinuous};
use ops::AppRationals;
use proptest::prelude::*;

use super::{ball, toward, two_to, uniformly_continuous};
use crate::{Element, Suite, finer};

type Arrow<X> = UniformlyContinuous<X, Complete<X>>;

/// `x` as a limit whose approximations stray toward `y` as far as they may.
fn limit<X: PrelengthSpace>(x: &X, y: &X) -> Complete<X> {
    let (x, y) = (x.clone(), y.clone());
    Complete::new(move |k| toward(&x, &y, k))
}

/// `f`, with its values made limits that stray toward `y`.
fn arrow<X: PrelengthSpace>(f: &UniformlyContinuous<X, X>, y: &X) -> Arrow<X> {
    let y = y.clone();
    f.then(&UniformlyContinuous::lipschitz(0, move |x| limit(x, &y)))
}

fn unit<X: MetricSpace>() -> Arrow<X> {
    UniformlyContinuous::lipschitz(0, |x: &X| Complete::unit(x.clone()))
}

/// Whether `x` is regular at `k` and a finer resolution, and is there within reach of `target`.
fn converges<X: MetricSpace>(x: &Complete<X>, target: &X, k: i64) -> bool {
    let (Ok(coarse), Ok(fine)) = (x.approximate(k), x.approximate(k - 9)) else { return false };
    ball(&(two_to::<X>(k) + two_to::<X>(k - 9)), &coarse, &fine, finer(k))
        && ball(&two_to::<X>(k), &coarse, target, finer(k))
}

/// The laws of [`Complete`] over a space, with `functions` on that space to map and bind.
pub fn completion_monad<X: PrelengthSpace + Element>(
    on: &mut Suite<X>,
    functions: &BoxedStrategy<UniformlyContinuous<X, X>>,
) {
    let two = (functions.clone(), functions.clone()).boxed();
    uniformly_continuous(on, &two.clone().prop_map(|(f, g)| f.then(&g)).boxed());
    on.class("Regular", |on| {
        on.law("unit", |[x], k| converges(&Complete::unit(x.clone()), &x, k));
        on.law("join", |[x, y], k| {
            converges(
                &limit(&x, &y).map(&arrow(&UniformlyContinuous::identity(), &y)).join(),
                &x,
                k,
            )
        });
        on.law_with("map", functions, |[x, y], f, k| {
            converges(&limit(&x, &y).map(&f), &f.apply(&x), k)
        });
        on.law_with("bind", functions, |[x, y, z], f, k| {
            converges(&limit(&x, &y).bind(&arrow(&f, &z)), &f.apply(&x), k)
        });
        on.law_with("map2", functions, |[x, y, z], f, k| {
            let modulus = f.clone();
            let both = UniformlyContinuous::new(
                move |Product(a, b): &Product<X, X>| Product(f.apply(b), a.clone()),
                move |k| modulus.modulus(k).min(k),
            );
            converges(&limit(&x, &z).map2(&limit(&y, &z), &both), &both.apply(&Product(x, y)), k)
        });
    });
    on.class("Monad", |on| {
        on.law("bind_unit", |[x, y], k| limit(&x, &y).bind(&unit()).equal_at(&limit(&x, &y), k));
        on.law_with("unit_bind", functions, |[x, y], f, k| {
            let f = arrow(&f, &y);
            Complete::unit(x.clone()).bind(&f).equal_at(&f.apply(&x), k)
        });
        on.law_with("bind_associative", &two, |[x, y], (f, g), k| {
            let (a, f, g) = (limit(&x, &y), arrow(&f, &y), arrow(&g, &y));
            let (function, modulus) = (f.clone(), f.clone());
            let bind_f = UniformlyContinuous::new(
                move |b: &Complete<X>| b.bind(&function),
                move |k| modulus.modulus(k),
            );
            a.bind(&g).bind(&f).equal_at(&a.bind(&g.then(&bind_f)), k)
        });
        on.law("map_identity", |[x, y], k| {
            limit(&x, &y).map(&UniformlyContinuous::identity()).equal_at(&limit(&x, &y), k)
        });
        on.law_with("map_compose", &two, |[x, y], (f, g), k| {
            limit(&x, &y).map(&f).map(&g).equal_at(&limit(&x, &y).map(&f.then(&g)), k)
        });
        on.law("join_unit", |[x, y], k| {
            Complete::unit(limit(&x, &y)).join().equal_at(&limit(&x, &y), k)
        });
        on.law("join_associative", |[x, y], k| {
            let twice = limit(&limit(&x, &y), &limit(&y, &x));
            let thrice = limit(&twice, &Complete::unit(Complete::unit(y)));
            let join = UniformlyContinuous::lipschitz(0, Complete::<Complete<X>>::join);
            thrice.join().join().equal_at(&thrice.map(&join).join(), k)
        });
    });
}

/// That [`Complete::compress`] changes no number, and makes its approximations short.
pub fn compress<A: AppRationals>(on: &mut Suite<A>) {
    on.class("Compress", |on| {
        on.law("compress_correct", |[x, y], k| converges(&limit(&x, &y).compress(), &x, k));
        on.law("short", |[x], k| {
            let long = Complete::unit(x + two_to::<A>(k - 500));
            long.compress().approximate(k).is_ok_and(|near| near.lowest_bit() >= k - 100)
        });
    });
}
