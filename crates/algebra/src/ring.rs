//! Semirings, rings and integral domains.

use std::ops::{Add, Mul, Neg, Sub};

use crate::Setoid;

/// Two commutative monoids, `+` and `*`, of which the second distributes over the first.
///
/// Every semiring is thereby a [`CommutativeMonoid`](crate::CommutativeMonoid) twice over.
///
/// Laws: those of the monoids, `x * (y + z) = x * y + x * z` and `0 * x = 0`.
///
/// ```
/// # use exact_algebra::*;
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// fn dot<R: SemiRing>(xs: &[R], ys: &[R]) -> R {
///     xs.iter().zip(ys).fold(R::zero(), |sum, (x, y)| sum + x.times(y))
/// }
/// assert_eq!(dot(&[1, 2].map(int), &[3, 4].map(int)), int(11));
/// ```
pub trait SemiRing:
    Setoid
    + Add<Output = Self>
    + Mul<Output = Self>
    + for<'a> Add<&'a Self, Output = Self>
    + for<'a> Mul<&'a Self, Output = Self>
{
    /// The unit of `+`.
    ///
    /// ```
    /// # use exact_algebra::*;
    /// # use dyadic_ibig::Integer;
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// assert_eq!(Integer::zero() + int(5), int(5));
    /// ```
    fn zero() -> Self;

    /// The unit of `*`.
    ///
    /// ```
    /// # use exact_algebra::*;
    /// # use dyadic_ibig::Integer;
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// assert_eq!(Integer::one() * int(5), int(5));
    /// ```
    fn one() -> Self;

    /// `self + other`, leaving both operands in place.
    ///
    /// ```
    /// # use exact_algebra::*;
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// assert_eq!(int(2).plus(&int(3)), int(5));
    /// ```
    fn plus(&self, other: &Self) -> Self {
        self.clone() + other
    }

    /// `self * other`, leaving both operands in place.
    ///
    /// ```
    /// # use exact_algebra::*;
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// assert_eq!(int(2).times(&int(3)), int(6));
    /// ```
    fn times(&self, other: &Self) -> Self {
        self.clone() * other
    }
}

/// A semiring in which `+` is a group.
///
/// Laws: those of an [`AbGroup`](crate::AbGroup), and `x - y = x + -y`.
///
/// ```
/// # use exact_algebra::*;
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// fn determinant<R: Ring>([a, b, c, d]: [R; 4]) -> R {
///     a * d - b * c
/// }
/// assert_eq!(determinant([1, 2, 3, 4].map(int)), int(-2));
/// ```
pub trait Ring:
    SemiRing + Neg<Output = Self> + Sub<Output = Self> + for<'a> Sub<&'a Self, Output = Self>
{
    /// `self - other`, leaving both operands in place.
    ///
    /// ```
    /// # use exact_algebra::*;
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// assert_eq!(int(2).minus(&int(3)), int(-1));
    /// ```
    fn minus(&self, other: &Self) -> Self {
        self.clone() - other
    }
}

/// A ring in which `1 != 0`, and a product of elements other than zero is not zero.
///
/// ```
/// # use exact_algebra::*;
/// # use dyadic_ibig::Dyadic;
/// // With no zero divisors, a product of denominators is never zero.
/// fn half<Z: IntegralDomain + Eq>() -> Option<Frac<Z>> {
///     Frac::new(Z::one(), Z::one() + Z::one())
/// }
/// assert_eq!(half::<Dyadic>(), Some(Frac::from(Dyadic::from(1) << -1)));
/// ```
pub trait IntegralDomain: Ring {}
