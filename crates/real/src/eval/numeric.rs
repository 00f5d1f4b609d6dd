//! The plain meaning of a graph: exact rationals while they are short, and balls otherwise.

use std::collections::VecDeque;
use std::ops::Range;

use ops::AppRationals;
use smallvec::SmallVec;

use crate::fault::{Fault, Outcome};
use crate::function::{About, FunctionId, FunctionRef, Given};
use crate::graph::Semantics;
use crate::pass::{Arithmetic, Number, Pass};

/// At these precisions the last few results of functions are kept, since an expression often
/// repeats one or wants both `sin` and `cos`. Below, a search costs too much; above, the memory.
const SHARING_BITS: Range<i64> = 1 << 13..1 << 26;
const RECENT: usize = 6;

pub(super) struct Numeric<'p, 'a, A: AppRationals> {
    pass: &'p mut Pass<'a>,
    /// A function, its argument and its results. They hold for all points of the argument's ball.
    recent: VecDeque<(FunctionId, Number<A>, Vec<Number<A>>)>,
}

impl<'p, 'a, A: AppRationals> Numeric<'p, 'a, A> {
    pub fn new(pass: &'p mut Pass<'a>) -> Self {
        Self { pass, recent: VecDeque::new() }
    }

    fn shared(&mut self, function: &FunctionRef<A>, x: &Number<A>) -> Outcome<Number<A>> {
        let (whole, index) = function.part_of().unwrap_or_else(|| (function.clone(), 0));
        let mut recent = self.recent.iter();
        if let Some((.., values)) = recent.find(|(id, at, _)| *id == whole.id() && at.is_same_as(x))
        {
            return Ok(values[index].clone());
        }
        let values = match whole.about().results() {
            1 => vec![self.pass.apply(&whole, &[Ok(x)])?],
            _ => self.pass.apply_all(&whole, &[Ok(x)])?,
        };
        let value = values[index].clone();
        self.recent.push_front((whole.id(), x.clone(), values));
        self.recent.truncate(RECENT);
        Ok(value)
    }
}

fn given<'v, A: AppRationals>(operands: &[&'v Outcome<Number<A>>]) -> SmallVec<[Given<'v, A>; 3]> {
    operands.iter().map(|operand| operand.as_ref()).collect()
}

impl<A: AppRationals> Semantics<A> for Numeric<'_, '_, A> {
    type Value = Number<A>;

    fn pass(&self) -> &Pass<'_> {
        self.pass
    }

    fn literal(&mut self, number: Number<A>) -> Outcome<Number<A>> {
        Ok(number)
    }

    fn number<'v>(&self, value: &'v Number<A>) -> Option<&'v Number<A>> {
        Some(value)
    }

    fn negate(&mut self, x: &Number<A>) -> Outcome<Number<A>> {
        Ok(x.negated())
    }

    fn arithmetic(&mut self, op: Arithmetic, x: &Number<A>, y: &Number<A>) -> Outcome<Number<A>> {
        self.pass.arithmetic(op, x, y)
    }

    fn apply(
        &mut self,
        function: &FunctionRef<A>,
        operands: &[&Outcome<Number<A>>],
    ) -> Outcome<Number<A>> {
        match operands {
            [Ok(x)]
                if SHARING_BITS.contains(&self.pass.prec)
                    && function.is_listed()
                    && function.about().habits.cost > About::LINEAR =>
            {
                self.shared(function, x)
            }
            _ => self.pass.apply(function, &given(operands)),
        }
    }

    fn apply_all(
        &mut self,
        function: &FunctionRef<A>,
        operands: &[&Outcome<Number<A>>],
    ) -> Result<Vec<Number<A>>, Fault> {
        self.pass.apply_all(function, &given(operands))
    }

    fn loop_bound(&mut self, function: &'static str, bound: &Number<A>) -> Result<A::Int, Fault> {
        self.pass.loop_bound(function, bound)
    }

    fn advance(&mut self, done: f64) -> Result<(), Fault> {
        self.pass.advance(done)
    }
}
