//! The cosecant.

use ops::AppRationals;

use crate::Real;
use crate::function::{About, Function};

pub(super) struct Csc;

impl<A: AppRationals> Function<A> for Csc {
    fn about(&self) -> &About {
        &const { About::new("csc(x)").help("1/sin(x).", "csc(1)").shorthand() }
    }

    fn definition(&self, x: &[Real<A>]) -> Option<Real<A>> {
        Some(1 / x[0].sin())
    }
}
