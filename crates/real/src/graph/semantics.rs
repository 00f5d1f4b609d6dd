//! What a program needs to be told about its operations.

use ops::AppRationals;

use super::frame::value;
use crate::fault::{Fault, Outcome};
use crate::function::FunctionRef;
use crate::pass::{Arithmetic, Number, Pass};
use crate::sets::Signs;

/// A meaning for the operations of a [`Closure`](super::Closure): on balls, on power series, or
/// on anything else. Each method fails with the [`Fault`] that it meets.
pub trait Semantics<A: AppRationals> {
    /// What the operations act on.
    type Value: Clone;

    /// The pass that this serves.
    fn pass(&self) -> &Pass<'_>;

    /// A value of which nothing is known but this number.
    fn literal(&mut self, number: Number<A>) -> Outcome<Self::Value>;

    /// The number that a value is, unless it varies.
    fn number<'v>(&self, value: &'v Self::Value) -> Option<&'v Number<A>>;

    /// `-x`.
    fn negate(&mut self, x: &Self::Value) -> Outcome<Self::Value>;

    /// An operation of the field.
    fn arithmetic(
        &mut self,
        op: Arithmetic,
        x: &Self::Value,
        y: &Self::Value,
    ) -> Outcome<Self::Value>;

    /// A function with one result. Only what a form captured may have no value.
    fn apply(
        &mut self,
        function: &FunctionRef<A>,
        operands: &[&Outcome<Self::Value>],
    ) -> Outcome<Self::Value>;

    /// The same for a function with several.
    fn apply_all(
        &mut self,
        function: &FunctionRef<A>,
        operands: &[&Outcome<Self::Value>],
    ) -> Result<Vec<Self::Value>, Fault>;

    /// Whether `gap` has one of the signs, or `None` if that varies.
    fn holds(&mut self, signs: Signs, gap: &Self::Value) -> Result<Option<bool>, Fault> {
        self.number(gap).map(|gap| gap.has_sign(signs, gap.signs())).transpose()
    }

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

    /// The integer that `bound` is, as a bound of the loop named `function`.
    fn loop_bound(&mut self, function: &'static str, bound: &Self::Value) -> Result<A::Int, Fault>;

    /// Called before each operation, with the share of the work that is done.
    fn advance(&mut self, done: f64) -> Result<(), Fault>;
}
