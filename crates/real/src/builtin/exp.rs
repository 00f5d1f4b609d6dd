//! The exponential function.

use metric::{Ball, Magnitude};
use ops::AppRationals;
use series::{Context, Stopped};

use super::shared::{disk, growth};
use crate::Fault;
use crate::function::{About, Derivative, Function, Operands, Partial, Singularity, Symbol, Unary};
use crate::pass::Pass;
use crate::sets::{Domain, Extent};

method! {
    /// `e^x`.
    exp() = Exp, Real::from(2).exp() => "7.389"
}

pub(super) struct Exp;

impl<A: AppRationals> Function<A> for Exp {
    fn about(&self) -> &About {
        &const { About::new("exp(x)").help("e^x.", "exp(pi)").elementary(Symbol::Unary(Unary::Exp)) }
    }

    fn range(&self) -> Domain {
        Domain::at_least(0)
    }

    fn enclose(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Ball<A>, Fault> {
        growth::check_exponent("exp", &x[0], x.is_range())?;
        Ok(series::exp(pass.context(), &x[0], pass.prec())?)
    }

    fn derivative(&self, at: &Partial<A>) -> Derivative<A> {
        Derivative::Formula(at.y().clone())
    }

    fn on_disk(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Option<Ball<A>>, Fault> {
        disk::exp(pass, &x[0]).map(Some)
    }

    fn extent(&self, cx: &Context, x: &[Extent]) -> Result<Extent, Stopped> {
        x[0].growing::<A>(cx, series::exp)
    }

    /// `|exp z| = exp(Re z)`.
    fn least_size(&self, cx: &Context, x: Extent) -> Result<Option<Magnitude>, Stopped> {
        Ok(Some(x.growing::<A>(cx, series::exp)?.max(0.into()).least()))
    }

    fn singularity(&self, _: &Operands<A>, _: i64) -> Singularity<A> {
        Singularity::Exponential
    }
}
