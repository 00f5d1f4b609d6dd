//! Going on past a value that is too large to hold.
//!
//! Its fault carries an extent, on which arithmetic goes on. A result that is too small for any
//! precision to show is a value again, so that `1 / (2 + exp(10^19))` has digits.

use metric::{Ball, Magnitude};
use ops::AppRationals;

use super::frame::Runner;
use super::{Closure, Op, Semantics};
use crate::Real;
use crate::fault::{Fault, Outcome};
use crate::function::FunctionRef;
use crate::pass::{Arithmetic, Number};
use crate::sets::{Extent, Signs};

impl<S> Runner<'_, S> {
    /// The outcome of a step that met `fault`, in itself or in an operand.
    #[cold]
    pub(super) fn recover<A: AppRationals>(
        &mut self,
        op: &Op<A>,
        operands: &[&Outcome<S::Value>],
        fault: Fault,
    ) -> Outcome<S::Value>
    where
        S: Semantics<A>,
    {
        if matches!(op, Op::Input(_)) {
            return Err(fault);
        }
        // An extent belongs to the step that it was found for.
        let fault = fault.without_extent();
        if !op.takes_extents() || !fault.error().is_some_and(|error| error.is_overflow()) {
            return Err(fault);
        }
        let (mut x, mut last) = (Vec::new(), None);
        for operand in operands {
            last = operand.as_ref().ok().and_then(|value| self.semantics.number(value));
            x.push(match (operand, last) {
                (Err(own), _) => own.extent().ok_or_else(|| own.clone())?,
                (Ok(_), Some(number)) => self.semantics.pass().extent(number)?,
                (Ok(_), None) => return Err(fault),
            });
        }
        let extent = match op {
            Op::Neg => Some(-x[0]),
            Op::Arithmetic(Arithmetic::Add) => Some(x[0] + x[1]),
            Op::Arithmetic(Arithmetic::Sub) => Some(x[0] - x[1]),
            Op::Arithmetic(Arithmetic::Mul) => Some(x[0] * x[1]),
            Op::Arithmetic(Arithmetic::Div) => {
                (!x[1].least().is_zero()).then(|| x[0].quotient(x[1]))
            }
            Op::Apply(function) => match function.limit() {
                Some(limit) if x[0].is_huge() => return self.level(limit, x[0]),
                _ => self.far_extent(function, &x, last),
            },
            _ => None,
        };
        match extent {
            Some(extent) if extent.is_tiny() => {
                self.semantics.literal(Number::Ball(extent.to_ball()))
            }
            Some(extent) if extent.is_huge() => Err(fault.with_extent(extent)),
            _ => Err(fault),
        }
    }

    /// Only a function that is proven to be defined goes on.
    fn far_extent<A: AppRationals>(
        &self,
        function: &FunctionRef<A>,
        x: &[Extent],
        last: Option<&Number<A>>,
    ) -> Option<Extent>
    where
        S: Semantics<A>,
    {
        let is_clear = |(index, x): (usize, &Extent)| {
            function.domain(index).edges().all(|edge| x.margin(edge).signs() == Signs::POSITIVE)
        };
        x.iter().enumerate().all(is_clear).then_some(())?;
        let extent = function.far_extent(self.semantics.pass(), x, last)?;
        Some(function.range().edges().fold(extent, Extent::clamped))
    }

    /// An odd function of something huge, which is within `1 / |x|` of its limit.
    fn level<A: AppRationals>(&mut self, limit: Real<A>, x: Extent) -> Outcome<S::Value>
    where
        S: Semantics<A>,
    {
        let limit = if x.signs() == Signs::POSITIVE { limit } else { -limit };
        let limit = Closure::whole(0, |_| vec![limit]).run(self.semantics, &[])?.remove(0);
        let rest = Number::Ball(Ball::about_zero(Magnitude::ONE / x.least()));
        let rest = self.semantics.literal(rest)?;
        self.semantics.arithmetic(Arithmetic::Add, &limit, &rest)
    }
}
