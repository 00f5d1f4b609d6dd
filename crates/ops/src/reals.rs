//! The real numbers, for code that should not care how they are computed.

use std::cmp::Ordering;
use std::fmt::{Debug, Display};
use std::ops::{Div, Shl};
use std::str::FromStr;

use algebra::Field;
use order::{FullPseudoSemiRingOrder, Lattice};

use crate::{AppRationals, IntPow};

/// A pseudo-ordered field that completes some [`AppRationals`], with the elementary functions.
///
/// A library that is generic over this trait names no backend, and leaves the choice to programs.
///
/// Building a number never fails. One that is undefined, such as `1 / 0` or `ln(-1)`, gives an
/// error when it is approximated, compared or printed, and is seen in no relation at any
/// resolution. `FromStr` reads decimal literals exactly, and `Display` takes a precision.
///
/// ```
/// use exact_ops::Reals;
///
/// fn golden<R: Reals>() -> R {
///     (R::from(5).sqrt() + R::from(1)) / R::from(2)
/// }
///
/// fn report<R: Reals>() -> Result<String, R::Error> {
///     let larger = if golden::<R>().compare(&R::e())?.is_gt() { golden() } else { R::e() };
///     larger.to_decimal(30)
/// }
/// ```
pub trait Reals:
    Field
    + FullPseudoSemiRingOrder
    + Lattice
    + IntPow
    + Div<Output = Self>
    + for<'a> Div<&'a Self, Output = Self>
    + Shl<i64, Output = Self>
    + From<i64>
    + FromStr<Err = <Self as Reals>::Error>
    + Display
    + Debug
    + Send
    + Sync
    + 'static
{
    /// The dense set.
    type Dense: AppRationals;

    /// Why there is no answer: the number is undefined, or a limit was reached.
    type Error: std::error::Error + Send + Sync + 'static;

    /// An element of the dense set as a real: the monad's unit.
    fn from_dense(value: &Self::Dense) -> Self;

    /// An element of the dense set within `2^k` of `self`.
    fn approximate(&self, k: i64) -> Result<Self::Dense, Self::Error>;

    /// The proven order of two numbers. Equal numbers may give an error, but never a wrong answer.
    fn compare(&self, other: &Self) -> Result<Ordering, Self::Error>;

    /// `self` rounded to the nearest decimal with `places` places. A number that cannot be told
    /// from a tie is rounded as one, to even.
    fn to_decimal(&self, places: usize) -> Result<String, Self::Error>;

    /// Half the period of the sine.
    fn pi() -> Self;

    /// The square root, for `self >= 0`.
    fn sqrt(&self) -> Self;

    /// `e^self`.
    fn exp(&self) -> Self;

    /// The natural logarithm, for `self > 0`.
    fn ln(&self) -> Self;

    /// The sine of an angle in radians.
    fn sin(&self) -> Self;

    /// The cosine of an angle in radians.
    fn cos(&self) -> Self;

    /// The angle in `(-pi/2, pi/2)` with this tangent.
    fn atan(&self) -> Self;

    /// The base of the natural logarithm.
    fn e() -> Self {
        Self::one().exp()
    }

    /// `self^exponent`, for `self > 0`.
    fn pow(&self, exponent: &Self) -> Self {
        (self.ln() * exponent).exp()
    }

    /// The tangent, where the cosine is not zero.
    fn tan(&self) -> Self {
        self.sin() / self.cos()
    }

    /// The angle in `[-pi/2, pi/2]` with this sine, for `|self| <= 1`.
    fn asin(&self) -> Self {
        let cosine = (Self::one() - self.int_pow(2)).sqrt();
        (self.clone() / (Self::one() + cosine)).atan() << 1
    }

    /// The angle in `[0, pi]` with this cosine, for `|self| <= 1`.
    fn acos(&self) -> Self {
        (Self::pi() << -1) - self.asin()
    }

    /// The hyperbolic sine.
    fn sinh(&self) -> Self {
        (self.exp() - (-self.clone()).exp()) << -1
    }

    /// The hyperbolic cosine.
    fn cosh(&self) -> Self {
        (self.exp() + (-self.clone()).exp()) << -1
    }

    /// The hyperbolic tangent.
    fn tanh(&self) -> Self {
        Self::one() - Self::from(2) / ((self.clone() << 1).exp() + Self::one())
    }

    /// The inverse of [`sinh`](Self::sinh).
    fn asinh(&self) -> Self {
        ((self.int_pow(2) + Self::one()).sqrt() + self).ln()
    }

    /// The non-negative inverse of [`cosh`](Self::cosh), for `self >= 1`.
    fn acosh(&self) -> Self {
        let (below, above) = (self.minus(&Self::one()), self.plus(&Self::one()));
        (below.sqrt() * above.sqrt() + self).ln()
    }

    /// The inverse of [`tanh`](Self::tanh), for `|self| < 1`.
    fn atanh(&self) -> Self {
        ((Self::one() + self) / (Self::one() - self)).ln() << -1
    }
}
