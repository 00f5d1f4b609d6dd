//! The absolute value.

use metric::Ball;
use ops::AppRationals;
use series::{Context, Stopped};

use super::shared::steps;
use crate::Fault;
use crate::function::{
    About, Branch, Derivative, Function, Operands, Partial, Shape, Singularity, Switch, Symbol,
    Unary,
};
use crate::pass::{Number, Pass};
use crate::sets::{Domain, Extent, Signs};

method! {
    /// The absolute value.
    abs() = Abs, Real::from(-2).abs() => "2.000"
}

pub(super) struct Abs;

impl<A: AppRationals> Function<A> for Abs {
    fn about(&self) -> &About {
        &const {
            About::new("abs(x)")
                .help("The absolute value.", "abs(3 - pi)")
                .elementary(Symbol::Unary(Unary::Abs))
                .costing(About::LINEAR)
                .keeping_integers()
        }
    }

    fn range(&self) -> Domain {
        Domain::at_least(0)
    }

    fn enclose(&self, _: &mut Pass, x: &Operands<A>) -> Result<Ball<A>, Fault> {
        Ok(x[0].abs())
    }

    fn shape(&self, x: &Operands<A>) -> Shape {
        steps::kink_at_zero(&x[0])
    }

    fn derivative(&self, at: &Partial<A>) -> Derivative<A> {
        Derivative::Formula(at.x().signum())
    }

    /// The branch that holds on the interval is the one that is continued.
    fn on_disk(&self, _: &mut Pass, x: &Operands<A>) -> Result<Option<Ball<A>>, Fault> {
        Ok(Some(if x.signs(0) == Signs::POSITIVE { x[0].clone() } else { -x[0].clone() }))
    }

    fn evaluate(&self, _: &mut Pass, x: &[&Number<A>]) -> Result<Option<Number<A>>, Fault> {
        Ok(Some(x[0].abs()))
    }

    fn extent(&self, _: &Context, x: &[Extent]) -> Result<Extent, Stopped> {
        Ok(x[0].abs())
    }

    fn singularity(&self, _: &Operands<A>, _: i64) -> Singularity<A> {
        Singularity::Homogeneous(Ball::from(1))
    }

    fn switch(&self, _: &Operands<A>) -> Option<Switch<A>> {
        Some(Switch {
            level: Branch::Constant(A::zero()),
            sides: [Branch::Negated(0), Branch::Operand(0)],
        })
    }
}
