//! The inverse tangent.

use metric::Ball;
use ops::AppRationals;
use series::{Context, Stopped};

use super::shared::disk;
use crate::function::{About, Derivative, Function, Operands, Partial, Singularity, Symbol, Unary};
use crate::pass::Pass;
use crate::sets::{Domain, Extent};
use crate::{Fault, Real};

method! {
    /// The inverse tangent, in `(-pi/2, pi/2)`.
    atan() = Atan, Real::from(1).atan() => "0.785"
}

pub(super) struct Atan;

impl<A: AppRationals> Function<A> for Atan {
    fn about(&self) -> &About {
        &const {
            About::new("atan(x)")
                .help("The inverse tangent, in (-pi/2, pi/2).", "4*atan(1)")
                .elementary(Symbol::Unary(Unary::Atan))
        }
    }

    fn range(&self) -> Domain {
        Domain::from_to(-2, 2)
    }

    fn enclose(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Ball<A>, Fault> {
        Ok(series::atan(pass.context(), &x[0], pass.prec())?)
    }

    fn derivative(&self, at: &Partial<A>) -> Derivative<A> {
        Derivative::Formula(1 / (1 + at.x() * at.x()))
    }

    fn on_disk(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Option<Ball<A>>, Fault> {
        let distance = disk::from_i(&x[0]);
        disk::by_slope(pass, &x[0], series::atan, distance.mul_down(distance))
    }

    fn extent(&self, cx: &Context, x: &[Extent]) -> Result<Extent, Stopped> {
        x[0].rising::<A>(cx, series::atan)
    }

    fn limit(&self) -> Option<Real<A>> {
        Some(Real::pi() / 2)
    }

    fn singularity(&self, _: &Operands<A>, _: i64) -> Singularity<A> {
        Singularity::LikeArgument
    }
}
