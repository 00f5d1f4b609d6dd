//! Equality and apartness.

use algebra::{Apart, Setoid, Side, StrongSetoid, TrivialApart};

use crate::{Element, Suite, finer};

/// The laws of [`Setoid`].
pub fn setoid<T: Setoid + Element>(on: &mut Suite<T>) {
    on.class("Setoid", |on| {
        let twin = on.twin();
        on.law("reflexive", |[x], k| x.equal_at(&x, k) && x.equal_at(&twin(&x), k));
        // The premises are only as much finer as the blur of an observation requires.
        on.law("symmetric", |[x, y], k| x.equal_at(&y, k - 2).then(|| y.equal_at(&x, k)));
        on.law("transitive", |[x, y, z], k| {
            (x.equal_at(&y, k - 3) && y.equal_at(&z, k - 3)).then(|| x.equal_at(&z, k))
        });
    });
}

/// The laws of [`StrongSetoid`].
pub fn strong_setoid<T: StrongSetoid + Element>(on: &mut Suite<T>) {
    setoid(on);
    on.class("StrongSetoid", |on| {
        on.law("irreflexive", |[x], k| !x.apart_at(&x, k));
        on.law("symmetric", |[x, y], k| x.apart_at(&y, k).then(|| y.apart_at(&x, k - 2)));
        on.law("cotransitive", |[x, y, z], k| {
            let joins = |side: Apart<T>, a: &T, b: &T| {
                side.points().0.equal_at(a, k)
                    && side.points().1.equal_at(b, k)
                    && a.apart_at(b, finer(k))
            };
            Apart::search(&x, &y, k).map(|apart| match apart.cotransitive(&z) {
                Some(Side::Left(side)) => joins(side, &x, &z),
                Some(Side::Right(side)) => joins(side, &z, &y),
                None => false,
            })
        });
        on.law("tight_apart", |[x, y], k| {
            (x.apart_at(&y, k - 2) || x.equal_at(&y, k))
                && !(x.apart_at(&y, k) && x.equal_at(&y, k - 2))
        });
    });
}

/// The laws of [`TrivialApart`], and that `==` is a decision procedure for `=`.
pub fn trivial_apart<T: TrivialApart + Element>(on: &mut Suite<T>) {
    strong_setoid(on);
    on.class("TrivialApart", |on| {
        on.law("trivial_apart", |[x, y], k| x.apart_at(&y, k) == (x != y));
    });
    on.class("Decision<=>", |on| {
        on.law("decides", |[x, y], k| (x == y) == x.equal_at(&y, k) && (x == y) ^ (x != y));
        on.law("prod_dec", |[a, b, c, d], k| {
            (&a, &c).equal_at(&(&b, &d), k) == (a.equal_at(&b, k) && c.equal_at(&d, k))
        });
    });
}
