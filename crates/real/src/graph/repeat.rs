//! Running a loop.

use algebra::SemiRing;
use ops::{AppRationals, BigInteger};
use smallvec::SmallVec;

use super::frame::{Frame, Runner, value};
use super::{Loop, LoopKind, Semantics};
use crate::fault::{Fault, Outcome};
use crate::pass::{Arithmetic, Number};
use crate::{Error, ErrorKind, Limit};

/// Loops run by recursion, so they may nest only this deep.
const MAX_NESTING: usize = 64;

impl<S> Runner<'_, S> {
    #[inline(never)]
    pub(super) fn repeat<A: AppRationals>(
        &mut self,
        repeated: &Loop<A>,
        operands: &[&Outcome<S::Value>],
        frame: Frame,
    ) -> Outcome<S::Value>
    where
        S: Semantics<A>,
    {
        let (kind, program) = (repeated.kind, &repeated.body.program);
        if repeated.nesting >= MAX_NESTING {
            let message = format!("too large: loops are nested more than {MAX_NESTING} deep");
            return Err(Error::new(ErrorKind::TooLarge, message).into());
        }
        let bounds = [value(operands[0])?, value(operands[1])?];
        let (mut index, count) = self.range(kind, bounds, frame)?;
        let combine = match kind {
            LoopKind::Sum => Some(Arithmetic::Add),
            LoopKind::Product => Some(Arithmetic::Mul),
            LoopKind::Iterate => None,
        };
        let mut total = self.start(kind, bounds[0]);
        let (mut registers, done_before) = (program.empty_registers(), self.done);
        let (width, rounds) = (frame.width / count as f64, frame.rounds * count);
        for round in 0..count {
            let frame = Frame { start: frame.start + width * round as f64, width, rounds };
            let counter = combine.map(|_| self.semantics.literal(Number::integer(index.clone())));
            let mut inputs: SmallVec<[_; 8]> = SmallVec::from_slice(&operands[1..]);
            inputs[0] = counter.as_ref().unwrap_or(&total);
            let next = self.steps(program, &mut registers, &inputs, frame, ignore).and_then(|()| {
                let result = program.take_output(&mut registers)?;
                match combine {
                    Some(op) => self.semantics.arithmetic(op, value(&total)?, &result),
                    None => Ok(result),
                }
            });
            drop(inputs);
            total = next;
            if let Err(fault) = total {
                self.left += (self.done - done_before) as f64 / round.max(1) as f64
                    * (count - round - 1) as f64;
                // The size of one round says nothing of the whole.
                return Err(fault.without_extent());
            }
            index += &A::Int::one();
        }
        total
    }

    /// A loop's value before its first round.
    pub(super) fn start<A: AppRationals>(
        &mut self,
        kind: LoopKind,
        first: &S::Value,
    ) -> Outcome<S::Value>
    where
        S: Semantics<A>,
    {
        match kind {
            LoopKind::Sum => self.semantics.literal(Number::integer(0_i64)),
            LoopKind::Product => self.semantics.literal(Number::integer(1_i64)),
            LoopKind::Iterate => Ok(first.clone()),
        }
    }

    /// A loop's first index and its number of rounds.
    pub(super) fn range<A: AppRationals>(
        &mut self,
        kind: LoopKind,
        bounds: [&S::Value; 2],
        frame: Frame,
    ) -> Result<(A::Int, u64), Fault>
    where
        S: Semantics<A>,
    {
        let last = self.semantics.loop_bound(kind.name(), bounds[1])?;
        let first = match kind {
            LoopKind::Iterate if last.sign().is_lt() => {
                return Err(Error::domain("iterate", "a count that is not negative").into());
            }
            LoopKind::Iterate => A::Int::one(),
            _ => self.semantics.loop_bound(kind.name(), bounds[0])?,
        };
        let limit = self.semantics.pass().max_iterations();
        let count =
            (last - &first + A::Int::one()).max(A::Int::zero()).to_i64().map(i64::unsigned_abs);
        match count.filter(|count| count.checked_mul(frame.rounds).is_some_and(|all| all <= limit))
        {
            Some(count) => Ok((first, count)),
            None => {
                let message = format!(
                    "too large: {} has more than {limit} rounds, with the loops around it",
                    kind.name()
                );
                Err(Error::new(ErrorKind::TooLarge, message)
                    .with_limit(Limit::MaxIterations)
                    .into())
            }
        }
    }
}

fn ignore<V>(_: usize, _: &[V]) {}
