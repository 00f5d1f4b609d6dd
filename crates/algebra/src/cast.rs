//! Explicit casts.

use crate::{Frac, IntegralDomain, NonNeg};

/// The canonical embedding of `A`: `B: Cast<A>` is the paper's `Cast A B`, and `B::cast(&x)` its
/// `'x`.
///
/// This would be `From`, but that trait cannot have the instances with a parameter that the paper
/// is after, such as the one from `R⁺` to any `R`. As there, casts do not compose by themselves.
///
/// Laws: between semirings, a cast is an injective semiring morphism.
pub trait Cast<A> {
    /// `x` as a `Self`.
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
