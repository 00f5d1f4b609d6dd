//! The inverse sine.

use metric::Ball;
use ops::AppRationals;
use series::{Context, Stopped};

use super::shared::disk;
use crate::Fault;
use crate::function::{About, Derivative, Function, Operands, Partial, Singularity, Symbol, Unary};
use crate::pass::Pass;
use crate::sets::{Domain, Extent};

method! {
    /// The inverse sine, in `[-pi/2, pi/2]`. Undefined outside `[-1, 1]`.
    asin() = Asin, Real::from(1).asin() => "1.571"
}

pub(super) struct Asin;

impl<A: AppRationals> Function<A> for Asin {
    fn about(&self) -> &About {
        &const {
            About::new("asin(x)")
                .help("The inverse sine, in [-pi/2, pi/2], for -1 <= x <= 1.", "asin(1/2)")
                .elementary(Symbol::Unary(Unary::Asin))
        }
    }

    fn domain(&self, _: usize) -> Domain {
        Domain::from_to(-1, 1)
    }

    fn range(&self) -> Domain {
        Domain::from_to(-2, 2)
    }

    fn enclose(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Ball<A>, Fault> {
        Ok(series::asin(pass.context(), &x[0], pass.prec())?)
    }

    fn derivative(&self, at: &Partial<A>) -> Derivative<A> {
        Derivative::Formula(1 / (1 - at.x() * at.x()).sqrt())
    }

    fn on_disk(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Option<Ball<A>>, Fault> {
        disk::by_slope(pass, &x[0], series::asin, disk::from_ones(&x[0], pass.prec()).sqrt_down())
    }

    fn extent(&self, cx: &Context, x: &[Extent]) -> Result<Extent, Stopped> {
        x[0].rising::<A>(cx, series::asin)
    }

    fn singularity(&self, _: &Operands<A>, _: i64) -> Singularity<A> {
        Singularity::LikeArgument
    }
}
