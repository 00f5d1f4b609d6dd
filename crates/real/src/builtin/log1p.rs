//! The logarithm of one more.

use metric::Ball;
use ops::AppRationals;
use series::{Context, Stopped};

use super::shared::disk;
use crate::Fault;
use crate::function::{About, Derivative, Function, Operands, Partial, Singularity, Symbol, Unary};
use crate::pass::Pass;
use crate::sets::{Domain, Edge, Extent};

method! {
    /// `ln(1 + x)`. Undefined from -1 down.
    #[doc(alias = "ln_1p")]
    log1p() = Log1p, Real::from(1).log1p() => "0.693"
}

pub(super) struct Log1p;

impl<A: AppRationals> Function<A> for Log1p {
    fn about(&self) -> &About {
        &const {
            About::new("log1p(x)")
                .help("ln(1 + x), for x > -1.", "log1p(1e-9)")
                .elementary(Symbol::Unary(Unary::Log1p))
                .of_logarithms(&const { [(Edge::lower(-1), 2)] })
        }
    }

    fn domain(&self, _: usize) -> Domain {
        Domain::above(-1)
    }

    fn enclose(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Ball<A>, Fault> {
        Ok(series::log1p(pass.context(), &x[0], pass.prec())?)
    }

    fn derivative(&self, at: &Partial<A>) -> Derivative<A> {
        Derivative::Formula(1 / (1 + at.x()))
    }

    fn on_disk(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Option<Ball<A>>, Fault> {
        disk::by_slope(
            pass,
            &x[0],
            series::log1p,
            x[0].add(&Ball::from(1), pass.prec()).abs_lower(),
        )
    }

    fn extent(&self, cx: &Context, x: &[Extent]) -> Result<Extent, Stopped> {
        x[0].rising::<A>(cx, series::log1p)
    }

    fn singularity(&self, _: &Operands<A>, _: i64) -> Singularity<A> {
        Singularity::LikeArgument
    }
}
