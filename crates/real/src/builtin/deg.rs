//! One degree.

use ops::AppRationals;

use crate::Real;
use crate::function::{About, Function};

pub(super) struct Deg;

impl<A: AppRationals> Function<A> for Deg {
    fn about(&self) -> &About {
        &const { About::new("deg").help("One degree, pi/180.", "atan(1)/deg").shorthand() }
    }

    fn definition(&self, _: &[Real<A>]) -> Option<Real<A>> {
        Some(Real::pi() / 180)
    }
}
