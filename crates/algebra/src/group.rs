//! Structures with one operation. The parameter `Op` says which, so `+` and `*` share them.

use crate::{Ring, SemiRing, Setoid};

/// Names `+`, with unit 0 and inverse `-x`.
#[derive(Clone, Copy, Debug)]
pub struct Additive;

/// Names `*`, with unit 1 and inverse `1/x`.
#[derive(Clone, Copy, Debug)]
pub struct Multiplicative;

/// A setoid with an operation, the paper's `&`.
///
/// Laws: the operation respects `=` and is associative.
pub trait SemiGroup<Op>: Setoid {
    /// `self & other`.
    fn combine(&self, other: &Self) -> Self;
}

/// A semigroup with a unit.
///
/// Laws: `unit & x = x` and `x & unit = x`.
pub trait Monoid<Op>: SemiGroup<Op> {
    /// The unit of the operation.
    fn unit() -> Self;

    /// `self & self & ...`, `n` times, by doubling: a multiple under `+`, a power under `*`.
    fn repeated(&self, n: u64) -> Self {
        let Some(top) = n.checked_ilog2() else { return Self::unit() };
        (0..top).rev().fold(self.clone(), |half, bit| {
            let even = half.combine(&half);
            if n >> bit & 1 == 1 { even.combine(self) } else { even }
        })
    }
}

/// A monoid in which `x & y = y & x`.
pub trait CommutativeMonoid<Op>: Monoid<Op> {}

/// A monoid with inverses.
///
/// Laws: the inverse respects `=`, and cancels `x` from either side.
pub trait Group<Op>: Monoid<Op> {
    /// The element that combines with `self` to the unit.
    fn inverse(&self) -> Self;
}

/// A commutative group.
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
