//! Maps that preserve or reflect order. Each suite takes the maps to draw from.

use order::{
    OrderEmbedding, OrderPreserving, OrderReflecting, PartialOrder, StrictOrder,
    StrictOrderEmbedding, StrictlyOrderPreserving, StrictlyOrderReflecting,
};
use proptest::prelude::*;

use crate::algebra::setoid_morphism;
use crate::{Element, Suite, finer};

/// The laws of [`OrderPreserving`].
pub fn order_preserving<F>(on: &mut Suite<F::Source>, maps: &BoxedStrategy<F>)
where
    F: OrderPreserving<Source: Element> + Element,
{
    setoid_morphism(on, maps);
    on.class_of::<F>("OrderPreserving", |on| {
        on.law_with("order_preserving", maps, |[x, y], f, k| {
            x.le_at(&y, finer(k)).then(|| f.apply(&x).le_at(&f.apply(&y), k))
        });
    });
}

/// The laws of [`OrderReflecting`].
pub fn order_reflecting<F>(on: &mut Suite<F::Source>, maps: &BoxedStrategy<F>)
where
    F: OrderReflecting<Source: Element> + Element,
{
    setoid_morphism(on, maps);
    on.class_of::<F>("OrderReflecting", |on| {
        on.law_with("order_reflecting", maps, |[x, y], f, k| {
            f.apply(&x).le_at(&f.apply(&y), finer(k)).then(|| x.le_at(&y, k))
        });
    });
}

/// The laws of [`OrderEmbedding`].
pub fn order_embedding<F>(on: &mut Suite<F::Source>, maps: &BoxedStrategy<F>)
where
    F: OrderEmbedding<Source: Element> + Element,
{
    order_preserving(on, maps);
    order_reflecting(on, maps);
}

/// The laws of [`StrictlyOrderPreserving`].
pub fn strictly_order_preserving<F>(on: &mut Suite<F::Source>, maps: &BoxedStrategy<F>)
where
    F: StrictlyOrderPreserving<Source: Element> + Element,
{
    setoid_morphism(on, maps);
    on.class_of::<F>("StrictlyOrderPreserving", |on| {
        on.law_with("strictly_order_preserving", maps, |[x, y], f, k| {
            x.lt_at(&y, k).then(|| f.apply(&x).lt_at(&f.apply(&y), finer(k)))
        });
    });
}

/// The laws of [`StrictlyOrderReflecting`].
pub fn strictly_order_reflecting<F>(on: &mut Suite<F::Source>, maps: &BoxedStrategy<F>)
where
    F: StrictlyOrderReflecting<Source: Element> + Element,
{
    setoid_morphism(on, maps);
    on.class_of::<F>("StrictlyOrderReflecting", |on| {
        on.law_with("strictly_order_reflecting", maps, |[x, y], f, k| {
            f.apply(&x).lt_at(&f.apply(&y), k).then(|| x.lt_at(&y, finer(k)))
        });
    });
}

/// The laws of [`StrictOrderEmbedding`].
pub fn strict_order_embedding<F>(on: &mut Suite<F::Source>, maps: &BoxedStrategy<F>)
where
    F: StrictOrderEmbedding<Source: Element> + Element,
{
    strictly_order_preserving(on, maps);
    strictly_order_reflecting(on, maps);
}
