//! Fields, constructive and decidable.

use crate::{
    ApartZero, CommutativeMonoid, Group, IntegralDomain, Monoid, Multiplicative, Ring, SemiGroup,
    StrongSetoid,
};

/// A ring with apartness, in which whatever is apart from zero has a reciprocal.
///
/// Laws: `+` and `*` are strongly extensional (results that are apart come from operands that are
/// apart), `1 # 0`, the reciprocal respects `=`, and `x * recip(x) = 1`.
///
/// ```
/// # use exact_algebra::*;
/// # type Real = real::Real<dyadic_ibig::Dyadic>;
/// fn divide<F: Field>(x: F, y: &F) -> Option<F> {
///     Some(x * F::reciprocal(&ApartZero::search(y, -1000)?))
/// }
/// assert!(divide(Real::e(), &Real::pi()).is_some() && divide(Real::e(), &Real::zero()).is_none());
/// ```
pub trait Field: Ring + StrongSetoid {
    /// `1 / x`, the paper's `// x`.
    ///
    /// ```
    /// # use exact_algebra::*;
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// let four = ApartZero::given(&Real::from(4), 2).unwrap();
    /// assert_eq!(Real::reciprocal(&four).to_string(), "0.25");
    /// ```
    fn reciprocal(x: &ApartZero<Self>) -> Self;
}

/// A field with decidable equality and a total reciprocal.
///
/// Laws: `/0 = 0`, and `x * /x = 1` for any other `x`.
///
/// ```
/// # use exact_algebra::*;
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// let x = Frac::new(int(2), int(3)).unwrap();
/// assert_eq!(x.dec_recip() * x, Frac::one());
/// ```
pub trait DecField: IntegralDomain + Eq {
    /// `1 / self`, or zero for zero.
    ///
    /// ```
    /// # use exact_algebra::*;
    /// # use dyadic_ibig::Integer;
    /// assert_eq!(Frac::<Integer>::zero().dec_recip(), Frac::zero());
    /// ```
    fn dec_recip(&self) -> Self;
}

impl<F: DecField> Field for F {
    fn reciprocal(x: &ApartZero<Self>) -> Self {
        x.value.dec_recip()
    }
}

// Without its zero, a field is an abelian group under `*`.

impl<F: DecField> SemiGroup<Multiplicative> for ApartZero<F> {
    fn combine(&self, other: &Self) -> Self {
        Self { value: self.value.times(&other.value), resolution: 0 }
    }
}

impl<F: DecField> Monoid<Multiplicative> for ApartZero<F> {
    fn unit() -> Self {
        Self { value: F::one(), resolution: 0 }
    }
}

impl<F: DecField> CommutativeMonoid<Multiplicative> for ApartZero<F> {}

impl<F: DecField> Group<Multiplicative> for ApartZero<F> {
    fn inverse(&self) -> Self {
        Self { value: F::reciprocal(self), resolution: 0 }
    }
}
