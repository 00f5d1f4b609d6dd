//! Orders that agree with `+` and `*`.

use algebra::{Frac, Integers, NonNeg, Ring, SemiRing};

use crate::{FullPseudoOrder, PartialOrder, PseudoOrder, StrictOrder};

/// A semiring with a compatible `<=`.
///
/// Laws: `z + _` is an order embedding, and a product of non-negatives is non-negative.
pub trait SemiRingOrder: SemiRing + PartialOrder {}

/// A semiring with a compatible `<`.
///
/// Laws: `z + _` is a strict order embedding, and a product of positives is positive.
pub trait StrictSemiRingOrder: SemiRing + StrictOrder {}

/// A pseudo-ordered semiring: one class for the naturals and for ordered rings.
///
/// Laws: those of a [`StrictSemiRingOrder`], strong extensionality of `*`, and that of
/// [`partial_minus`](Self::partial_minus). This is the one order class that a number type
/// implements itself; the others follow.
pub trait PseudoSemiRingOrder: SemiRing + PseudoOrder {
    /// A `z` with `self = other + z`, which must exist unless `self < other`. A ring subtracts.
    fn partial_minus(&self, other: &Self) -> Option<Self>;
}

/// A pseudo-ordered semiring whose `x <= y` holds exactly when not `y < x`.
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
