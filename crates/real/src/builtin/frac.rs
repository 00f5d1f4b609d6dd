//! The fractional part.

use ops::AppRationals;

use super::shared::steps;
use crate::function::{About, Function, Symbol, Unary};
use crate::pass::{Arithmetic, Number, Pass};
use crate::sets::Domain;
use crate::{Fault, Real, Rounding};

method! {
    /// `x - trunc(x)`, which has the sign of `x`.
    #[doc(alias = "fract")]
    frac() = Frac, Real::ratio(-5, 2).frac() => "-0.500"
}

pub(super) struct Frac;

impl<A: AppRationals> Function<A> for Frac {
    fn about(&self) -> &About {
        &const {
            About::new("frac(x)")
                .help("x - trunc(x), which has the sign of x.", "frac(-5/4)")
                .elementary(Symbol::Unary(Unary::Frac))
                .costing(About::LINEAR)
        }
    }

    fn range(&self) -> Domain {
        Domain::from_to(-1, 1)
    }

    fn definition(&self, x: &[Real<A>]) -> Option<Real<A>> {
        Some(&x[0] - x[0].trunc())
    }

    fn evaluate(&self, pass: &mut Pass, x: &[&Number<A>]) -> Result<Option<Number<A>>, Fault> {
        let whole = steps::integer_part(pass, "frac", Rounding::TowardZero, x[0])?;
        pass.arithmetic(Arithmetic::Sub, x[0], &whole).map(Some)
    }
}
