//! Minima and maxima, which reals have although no one can say which operand they are.

use crate::PartialOrder;

/// A partial order in which any two elements have a greatest lower and a least upper bound.
pub trait Lattice: PartialOrder {
    /// The greatest element below both.
    fn infimum(&self, other: &Self) -> Self;

    /// The least element above both.
    fn supremum(&self, other: &Self) -> Self;
}

impl<T: Ord + Clone> Lattice for T {
    fn infimum(&self, other: &Self) -> Self {
        Ord::min(self, other).clone()
    }

    fn supremum(&self, other: &Self) -> Self {
        Ord::max(self, other).clone()
    }
}

/// The smaller of two elements.
pub fn min<L: Lattice>(x: &L, y: &L) -> L {
    x.infimum(y)
}

/// The larger of two elements.
pub fn max<L: Lattice>(x: &L, y: &L) -> L {
    x.supremum(y)
}
