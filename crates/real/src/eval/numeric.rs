//! The plain meaning of a graph: exact rationals while they are short, and balls otherwise.

use std::collections::VecDeque;
use std::ops::Range;

use metric::Ball;
use ops::AppRationals;

use super::{Fault, Number, Operator, Pass};
use crate::Ratio;
use crate::extent::Extent;
use crate::graph::{Binary, Constant, Outcome, Semantics, Signs, Unary};

/// At these precisions the last few results of functions are kept, since an expression often
/// repeats one or wants both `sin` and `cos`. Below, a search costs too much; above, the memory.
const SHARING_BITS: Range<i64> = 1 << 13..1 << 26;
const RECENT: usize = 6;

pub(super) struct Numeric<'p, 'a, A: AppRationals> {
    pass: &'p mut Pass<'a>,
    /// A function, its argument and its value. A value holds for all points of its argument's ball.
    recent: VecDeque<(Unary, Number<A>, Number<A>)>,
}

impl<'p, 'a, A: AppRationals> Numeric<'p, 'a, A> {
    pub fn new(pass: &'p mut Pass<'a>) -> Self {
        Self { pass, recent: VecDeque::new() }
    }
}

impl<A: AppRationals> Semantics<A> for Numeric<'_, '_, A> {
    type Value = Number<A>;

    fn pass(&self) -> &Pass<'_> {
        self.pass
    }

    fn ratio(&mut self, value: Ratio<A::Int>) -> Result<Number<A>, Fault> {
        Ok(Number::Exact(value))
    }

    fn within(&mut self, ball: Ball<A>) -> Result<Number<A>, Fault> {
        self.pass.settle("an operand", ball)
    }

    fn constant(&mut self, constant: Constant) -> Result<Number<A>, Fault> {
        self.pass.constant(constant)
    }

    fn unary(&mut self, op: Unary, x: &Number<A>) -> Result<Number<A>, Fault> {
        let cheap = matches!(op, Unary::Neg | Unary::Abs | Unary::Sign);
        if cheap || !SHARING_BITS.contains(&self.pass.prec) {
            return self.pass.unary(op, x);
        } else if let Some((.., value)) =
            self.recent.iter().find(|(known, at, _)| *known == op && at.is_same_as(x))
        {
            return Ok(value.clone());
        }
        let value = match op {
            Unary::Sin | Unary::Cos => {
                let (sin, cos) = self.pass.sin_cos(op, x)?;
                let (value, other) = if op == Unary::Sin {
                    (sin, (Unary::Cos, cos))
                } else {
                    (cos, (Unary::Sin, sin))
                };
                self.recent.push_front((other.0, x.clone(), other.1));
                value
            }
            _ => self.pass.unary(op, x)?,
        };
        self.recent.push_front((op, x.clone(), value.clone()));
        self.recent.truncate(RECENT);
        Ok(value)
    }

    fn binary(&mut self, op: Binary, x: &Number<A>, y: &Number<A>) -> Result<Number<A>, Fault> {
        self.pass.binary(op, x, y)
    }

    fn custom(
        &mut self,
        operator: &dyn Operator<A>,
        operands: &[&Outcome<Number<A>>],
    ) -> Result<Number<A>, Fault> {
        self.pass.custom(operator, operands, |number| number)
    }

    fn holds(&mut self, signs: Signs, gap: &Number<A>) -> Result<Option<bool>, Fault> {
        gap.has_sign(signs, gap.signs()).map(Some)
    }

    fn extent(&mut self, value: &Number<A>) -> Result<Option<Extent>, Fault> {
        Pass::extent(self.pass, value).map(Some)
    }

    fn loop_bound(&mut self, function: &'static str, bound: &Number<A>) -> Result<A::Int, Fault> {
        self.pass.loop_bound(function, bound)
    }

    fn advance(&mut self, done: f64) -> Result<(), Fault> {
        self.pass.advance(done)
    }
}
