//! Uniformly continuous functions.

use std::fmt;
use std::sync::Arc;

use algebra::SetoidMorphism;

use crate::MetricSpace;

/// A function with a modulus `μ`: inputs within `2^μ(k)` have outputs within `2^k`.
///
/// That is the maker's promise. Everything built on the function is as right as its modulus, which
/// `exact_laws::metric::uniformly_continuous` tests.
///
/// ```
/// # use exact_metric::UniformlyContinuous;
/// # use dyadic_ibig::Dyadic;
/// // Tripling stretches distances by less than 2^2.
/// let triple = UniformlyContinuous::new(|x: &Dyadic| Dyadic::from(3) * x, |k| k - 2);
/// let ninefold = triple.then(&triple);
/// assert_eq!(ninefold.apply(&Dyadic::from(2)), Dyadic::from(18));
/// assert_eq!(ninefold.modulus(-10), -14);
/// ```
pub struct UniformlyContinuous<X, Y> {
    function: Arc<dyn Fn(&X) -> Y + Send + Sync>,
    modulus: Arc<dyn Fn(i64) -> i64 + Send + Sync>,
}

impl<X: MetricSpace, Y: MetricSpace> UniformlyContinuous<X, Y> {
    /// `function`, with the promise that `modulus` is a modulus for it.
    ///
    /// ```
    /// # use dyadic_ibig::Dyadic;
    /// # use exact_metric::*;
    /// let double = UniformlyContinuous::new(|x: &Dyadic| x.clone() << 1, |k| k - 1);
    /// assert_eq!(double.modulus(-10), -11);
    /// ```
    pub fn new(
        function: impl Fn(&X) -> Y + Send + Sync + 'static,
        modulus: impl Fn(i64) -> i64 + Send + Sync + 'static,
    ) -> Self {
        Self { function: Arc::new(function), modulus: Arc::new(modulus) }
    }

    /// `function`, with the promise that it stretches no distance by more than `2^bits`.
    ///
    /// ```
    /// # use dyadic_ibig::Dyadic;
    /// # use exact_metric::*;
    /// let double = UniformlyContinuous::lipschitz(1, |x: &Dyadic| x.clone() << 1);
    /// assert_eq!(double.modulus(-10), -11);
    /// ```
    pub fn lipschitz(bits: i64, function: impl Fn(&X) -> Y + Send + Sync + 'static) -> Self {
        Self::new(function, move |k| k.saturating_sub(bits))
    }

    /// The value at `x`.
    ///
    /// ```
    /// # use dyadic_ibig::Dyadic;
    /// # use exact_metric::*;
    /// let double = UniformlyContinuous::lipschitz(1, |x: &Dyadic| x.clone() << 1);
    /// assert_eq!(double.apply(&Dyadic::from(3)), Dyadic::from(6));
    /// ```
    pub fn apply(&self, x: &X) -> Y {
        (self.function)(x)
    }

    /// `μ(k)`.
    ///
    /// ```
    /// # use dyadic_ibig::Dyadic;
    /// # use exact_metric::*;
    /// let double = UniformlyContinuous::lipschitz(1, |x: &Dyadic| x.clone() << 1);
    /// // Points within 2^-11 of each other have values within 2^-10.
    /// assert_eq!(double.modulus(-10), -11);
    /// ```
    pub fn modulus(&self, k: i64) -> i64 {
        (self.modulus)(k)
    }

    /// `next` after `self`.
    ///
    /// ```
    /// # use dyadic_ibig::Dyadic;
    /// # use exact_metric::*;
    /// let double = UniformlyContinuous::lipschitz(1, |x: &Dyadic| x.clone() << 1);
    /// assert_eq!(double.then(&double).apply(&Dyadic::from(3)), Dyadic::from(12));
    /// ```
    pub fn then<Z: MetricSpace>(
        &self,
        next: &UniformlyContinuous<Y, Z>,
    ) -> UniformlyContinuous<X, Z> {
        let (f, g) = (self.function.clone(), next.function.clone());
        let (f_modulus, g_modulus) = (self.modulus.clone(), next.modulus.clone());
        UniformlyContinuous::new(move |x| g(&f(x)), move |k| f_modulus(g_modulus(k)))
    }
}

impl<X: MetricSpace> UniformlyContinuous<X, X> {
    /// The function that changes nothing.
    ///
    /// ```
    /// # use dyadic_ibig::Dyadic;
    /// # use exact_metric::*;
    /// assert_eq!(UniformlyContinuous::identity().apply(&Dyadic::from(3)), Dyadic::from(3));
    /// ```
    pub fn identity() -> Self {
        Self::lipschitz(0, X::clone)
    }
}

impl<X: MetricSpace, Y: MetricSpace> SetoidMorphism for UniformlyContinuous<X, Y> {
    type Source = X;
    type Target = Y;
    fn apply(&self, x: &X) -> Y {
        (self.function)(x)
    }
}

impl<X, Y> Clone for UniformlyContinuous<X, Y> {
    fn clone(&self) -> Self {
        Self { function: self.function.clone(), modulus: self.modulus.clone() }
    }
}

impl<X, Y> fmt::Debug for UniformlyContinuous<X, Y> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("UniformlyContinuous").finish_non_exhaustive()
    }
}
