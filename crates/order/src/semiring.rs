//! Orders that agree with `+` and `*`.

use algebra::{Frac, Integers, NonNeg, Ring, SemiRing};

use crate::{FullPseudoOrder, PartialOrder, PseudoOrder, StrictOrder};

/// A semiring with a compatible `<=`.
///
/// Laws: `z + _` is an order embedding, and a product of non-negatives is non-negative.
///
/// ```
/// # use {algebra::*, exact_order::*};
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// # type Real = real::Real<dyadic_ibig::Dyadic>;
/// fn is_non_negative<R: SemiRingOrder>(x: &R) -> bool {
///     R::zero().le_at(x, -100)
/// }
/// assert!(is_non_negative(&Real::pi().sin()) && !is_non_negative(&int(-1)));
/// ```
pub trait SemiRingOrder: SemiRing + PartialOrder {}

/// A semiring with a compatible `<`.
///
/// Laws: `z + _` is a strict order embedding, and a product of positives is positive.
///
/// ```
/// # use {algebra::*, exact_order::*};
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// # type Real = real::Real<dyadic_ibig::Dyadic>;
/// fn is_positive<R: StrictSemiRingOrder>(x: &R) -> bool {
///     R::zero().lt_at(x, -100)
/// }
/// assert!(is_positive(&Real::pi()) && !is_positive(&int(0)));
/// ```
pub trait StrictSemiRingOrder: SemiRing + StrictOrder {}

/// A pseudo-ordered semiring: one class for the naturals and for ordered rings.
///
/// Laws: those of a [`StrictSemiRingOrder`], strong extensionality of `*`, and that of
/// [`partial_minus`](Self::partial_minus). This is the one order class that a number type
/// implements itself; the others follow.
///
/// ```
/// # use {algebra::*, exact_order::*};
/// # use dyadic_ibig::Integer;
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// fn predecessor<R: PseudoSemiRingOrder>(x: &R) -> Option<R> {
///     x.partial_minus(&R::one())
/// }
/// assert_eq!(predecessor(&Integer::zero()), Some(int(-1)));
/// assert_eq!(predecessor(&NonNeg::<Integer>::zero()), None);
/// ```
pub trait PseudoSemiRingOrder: SemiRing + PseudoOrder {
    /// A `z` with `self = other + z`, which must exist unless `self < other`. A ring subtracts.
    ///
    /// ```
    /// # use {algebra::*, exact_order::*};
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// let [two, five] = [2, 5].map(|n| NonNeg::new(int(n)).unwrap());
    /// assert_eq!(five.partial_minus(&two), NonNeg::new(int(3)));
    /// assert_eq!(two.partial_minus(&five), None);
    /// ```
    fn partial_minus(&self, other: &Self) -> Option<Self>;
}

/// A pseudo-ordered semiring whose `x <= y` holds exactly when not `y < x`.
///
/// ```
/// # use {algebra::*, exact_order::*};
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// # type Real = real::Real<dyadic_ibig::Dyadic>;
/// fn square_is_non_negative<R: FullPseudoSemiRingOrder>(x: &R) -> bool {
///     R::zero().le_at(&x.times(x), -100)
/// }
/// assert!(square_is_non_negative(&-Real::pi()) && square_is_non_negative(&int(-3)));
/// ```
pub trait FullPseudoSemiRingOrder: PseudoSemiRingOrder + FullPseudoOrder {}

impl<R: PseudoSemiRingOrder> StrictSemiRingOrder for R {}

impl<R: PseudoSemiRingOrder + FullPseudoOrder> FullPseudoSemiRingOrder for R {}

impl<R: FullPseudoSemiRingOrder> SemiRingOrder for R {}

impl<R: PseudoSemiRingOrder + Ring + Ord> PseudoSemiRingOrder for NonNeg<R> {
    fn partial_minus(&self, other: &Self) -> Option<Self> {
        Self::new(self.value().minus(other.value()))
    }
}

impl<Z: Integers> PseudoSemiRingOrder for Frac<Z> {
    fn partial_minus(&self, other: &Self) -> Option<Self> {
        Some(self.minus(other))
    }
}
