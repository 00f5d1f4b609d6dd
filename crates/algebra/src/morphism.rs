//! Maps that preserve structure.
//!
//! A Rust closure cannot carry a class, so a morphism is a value of a type that names it.

use std::marker::PhantomData;

use crate::{
    Additive, Frac, Integers, Monoid, Multiplicative, Naturals, Rationals, Ring, SemiGroup,
    SemiRing, Setoid, StrongSetoid,
};

/// A map that respects equality: `x = y` gives `f(x) = f(y)`.
///
/// ```
/// # use exact_algebra::*;
/// struct Square;
///
/// impl SetoidMorphism for Square {
///     type Source = i64;
///     type Target = i64;
///     fn apply(&self, x: &i64) -> i64 {
///         x * x
///     }
/// }
/// assert_eq!(Square.apply(&-3), 9);
/// ```
pub trait SetoidMorphism {
    /// The domain.
    type Source: Setoid;
    /// The codomain.
    type Target: Setoid;

    /// `f(x)`.
    ///
    /// ```
    /// # use exact_algebra::*;
    /// # use dyadic_ibig::{Dyadic, Integer};
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// assert_eq!(IntegersToRing::<Integer, Dyadic>::default().apply(&int(-3)), Dyadic::from(-3));
    /// ```
    fn apply(&self, x: &Self::Source) -> Self::Target;
}

/// A strongly extensional map: `f(x) # f(y)` gives `x # y`.
///
/// ```
/// # use exact_algebra::*;
/// # use dyadic_ibig::Integer;
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// # type Real = real::Real<dyadic_ibig::Dyadic>;
/// fn separates<F: StrongSetoidMorphism>(f: F, x: &F::Source, y: &F::Source) -> bool {
///     f.apply(x).apart_at(&f.apply(y), -10)
/// }
/// assert!(separates(IntegersToRing::<Integer, Real>::default(), &int(1), &int(2)));
/// ```
pub trait StrongSetoidMorphism: SetoidMorphism<Source: StrongSetoid, Target: StrongSetoid> {}

/// Out of a decidable setoid, respecting equality is enough.
impl<F: SetoidMorphism<Source: Eq, Target: StrongSetoid>> StrongSetoidMorphism for F {}

/// A map for which `f(x) = f(y)` gives `x = y`.
///
/// ```
/// # use exact_algebra::*;
/// # use dyadic_ibig::Integer;
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// fn same<F: Injective>(f: F, x: &F::Source, y: &F::Source) -> bool {
///     f.apply(x).equal_at(&f.apply(y), 0)
/// }
/// assert!(!same(IntegersToRing::<Integer, Frac<Integer>>::default(), &int(1), &int(2)));
/// ```
pub trait Injective: SetoidMorphism {}

/// A map with `f(x & y) = f(x) & f(y)`.
///
/// ```
/// # use exact_algebra::*;
/// # use dyadic_ibig::Integer;
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// # type Real = real::Real<dyadic_ibig::Dyadic>;
/// fn preserves<Op, F: SemiGroupMorphism<Op>>(f: F, x: &F::Source) -> bool {
///     f.apply(&x.combine(x)).equal_at(&f.apply(x).combine(&f.apply(x)), -100)
/// }
/// assert!(preserves::<Additive, _>(IntegersToRing::<Integer, Real>::default(), &int(7)));
/// ```
pub trait SemiGroupMorphism<Op>:
    SetoidMorphism<Source: SemiGroup<Op>, Target: SemiGroup<Op>>
{
}

/// A semigroup morphism that takes the unit to the unit.
///
/// ```
/// # use exact_algebra::*;
/// # use dyadic_ibig::Integer;
/// # type Real = real::Real<dyadic_ibig::Dyadic>;
/// fn keeps_unit<Op, F: MonoidMorphism<Op>>(f: F) -> bool {
///     f.apply(&Monoid::unit()).equal_at(&Monoid::unit(), -100)
/// }
/// assert!(keeps_unit::<Multiplicative, _>(IntegersToRing::<Integer, Real>::default()));
/// ```
pub trait MonoidMorphism<Op>:
    SemiGroupMorphism<Op, Source: Monoid<Op>, Target: Monoid<Op>>
{
}

/// A monoid morphism for both `+` and `*`. Between rings it preserves `-` as well.
///
/// ```
/// # use exact_algebra::*;
/// # use dyadic_ibig::{Dyadic, Integer};
/// fn image_of_two<F: SemiRingMorphism>(f: F) -> F::Target {
///     f.apply(&(F::Source::one() + F::Source::one()))
/// }
/// assert_eq!(image_of_two(IntegersToRing::<Integer, Dyadic>::default()), Dyadic::from(2));
/// ```
pub trait SemiRingMorphism: SetoidMorphism<Source: SemiRing, Target: SemiRing> {}

impl<F: SemiRingMorphism> SemiGroupMorphism<Additive> for F {}
impl<F: SemiRingMorphism> MonoidMorphism<Additive> for F {}
impl<F: SemiRingMorphism> SemiGroupMorphism<Multiplicative> for F {}
impl<F: SemiRingMorphism> MonoidMorphism<Multiplicative> for F {}

/// [`Naturals::to_semiring`] as a morphism.
///
/// ```
/// # use exact_algebra::*;
/// # use dyadic_ibig::{Dyadic, Integer};
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// let embed = NaturalsToSemiRing::<NonNeg<Integer>, Dyadic>::default();
/// assert_eq!(embed.apply(&NonNeg::new(int(6)).unwrap()), Dyadic::from(6));
/// ```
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
///
/// ```
/// # use exact_algebra::*;
/// # use dyadic_ibig::Integer;
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// # type Real = real::Real<dyadic_ibig::Dyadic>;
/// let embed = IntegersToRing::<Integer, Real>::default();
/// assert_eq!(embed.apply(&int(-6)).to_string(), "-6");
/// ```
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
///
/// ```
/// # use exact_algebra::*;
/// # use dyadic_ibig::Integer;
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// let half = Frac::new(int(1), int(2)).unwrap();
/// assert_eq!(RationalsToFrac::<_, Integer>::default().apply(&half), half);
/// ```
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
