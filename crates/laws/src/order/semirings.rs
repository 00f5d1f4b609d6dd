//! Orders that agree with `+` and `*`.

use order::{
    FullPseudoSemiRingOrder, PseudoSemiRingOrder, Scaling, SemiRingOrder, StrictSemiRingOrder,
    Translation,
};
use proptest::prelude::*;

use super::{
    full_pseudo_order, order_embedding, partial_order, pseudo_order, strict_order,
    strict_order_embedding,
};
use crate::algebra::{semiring, strongly_extensional};
use crate::{Element, Suite, finer};

/// The laws of [`SemiRingOrder`].
pub fn semiring_order<R: SemiRingOrder + Element>(on: &mut Suite<R>) {
    semiring(on);
    partial_order(on);
    on.class("SemiRingOrder", |on| {
        on.law("plus_embedding", |[x, y, z], k| {
            let moved = |k| z.plus(&x).le_at(&z.plus(&y), k);
            (!x.le_at(&y, k - 2) || moved(k)) && (!moved(k - 2) || x.le_at(&y, k))
        });
        on.law("nonneg_mult_compat", |[x, y], k| {
            let nonneg = |x: &R, k| R::zero().le_at(x, k);
            (nonneg(&x, finer(k)) && nonneg(&y, finer(k))).then(|| nonneg(&x.times(&y), k))
        });
    });
}

/// The laws of [`StrictSemiRingOrder`].
pub fn strict_semiring_order<R: StrictSemiRingOrder + Element>(on: &mut Suite<R>) {
    semiring(on);
    strict_order(on);
    on.class("StrictSemiRingOrder", |on| {
        on.law("plus_embedding", |[x, y, z], k| {
            let moved = |k| z.plus(&x).lt_at(&z.plus(&y), k);
            (!x.lt_at(&y, k) || moved(k - 2)) && (!moved(k) || x.lt_at(&y, k - 2))
        });
        on.law("pos_mult_compat", |[x, y], k| {
            let positive = |x: &R, k| R::zero().lt_at(x, k);
            (positive(&x, k) && positive(&y, k)).then(|| positive(&x.times(&y), finer(k)))
        });
    });
}

/// The laws of [`PseudoSemiRingOrder`].
pub fn pseudo_semiring_order<R: PseudoSemiRingOrder + Element>(on: &mut Suite<R>) {
    pseudo_order(on);
    strict_semiring_order(on);
    on.class("PseudoSemiRingOrder", |on| {
        on.law("partial_minus", |[x, y], k| match y.partial_minus(&x) {
            Some(z) => y.equal_at(&x.plus(&z), k),
            None => y.lt_at(&x, finer(k)),
        });
        strongly_extensional(on, "mult_ext", R::times);
    });
}

/// The laws of [`FullPseudoSemiRingOrder`], and the lemmas that the paper proves once for all its
/// instances.
pub fn full_pseudo_semiring_order<R: FullPseudoSemiRingOrder + Element>(on: &mut Suite<R>) {
    pseudo_semiring_order(on);
    full_pseudo_order(on);
    semiring_order(on);
    on.class("FullPseudoSemiRingOrder", |on| {
        on.law("plus_compat", |[x1, y1, x2, y2], k| {
            (x1.le_at(&y1, k - 3) && x2.le_at(&y2, k - 3)).then(|| (x1 + x2).le_at(&(y1 + y2), k))
        });
        on.law("lt_1_2", |[], k| R::one().lt_at(&(R::one() + R::one()), finer(k)));
        on.law("square_nonneg", |[x], k| R::zero().le_at(&x.times(&x), k));

        let translations = on.elements().prop_map(Translation).boxed();
        order_embedding(on, &translations);
        strict_order_embedding(on, &translations);
        let positive = |z| Scaling::new(z, -32);
        let scalings = on.elements().prop_filter_map("not positive", positive).boxed();
        order_embedding(on, &scalings);
        strict_order_embedding(on, &scalings);
    });
}
