//! The decimal logarithm.

use ops::AppRationals;

use super::log::Log;
use crate::function::{About, Function, Symbol, Unary};
use crate::pass::{Number, Pass};
use crate::sets::Domain;
use crate::{Fault, Real};

method! {
    /// The decimal logarithm. Undefined from zero down.
    log10() = Log10, Real::from(2).log10() => "0.301"
}

pub(super) struct Log10;

impl<A: AppRationals> Function<A> for Log10 {
    fn about(&self) -> &About {
        &const {
            About::new("log10(x)")
                .help("The decimal logarithm, for x > 0.", "log10(2)")
                .elementary(Symbol::Unary(Unary::Log10))
        }
    }

    fn domain(&self, _: usize) -> Domain {
        Domain::above(0)
    }

    fn definition(&self, x: &[Real<A>]) -> Option<Real<A>> {
        Some(x[0].log(10))
    }

    fn evaluate(&self, pass: &mut Pass, x: &[&Number<A>]) -> Result<Option<Number<A>>, Fault> {
        pass.built_in(Log, &[x[0], &Number::integer(10_i64)]).map(Some)
    }
}
