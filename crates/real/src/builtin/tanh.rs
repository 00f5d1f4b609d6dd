//! The hyperbolic tangent.

use metric::{Ball, Magnitude};
use ops::AppRationals;
use series::{Context, Stopped};

use super::shared::disk;
use crate::function::{About, Derivative, Function, Operands, Partial, Singularity, Symbol, Unary};
use crate::pass::Pass;
use crate::sets::{Domain, Extent};
use crate::{Fault, Real};

method! {
    /// The hyperbolic tangent.
    tanh() = Tanh, Real::from(1).tanh() => "0.762"
}

pub(super) struct Tanh;

impl<A: AppRationals> Function<A> for Tanh {
    fn about(&self) -> &About {
        &const {
            About::new("tanh(x)")
                .help("The hyperbolic tangent.", "tanh(1)")
                .elementary(Symbol::Unary(Unary::Tanh))
        }
    }

    fn range(&self) -> Domain {
        Domain::from_to(-1, 1)
    }

    fn enclose(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Ball<A>, Fault> {
        Ok(series::tanh(pass.context(), &x[0], pass.prec())?)
    }

    fn derivative(&self, at: &Partial<A>) -> Derivative<A> {
        Derivative::Formula(1 - at.y() * at.y())
    }

    fn on_disk(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Option<Ball<A>>, Fault> {
        // Where |Re z| >= 1, both tanh z and tanh c are within 2e⁻² / (1 - e⁻²) < 1/2 of ±1. That bound
        // does not shrink with the disk, so a small disk takes the other.
        if x[0].abs_lower() >= Magnitude::ONE && x[0].radius() > Magnitude::power_of_two(-3) {
            return Ok(Some(disk::at_centre(pass, &x[0], series::tanh)?.widened(Magnitude::ONE)));
        }
        disk::tangent(pass, &x[0], series::tanh)
    }

    fn extent(&self, cx: &Context, x: &[Extent]) -> Result<Extent, Stopped> {
        x[0].rising::<A>(cx, series::tanh)
    }

    fn limit(&self) -> Option<Real<A>> {
        Some(Real::from(1))
    }

    fn singularity(&self, _: &Operands<A>, _: i64) -> Singularity<A> {
        Singularity::LikeArgument
    }
}
