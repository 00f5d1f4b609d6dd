//! The plain meaning of each operation, for other crates' semantics to fall back on.

use metric::Ball;
use ops::AppRationals;

use super::{Fault, Number, Operator, Pass};
use crate::Ratio;
use crate::graph::{Binary, Constant, Semantics, Unary};

/// A number as a [`Pass`] holds it: an exact rational while that is short, and else a ball.
#[derive(Clone, Debug)]
pub struct Scalar<A: AppRationals>(Number<A>);

impl<A: AppRationals> Scalar<A> {
    /// Some number in `ball`.
    ///
    /// # Errors
    ///
    /// If the ball is too large to go on with.
    pub fn new(pass: &mut Pass<'_>, ball: Ball<A>) -> Result<Self, Fault> {
        pass.settle("an operand", ball).map(Self)
    }

    /// A ball around the number.
    ///
    /// # Errors
    ///
    /// If the request is stopped.
    pub fn to_ball(&self, pass: &Pass<'_>) -> Result<Ball<A>, Fault> {
        pass.operand(&self.0)
    }
}

impl<A: AppRationals> Semantics<A> for Pass<'_> {
    type Value = Scalar<A>;

    fn ratio(&mut self, value: Ratio<A::Int>) -> Result<Scalar<A>, Fault> {
        Ok(Scalar(Number::Exact(value)))
    }

    fn constant(&mut self, constant: Constant) -> Result<Scalar<A>, Fault> {
        Pass::constant(self, constant).map(Scalar)
    }

    fn unary(&mut self, op: Unary, x: &Scalar<A>) -> Result<Scalar<A>, Fault> {
        Pass::unary(self, op, &x.0).map(Scalar)
    }

    fn binary(&mut self, op: Binary, x: &Scalar<A>, y: &Scalar<A>) -> Result<Scalar<A>, Fault> {
        Pass::binary(self, op, &x.0, &y.0).map(Scalar)
    }

    fn custom(
        &mut self,
        operator: &dyn Operator<A>,
        operands: &[&Scalar<A>],
    ) -> Result<Scalar<A>, Fault> {
        let numbers: Vec<&Number<A>> = operands.iter().map(|operand| &operand.0).collect();
        Pass::custom(self, operator, &numbers).map(Scalar)
    }

    fn loop_bound(&mut self, function: &'static str, bound: &Scalar<A>) -> Result<A::Int, Fault> {
        Pass::loop_bound(self, function, &bound.0)
    }

    fn max_iterations(&self) -> u64 {
        Pass::max_iterations(self)
    }

    fn advance(&mut self, done: f64) -> Result<(), Fault> {
        Pass::advance(self, done)
    }
}
