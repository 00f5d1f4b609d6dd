//! The inverse hyperbolic tangent.

use metric::Ball;
use ops::AppRationals;
use series::{Context, Stopped};

use super::shared::disk;
use crate::Fault;
use crate::function::{About, Derivative, Function, Operands, Partial, Singularity, Symbol, Unary};
use crate::pass::Pass;
use crate::sets::{Domain, Edge, Extent};

method! {
    /// The inverse hyperbolic tangent. Undefined outside `(-1, 1)`.
    atanh() = Atanh, Real::ratio(1, 2).atanh() => "0.549"
}

pub(super) struct Atanh;

impl<A: AppRationals> Function<A> for Atanh {
    fn about(&self) -> &About {
        &const {
            About::new("atanh(x)")
                .help("The inverse hyperbolic tangent, for -1 < x < 1.", "atanh(1/2)")
                .elementary(Symbol::Unary(Unary::Atanh))
                .of_logarithms(&const { [(Edge::lower(-1), 1), (Edge::upper(1), -1)] })
        }
    }

    fn domain(&self, _: usize) -> Domain {
        Domain::between(-1, 1)
    }

    fn enclose(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Ball<A>, Fault> {
        Ok(series::atanh(pass.context(), &x[0], pass.prec())?)
    }

    fn derivative(&self, at: &Partial<A>) -> Derivative<A> {
        Derivative::Formula(1 / (1 - at.x() * at.x()))
    }

    fn on_disk(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Option<Ball<A>>, Fault> {
        disk::by_slope(pass, &x[0], series::atanh, disk::from_ones(&x[0], pass.prec()))
    }

    fn extent(&self, cx: &Context, x: &[Extent]) -> Result<Extent, Stopped> {
        x[0].rising::<A>(cx, series::atanh)
    }

    fn singularity(&self, _: &Operands<A>, _: i64) -> Singularity<A> {
        Singularity::LikeArgument
    }
}
