//! The sine.

use metric::{Ball, Magnitude};
use ops::AppRationals;
use series::{Context, Stopped};

use super::shared::{disk, growth};
use super::sin_cos::SinCos;
use crate::Fault;
use crate::function::{
    About, Derivative, Function, FunctionRef, Operands, Partial, Singularity, Symbol, Unary,
};
use crate::pass::Pass;
use crate::sets::{Domain, Extent};

method! {
    /// The sine of an angle in radians.
    sin() = Sin, Real::from(1).sin() => "0.841"
}

pub(super) struct Sin;

impl<A: AppRationals> Function<A> for Sin {
    fn about(&self) -> &About {
        &const {
            About::new("sin(x)")
                .help("The sine of an angle in radians.", "sin(pi/6)")
                .elementary(Symbol::Unary(Unary::Sin))
        }
    }

    fn range(&self) -> Domain {
        Domain::from_to(-1, 1)
    }

    fn enclose(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Ball<A>, Fault> {
        let angle = growth::angle(pass, "sin", x)?;
        Ok(series::sin(pass.context(), angle, pass.prec())?)
    }

    fn derivative(&self, at: &Partial<A>) -> Derivative<A> {
        Derivative::Formula(at.x().cos())
    }

    fn on_disk(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Option<Ball<A>>, Fault> {
        disk::wave(pass, &x[0], [series::sin, series::cos])
    }

    fn part_of(&self) -> Option<(FunctionRef<A>, usize)> {
        Some((FunctionRef::of(SinCos), 0))
    }

    /// Up to 3 in size, which is below pi, the sine lies between zero and its argument.
    fn extent(&self, _: &Context, x: &[Extent]) -> Result<Extent, Stopped> {
        Ok(if x[0].most() <= Magnitude::from(3) { x[0].join(0.into()) } else { Extent::WHOLE })
    }

    fn singularity(&self, _: &Operands<A>, _: i64) -> Singularity<A> {
        Singularity::LikeArgument
    }
}
