//! The hyperbolic sine.

use metric::{Ball, Magnitude};
use ops::AppRationals;
use series::{Context, Stopped};

use super::shared::{disk, growth};
use crate::Fault;
use crate::function::{About, Derivative, Function, Operands, Partial, Singularity, Symbol, Unary};
use crate::pass::Pass;
use crate::sets::Extent;

method! {
    /// The hyperbolic sine.
    sinh() = Sinh, Real::from(1).sinh() => "1.175"
}

pub(super) struct Sinh;

impl<A: AppRationals> Function<A> for Sinh {
    fn about(&self) -> &About {
        &const {
            About::new("sinh(x)")
                .help("The hyperbolic sine.", "sinh(1)")
                .elementary(Symbol::Unary(Unary::Sinh))
        }
    }

    fn enclose(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Ball<A>, Fault> {
        growth::check_exponent("sinh", &x[0].abs(), x.is_range())?;
        Ok(series::sinh(pass.context(), &x[0], pass.prec())?)
    }

    fn derivative(&self, at: &Partial<A>) -> Derivative<A> {
        Derivative::Formula(at.x().cosh())
    }

    fn on_disk(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Option<Ball<A>>, Fault> {
        disk::growing_wave(pass, &x[0], [series::sinh, series::cosh])
    }

    fn extent(&self, cx: &Context, x: &[Extent]) -> Result<Extent, Stopped> {
        x[0].growing::<A>(cx, series::sinh)
    }

    /// Its size is at least `|sinh(Re z)|`.
    fn least_size(&self, cx: &Context, x: Extent) -> Result<Option<Magnitude>, Stopped> {
        Ok(Some(x.growing::<A>(cx, series::sinh)?.least()))
    }

    fn singularity(&self, _: &Operands<A>, _: i64) -> Singularity<A> {
        Singularity::LikeArgument
    }
}
