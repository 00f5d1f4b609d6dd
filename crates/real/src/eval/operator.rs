//! Operations that are not built in, and what a pass does for them.

use std::any::Any;
use std::sync::Arc;

use metric::Ball;
use ops::AppRationals;

use super::numeric::Numeric;
use super::{Fault, Number, Pass};
use crate::graph::{Function, Op};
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
    fn enclose(&self, pass: &mut Pass<'_>, operands: &[Ball<A>]) -> Result<Ball<A>, Fault>;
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

    /// Encloses the results of a function, for all points of `inputs`.
    ///
    /// # Errors
    ///
    /// The first fault in the function.
    pub fn apply<A: AppRationals>(
        &mut self,
        function: &Function<A>,
        inputs: &[Ball<A>],
    ) -> Result<Vec<Ball<A>>, Fault> {
        let inputs: Vec<Number<A>> = inputs
            .iter()
            .map(|ball| self.settle("a function", ball.clone()))
            .collect::<Result<_, _>>()?;
        let outputs = function.run(&mut Numeric::new(self), &inputs.iter().collect::<Vec<_>>())?;
        outputs.iter().map(|output| Ok(self.ball(output)?.into_owned())).collect()
    }

    /// A number as an operator receives it.
    pub(super) fn operand<A: AppRationals>(&self, x: &Number<A>) -> Result<Ball<A>, Fault> {
        Ok(x.to_ball(self.cx, self.prec.max(RATIONAL_OPERAND_BITS))?.into_owned())
    }

    pub(crate) fn custom<A: AppRationals>(
        &mut self,
        operator: &dyn Operator<A>,
        operands: &[&Number<A>],
    ) -> Result<Number<A>, Fault> {
        if self.depth >= MAX_DEPTH {
            let message =
                format!("too large: {} is nested more than {MAX_DEPTH} deep", operator.name());
            return Err(Error::new(ErrorKind::TooLarge, message).into());
        }
        let operands: Vec<Ball<A>> =
            operands.iter().map(|x| self.operand(x)).collect::<Result<_, _>>()?;
        self.depth += 1;
        let result = operator.enclose(self, &operands);
        self.depth -= 1;
        self.settle(operator.name(), result?)
    }
}
