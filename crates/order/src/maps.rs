//! Maps that preserve or reflect order.

use algebra::{
    Integers, IntegersToRing, Naturals, NaturalsToSemiRing, Ring, SemiRing, SetoidMorphism,
};

use crate::{FullPseudoSemiRingOrder, Less, PartialOrder, StrictOrder};

/// A map for which `x <= y` gives `f(x) <= f(y)`.
///
/// ```
/// # use {algebra::*, exact_order::*};
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// fn image<F: OrderPreserving>(f: &F, interval: [F::Source; 2]) -> [F::Target; 2] {
///     interval.map(|end| f.apply(&end))
/// }
/// assert_eq!(image(&Translation(int(10)), [1, 2].map(int)), [11, 12].map(int));
/// ```
pub trait OrderPreserving: SetoidMorphism<Source: PartialOrder, Target: PartialOrder> {}

/// A map for which `f(x) <= f(y)` gives `x <= y`.
///
/// ```
/// # use {algebra::*, exact_order::*};
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// fn at_most<F: OrderReflecting>(f: &F, x: &F::Source, y: &F::Source) -> bool {
///     f.apply(x).le_at(&f.apply(y), 0)
/// }
/// assert!(at_most(&Translation(int(10)), &int(1), &int(2)));
/// ```
pub trait OrderReflecting: SetoidMorphism<Source: PartialOrder, Target: PartialOrder> {}

/// A map that preserves and reflects `<=`.
///
/// ```
/// # use {algebra::*, exact_order::*};
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// fn agrees<F: OrderEmbedding>(f: &F, x: &F::Source, y: &F::Source) -> bool {
///     x.le_at(y, 0) == f.apply(x).le_at(&f.apply(y), 0)
/// }
/// assert!(agrees(&Translation(int(10)), &int(2), &int(1)));
/// ```
pub trait OrderEmbedding: OrderPreserving + OrderReflecting {}

impl<F: OrderPreserving + OrderReflecting> OrderEmbedding for F {}

/// A map for which `x < y` gives `f(x) < f(y)`.
///
/// ```
/// # use {algebra::*, exact_order::*};
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// fn image<F: StrictlyOrderPreserving>(f: &F, less: &Less<F::Source>) -> Option<Less<F::Target>> {
///     let (x, y) = less.points();
///     Less::search(&f.apply(x), &f.apply(y), -1000)
/// }
/// assert!(image(&Translation(int(10)), &Less::at(&int(1), &int(2), 0).unwrap()).is_some());
/// ```
pub trait StrictlyOrderPreserving:
    SetoidMorphism<Source: StrictOrder, Target: StrictOrder>
{
}

/// A map for which `f(x) < f(y)` gives `x < y`.
///
/// ```
/// # use {algebra::*, exact_order::*};
/// # type Real = real::Real<dyadic_ibig::Dyadic>;
/// fn below<F: StrictlyOrderReflecting>(f: &F, x: &F::Source, y: &F::Source) -> bool {
///     f.apply(x).lt_at(&f.apply(y), 0)
/// }
/// let magnify = Scaling::new(Real::from(1000), 0).unwrap();
/// assert!(below(&magnify, &Real::from(3), &Real::pi()));
/// ```
pub trait StrictlyOrderReflecting:
    SetoidMorphism<Source: StrictOrder, Target: StrictOrder>
{
}

/// A map that preserves and reflects `<`.
///
/// ```
/// # use {algebra::*, exact_order::*};
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// fn agrees<F: StrictOrderEmbedding>(f: &F, x: &F::Source, y: &F::Source) -> bool {
///     x.lt_at(y, 0) == f.apply(x).lt_at(&f.apply(y), 0)
/// }
/// assert!(agrees(&Translation(int(10)), &int(1), &int(1)));
/// ```
pub trait StrictOrderEmbedding: StrictlyOrderPreserving + StrictlyOrderReflecting {}

impl<F: StrictlyOrderPreserving + StrictlyOrderReflecting> StrictOrderEmbedding for F {}

/// The map `z + _`.
///
/// ```
/// # use {algebra::*, exact_order::*};
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// assert_eq!(Translation(int(10)).apply(&int(-3)), int(7));
/// ```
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
///
/// ```
/// # use {algebra::*, exact_order::*};
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// assert_eq!(Scaling::new(int(10), 0).unwrap().apply(&int(-3)), int(-30));
/// ```
#[derive(Clone, Debug)]
pub struct Scaling<R>(R);

impl<R: FullPseudoSemiRingOrder> Scaling<R> {
    /// Scaling by `factor`, if it is seen to be positive at a resolution down to `2^finest`. The
    /// paper's `PropHolds (0 < z)` is this check.
    ///
    /// ```
    /// # use {algebra::*, exact_order::*};
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// assert!(Scaling::new(Real::pi(), -100).is_some());
    /// assert!(Scaling::new(-Real::pi(), -100).is_none());
    /// ```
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
