//! The binary logarithm.

use ops::AppRationals;

use super::log::Log;
use crate::function::{About, Function, Symbol, Unary};
use crate::pass::{Number, Pass};
use crate::sets::Domain;
use crate::{Fault, Real};

method! {
    /// The binary logarithm. Undefined from zero down.
    log2() = Log2, Real::from(10).log2() => "3.322"
}

pub(super) struct Log2;

impl<A: AppRationals> Function<A> for Log2 {
    fn about(&self) -> &About {
        &const {
            About::new("log2(x)")
                .help("The binary logarithm, for x > 0.", "log2(1024)")
                .elementary(Symbol::Unary(Unary::Log2))
        }
    }

    fn domain(&self, _: usize) -> Domain {
        Domain::above(0)
    }

    fn definition(&self, x: &[Real<A>]) -> Option<Real<A>> {
        Some(x[0].log(2))
    }

    fn evaluate(&self, pass: &mut Pass, x: &[&Number<A>]) -> Result<Option<Number<A>>, Fault> {
        pass.built_in(Log, &[x[0], &Number::integer(2_i64)]).map(Some)
    }
}
