//! The exponential function, less one.

use metric::{Ball, Magnitude};
use ops::AppRationals;
use series::{Context, Stopped};

use super::shared::{disk, growth};
use crate::Fault;
use crate::function::{About, Derivative, Function, Operands, Partial, Singularity, Symbol, Unary};
use crate::pass::Pass;
use crate::sets::{Domain, Extent};

method! {
    /// `e^x - 1`.
    #[doc(alias = "exp_m1")]
    expm1() = Expm1, Real::from(2).expm1() => "6.389"
}

pub(super) struct Expm1;

impl<A: AppRationals> Function<A> for Expm1 {
    fn about(&self) -> &About {
        &const {
            About::new("expm1(x)")
                .help("e^x - 1.", "expm1(1e-9)")
                .elementary(Symbol::Unary(Unary::Expm1))
        }
    }

    fn range(&self) -> Domain {
        Domain::at_least(-1)
    }

    fn enclose(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Ball<A>, Fault> {
        growth::check_exponent("expm1", &x[0], x.is_range())?;
        Ok(series::expm1(pass.context(), &x[0], pass.prec())?)
    }

    fn derivative(&self, at: &Partial<A>) -> Derivative<A> {
        Derivative::Formula(at.x().exp())
    }

    fn on_disk(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Option<Ball<A>>, Fault> {
        Ok(Some(disk::exp(pass, &x[0])?.sub(&Ball::from(1), pass.prec())))
    }

    fn extent(&self, cx: &Context, x: &[Extent]) -> Result<Extent, Stopped> {
        x[0].growing::<A>(cx, series::expm1)
    }

    /// `|exp z - 1| >= |exp(Re z) - 1|`.
    fn least_size(&self, cx: &Context, x: Extent) -> Result<Option<Magnitude>, Stopped> {
        Ok(Some(x.growing::<A>(cx, series::expm1)?.least()))
    }

    fn singularity(&self, _: &Operands<A>, _: i64) -> Singularity<A> {
        Singularity::LikeArgument
    }
}
