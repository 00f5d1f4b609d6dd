//! Orders on a setoid.

use algebra::Side;
use order::{
    FullPseudoOrder, Lattice, Less, PartialOrder, PseudoOrder, StrictOrder, TotalOrder, max, min,
};

use crate::algebra::{setoid, strong_setoid};
use crate::{Element, Suite, finer};

/// The laws of [`PartialOrder`].
pub fn partial_order<T: PartialOrder + Element>(on: &mut Suite<T>) {
    setoid(on);
    on.class("PartialOrder", |on| {
        let twin = on.twin();
        on.law("proper", |[x, y], k| x.le_at(&y, k - 2).then(|| twin(&x).le_at(&twin(&y), k)));
        on.law("reflexive", |[x], k| x.le_at(&x, k));
        on.law("transitive", |[x, y, z], k| {
            (x.le_at(&y, k - 3) && y.le_at(&z, k - 3)).then(|| x.le_at(&z, k))
        });
        on.law("antisymmetric", |[x, y], k| {
            (x.le_at(&y, k - 2) && y.le_at(&x, k - 2)).then(|| x.equal_at(&y, k))
        });
    });
}

/// The laws of [`TotalOrder`], and that `cmp` is a decision procedure for it.
pub fn total_order<T: TotalOrder + Element>(on: &mut Suite<T>) {
    partial_order(on);
    full_pseudo_order(on);
    lattice(on);
    on.class("TotalOrder", |on| {
        on.law("total", |[x, y], k| x.le_at(&y, k) || y.le_at(&x, k));
        on.law("trichotomy", |[x, y], _| u8::from(x < y) + u8::from(x == y) + u8::from(y < x) == 1);
    });
    on.class("Decision<≤>", |on| {
        on.law("decides", |[x, y], k| {
            let order = x.cmp(&y);
            order.is_le() == x.le_at(&y, k)
                && order.is_eq() == (x == y)
                && x.partial_cmp(&y) == Some(order)
        });
    });
}

/// The laws of [`StrictOrder`].
pub fn strict_order<T: StrictOrder + Element>(on: &mut Suite<T>) {
    setoid(on);
    on.class("StrictOrder", |on| {
        let twin = on.twin();
        on.law("proper", |[x, y], k| x.lt_at(&y, k).then(|| twin(&x).lt_at(&twin(&y), k - 2)));
        on.law("irreflexive", |[x], k| !x.lt_at(&x, k));
        on.law("transitive", |[x, y, z], k| {
            (x.lt_at(&y, k) && y.lt_at(&z, k)).then(|| x.lt_at(&z, k - 1))
        });
    });
}

/// The laws of [`PseudoOrder`].
pub fn pseudo_order<T: PseudoOrder + Element>(on: &mut Suite<T>) {
    strong_setoid(on);
    strict_order(on);
    on.class("PseudoOrder", |on| {
        on.law("asymmetric", |[x, y], k| !(x.lt_at(&y, k) && y.lt_at(&x, k)));
        on.law("cotransitive", |[x, y, z], k| {
            let joins = |side: Less<T>, a: &T, b: &T| {
                side.points().0.equal_at(a, k)
                    && side.points().1.equal_at(b, k)
                    && a.lt_at(b, finer(k))
            };
            Less::search(&x, &y, k).map(|less| match less.cotransitive(&z) {
                Some(Side::Left(side)) => joins(side, &x, &z),
                Some(Side::Right(side)) => joins(side, &z, &y),
                None => false,
            })
        });
        on.law("apart_iff_total_lt", |[x, y], k| {
            let ordered = |k| x.lt_at(&y, k) || y.lt_at(&x, k);
            (!x.apart_at(&y, k) || ordered(k - 2)) && (!ordered(k) || x.apart_at(&y, k - 2))
        });
    });
}

/// The laws of [`FullPseudoOrder`].
pub fn full_pseudo_order<T: FullPseudoOrder + Element>(on: &mut Suite<T>) {
    pseudo_order(on);
    partial_order(on);
    on.class("FullPseudoOrder", |on| {
        on.law("le_iff_not_lt_flip", |[x, y], k| {
            (y.lt_at(&x, k - 2) || x.le_at(&y, k)) && !(y.lt_at(&x, k) && x.le_at(&y, k - 2))
        });
    });
}

/// The laws of [`Lattice`].
pub fn lattice<L: Lattice + Element>(on: &mut Suite<L>) {
    partial_order(on);
    on.class("Lattice", |on| {
        on.law("min_lower_bound", |[x, y], k| min(&x, &y).le_at(&x, k) && min(&x, &y).le_at(&y, k));
        on.law("min_greatest", |[x, y, z], k| {
            (z.le_at(&x, k - 2) && z.le_at(&y, k - 2)).then(|| z.le_at(&min(&x, &y), k))
        });
        on.law("max_upper_bound", |[x, y], k| x.le_at(&max(&x, &y), k) && y.le_at(&max(&x, &y), k));
        on.law("max_least", |[x, y, z], k| {
            (x.le_at(&z, k - 2) && y.le_at(&z, k - 2)).then(|| max(&x, &y).le_at(&z, k))
        });
    });
}
