//! Single operations under a context: on its idle threads, and stopping when it says so.
//!
//! A backend may leave an operation part-way. Its result is then arbitrary, and is dropped here.

use std::sync::atomic::Ordering::Relaxed;

use metric::Ball;
use ops::{AppRationals, BigInteger};

use super::{Context, Stopped};
use crate::Result;
use crate::estimate::size_exponent;

/// Operations shorter than this take microseconds, so they do not ask whether to stop.
const POLL_BITS: i64 = 1 << 13;

/// From here on even a sum or a copy can take a millisecond.
const POLL_PASS_BITS: i64 = 1 << 24;

impl Context<'_> {
    /// Encloses `a * b`, on whatever threads are idle.
    ///
    /// ```
    /// # use exact_series::{self as series, *};
    /// # type Ball = metric::Ball<dyadic_ibig::Dyadic>;
    /// let product = Context::default().mul(&Ball::from(6), &Ball::from(7), 64)?;
    /// assert!(product.encloses(&Ball::from(42)));
    /// # Ok::<(), Stopped>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If told to stop.
    #[inline]
    pub fn mul<A: AppRationals>(&self, a: &Ball<A>, b: &Ball<A>, prec: i64) -> Result<Ball<A>> {
        self.mul_sized(prec, a, b, prec)
    }

    /// [`mul`](Self::mul), for a product that is known to have about `bits` bits.
    #[inline]
    pub(crate) fn mul_sized<A: AppRationals>(
        &self,
        bits: i64,
        a: &Ball<A>,
        b: &Ball<A>,
        prec: i64,
    ) -> Result<Ball<A>> {
        self.product::<A::Int, _>(bits, |threads| a.mul_threaded(b, prec, threads))
    }

    /// `a * b`. It is shared with `exact-real`, and no part of this crate's interface.
    #[doc(hidden)]
    #[inline]
    pub fn times<Z: BigInteger>(&self, a: &Z, b: &Z) -> Result<Z> {
        self.product::<Z, _>(longer(a, b), |threads| a.mul_threaded(b, threads))
    }

    /// See [`BigInteger::mul_shr`].
    #[inline]
    pub(crate) fn mul_shr<Z: BigInteger>(&self, a: &Z, b: &Z, shift: i64) -> Result<Z> {
        self.product::<Z, _>(longer(a, b), |threads| a.mul_shr(b, shift, threads))
    }

    /// See [`BigInteger::mul_window`].
    #[inline]
    pub(crate) fn mul_window<Z: BigInteger>(
        &self,
        a: &Z,
        b: &Z,
        low: i64,
        width: i64,
    ) -> Result<Z> {
        self.product::<Z, _>(longer(a, b), |threads| a.mul_window(b, low, width, threads))
    }

    /// Runs one product, quotient or `gcd` of the backend's, on integers of about `bits` bits.
    #[inline]
    pub(crate) fn operation<Z: BigInteger, T>(&self, bits: i64, run: impl Fn() -> T) -> Result<T> {
        let Some(should_stop) = self.should_stop.filter(|_| bits >= POLL_BITS) else {
            return Ok(run());
        };
        self.check()?;
        let mut result = None;
        let is_whole = Z::run_stoppably(should_stop, &mut || result = Some(run()));
        let result = result.filter(|_| is_whole).ok_or(Stopped)?;
        self.check_before_pass(bits)?;
        Ok(result)
    }

    /// Asks whether to go on, if a sum or copy of `bits` bits is long enough to be noticed. It is
    /// shared like [`times`](Self::times).
    #[doc(hidden)]
    #[inline]
    pub fn check_before_pass(&self, bits: i64) -> Result<()> {
        if bits >= POLL_PASS_BITS { self.check() } else { Ok(()) }
    }

    /// The same for a sum or copy of `x`, which may be far longer than the precision.
    #[inline]
    pub(crate) fn check_before_copy<A: AppRationals>(&self, x: &A) -> Result<()> {
        self.check_before_pass(size_exponent(x).saturating_sub(x.lowest_bit()))
    }

    /// Runs a product of about `bits` bits, telling it how many threads it may use.
    #[inline]
    fn product<Z: BigInteger, T>(&self, bits: i64, multiply: impl Fn(usize) -> T) -> Result<T> {
        if bits < POLL_BITS {
            return Ok(multiply(1));
        }
        let borrowed =
            if bits >= self.thresholds.parallel { self.borrow_threads(usize::MAX) } else { 0 };
        let product = self.operation::<Z, _>(bits, || multiply(1 + borrowed));
        if borrowed > 0 {
            self.running.fetch_sub(borrowed, Relaxed);
        }
        product
    }
}

#[inline]
fn longer<Z: BigInteger>(a: &Z, b: &Z) -> i64 {
    a.bit_len().max(b.bit_len())
}
