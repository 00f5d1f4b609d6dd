//! `pi`, `e` and `ln 2`, by binary splitting.

use algebra::SemiRing;
use metric::Ball;
use ops::AppRationals;

use crate::cache::{Best, shared};
use crate::exp::ExpSeries;
use crate::splitting::{Hypergeometric, sum};
use crate::{Context, Result, div, sqrt};

struct Constants<A> {
    pi: Best<A>,
    e: Best<A>,
    ln2: Best<A>,
}

impl<A> Default for Constants<A> {
    fn default() -> Self {
        Self { pi: Best::default(), e: Best::default(), ln2: Best::default() }
    }
}

/// Encloses `pi`.
///
/// ```
/// # use exact_series::{self as series, *};
/// # use ops::Reals;
/// # type Ball = metric::Ball<dyadic_ibig::Dyadic>;
/// # let decimal = |x: &Ball| format!("{:.10}", reference::Reference::from_dense(x.mid()));
/// let value = series::pi(&Context::default(), 64)?;
/// assert_eq!(decimal(&value), "3.1415926536");
/// # Ok::<(), Stopped>(())
/// ```
pub fn pi<A: AppRationals>(cx: &Context, prec: i64) -> Result<Ball<A>> {
    shared::<Constants<A>>().pi.get(prec, |prec| chudnovsky(cx, prec))
}

/// `pi`, if it is already known to `prec` bits.
pub(crate) fn known_pi<A: AppRationals>(prec: i64) -> Option<Ball<A>> {
    shared::<Constants<A>>().pi.known(prec)
}

/// Encloses `e`.
///
/// ```
/// # use exact_series::{self as series, *};
/// # use ops::Reals;
/// # type Ball = metric::Ball<dyadic_ibig::Dyadic>;
/// # let decimal = |x: &Ball| format!("{:.10}", reference::Reference::from_dense(x.mid()));
/// let value = series::e(&Context::default(), 64)?;
/// assert_eq!(decimal(&value), "2.7182818285");
/// # Ok::<(), Stopped>(())
/// ```
pub fn e<A: AppRationals>(cx: &Context, prec: i64) -> Result<Ball<A>> {
    shared::<Constants<A>>().e.get(prec, |prec| euler(cx, prec))
}

/// Encloses `ln 2`.
///
/// ```
/// # use exact_series::{self as series, *};
/// # use ops::Reals;
/// # type Ball = metric::Ball<dyadic_ibig::Dyadic>;
/// # let decimal = |x: &Ball| format!("{:.10}", reference::Reference::from_dense(x.mid()));
/// let value = series::ln2(&Context::default(), 64)?;
/// assert_eq!(decimal(&value), "0.6931471806");
/// # Ok::<(), Stopped>(())
/// ```
pub fn ln2<A: AppRationals>(cx: &Context, prec: i64) -> Result<Ball<A>> {
    shared::<Constants<A>>().ln2.get(prec, |prec| zuniga(cx, prec))
}

pub(crate) fn euler<A: AppRationals>(cx: &Context, prec: i64) -> Result<Ball<A>> {
    sum(cx, &ExpSeries(A::one()), prec)?.value(cx, prec)
}

/// The Chudnovskys' series, whose sum is `426880 sqrt(10005) / pi`.
///
/// Ratios are below `2^-47` and a weight is at most 42 times the last, so terms at least halve.
struct Chudnovsky;

impl<A: AppRationals> Hypergeometric<A> for Chudnovsky {
    fn argument(&self) -> A {
        A::from(-1) << -15
    }

    fn ratio(&self, k: u64) -> (A::Int, A::Int) {
        // 640320^3 / 24 is 333833583375 * 2^15.
        (product([6 * k - 5, 2 * k - 1, 6 * k - 1]), product([k, k, k, 333_833_583_375]))
    }

    fn weight(&self, k: u64) -> A::Int {
        product::<A::Int, 2>([545_140_134, k]) + A::Int::from(13_591_409_u64)
    }
}

pub(crate) fn chudnovsky<A: AppRationals>(cx: &Context, prec: i64) -> Result<Ball<A>> {
    let series = sum::<A>(cx, &Chudnovsky, prec)?;
    let (quotient, root) = cx.join(
        prec,
        move || div(cx, &series.denominator, &series.numerator, prec),
        || sqrt(cx, &Ball::from(10_005 * 426_880 * 426_880), prec),
    )?;
    cx.mul(&quotient, &root, prec)
}

/// Zuniga's series, whose sum is `2160 ln 2`.
///
/// Ratios are below 1/3888 and a weight is at most 3 times the last, so terms at least halve.
struct Zuniga;

impl<A: AppRationals> Hypergeometric<A> for Zuniga {
    fn argument(&self) -> A {
        A::one() << -3
    }

    fn ratio(&self, k: u64) -> (A::Int, A::Int) {
        (product([k, 2 * k - 1]), product([27, 6 * k + 1, 6 * k + 5]))
    }

    fn weight(&self, k: u64) -> A::Int {
        (1497 + 1794 * k).into()
    }
}

pub(crate) fn zuniga<A: AppRationals>(cx: &Context, prec: i64) -> Result<Ball<A>> {
    div(cx, &sum::<A>(cx, &Zuniga, prec)?.value(cx, prec)?, &Ball::from(2160), prec)
}

/// The product of some words, in machine arithmetic as far as it fits.
#[inline]
pub(crate) fn product<Z: ops::BigInteger, const N: usize>(factors: [u64; N]) -> Z {
    match factors.iter().try_fold(1_u128, |product, &factor| product.checked_mul(factor.into())) {
        Some(product) => Z::from_words(&[product as u64, (product >> 64) as u64]),
        None => factors.into_iter().fold(<Z as SemiRing>::one(), |product, n| product * Z::from(n)),
    }
}
