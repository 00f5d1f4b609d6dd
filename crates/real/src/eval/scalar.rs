//! The plain meaning of each operation, for other crates' semantics to fall back on.

use metric::Ball;
use ops::AppRationals;

use super::{Fault, Number, Operator, Pass};
use crate::Ratio;
use crate::extent::Extent;
use crate::graph::{Binary, Constant, Outcome, Semantics, Signs, Unary};

/// A number as a [`Pass`] holds it: an exact rational while that is short, and else a ball.
#[derive(Clone, Debug)]
pub struct Scalar<A: AppRationals>(pub(super) Number<A>);

impl<A: AppRationals> Scalar<A> {
    /// A ball around the number.
    ///
    /// # Errors
    ///
    /// If the request is stopped.
    pub fn to_ball(&self, pass: &Pass<'_>) -> Result<Ball<A>, Fault> {
        pass.operand(&self.0)
    }

    /// The rational that the number is known to be.
    pub fn exact(&self) -> Option<&Ratio<A::Int>> {
        self.0.exact()
    }

    /// Whether both are the same rational, or the same ball.
    pub fn is_same_as(&self, other: &Self) -> bool {
        self.0.is_same_as(&other.0)
    }
}

impl<A: AppRationals> Semantics<A> for Pass<'_> {
    type Value = Scalar<A>;

    fn pass(&self) -> &Pass<'_> {
        self
    }

    fn ratio(&mut self, value: Ratio<A::Int>) -> Outcome<Scalar<A>> {
        Ok(Scalar(Number::Exact(value)))
    }

    fn within(&mut self, ball: Ball<A>) -> Outcome<Scalar<A>> {
        self.settle("an operand", ball).map(Scalar)
    }

    fn constant(&mut self, constant: Constant) -> Outcome<Scalar<A>> {
        Pass::constant(self, constant).map(Scalar)
    }

    fn unary(&mut self, op: Unary, x: &Scalar<A>) -> Outcome<Scalar<A>> {
        Pass::unary(self, op, &x.0).map(Scalar)
    }

    fn binary(&mut self, op: Binary, x: &Scalar<A>, y: &Scalar<A>) -> Outcome<Scalar<A>> {
        Pass::binary(self, op, &x.0, &y.0).map(Scalar)
    }

    fn custom(
        &mut self,
        operator: &dyn Operator<A>,
        operands: &[&Outcome<Scalar<A>>],
    ) -> Outcome<Scalar<A>> {
        Pass::custom(self, operator, operands, |scalar| &scalar.0).map(Scalar)
    }

    fn holds(&mut self, signs: Signs, gap: &Scalar<A>) -> Result<Option<bool>, Fault> {
        gap.0.has_sign(signs, gap.0.signs()).map(Some)
    }

    fn extent(&mut self, value: &Scalar<A>) -> Result<Option<Extent>, Fault> {
        Pass::extent(self, &value.0).map(Some)
    }

    fn loop_bound(&mut self, function: &'static str, bound: &Scalar<A>) -> Result<A::Int, Fault> {
        Pass::loop_bound(self, function, &bound.0)
    }

    fn advance(&mut self, done: f64) -> Result<(), Fault> {
        Pass::advance(self, done)
    }
}
