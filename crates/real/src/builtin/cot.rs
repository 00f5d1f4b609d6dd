//! The cotangent.

use ops::AppRationals;

use crate::Real;
use crate::function::{About, Function};

pub(super) struct Cot;

impl<A: AppRationals> Function<A> for Cot {
    fn about(&self) -> &About {
        &const { About::new("cot(x)").help("cos(x)/sin(x).", "cot(1)").shorthand() }
    }

    fn definition(&self, x: &[Real<A>]) -> Option<Real<A>> {
        Some(x[0].cos() / x[0].sin())
    }
}
