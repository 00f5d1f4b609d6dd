//! The cube root.

use metric::Ball;
use ops::AppRationals;
use series::{Context, Stopped};

use super::shared::{disk, powers, steps};
use crate::Fault;
use crate::function::{
    About, Derivative, Function, Operands, Partial, Shape, Singularity, Symbol, Unary,
};
use crate::pass::{Number, Pass};
use crate::sets::Extent;

method! {
    /// The cube root, of either sign.
    cbrt() = Cbrt, Real::from(-10).cbrt() => "-2.154"
}

pub(super) struct Cbrt;

impl<A: AppRationals> Function<A> for Cbrt {
    fn about(&self) -> &About {
        &const {
            About::new("cbrt(x)")
                .help("The cube root, of either sign.", "cbrt(-8)")
                .elementary(Symbol::Unary(Unary::Cbrt))
        }
    }

    fn enclose(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Ball<A>, Fault> {
        Ok(series::root(pass.context(), &x[0], 3, pass.prec())?)
    }

    fn shape(&self, x: &Operands<A>) -> Shape {
        steps::kink_at_zero(&x[0])
    }

    fn derivative(&self, at: &Partial<A>) -> Derivative<A> {
        Derivative::Formula(at.y() / (3 * at.x()))
    }

    fn on_disk(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Option<Ball<A>>, Fault> {
        disk::root(pass, &x[0], 3)
    }

    fn evaluate(&self, pass: &mut Pass, x: &[&Number<A>]) -> Result<Option<Number<A>>, Fault> {
        powers::root(pass, x[0], 3).map(Some)
    }

    fn extent(&self, cx: &Context, x: &[Extent]) -> Result<Extent, Stopped> {
        x[0].rising::<A>(cx, |cx, x, prec| series::root(cx, x, 3, prec))
    }

    fn singularity(&self, _: &Operands<A>, prec: i64) -> Singularity<A> {
        Singularity::Homogeneous(Ball::from(1).div(&Ball::from(3), prec))
    }
}
