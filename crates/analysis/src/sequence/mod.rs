//! Limits of sequences, and infinite series.

mod hypergeometric;
mod limit;
mod promise;
mod series;

use ops::AppRationals;
use real::{Function, FunctionRef, Real};

use self::series::Series;
use crate::forms::sealed::Sealed;
use limit::Convergent;

/// A sequence of reals, from index 0.
type Terms<A> = Box<dyn Fn(u64) -> Real<A> + Send + Sync>;

/// Limits and infinite series, each an ordinary [`Real`].
///
/// No finite number of terms shows how fast a sequence converges, so the caller promises that.
/// The digits are right if the promise is. It is tested against the terms that are computed, and
/// one that is seen to be false is an error of kind [`Invalid`](real::ErrorKind::Invalid).
///
/// These closures are called on plain indices, whenever a value is asked for.
///
/// ```
/// # use exact_analysis::*;
/// # type Real = real::Real<dyadic_ibig::Dyadic>;
/// let sum = Real::alternating_series(|k| 1 / Real::from(k + 1).factorial());
/// assert_eq!(format!("{sum:.5}"), "0.63212");
/// ```
pub trait Sequences: Sized + Sealed {
    /// The limit of `term(n)`, given that it is within `2^-bits` of every term from `rate(bits)` on.
    ///
    /// ```
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// # use exact_analysis::Sequences;
    /// // Archimedes' polygons: the error is below 6 / 4^n.
    /// let polygon = |n| (Real::pi() / Real::from(2).pow(n)).sin() * Real::from(2).pow(n);
    /// let pi = Real::limit(polygon, |bits| bits / 2 + 2);
    /// assert_eq!(format!("{pi:.20}"), "3.14159265358979323846");
    /// ```
    fn limit(
        term: impl Fn(u64) -> Self + Send + Sync + 'static,
        rate: impl Fn(u64) -> u64 + Send + Sync + 'static,
    ) -> Self;

    /// The sum of `term(k)` from `k = 0`, given that for `n >= 1` the sum from `k = n` is at most
    /// `tail(n)` in size.
    ///
    /// ```
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// # use exact_analysis::Sequences;
    /// let term = |k| 1 / Real::from(k).factorial();
    /// let e = Real::series(term, move |n| 2 * term(n));
    /// assert_eq!(format!("{e:.20}"), "2.71828182845904523536");
    /// ```
    fn series(
        term: impl Fn(u64) -> Self + Send + Sync + 'static,
        tail: impl Fn(u64) -> Self + Send + Sync + 'static,
    ) -> Self;

    /// `size(0) - size(1) + size(2) - ...`, given that the sizes never rise and tend to zero.
    ///
    /// ```
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// # use exact_analysis::Sequences;
    /// let cos_1 = Real::alternating_series(|k| 1 / Real::from(2 * k).factorial());
    /// assert_eq!(format!("{cos_1:.20}"), "0.54030230586813971740");
    /// ```
    fn alternating_series(size: impl Fn(u64) -> Self + Send + Sync + 'static) -> Self;

    /// The sum of `weight(k) t(k)` from `k = 0`, where `t(0) = 1` and
    /// `t(k) = t(k - 1) numerator(k) / denominator(k)`, by binary splitting.
    ///
    /// Each polynomial is given by its coefficients, the constant first. The tail is bounded from
    /// those, so there is nothing to promise. It is an error unless the quotient tends to a limit
    /// below 1 in size, or if the denominator is zero at some `k >= 1`.
    ///
    /// ```
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// # use exact_analysis::Sequences;
    /// // pi/2 is the sum of k! / (1 · 3 · 5 ··· (2k + 1)).
    /// let pi = 2 * Real::hypergeometric(&[1], &[0, 1], &[1, 2]);
    /// assert_eq!(format!("{pi:.20}"), "3.14159265358979323846");
    /// ```
    fn hypergeometric(weight: &[i64], numerator: &[i64], denominator: &[i64]) -> Self;
}

impl<A: AppRationals> Sequences for Real<A> {
    fn limit(
        term: impl Fn(u64) -> Self + Send + Sync + 'static,
        rate: impl Fn(u64) -> u64 + Send + Sync + 'static,
    ) -> Self {
        let limit = Convergent { term: Box::new(term), rate: Box::new(rate) };
        compiled!(fn(Convergent<A>) -> Real<A> = value_of)(limit)
    }

    fn series(
        term: impl Fn(u64) -> Self + Send + Sync + 'static,
        tail: impl Fn(u64) -> Self + Send + Sync + 'static,
    ) -> Self {
        sum_of(Series { term: Box::new(term), tail: Some(Box::new(tail)) })
    }

    fn alternating_series(size: impl Fn(u64) -> Self + Send + Sync + 'static) -> Self {
        sum_of(Series { term: Box::new(size), tail: None })
    }

    fn hypergeometric(weight: &[i64], numerator: &[i64], denominator: &[i64]) -> Self {
        let series = hypergeometric::Series::new(weight, numerator, denominator);
        compiled!(fn(hypergeometric::Series) -> Real<A> = value_of)(series)
    }
}

fn sum_of<A: AppRationals>(series: Series<A>) -> Real<A> {
    compiled!(fn(Series<A>) -> Real<A> = value_of)(series)
}

fn value_of<A: AppRationals>(constant: impl Function<A>) -> Real<A> {
    FunctionRef::new(constant).apply(None::<Real<A>>)
}
