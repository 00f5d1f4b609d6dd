//! What a program needs to be told about its operations.

use ops::AppRationals;

use super::{Binary, Constant, Unary};
use crate::Ratio;
use crate::eval::{Fault, Operator};

/// A meaning for the operations of a [`Function`](super::Function): on balls, on power series, or
/// on anything else. Each method fails with the [`Fault`] that it meets.
pub trait Semantics<A: AppRationals> {
    /// What the operations act on.
    type Value: Clone;

    /// A literal.
    fn ratio(&mut self, value: Ratio<A::Int>) -> Result<Self::Value, Fault>;

    /// A constant.
    fn constant(&mut self, constant: Constant) -> Result<Self::Value, Fault>;

    /// An operation on one value.
    fn unary(&mut self, op: Unary, x: &Self::Value) -> Result<Self::Value, Fault>;

    /// An operation on two values.
    fn binary(
        &mut self,
        op: Binary,
        x: &Self::Value,
        y: &Self::Value,
    ) -> Result<Self::Value, Fault>;

    /// An operation that another crate added.
    fn custom(
        &mut self,
        operator: &dyn Operator<A>,
        operands: &[&Self::Value],
    ) -> Result<Self::Value, Fault>;

    /// The integer that `bound` is, as a bound of the loop named `function`.
    fn loop_bound(&mut self, function: &'static str, bound: &Self::Value) -> Result<A::Int, Fault>;

    /// How many rounds nested loops may have in all.
    fn max_iterations(&self) -> u64;

    /// Called before each operation, with the share of the work that is done.
    fn advance(&mut self, done: f64) -> Result<(), Fault>;
}
