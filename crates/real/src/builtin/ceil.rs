//! Rounding up.

use metric::Ball;
use ops::AppRationals;
use series::{Context, Stopped};

use super::shared::steps;
use crate::function::{
    About, Derivative, Function, Image, Operands, Partial, Switch, Symbol, Unary,
};
use crate::pass::{Number, Pass};
use crate::sets::Extent;
use crate::{Fault, Real, Rounding};

method! {
    /// The least integer not below. Undecided where `x` cannot be told from an integer.
    ceil() = Ceil, Real::ratio(-5, 2).ceil() => "-2.000"
}

pub(super) struct Ceil;

impl<A: AppRationals> Function<A> for Ceil {
    fn about(&self) -> &About {
        &const {
            About::new("ceil(x)")
                .help("The least integer not below x.", "ceil(-pi)")
                .elementary(Symbol::Unary(Unary::Ceil))
                .costing(About::LINEAR)
                .integer_valued()
        }
    }

    fn enclose(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Ball<A>, Fault> {
        Ok(steps::image(Rounding::Up, &x[0], pass.prec()).ball)
    }

    fn derivative(&self, _: &Partial<A>) -> Derivative<A> {
        Derivative::Formula(Real::from(0))
    }

    fn evaluate(&self, pass: &mut Pass, x: &[&Number<A>]) -> Result<Option<Number<A>>, Fault> {
        steps::integer_part(pass, "ceil", Rounding::Up, x[0]).map(Some)
    }

    fn image(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Option<Image<A>>, Fault> {
        Ok(Some(steps::image(Rounding::Up, &x[0], pass.prec())))
    }

    fn extent(&self, _: &Context, x: &[Extent]) -> Result<Extent, Stopped> {
        Ok(x[0].rounded())
    }

    fn switch(&self, x: &Operands<A>) -> Option<Switch<A>> {
        steps::switch(Rounding::Up, &x[0])
    }

    fn cases(&self, pass: &Pass, _: &Operands<A>, values: &Ball<A>) -> Result<Vec<Ball<A>>, Fault> {
        Ok(steps::levels(values, pass.prec()))
    }
}
