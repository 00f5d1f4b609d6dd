//! A whole turn.

use ops::AppRationals;

use crate::Real;
use crate::function::{About, Function};

pub(super) struct Tau;

impl<A: AppRationals> Function<A> for Tau {
    fn about(&self) -> &About {
        &const { About::new("tau").help("2*pi.", "tau").shorthand() }
    }

    fn definition(&self, _: &[Real<A>]) -> Option<Real<A>> {
        Some(Real::tau())
    }
}

impl<A: AppRationals> Real<A> {
    /// `2 pi`.
    ///
    /// ```
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// assert_eq!(format!("{:.3}", Real::tau()), "6.283");
    /// ```
    pub fn tau() -> Self {
        Self::pi() * 2
    }
}
