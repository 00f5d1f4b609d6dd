//! Operations that are not built in, and what a pass does for them.

use std::any::Any;
use std::ops::Deref;
use std::sync::Arc;

use metric::Ball;
use ops::AppRationals;

use super::numeric::Numeric;
use super::{Fault, Number, Pass, Scalar};
use crate::graph::{Function, Op, Outcome};
use crate::{Error, ErrorKind, Real};

/// Operators are evaluated by recursion, so they may nest only this deep.
const MAX_DEPTH: u32 = 24;
/// An operator sees a rational to this many bits at least, to tell it from the edge of a domain.
const RATIONAL_OPERAND_BITS: i64 = 2112;

/// An operation that another crate adds to the graph, through [`Real::from_operator`].
pub trait Operator<A: AppRationals>: Any + Send + Sync {
    /// What messages call it.
    fn name(&self) -> &'static str;

    /// A ball that contains the result for the operands' true values, which lie in `operands`.
    /// Its radius must tend to zero as the pass's precision rises and the operands narrow.
    ///
    /// # Errors
    ///
    /// A doubt asks for another pass. Any other fault ends the request.
    fn enclose(&self, pass: &mut Pass<'_>, operands: &Operands<A>) -> Result<Ball<A>, Fault>;

    /// How many of the first operands must have values. The rest are what a closure captured,
    /// which it may use only in a branch that is never chosen.
    fn required(&self) -> usize {
        usize::MAX
    }

    /// A value that will do when an operand depends on the variable of a form.
    fn when_varying(&self) -> Option<i64> {
        None
    }
}

/// An operator's operands, as a slice of balls. One that has no value is the whole line.
pub struct Operands<A: AppRationals> {
    balls: Vec<Ball<A>>,
    /// The same as the pass holds them.
    pub scalars: Vec<Outcome<Scalar<A>>>,
}

impl<A: AppRationals> Operands<A> {
    pub(crate) fn number(&self, index: usize) -> Result<&Number<A>, Fault> {
        self.scalars[index].as_ref().map(|scalar| &scalar.0).map_err(Fault::clone)
    }
}

impl<A: AppRationals> Deref for Operands<A> {
    type Target = [Ball<A>];

    fn deref(&self) -> &[Ball<A>] {
        &self.balls
    }
}

impl<A: AppRationals> Real<A> {
    /// `operator` applied to `operands`.
    #[doc(hidden)]
    pub fn from_operator(
        operator: impl Operator<A> + 'static,
        operands: impl IntoIterator<Item = Self>,
    ) -> Self {
        Self::node(Op::Custom(Arc::new(operator)), operands)
    }
}

impl Pass<'_> {
    /// Encloses a real that is not among an operator's operands, at this pass's precision.
    ///
    /// # Errors
    ///
    /// The first fault in its graph.
    pub fn evaluate<A: AppRationals>(&mut self, x: &Real<A>) -> Result<Ball<A>, Fault> {
        let value = self.run(x)?;
        Ok(self.ball(&value.number)?.into_owned())
    }

    /// Encloses the first result of a function of one parameter, for all points of `x`.
    ///
    /// # Errors
    ///
    /// The first fault in the function.
    pub fn apply<A: AppRationals>(
        &mut self,
        function: &Function<A>,
        x: Ball<A>,
        captured: &[Outcome<Scalar<A>>],
    ) -> Result<Ball<A>, Fault> {
        let captured = captured.iter().map(|value| value.clone().map(|scalar| scalar.0));
        let inputs: Vec<_> = [self.settle("a function", x)].into_iter().chain(captured).collect();
        let outputs = function.run(&mut Numeric::new(self), &inputs.iter().collect::<Vec<_>>())?;
        Ok(self.ball(&outputs[0])?.into_owned())
    }

    /// A number as an operator receives it.
    pub(super) fn operand<A: AppRationals>(&self, x: &Number<A>) -> Result<Ball<A>, Fault> {
        Ok(x.to_ball(self.cx, self.prec.max(RATIONAL_OPERAND_BITS))?.into_owned())
    }

    /// Applies an operator to values, each of which has a `number`.
    pub(crate) fn custom<A: AppRationals, V>(
        &mut self,
        operator: &dyn Operator<A>,
        values: &[&Outcome<V>],
        number: impl Fn(&V) -> &Number<A>,
    ) -> Result<Number<A>, Fault> {
        if self.depth >= MAX_DEPTH {
            let message =
                format!("too large: {} is nested more than {MAX_DEPTH} deep", operator.name());
            return Err(Error::new(ErrorKind::TooLarge, message).into());
        }
        let mut operands = Operands { balls: Vec::new(), scalars: Vec::new() };
        for (index, value) in values.iter().enumerate() {
            let value = value.as_ref().map(&number).map_err(Fault::clone);
            operands.balls.push(match &value {
                Ok(number) => self.operand(number)?,
                Err(fault) if index < operator.required() => return Err(fault.clone()),
                Err(_) => Ball::whole(),
            });
            operands.scalars.push(value.cloned().map(Scalar));
        }
        (self.depth, self.has_operator) = (self.depth + 1, true);
        let result = operator.enclose(self, &operands);
        self.depth -= 1;
        self.settle(operator.name(), result?)
    }
}
