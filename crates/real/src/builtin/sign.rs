//! The sign, as a number.

use metric::{Ball, Magnitude};
use ops::AppRationals;

use super::shared::steps;
use crate::function::{
    About, Branch, Derivative, Function, Operands, Partial, Shape, Singularity, Switch, Symbol,
    Unary,
};
use crate::pass::{Number, Pass};
use crate::sets::Domain;
use crate::{Fault, Real};

method! {
    /// -1, 0 or 1, as a real. Undecided where `x` cannot be told from zero.
    signum() = Sign, Real::from(-7).signum() => "-1.000"
}

pub(super) struct Sign;

impl<A: AppRationals> Function<A> for Sign {
    fn about(&self) -> &About {
        &const {
            About::new("sign(x)")
                .help("-1, 0 or 1.", "sign(pi - 22/7)")
                .elementary(Symbol::Unary(Unary::Sign))
                .costing(About::LINEAR)
                .integer_valued()
        }
    }

    fn range(&self) -> Domain {
        Domain::from_to(-1, 1)
    }

    fn enclose(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Ball<A>, Fault> {
        let sign = |x: &A| A::from(x.sign() as i64);
        Ok(x[0].bounds(pass.prec() + 64).map_or(Ball::about_zero(Magnitude::ONE), |ends| {
            steps::between(ends.each_ref().map(sign), 64)
        }))
    }

    fn shape(&self, x: &Operands<A>) -> Shape {
        if x[0].abs_lower().is_zero() { Shape::Jumpy } else { Shape::Flat }
    }

    fn derivative(&self, _: &Partial<A>) -> Derivative<A> {
        Derivative::Formula(Real::from(0))
    }

    fn evaluate(&self, _: &mut Pass, x: &[&Number<A>]) -> Result<Option<Number<A>>, Fault> {
        let sign =
            x[0].sign().ok_or_else(|| Fault::argument_near("sign", "zero", x[0].radius()))?;
        Ok(Some(Number::integer(sign as i64)))
    }

    fn singularity(&self, _: &Operands<A>, _: i64) -> Singularity<A> {
        Singularity::Homogeneous(Ball::from(0))
    }

    fn switch(&self, _: &Operands<A>) -> Option<Switch<A>> {
        let constant = |n: i64| Branch::Constant(A::from(n));
        Some(Switch { level: constant(0), sides: [constant(-1), constant(1)] })
    }

    fn cases(&self, pass: &Pass, _: &Operands<A>, values: &Ball<A>) -> Result<Vec<Ball<A>>, Fault> {
        Ok(steps::levels(values, pass.prec()))
    }
}
