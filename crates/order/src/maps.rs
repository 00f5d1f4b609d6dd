//! Maps that preserve or reflect order.

use algebra::{
    Integers, IntegersToRing, Naturals, NaturalsToSemiRing, Ring, SemiRing, SetoidMorphism,
};

use crate::{FullPseudoSemiRingOrder, Less, PartialOrder, StrictOrder};

/// A map for which `x <= y` gives `f(x) <= f(y)`.
pub trait OrderPreserving: SetoidMorphism<Source: PartialOrder, Target: PartialOrder> {}

/// A map for which `f(x) <= f(y)` gives `x <= y`.
pub trait OrderReflecting: SetoidMorphism<Source: PartialOrder, Target: PartialOrder> {}

/// A map that preserves and reflects `<=`.
pub trait OrderEmbedding: OrderPreserving + OrderReflecting {}

impl<F: OrderPreserving + OrderReflecting> OrderEmbedding for F {}

/// A map for which `x < y` gives `f(x) < f(y)`.
pub trait StrictlyOrderPreserving:
    SetoidMorphism<Source: StrictOrder, Target: StrictOrder>
{
}

/// A map for which `f(x) < f(y)` gives `x < y`.
pub trait StrictlyOrderReflecting:
    SetoidMorphism<Source: StrictOrder, Target: StrictOrder>
{
}

/// A map that preserves and reflects `<`.
pub trait StrictOrderEmbedding: StrictlyOrderPreserving + StrictlyOrderReflecting {}

impl<F: StrictlyOrderPreserving + StrictlyOrderReflecting> StrictOrderEmbedding for F {}

/// The map `z + _`.
#[derive(Clone, Debug)]
pub struct Translation<R>(pub R);

impl<R: SemiRing> SetoidMorphism for Translation<R> {
    type Source = R;
    type Target = R;
    fn apply(&self, x: &R) -> R {
        self.0.plus(x)
    }
}

/// The map `z * _`, for a positive `z`.
#[derive(Clone, Debug)]
pub struct Scaling<R>(R);

impl<R: FullPseudoSemiRingOrder> Scaling<R> {
    /// Scaling by `factor`, if it is seen to be positive at a resolution down to `2^finest`. The
    /// paper's `PropHolds (0 < z)` is this check.
    pub fn new(factor: R, finest: i64) -> Option<Self> {
        Less::positive(&factor, finest).map(|_| Self(factor))
    }
}

impl<R: SemiRing> SetoidMorphism for Scaling<R> {
    type Source = R;
    type Target = R;
    fn apply(&self, x: &R) -> R {
        self.0.times(x)
    }
}

macro_rules! embeds_both_orders {
    ([$($generics:tt)*] $map:ty) => {
        impl<$($generics)*> OrderPreserving for $map {}
        impl<$($generics)*> OrderReflecting for $map {}
        impl<$($generics)*> StrictlyOrderPreserving for $map {}
        impl<$($generics)*> StrictlyOrderReflecting for $map {}
    };
}

embeds_both_orders!([R: FullPseudoSemiRingOrder] Translation<R>);
embeds_both_orders!([R: FullPseudoSemiRingOrder] Scaling<R>);

// The naturals and the integers have only one order that agrees with their arithmetic.
embeds_both_orders!([N: Naturals, R: FullPseudoSemiRingOrder] NaturalsToSemiRing<N, R>);
embeds_both_orders!([Z: Integers, R: Ring + FullPseudoSemiRingOrder] IntegersToRing<Z, R>);
