//! The lesser of two values.

use ops::AppRationals;
use series::{Context, Stopped};

use super::max::Max;
use crate::function::{About, Binary, Function, Symbol};
use crate::pass::{Number, Pass};
use crate::sets::Extent;
use crate::{Fault, Real};

method! {
    /// The lesser of two values. It needs no decision, so they may be equal.
    min(other) = Min, Real::pi().min(3) => "3.000"
}

pub(super) struct Min;

impl<A: AppRationals> Function<A> for Min {
    fn about(&self) -> &About {
        &const {
            About::new("min(x, y, ...)")
                .help("The least of the arguments.", "min(pi, 22/7)")
                .elementary(Symbol::Binary(Binary::Min))
                .costing(About::LINEAR)
        }
    }

    fn definition(&self, x: &[Real<A>]) -> Option<Real<A>> {
        Some(-(-&x[0]).max(-&x[1]))
    }

    fn evaluate(&self, pass: &mut Pass, x: &[&Number<A>]) -> Result<Option<Number<A>>, Fault> {
        Ok(Some(pass.built_in(Max, &[&x[0].negated(), &x[1].negated()])?.negated()))
    }

    fn extent(&self, _: &Context, x: &[Extent]) -> Result<Extent, Stopped> {
        Ok(x[0].min(x[1]))
    }
}
