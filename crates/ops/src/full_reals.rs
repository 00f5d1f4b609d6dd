//! The reals, with what makes them pleasant to compute with.

use std::ops::Neg;

use crate::Reals;
use crate::forms::Forms;
use implied::{Implies, Operators};

/// [`Reals`] whose operators also work on references, and that convert to and from `f64`.
///
/// This one bound is enough to write `&a * &b`, `&a * b` and `-&a`, and likewise `+`, `-` and `/`.
///
/// Laws: an operator on references gives what it does on values. [`from_f64`](Self::from_f64) is
/// exact, and [`to_f64`](Self::to_f64) gives the nearest float.
///
/// ```
/// # type Real = real::Real<dyadic_ibig::Dyadic>;
/// use exact_ops::FullReals;
///
/// /// `a * b - c`, rounded only once.
/// fn fused<R: FullReals>(a: f64, b: f64, c: f64) -> Result<f64, R::Error> {
///     let (a, b, c) = (R::from_f64(a)?, R::from_f64(b)?, R::from_f64(c)?);
///     (&a * &b - c).to_f64()
/// }
///
/// assert_eq!(fused::<Real>(0.1, 10.0, 1.0)?, 5.551115123125783e-17);
/// # Ok::<(), real::Error>(())
/// ```
pub trait FullReals:
    Reals
    + for<'a> From<&'a Self>
    + for<'a> Implies<&'a Self, That: Neg<Output = Self>>
    + for<'a> Implies<&'a Self, That: Operators<Self, Self>>
    + for<'a, 'b> Implies<&'a Self, That: Operators<&'b Self, Self>>
{
    /// The float's exact value, so `0.1` is not one tenth.
    ///
    /// ```
    /// # use exact_ops::FullReals;
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// assert_eq!(format!("{:.20}", Real::from_f64(0.1)?), "0.10000000000000000555");
    /// # Ok::<(), real::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// For an infinity or NaN.
    fn from_f64(value: f64) -> Result<Self, Self::Error>;

    /// The nearest `f64`, with a tie going to even. Values out of range give an infinity or zero.
    ///
    /// ```
    /// # use exact_ops::FullReals;
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// assert_eq!(FullReals::to_f64(&Real::pi())?, std::f64::consts::PI);
    /// # Ok::<(), real::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the number is undefined, or cannot be told from a tie.
    fn to_f64(&self) -> Result<f64, Self::Error>;
}

/// [`FullReals`] with roots, integrals, extrema, derivatives and differential equations: the
/// methods of [`Forms`].
///
/// `M` stands for the crate that supplies those methods, as Rust lets a crate implement another's
/// trait for a third's type only by naming a type of its own. Pass it on, and let it be inferred.
///
/// ```
/// # use analysis as _;
/// # type Real = real::Real<dyadic_ibig::Dyadic>;
/// use exact_ops::Calculus;
///
/// fn erf<R: Calculus<M>, M>(x: R) -> R {
///     R::integrate(0, x, |t| (-(t * t)).exp()) * R::from(2) / R::pi().sqrt()
/// }
///
/// assert_eq!(format!("{:.20}", erf(Real::from(1))), "0.84270079294971486934");
/// ```
pub trait Calculus<M>: FullReals + Forms<M> {}

impl<M, R: FullReals + Forms<M>> Calculus<M> for R {}

/// A `where` clause on a trait must be repeated by all who use the trait, but a bound on a
/// supertrait's associated type is implied. These traits turn the one into the other.
mod implied {
    use std::ops::{Add, Div, Mul, Sub};

    /// `+`, `-`, `*` and `/` with an `X` on the right, giving an `R`.
    pub trait Operators<X, R>:
        Add<X, Output = R> + Sub<X, Output = R> + Mul<X, Output = R> + Div<X, Output = R>
    {
    }

    impl<X, R, T> Operators<X, R> for T where
        T: Add<X, Output = R> + Sub<X, Output = R> + Mul<X, Output = R> + Div<X, Output = R>
    {
    }

    /// `Implies<T, That: Bound>` means `T: Bound`.
    pub trait Implies<T>: Same<T, That = T> {}

    impl<T, Any> Implies<T> for Any {}

    pub trait Same<T> {
        type That;
    }

    impl<T, Any> Same<T> for Any {
        type That = T;
    }
}
