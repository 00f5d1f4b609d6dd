//! Maps that preserve structure.
//!
//! A Rust closure cannot carry a class, so a morphism is a value of a type that names it.

use std::marker::PhantomData;

use crate::{
    Additive, Frac, Integers, Monoid, Multiplicative, Naturals, Rationals, Ring, SemiGroup,
    SemiRing, Setoid, StrongSetoid,
};

/// A map that respects equality: `x = y` gives `f(x) = f(y)`.
pub trait SetoidMorphism {
    /// The domain.
    type Source: Setoid;
    /// The codomain.
    type Target: Setoid;

    /// `f(x)`.
    fn apply(&self, x: &Self::Source) -> Self::Target;
}

/// A strongly extensional map: `f(x) # f(y)` gives `x # y`.
pub trait StrongSetoidMorphism: SetoidMorphism<Source: StrongSetoid, Target: StrongSetoid> {}

/// Out of a decidable setoid, respecting equality is enough.
impl<F: SetoidMorphism<Source: Eq, Target: StrongSetoid>> StrongSetoidMorphism for F {}

/// A map for which `f(x) = f(y)` gives `x = y`.
pub trait Injective: SetoidMorphism {}

/// A map with `f(x & y) = f(x) & f(y)`.
pub trait SemiGroupMorphism<Op>:
    SetoidMorphism<Source: SemiGroup<Op>, Target: SemiGroup<Op>>
{
}

/// A semigroup morphism that takes the unit to the unit.
pub trait MonoidMorphism<Op>:
    SemiGroupMorphism<Op, Source: Monoid<Op>, Target: Monoid<Op>>
{
}

/// A monoid morphism for both `+` and `*`. Between rings it preserves `-` as well.
pub trait SemiRingMorphism: SetoidMorphism<Source: SemiRing, Target: SemiRing> {}

impl<F: SemiRingMorphism> SemiGroupMorphism<Additive> for F {}
impl<F: SemiRingMorphism> MonoidMorphism<Additive> for F {}
impl<F: SemiRingMorphism> SemiGroupMorphism<Multiplicative> for F {}
impl<F: SemiRingMorphism> MonoidMorphism<Multiplicative> for F {}

/// [`Naturals::to_semiring`] as a morphism.
#[derive(Clone, Debug)]
pub struct NaturalsToSemiRing<N, R>(PhantomData<fn(N) -> R>);

impl<N, R> Default for NaturalsToSemiRing<N, R> {
    fn default() -> Self {
        Self(PhantomData)
    }
}

impl<N: Naturals, R: SemiRing> SetoidMorphism for NaturalsToSemiRing<N, R> {
    type Source = N;
    type Target = R;
    fn apply(&self, n: &N) -> R {
        n.to_semiring()
    }
}

impl<N: Naturals, R: SemiRing> SemiRingMorphism for NaturalsToSemiRing<N, R> {}

/// [`Integers::to_ring`] as a morphism.
#[derive(Clone, Debug)]
pub struct IntegersToRing<Z, R>(PhantomData<fn(Z) -> R>);

impl<Z, R> Default for IntegersToRing<Z, R> {
    fn default() -> Self {
        Self(PhantomData)
    }
}

impl<Z: Integers, R: Ring> SetoidMorphism for IntegersToRing<Z, R> {
    type Source = Z;
    type Target = R;
    fn apply(&self, n: &Z) -> R {
        n.to_ring()
    }
}

impl<Z: Integers, R: Ring> SemiRingMorphism for IntegersToRing<Z, R> {}

impl<Z: Integers, Q: Rationals> Injective for IntegersToRing<Z, Q> {}

/// [`Rationals::to_frac`] as a morphism.
#[derive(Clone, Debug)]
pub struct RationalsToFrac<Q, Z>(PhantomData<fn(Q) -> Z>);

impl<Q, Z> Default for RationalsToFrac<Q, Z> {
    fn default() -> Self {
        Self(PhantomData)
    }
}

impl<Q: Rationals, Z: Integers> SetoidMorphism for RationalsToFrac<Q, Z> {
    type Source = Q;
    type Target = Frac<Z>;
    fn apply(&self, q: &Q) -> Frac<Z> {
        q.to_frac()
    }
}

impl<Q: Rationals, Z: Integers> SemiRingMorphism for RationalsToFrac<Q, Z> {}

impl<Q: Rationals, Z: Integers> Injective for RationalsToFrac<Q, Z> {}
