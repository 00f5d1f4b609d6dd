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
    pub fn within<'a>(&'a self, limits: &'a Limits) -> Query<'a, A> {
        Query { value: self, request: Request::new(limits) }
    }

    with_default_limits! {
        /// The correctly rounded digits.
        fn digits(format: Format) -> Digits;
        /// How the value compares with zero.
        fn sign() -> Ordering;
        /// How the value compares with another.
        fn compare(other: impl Into<Self>) -> Ordering;
        /// How the value compares with another, where close values count as equal.
        fn compare_within(other: impl Into<Self>, tolerance: impl Into<Self>) -> Ordering;
        /// A ball around the value, of radius at most `2^k`.
        fn enclose(k: i64) -> Ball<A>;
        /// An element of the dense set within `2^k` of the value.
        fn approximate(k: i64) -> A;
        /// The nearest `f64`.
        fn to_f64() -> f64;
        /// The nearest `f32`.
        fn to_f32() -> f32;
        /// The fraction that the value is.
        fn to_ratio() -> Ratio<A::Int>;
        /// The first terms of the continued fraction.
        fn continued_fraction(terms: usize) -> Vec<A::Int>;
        /// The nearest fraction whose denominator is at most a bound.
        fn best_approximation(max_denominator: impl Into<A::Int>) -> Ratio<A::Int>;
    }
}
