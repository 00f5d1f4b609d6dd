//! The hyperbolic cosine.

use metric::{Ball, Magnitude};
use ops::AppRationals;
use series::{Context, Stopped};

use super::shared::{disk, growth};
use crate::Fault;
use crate::function::{About, Derivative, Function, Operands, Partial, Symbol, Unary};
use crate::pass::Pass;
use crate::sets::{Domain, Extent};

method! {
    /// The hyperbolic cosine.
    cosh() = Cosh, Real::from(1).cosh() => "1.543"
}

pub(super) struct Cosh;

impl<A: AppRationals> Function<A> for Cosh {
    fn about(&self) -> &About {
        &const {
            About::new("cosh(x)")
                .help("The hyperbolic cosine.", "cosh(1)")
                .elementary(Symbol::Unary(Unary::Cosh))
        }
    }

    fn range(&self) -> Domain {
        Domain::at_least(1)
    }

    fn enclose(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Ball<A>, Fault> {
        growth::check_exponent("cosh", &x[0].abs(), x.is_range())?;
        Ok(series::cosh(pass.context(), &x[0], pass.prec())?)
    }

    fn derivative(&self, at: &Partial<A>) -> Derivative<A> {
        Derivative::Formula(at.x().sinh())
    }

    fn on_disk(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Option<Ball<A>>, Fault> {
        disk::growing_wave(pass, &x[0], [series::cosh, series::sinh])
    }

    fn extent(&self, cx: &Context, x: &[Extent]) -> Result<Extent, Stopped> {
        x[0].abs().growing::<A>(cx, series::cosh)
    }

    /// Its size is at least `|sinh(Re z)|`.
    fn least_size(&self, cx: &Context, x: Extent) -> Result<Option<Magnitude>, Stopped> {
        Ok(Some(x.growing::<A>(cx, series::sinh)?.least()))
    }
}
