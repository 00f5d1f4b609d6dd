//! The inverse hyperbolic cosine.

use metric::Ball;
use ops::AppRationals;
use series::{Context, Stopped};

use super::shared::disk;
use crate::Fault;
use crate::function::{About, Derivative, Function, Operands, Partial, Symbol, Unary};
use crate::pass::Pass;
use crate::sets::{Domain, Extent};

method! {
    /// The inverse hyperbolic cosine. Undefined below 1.
    acosh() = Acosh, Real::from(2).acosh() => "1.317"
}

pub(super) struct Acosh;

impl<A: AppRationals> Function<A> for Acosh {
    fn about(&self) -> &About {
        &const {
            About::new("acosh(x)")
                .help("The inverse hyperbolic cosine, for x >= 1.", "acosh(2)")
                .elementary(Symbol::Unary(Unary::Acosh))
        }
    }

    fn domain(&self, _: usize) -> Domain {
        Domain::at_least(1)
    }

    fn range(&self) -> Domain {
        Domain::at_least(0)
    }

    fn enclose(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Ball<A>, Fault> {
        Ok(series::acosh(pass.context(), &x[0], pass.prec())?)
    }

    fn derivative(&self, at: &Partial<A>) -> Derivative<A> {
        Derivative::Formula(1 / (at.x() * at.x() - 1).sqrt())
    }

    fn on_disk(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Option<Ball<A>>, Fault> {
        disk::by_slope(pass, &x[0], series::acosh, disk::from_ones(&x[0], pass.prec()).sqrt_down())
    }

    fn extent(&self, cx: &Context, x: &[Extent]) -> Result<Extent, Stopped> {
        x[0].rising::<A>(cx, series::acosh)
    }
}
