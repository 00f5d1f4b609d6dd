//! The natural logarithm.

use metric::Ball;
use ops::AppRationals;
use series::{Context, Stopped};

use super::shared::disk;
use crate::Fault;
use crate::function::{About, Derivative, Function, Operands, Partial, Singularity, Symbol, Unary};
use crate::pass::Pass;
use crate::sets::{Domain, Extent};

method! {
    /// The natural logarithm. Undefined from zero down.
    ln() = Ln, Real::from(2).ln() => "0.693"
}

pub(super) struct Ln;

impl<A: AppRationals> Function<A> for Ln {
    fn about(&self) -> &About {
        &const {
            About::new("ln(x)")
                .help("The natural logarithm, for x > 0.", "ln(2)")
                .elementary(Symbol::Unary(Unary::Ln))
        }
    }

    fn domain(&self, _: usize) -> Domain {
        Domain::above(0)
    }

    fn enclose(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Ball<A>, Fault> {
        Ok(series::ln(pass.context(), &x[0], pass.prec())?)
    }

    fn derivative(&self, at: &Partial<A>) -> Derivative<A> {
        Derivative::Formula(1 / at.x())
    }

    fn on_disk(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Option<Ball<A>>, Fault> {
        disk::ln(pass, &x[0]).map(Some)
    }

    fn extent(&self, cx: &Context, x: &[Extent]) -> Result<Extent, Stopped> {
        x[0].rising::<A>(cx, series::ln)
    }

    fn singularity(&self, _: &Operands<A>, _: i64) -> Singularity<A> {
        Singularity::Logarithm
    }
}
