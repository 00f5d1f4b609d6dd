//! The sine and the cosine together, which cost hardly more than either.

use metric::Ball;
use ops::AppRationals;

use super::shared::growth;
use crate::Fault;
use crate::function::{About, Function, Operands};
use crate::pass::Pass;

pub(super) struct SinCos;

impl<A: AppRationals> Function<A> for SinCos {
    fn about(&self) -> &About {
        &const { About::new("sin_cos(x)").with_results(2).costing(About::SERIES).called("sin or cos") }
    }

    fn enclose(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Ball<A>, Fault> {
        Ok(self.enclose_all(pass, x)?.swap_remove(0))
    }

    fn enclose_all(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Vec<Ball<A>>, Fault> {
        let angle = growth::angle(pass, "sin or cos", x)?;
        Ok(<[_; 2]>::from(series::sin_cos(pass.context(), angle, pass.prec())?).into())
    }
}
