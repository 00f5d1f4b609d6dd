//! Structures with one operation. The parameter `Op` says which, so `+` and `*` share them.

use crate::{Ring, SemiRing, Setoid};

/// Names `+`, with unit 0 and inverse `-x`.
///
/// ```
/// # use exact_algebra::*;
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// assert_eq!(Monoid::<Additive>::repeated(&int(2), 10), int(20));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Additive;

/// Names `*`, with unit 1 and inverse `1/x`.
///
/// ```
/// # use exact_algebra::*;
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// assert_eq!(Monoid::<Multiplicative>::repeated(&int(2), 10), int(1024));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Multiplicative;

/// A setoid with an operation, the paper's `&`.
///
/// Laws: the operation respects `=` and is associative.
///
/// ```
/// # use exact_algebra::*;
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// fn twice<Op, G: SemiGroup<Op>>(x: &G) -> G {
///     x.combine(x)
/// }
/// assert_eq!(twice::<Additive, _>(&int(5)), int(10));
/// assert_eq!(twice::<Multiplicative, _>(&int(5)), int(25));
/// ```
pub trait SemiGroup<Op>: Setoid {
    /// `self & other`.
    ///
    /// ```
    /// # use exact_algebra::*;
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// assert_eq!(SemiGroup::<Additive>::combine(&int(2), &int(3)), int(5));
    /// ```
    fn combine(&self, other: &Self) -> Self;
}

/// A semigroup with a unit.
///
/// Laws: `unit & x = x` and `x & unit = x`.
///
/// ```
/// # use exact_algebra::*;
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// fn total<Op, M: Monoid<Op>>(items: &[M]) -> M {
///     items.iter().fold(M::unit(), |total, item| total.combine(item))
/// }
/// assert_eq!(total::<Multiplicative, _>(&[2, 3, 7].map(int)), int(42));
/// ```
pub trait Monoid<Op>: SemiGroup<Op> {
    /// The unit of the operation.
    ///
    /// ```
    /// # use exact_algebra::*;
    /// # use dyadic_ibig::Integer;
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// assert_eq!(<Integer as Monoid<Multiplicative>>::unit(), int(1));
    /// ```
    fn unit() -> Self;

    /// `self & self & ...`, `n` times, by doubling: a multiple under `+`, a power under `*`.
    ///
    /// ```
    /// # use exact_algebra::*;
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// let power = Monoid::<Multiplicative>::repeated(&int(10), 20);
    /// assert_eq!(power.to_string(), "100000000000000000000");
    /// ```
    fn repeated(&self, n: u64) -> Self {
        let Some(top) = n.checked_ilog2() else { return Self::unit() };
        (0..top).rev().fold(self.clone(), |half, bit| {
            let even = half.combine(&half);
            if n >> bit & 1 == 1 { even.combine(self) } else { even }
        })
    }
}

/// A monoid in which `x & y = y & x`.
///
/// ```
/// # use exact_algebra::*;
/// # type Real = real::Real<dyadic_ibig::Dyadic>;
/// fn commute<Op, M: CommutativeMonoid<Op>>(x: &M, y: &M) -> bool {
///     x.combine(y).equal_at(&y.combine(x), -100)
/// }
/// assert!(commute::<Multiplicative, _>(&Real::pi(), &Real::e()));
/// ```
pub trait CommutativeMonoid<Op>: Monoid<Op> {}

/// A monoid with inverses.
///
/// Laws: the inverse respects `=`, and cancels `x` from either side.
///
/// ```
/// # use exact_algebra::*;
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// fn undo<Op, G: Group<Op>>(x: &G, step: &G) -> G {
///     x.combine(&step.inverse())
/// }
/// assert_eq!(undo::<Additive, _>(&int(5), &int(7)), int(-2));
/// ```
pub trait Group<Op>: Monoid<Op> {
    /// The element that combines with `self` to the unit.
    ///
    /// ```
    /// # use exact_algebra::*;
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// assert_eq!(Group::<Additive>::inverse(&int(5)), int(-5));
    /// ```
    fn inverse(&self) -> Self;
}

/// A commutative group.
///
/// ```
/// # use exact_algebra::*;
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// fn conjugate<Op, G: AbGroup<Op>>(x: &G, by: &G) -> G {
///     by.combine(x).combine(&by.inverse())
/// }
/// assert_eq!(conjugate::<Additive, _>(&int(5), &int(7)), int(5));
/// ```
pub trait AbGroup<Op>: Group<Op> + CommutativeMonoid<Op> {}

impl<Op, G: Group<Op> + CommutativeMonoid<Op>> AbGroup<Op> for G {}

// The substructures of a semiring and of a ring.

impl<R: SemiRing> SemiGroup<Additive> for R {
    fn combine(&self, other: &Self) -> Self {
        self.plus(other)
    }
}

impl<R: SemiRing> Monoid<Additive> for R {
    fn unit() -> Self {
        Self::zero()
    }
}

impl<R: SemiRing> CommutativeMonoid<Additive> for R {}

impl<R: Ring> Group<Additive> for R {
    fn inverse(&self) -> Self {
        -self.clone()
    }
}

impl<R: SemiRing> SemiGroup<Multiplicative> for R {
    fn combine(&self, other: &Self) -> Self {
        self.times(other)
    }
}

impl<R: SemiRing> Monoid<Multiplicative> for R {
    fn unit() -> Self {
        Self::one()
    }
}

impl<R: SemiRing> CommutativeMonoid<Multiplicative> for R {}
