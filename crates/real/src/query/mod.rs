//! Questions about a real. Each has a proven answer or an error.

mod decide;
mod digits;
mod float;
mod fraction;
mod printed;
mod rounding;

use std::cmp::Ordering;

use metric::Ball;
use ops::AppRationals;

use crate::eval::Request;
use crate::limits::DEFAULT;
use crate::{Error, Limits, Ratio, Real};
pub use printed::{Digits, Format};
pub use rounding::Rounding;

/// A real together with the [`Limits`] under which to ask about it, from [`Real::within`].
///
/// Every question fails if the value is undefined or a limit is reached. `Real` has the same
/// methods, under the default limits.
///
/// ```
/// # use exact_real::*;
/// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
/// let (pi, limits) = (Real::pi(), Limits::default().threads(1));
/// let query = pi.within(&limits);
/// assert!(query.compare(3)?.is_gt() && query.compare(4)?.is_lt());
/// # Ok::<(), exact_real::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Query<'a, A: AppRationals> {
    value: &'a Real<A>,
    request: Request<'a>,
}

impl<'a, A: AppRationals> Query<'a, A> {
    /// The same request, about another value.
    fn about<'b>(&self, value: &'b Real<A>) -> Query<'b, A>
    where
        'a: 'b,
    {
        Query { value, request: self.request }
    }
}

/// Declares methods of `Real` that ask the `Query` of the same name under the default limits.
macro_rules! with_default_limits {
    ($($(#[$doc:meta])* fn $name:ident($($argument:ident: $Type:ty),*) -> $Answer:ty;)*) => {$(
        $(#[$doc])*
        ///
        #[doc = concat!("This is [`Query::", stringify!($name), "`] under the default limits.")]
        pub fn $name(&self $(, $argument: $Type)*) -> Result<$Answer, Error> {
            self.within(&DEFAULT).$name($($argument),*)
        }
    )*};
}

impl<A: AppRationals> Real<A> {
    /// Prepares to ask about this value under other limits than the default.
    ///
    /// ```
    /// # use exact_real::*;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// assert!(Real::pi().within(&Limits::default().threads(1)).compare(3)?.is_gt());
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    pub fn within<'a>(&'a self, limits: &'a Limits) -> Query<'a, A> {
        Query { value: self, request: Request::new(limits) }
    }

    with_default_limits! {
        /// The correctly rounded digits.
        ///
        /// ```
        /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
        /// assert_eq!(Real::e().digits(exact_real::Format::places(3))?.to_string(), "2.718");
        /// # Ok::<(), exact_real::Error>(())
        /// ```
        fn digits(format: Format) -> Digits;
        /// How the value compares with zero.
        ///
        /// ```
        /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
        /// assert!(Real::from(4).sin().sign()?.is_lt());
        /// # Ok::<(), exact_real::Error>(())
        /// ```
        fn sign() -> Ordering;
        /// How the value compares with another.
        ///
        /// ```
        /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
        /// assert!(Real::pi().compare(Real::ratio(22, 7))?.is_lt());
        /// # Ok::<(), exact_real::Error>(())
        /// ```
        fn compare(other: impl Into<Self>) -> Ordering;
        /// How the value compares with another, where close values count as equal.
        ///
        /// ```
        /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
        /// assert!(Real::pi().compare_within(3, 1)?.is_eq());
        /// # Ok::<(), exact_real::Error>(())
        /// ```
        fn compare_within(other: impl Into<Self>, tolerance: impl Into<Self>) -> Ordering;
        /// A ball around the value, of radius at most `2^k`.
        ///
        /// ```
        /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
        /// assert!(Real::from(4).sqrt().enclose(-50)?.contains(&2.into()));
        /// # Ok::<(), exact_real::Error>(())
        /// ```
        fn enclose(k: i64) -> Ball<A>;
        /// An element of the dense set within `2^k` of the value.
        ///
        /// ```
        /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
        /// assert!(Real::pi().approximate(-4)? > 3.into());
        /// # Ok::<(), exact_real::Error>(())
        /// ```
        fn approximate(k: i64) -> A;
        /// The nearest `f64`.
        ///
        /// ```
        /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
        /// assert_eq!(Real::pi().to_f64()?, std::f64::consts::PI);
        /// # Ok::<(), exact_real::Error>(())
        /// ```
        fn to_f64() -> f64;
        /// The nearest `f32`.
        ///
        /// ```
        /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
        /// assert_eq!(Real::ratio(1, 10).to_f32()?, 0.1);
        /// # Ok::<(), exact_real::Error>(())
        /// ```
        fn to_f32() -> f32;
        /// The fraction that the value is.
        ///
        /// ```
        /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
        /// assert_eq!(Real::ratio(4, 9).sqrt().to_ratio()?.to_string(), "2/3");
        /// # Ok::<(), exact_real::Error>(())
        /// ```
        fn to_ratio() -> Ratio<A::Int>;
        /// The first terms of the continued fraction.
        ///
        /// ```
        /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
        /// assert_eq!(Real::e().continued_fraction(3)?, [2_i64, 1, 2].map(Into::into));
        /// # Ok::<(), exact_real::Error>(())
        /// ```
        fn continued_fraction(terms: usize) -> Vec<A::Int>;
        /// The nearest fraction whose denominator is at most a bound.
        ///
        /// ```
        /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
        /// assert_eq!(Real::pi().best_approximation(10_u64)?.to_string(), "22/7");
        /// # Ok::<(), exact_real::Error>(())
        /// ```
        fn best_approximation(max_denominator: impl Into<A::Int>) -> Ratio<A::Int>;
    }
}
