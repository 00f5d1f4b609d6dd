//! Absolute values, shifts and powers, each specified by its behaviour.

use std::ops::Shl;

use algebra::{DecField, Field, Monoid, Multiplicative, Ring, SemiRing};
use order::{Lattice, SemiRingOrder};

/// The absolute value.
///
/// Laws: `|x| = x` if `0 <= x`, and `|x| = -x` if `x <= 0`.
///
/// ```
/// # use {algebra::*, exact_ops::*};
/// # type Real = real::Real<dyadic_ibig::Dyadic>;
/// fn distance<R: Abs>(x: R, y: R) -> R {
///     (x - y).abs()
/// }
/// assert_eq!(format!("{:.3}", distance(Real::e(), Real::pi())), "0.423");
/// ```
pub trait Abs: Ring + SemiRingOrder {
    /// `|self|`.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// assert_eq!(int(-3).abs(), int(3));
    /// ```
    fn abs(&self) -> Self;
}

impl<R: Ring + SemiRingOrder + Lattice> Abs for R {
    fn abs(&self) -> Self {
        self.supremum(&-self.clone())
    }
}

/// A semiring whose `<<` doubles: the paper's `ShiftLSpec`.
///
/// Integers shift by `u64`. Dyadics, rationals and reals shift by `i64`, where a negative count
/// halves, so they need no right shift.
///
/// Laws: `<<` respects `=`, `x << 0 = x`, and `x << (1 + n) = 2 * (x << n)`.
///
/// ```
/// # use {algebra::*, exact_ops::*};
/// # type Real = real::Real<dyadic_ibig::Dyadic>;
/// fn quarter<R: ShiftL<i64>>(x: R) -> R {
///     x << -2
/// }
/// assert_eq!(format!("{:.3}", quarter(Real::pi())), "0.785");
/// ```
pub trait ShiftL<B>: SemiRing + Shl<B, Output = Self> {}

impl<B, R: SemiRing + Shl<B, Output = R>> ShiftL<B> for R {}

/// Powers with a natural exponent.
///
/// Laws: the power respects `=`, `x^0 = 1`, and `x^(1 + n) = x * x^n`.
///
/// ```
/// # use {algebra::*, exact_ops::*};
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// assert_eq!(int(2).nat_pow(70).to_string(), "1180591620717411303424");
/// ```
pub trait NatPow: SemiRing {
    /// `self^n`.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// assert_eq!((int(-2).nat_pow(3), int(0).nat_pow(0)), (int(-8), int(1)));
    /// ```
    fn nat_pow(&self, n: u64) -> Self;
}

impl<R: SemiRing> NatPow for R {
    fn nat_pow(&self, n: u64) -> Self {
        Monoid::<Multiplicative>::repeated(self, n)
    }
}

/// Powers with an integer exponent.
///
/// Laws: `x^0 = 1`, and `x^(1 + n) = x * x^n` if `x # 0`. A negative power of zero is zero in a
/// [`DecField`], and undefined in the reals.
///
/// ```
/// # use {algebra::*, exact_ops::*};
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// assert_eq!(Frac::from(int(2)).int_pow(-3), Frac::new(int(1), int(8)).unwrap());
/// ```
pub trait IntPow: Field {
    /// `self^n`.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// assert_eq!(Real::from(10).int_pow(-3).to_string(), "0.001");
    /// ```
    fn int_pow(&self, n: i64) -> Self;
}

impl<F: DecField> IntPow for F {
    fn int_pow(&self, n: i64) -> Self {
        let power = self.nat_pow(n.unsigned_abs());
        if n < 0 { power.dec_recip() } else { power }
    }
}
