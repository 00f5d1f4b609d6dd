//! What a program needs to be told about its operations.

use metric::Ball;
use ops::AppRationals;

use super::run::value;
use super::{Binary, Constant, Signs, Unary};
use crate::Ratio;
use crate::eval::{Fault, Operator, Pass};
use crate::extent::Extent;

/// A value, or the fault that stands in its place.
pub type Outcome<V> = Result<V, Fault>;

/// A meaning for the operations of a [`Function`](super::Function): on balls, on power series, or
/// on anything else. Each method fails with the [`Fault`] that it meets.
pub trait Semantics<A: AppRationals> {
    /// What the operations act on.
    type Value: Clone;

    /// The pass that this serves.
    fn pass(&self) -> &Pass<'_>;

    /// A literal.
    fn ratio(&mut self, value: Ratio<A::Int>) -> Outcome<Self::Value>;

    /// A number of which nothing is known but that it lies in `ball`.
    fn within(&mut self, ball: Ball<A>) -> Outcome<Self::Value>;

    /// A constant.
    fn constant(&mut self, constant: Constant) -> Outcome<Self::Value>;

    /// An operation on one value.
    fn unary(&mut self, op: Unary, x: &Self::Value) -> Outcome<Self::Value>;

    /// An operation on two values.
    fn binary(&mut self, op: Binary, x: &Self::Value, y: &Self::Value) -> Outcome<Self::Value>;

    /// An operation that another crate added.
    fn custom(
        &mut self,
        operator: &dyn Operator<A>,
        operands: &[&Outcome<Self::Value>],
    ) -> Outcome<Self::Value>;

    /// Whether `gap` has one of the signs, or `None` if that varies.
    fn holds(&mut self, signs: Signs, gap: &Self::Value) -> Result<Option<bool>, Fault>;

    /// The first branch where `gap` has one of the signs, and elsewhere the second.
    fn select(
        &mut self,
        signs: Signs,
        gap: &Self::Value,
        branches: [&Outcome<Self::Value>; 2],
    ) -> Outcome<Self::Value> {
        let holds = self.holds(signs, gap)?.expect("where conditions vary, this is overridden");
        value(branches[usize::from(!holds)]).cloned()
    }

    /// Bounds on a value, unless it varies.
    fn extent(&mut self, value: &Self::Value) -> Result<Option<Extent>, Fault>;

    /// The integer that `bound` is, as a bound of the loop named `function`.
    fn loop_bound(&mut self, function: &'static str, bound: &Self::Value) -> Result<A::Int, Fault>;

    /// Called before each operation, with the share of the work that is done.
    fn advance(&mut self, done: f64) -> Result<(), Fault>;
}
