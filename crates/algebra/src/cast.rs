//! Explicit casts.

use crate::{Frac, IntegralDomain, NonNeg};

/// The canonical embedding of `A`: `B: Cast<A>` is the paper's `Cast A B`, and `B::cast(&x)` its
/// `'x`.
///
/// This would be `From`, but that trait cannot have the instances with a parameter that the paper
/// is after, such as the one from `R⁺` to any `R`. As there, casts do not compose by themselves.
///
/// Laws: between semirings, a cast is an injective semiring morphism.
///
/// ```
/// # use exact_algebra::*;
/// # use dyadic_ibig::Integer;
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// let seven = NonNeg::new(int(7)).unwrap();
/// assert_eq!(Integer::cast(&seven), int(7));
/// ```
pub trait Cast<A> {
    /// `x` as a `Self`.
    ///
    /// ```
    /// # use exact_algebra::*;
    /// # use dyadic_ibig::Dyadic;
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// assert_eq!(Real::cast(&(Dyadic::from(3) << -2)).to_string(), "0.75");
    /// ```
    fn cast(x: &A) -> Self;
}

/// The paper's `NonNeg_inject`.
impl<R: Clone> Cast<NonNeg<R>> for R {
    fn cast(x: &NonNeg<R>) -> R {
        x.0.clone()
    }
}

impl<Z: IntegralDomain + Eq> Cast<Z> for Frac<Z> {
    fn cast(x: &Z) -> Self {
        x.clone().into()
    }
}
