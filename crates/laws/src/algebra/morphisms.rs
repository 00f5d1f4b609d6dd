//! Maps that preserve structure. Each suite takes the maps to draw from.

use std::marker::PhantomData;

use algebra::{
    Additive, Cast, Injective, Monoid, MonoidMorphism, Multiplicative, SemiGroup,
    SemiGroupMorphism, SemiRing, SemiRingMorphism, Setoid, SetoidMorphism, StrongSetoid,
    StrongSetoidMorphism,
};
use proptest::prelude::*;

use crate::{Element, Suite, finer};

/// The only map of its type.
pub(crate) fn the_map<F: Default + Element>() -> BoxedStrategy<F> {
    Just(F::default()).boxed()
}

/// The law of [`SetoidMorphism`].
pub fn setoid_morphism<F>(on: &mut Suite<F::Source>, maps: &BoxedStrategy<F>)
where
    F: SetoidMorphism<Source: Element> + Element,
{
    on.class_of::<F>("SetoidMorphism", |on| {
        let twin = on.twin();
        on.law_with("proper", maps, |[x], f, k| f.apply(&x).equal_at(&f.apply(&twin(&x)), k));
    });
}

/// The laws of [`StrongSetoidMorphism`].
pub fn strong_setoid_morphism<F>(on: &mut Suite<F::Source>, maps: &BoxedStrategy<F>)
where
    F: StrongSetoidMorphism<Source: Element> + Element,
{
    setoid_morphism(on, maps);
    on.class_of::<F>("StrongSetoidMorphism", |on| {
        on.law_with("strong_extensionality", maps, |[x, y], f, k| {
            f.apply(&x).apart_at(&f.apply(&y), k).then(|| x.apart_at(&y, finer(k)))
        });
    });
}

/// The laws of [`Injective`].
pub fn injective<F>(on: &mut Suite<F::Source>, maps: &BoxedStrategy<F>)
where
    F: Injective<Source: Element> + Element,
{
    setoid_morphism(on, maps);
    on.class_of::<F>("Injective", |on| {
        on.law_with("injective", maps, |[x, y], f, k| {
            f.apply(&x).equal_at(&f.apply(&y), finer(k)).then(|| x.equal_at(&y, k))
        });
    });
}

/// The laws of [`SemiGroupMorphism`].
pub fn semigroup_morphism<Op, F>(on: &mut Suite<F::Source>, maps: &BoxedStrategy<F>)
where
    F: SemiGroupMorphism<Op, Source: Element> + Element,
{
    setoid_morphism(on, maps);
    on.class_of::<(Op, F)>("SemiGroupMorphism", |on| {
        on.law_with("preserves_sg_op", maps, |[x, y], f, k| {
            f.apply(&x.combine(&y)).equal_at(&f.apply(&x).combine(&f.apply(&y)), k)
        });
    });
}

/// The laws of [`MonoidMorphism`].
pub fn monoid_morphism<Op, F>(on: &mut Suite<F::Source>, maps: &BoxedStrategy<F>)
where
    F: MonoidMorphism<Op, Source: Element> + Element,
{
    semigroup_morphism(on, maps);
    on.class_of::<(Op, F)>("MonoidMorphism", |on| {
        on.law_with("preserves_mon_unit", maps, |[], f, k| {
            f.apply(&Monoid::unit()).equal_at(&Monoid::unit(), k)
        });
    });
}

/// The laws of [`SemiRingMorphism`].
pub fn semiring_morphism<F>(on: &mut Suite<F::Source>, maps: &BoxedStrategy<F>)
where
    F: SemiRingMorphism<Source: Element> + Element,
{
    monoid_morphism::<Additive, F>(on, maps);
    monoid_morphism::<Multiplicative, F>(on, maps);
}

/// That the [`Cast`] from one semiring into `B` is an injective semiring morphism.
pub fn cast<A, B>(on: &mut Suite<A>)
where
    A: SemiRing + Element,
    B: SemiRing + Cast<A> + Element,
{
    let casting = Just(Casting::<A, B>(PhantomData)).boxed();
    semiring_morphism(on, &casting);
    injective(on, &casting);
}

#[derive(Clone, Debug)]
struct Casting<A, B>(PhantomData<(A, B)>);

impl<A: SemiRing, B: SemiRing + Cast<A>> SetoidMorphism for Casting<A, B> {
    type Source = A;
    type Target = B;
    fn apply(&self, x: &A) -> B {
        B::cast(x)
    }
}

impl<A: SemiRing, B: SemiRing + Cast<A>> SemiRingMorphism for Casting<A, B> {}

impl<A: SemiRing, B: SemiRing + Cast<A>> Injective for Casting<A, B> {}
