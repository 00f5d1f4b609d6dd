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
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # fn example<R: Reals>() -> Result<(), R::Error> {
    /// assert_eq!(R::from_dense(&(R::Dense::from(3) << -2)).to_decimal(2)?, "0.75");
    /// # Ok(()) }
    /// # example::<real::Real<dyadic_ibig::Dyadic>>().unwrap();
    /// ```
    fn from_dense(value: &Self::Dense) -> Self;

    /// An element of the dense set within `2^k` of `self`.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # fn example<R: Reals>() -> Result<(), R::Error> {
    /// assert_eq!(R::pi().approximate(-20)?.floor_scaled(-4).to_i64(), Some(50));
    /// # Ok(()) }
    /// # example::<real::Real<dyadic_ibig::Dyadic>>().unwrap();
    /// ```
    fn approximate(&self, k: i64) -> Result<Self::Dense, Self::Error>;

    /// The proven order of two numbers. Equal numbers may give an error, but never a wrong answer.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # fn example<R: Reals>() -> Result<(), R::Error> {
    /// assert!(R::e().compare(&R::pi())?.is_lt());
    /// # Ok(()) }
    /// # example::<real::Real<dyadic_ibig::Dyadic>>().unwrap();
    /// ```
    fn compare(&self, other: &Self) -> Result<Ordering, Self::Error>;

    /// `self` rounded to the nearest decimal with `places` places. A number that cannot be told
    /// from a tie is rounded as one, to even.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # fn example<R: Reals>() -> Result<(), R::Error> {
    /// assert_eq!((R::from(1) / R::from(8)).to_decimal(2)?, "0.12");
    /// assert!(R::from(-1).ln().to_decimal(2).is_err());
    /// # Ok(()) }
    /// # example::<real::Real<dyadic_ibig::Dyadic>>().unwrap();
    /// ```
    fn to_decimal(&self, places: usize) -> Result<String, Self::Error>;

    /// Half the period of the sine.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # fn example<R: Reals>() -> Result<(), R::Error> {
    /// assert_eq!(R::pi().to_decimal(5)?, "3.14159");
    /// # Ok(()) }
    /// # example::<real::Real<dyadic_ibig::Dyadic>>().unwrap();
    /// ```
    fn pi() -> Self;

    /// The square root, for `self >= 0`.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # fn example<R: Reals>() -> Result<(), R::Error> {
    /// assert_eq!(R::from(2).sqrt().to_decimal(5)?, "1.41421");
    /// # Ok(()) }
    /// # example::<real::Real<dyadic_ibig::Dyadic>>().unwrap();
    /// ```
    fn sqrt(&self) -> Self;

    /// `e^self`.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # fn example<R: Reals>() -> Result<(), R::Error> {
    /// assert_eq!(R::from(2).exp().to_decimal(5)?, "7.38906");
    /// # Ok(()) }
    /// # example::<real::Real<dyadic_ibig::Dyadic>>().unwrap();
    /// ```
    fn exp(&self) -> Self;

    /// The natural logarithm, for `self > 0`.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # fn example<R: Reals>() -> Result<(), R::Error> {
    /// assert_eq!(R::from(2).ln().to_decimal(5)?, "0.69315");
    /// # Ok(()) }
    /// # example::<real::Real<dyadic_ibig::Dyadic>>().unwrap();
    /// ```
    fn ln(&self) -> Self;

    /// The sine of an angle in radians.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # fn example<R: Reals>() -> Result<(), R::Error> {
    /// assert_eq!(R::from(1).sin().to_decimal(5)?, "0.84147");
    /// # Ok(()) }
    /// # example::<real::Real<dyadic_ibig::Dyadic>>().unwrap();
    /// ```
    fn sin(&self) -> Self;

    /// The cosine of an angle in radians.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # fn example<R: Reals>() -> Result<(), R::Error> {
    /// assert_eq!(R::from(1).cos().to_decimal(5)?, "0.54030");
    /// # Ok(()) }
    /// # example::<real::Real<dyadic_ibig::Dyadic>>().unwrap();
    /// ```
    fn cos(&self) -> Self;

    /// The angle in `(-pi/2, pi/2)` with this tangent.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # fn example<R: Reals>() -> Result<(), R::Error> {
    /// assert_eq!(R::from(1).atan().to_decimal(5)?, "0.78540");
    /// # Ok(()) }
    /// # example::<real::Real<dyadic_ibig::Dyadic>>().unwrap();
    /// ```
    fn atan(&self) -> Self;

    /// The base of the natural logarithm.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # fn example<R: Reals>() -> Result<(), R::Error> {
    /// assert_eq!(R::e().to_decimal(5)?, "2.71828");
    /// # Ok(()) }
    /// # example::<real::Real<dyadic_ibig::Dyadic>>().unwrap();
    /// ```
    fn e() -> Self {
        Self::one().exp()
    }

    /// `self^exponent`, for `self > 0`.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # fn example<R: Reals>() -> Result<(), R::Error> {
    /// assert_eq!(R::from(2).pow(&R::pi()).to_decimal(5)?, "8.82498");
    /// # Ok(()) }
    /// # example::<real::Real<dyadic_ibig::Dyadic>>().unwrap();
    /// ```
    fn pow(&self, exponent: &Self) -> Self {
        (self.ln() * exponent).exp()
    }

    /// The tangent, where the cosine is not zero.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # fn example<R: Reals>() -> Result<(), R::Error> {
    /// assert_eq!(R::from(1).tan().to_decimal(5)?, "1.55741");
    /// # Ok(()) }
    /// # example::<real::Real<dyadic_ibig::Dyadic>>().unwrap();
    /// ```
    fn tan(&self) -> Self {
        self.sin() / self.cos()
    }

    /// The angle in `[-pi/2, pi/2]` with this sine, for `|self| <= 1`.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # fn example<R: Reals>() -> Result<(), R::Error> {
    /// assert_eq!(R::from(1).asin().to_decimal(5)?, "1.57080");
    /// # Ok(()) }
    /// # example::<real::Real<dyadic_ibig::Dyadic>>().unwrap();
    /// ```
    fn asin(&self) -> Self {
        let cosine = (Self::one() - self.int_pow(2)).sqrt();
        (self.clone() / (Self::one() + cosine)).atan() << 1
    }

    /// The angle in `[0, pi]` with this cosine, for `|self| <= 1`.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # fn example<R: Reals>() -> Result<(), R::Error> {
    /// assert_eq!(R::from(-1).acos().to_decimal(5)?, "3.14159");
    /// # Ok(()) }
    /// # example::<real::Real<dyadic_ibig::Dyadic>>().unwrap();
    /// ```
    fn acos(&self) -> Self {
        (Self::pi() << -1) - self.asin()
    }

    /// The hyperbolic sine.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # fn example<R: Reals>() -> Result<(), R::Error> {
    /// assert_eq!(R::from(1).sinh().to_decimal(5)?, "1.17520");
    /// # Ok(()) }
    /// # example::<real::Real<dyadic_ibig::Dyadic>>().unwrap();
    /// ```
    fn sinh(&self) -> Self {
        (self.exp() - (-self.clone()).exp()) << -1
    }

    /// The hyperbolic cosine.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # fn example<R: Reals>() -> Result<(), R::Error> {
    /// assert_eq!(R::from(1).cosh().to_decimal(5)?, "1.54308");
    /// # Ok(()) }
    /// # example::<real::Real<dyadic_ibig::Dyadic>>().unwrap();
    /// ```
    fn cosh(&self) -> Self {
        (self.exp() + (-self.clone()).exp()) << -1
    }

    /// The hyperbolic tangent.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # fn example<R: Reals>() -> Result<(), R::Error> {
    /// assert_eq!(R::from(1).tanh().to_decimal(5)?, "0.76159");
    /// # Ok(()) }
    /// # example::<real::Real<dyadic_ibig::Dyadic>>().unwrap();
    /// ```
    fn tanh(&self) -> Self {
        Self::one() - Self::from(2) / ((self.clone() << 1).exp() + Self::one())
    }

    /// The inverse of [`sinh`](Self::sinh).
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # fn example<R: Reals>() -> Result<(), R::Error> {
    /// assert_eq!(R::from(1).asinh().to_decimal(5)?, "0.88137");
    /// # Ok(()) }
    /// # example::<real::Real<dyadic_ibig::Dyadic>>().unwrap();
    /// ```
    fn asinh(&self) -> Self {
        ((self.int_pow(2) + Self::one()).sqrt() + self).ln()
    }

    /// The non-negative inverse of [`cosh`](Self::cosh), for `self >= 1`.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # fn example<R: Reals>() -> Result<(), R::Error> {
    /// assert_eq!(R::from(2).acosh().to_decimal(5)?, "1.31696");
    /// # Ok(()) }
    /// # example::<real::Real<dyadic_ibig::Dyadic>>().unwrap();
    /// ```
    fn acosh(&self) -> Self {
        let (below, above) = (self.minus(&Self::one()), self.plus(&Self::one()));
        (below.sqrt() * above.sqrt() + self).ln()
    }

    /// The inverse of [`tanh`](Self::tanh), for `|self| < 1`.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # fn example<R: Reals>() -> Result<(), R::Error> {
    /// assert_eq!((R::from(1) << -1).atanh().to_decimal(5)?, "0.54931");
    /// # Ok(()) }
    /// # example::<real::Real<dyadic_ibig::Dyadic>>().unwrap();
    /// ```
    fn atanh(&self) -> Self {
        ((Self::one() + self) / (Self::one() - self)).ln() << -1
    }
}
