//! The secant.

use ops::AppRationals;

use crate::Real;
use crate::function::{About, Function};

pub(super) struct Sec;

impl<A: AppRationals> Function<A> for Sec {
    fn about(&self) -> &About {
        &const { About::new("sec(x)").help("1/cos(x).", "sec(1)").shorthand() }
    }

    fn definition(&self, x: &[Real<A>]) -> Option<Real<A>> {
        Some(1 / x[0].cos())
    }
}
