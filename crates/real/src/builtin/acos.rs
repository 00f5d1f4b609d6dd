//! The inverse cosine.

use metric::Ball;
use ops::AppRationals;
use series::{Context, Stopped};

use super::shared::disk;
use crate::Fault;
use crate::function::{About, Derivative, Function, Operands, Partial, Symbol, Unary};
use crate::pass::Pass;
use crate::sets::{Domain, Extent};

method! {
    /// The inverse cosine, in `[0, pi]`. Undefined outside `[-1, 1]`.
    acos() = Acos, Real::from(-1).acos() => "3.142"
}

pub(super) struct Acos;

impl<A: AppRationals> Function<A> for Acos {
    fn about(&self) -> &About {
        &const {
            About::new("acos(x)")
                .help("The inverse cosine, in [0, pi], for -1 <= x <= 1.", "acos(-1)")
                .elementary(Symbol::Unary(Unary::Acos))
        }
    }

    fn domain(&self, _: usize) -> Domain {
        Domain::from_to(-1, 1)
    }

    fn range(&self) -> Domain {
        Domain::from_to(0, 4)
    }

    fn enclose(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Ball<A>, Fault> {
        Ok(series::acos(pass.context(), &x[0], pass.prec())?)
    }

    fn derivative(&self, at: &Partial<A>) -> Derivative<A> {
        Derivative::Formula(-1 / (1 - at.x() * at.x()).sqrt())
    }

    fn on_disk(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Option<Ball<A>>, Fault> {
        disk::by_slope(pass, &x[0], series::acos, disk::from_ones(&x[0], pass.prec()).sqrt_down())
    }

    fn extent(&self, cx: &Context, x: &[Extent]) -> Result<Extent, Stopped> {
        Ok(-x[0].rising::<A>(cx, |cx, x, prec| Ok(-series::acos(cx, x, prec)?))?)
    }
}
