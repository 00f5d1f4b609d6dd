//! Minima and maxima, which reals have although no one can say which operand they are.

use crate::PartialOrder;

/// A partial order in which any two elements have a greatest lower and a least upper bound.
///
/// ```
/// # use {algebra::*, exact_order::*};
/// fn clamp<L: Lattice>(x: &L, low: &L, high: &L) -> L {
///     x.supremum(low).infimum(high)
/// }
/// assert_eq!(clamp(&7, &0, &5), 5);
/// ```
pub trait Lattice: PartialOrder {
    /// The greatest element below both.
    ///
    /// ```
    /// # use {algebra::*, exact_order::*};
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// assert_eq!(format!("{:.3}", Real::pi().infimum(&Real::e())), "2.718");
    /// ```
    fn infimum(&self, other: &Self) -> Self;

    /// The least element above both.
    ///
    /// ```
    /// # use {algebra::*, exact_order::*};
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// // These are equal, so no test could pick one.
    /// let (x, y) = (Real::from(2).sqrt(), 2 / Real::from(2).sqrt());
    /// assert_eq!(format!("{:.3}", x.supremum(&y)), "1.414");
    /// ```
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
///
/// ```
/// # use {algebra::*, exact_order::*};
/// assert_eq!(exact_order::min(&2, &3), 2);
/// ```
pub fn min<L: Lattice>(x: &L, y: &L) -> L {
    x.infimum(y)
}

/// The larger of two elements.
///
/// ```
/// # use {algebra::*, exact_order::*};
/// # type Real = real::Real<dyadic_ibig::Dyadic>;
/// assert_eq!(format!("{:.3}", exact_order::max(&Real::pi(), &Real::e())), "3.142");
/// ```
pub fn max<L: Lattice>(x: &L, y: &L) -> L {
    x.supremum(y)
}
