//! Going on past a value that is too large to hold.
//!
//! Its fault carries an extent, on which arithmetic goes on. A result that is too small for any
//! precision to show is a value again, so that `1 / (2 + exp(10^19))` has digits.

use metric::{Ball, Magnitude};
use ops::{AppRationals, BigInteger};

use super::run::Runner;
use super::{Binary, Op, Outcome, Semantics, Signs, Unary};
use crate::Ratio;
use crate::eval::Fault;
use crate::extent::Extent;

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
        if !op.is_arithmetic() || !fault.error().is_some_and(|error| error.is_overflow()) {
            return Err(fault);
        }
        let mut extents = Vec::new();
        for operand in operands {
            let extent = match operand {
                Ok(value) => self.semantics.extent(value)?,
                Err(fault) => Some(fault.extent().ok_or_else(|| fault.clone())?),
            };
            extents.push(extent.ok_or_else(|| fault.clone())?);
        }
        let (x, y) = (extents[0], extents[extents.len() - 1]);
        if let Op::Unary(op @ (Unary::Atan | Unary::Tanh)) = *op
            && x.is_huge()
        {
            return self.level(op, x);
        }
        // Only an operation that is proven to be defined goes on.
        let is_clear = |edge| x.margin(edge).signs() == Signs::POSITIVE;
        let (is_positive, is_apart) = (x.signs() == Signs::POSITIVE, !y.least().is_zero());
        let mut integer = || {
            let operand = operands[1].as_ref().ok()?;
            self.semantics.loop_bound("a power", operand).ok()
        };
        let (x, is_negated) = match *op {
            Op::Unary(op) if op.domain().is_none_or(|all| all.edges().all(is_clear)) => (x, false),
            Op::Binary(Binary::Pow) if is_positive => (x, false),
            Op::Binary(Binary::Pow) if x.signs() == Signs::NEGATIVE => {
                (-x, integer().ok_or_else(|| fault.clone())?.word_at(0) & 1 == 1)
            }
            Op::Binary(Binary::Root) if is_positive && is_apart && integer().is_some() => {
                (x, false)
            }
            Op::Binary(Binary::Div) if is_apart => (x, false),
            Op::Binary(Binary::Add | Binary::Sub | Binary::Mul) => (x, false),
            Op::Binary(Binary::Hypot | Binary::Min | Binary::Max) => (x, false),
            _ => return Err(fault),
        };
        let cx = self.semantics.pass().cx;
        let size = match *op {
            Op::Binary(op) => x.binary::<A>(cx, op, y)?,
            Op::Unary(op) => x.unary::<A>(cx, op)?,
            _ => return Err(fault),
        };
        let extent = if is_negated { -size } else { size };
        match extent {
            _ if extent.is_tiny() => self.semantics.within(extent.to_ball()),
            _ if extent.is_huge() => Err(fault.with_extent(extent)),
            _ => Err(fault),
        }
    }

    /// `atan` or `tanh` of something huge. Each is within `1 / |x|` of its limit, which for the
    /// first is twice its value at 1.
    fn level<A: AppRationals>(&mut self, op: Unary, x: Extent) -> Outcome<S::Value>
    where
        S: Semantics<A>,
    {
        let side: i64 = if x.signs() == Signs::POSITIVE { 1 } else { -1 };
        let mut limit = self.semantics.ratio(Ratio::integer(side))?;
        if op == Unary::Atan {
            let half = self.semantics.unary(op, &limit)?;
            limit = self.semantics.binary(Binary::Add, &half, &half)?;
        }
        let rest = self.semantics.within(Ball::about_zero(Magnitude::ONE / x.least()))?;
        self.semantics.binary(Binary::Add, &limit, &rest)
    }
}
