//! The inverse hyperbolic sine.

use metric::Ball;
use ops::AppRationals;
use series::{Context, Stopped};

use super::shared::disk;
use crate::Fault;
use crate::function::{About, Derivative, Function, Operands, Partial, Singularity, Symbol, Unary};
use crate::pass::Pass;
use crate::sets::Extent;

method! {
    /// The inverse hyperbolic sine.
    asinh() = Asinh, Real::from(1).asinh() => "0.881"
}

pub(super) struct Asinh;

impl<A: AppRationals> Function<A> for Asinh {
    fn about(&self) -> &About {
        &const {
            About::new("asinh(x)")
                .help("The inverse hyperbolic sine.", "asinh(1)")
                .elementary(Symbol::Unary(Unary::Asinh))
        }
    }

    fn enclose(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Ball<A>, Fault> {
        Ok(series::asinh(pass.context(), &x[0], pass.prec())?)
    }

    fn derivative(&self, at: &Partial<A>) -> Derivative<A> {
        Derivative::Formula(1 / (1 + at.x() * at.x()).sqrt())
    }

    fn on_disk(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Option<Ball<A>>, Fault> {
        disk::by_slope(pass, &x[0], series::asinh, disk::from_i(&x[0]))
    }

    fn extent(&self, cx: &Context, x: &[Extent]) -> Result<Extent, Stopped> {
        x[0].rising::<A>(cx, series::asinh)
    }

    fn singularity(&self, _: &Operands<A>, _: i64) -> Singularity<A> {
        Singularity::LikeArgument
    }
}
