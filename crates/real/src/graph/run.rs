//! Running a program, for any meaning of its operations.

use algebra::SemiRing;
use ops::{AppRationals, BigInteger};
use smallvec::SmallVec;

use super::program::Step;
use super::{Binary, Loop, LoopKind, Op, Program, Semantics};
use crate::eval::Fault;
use crate::{Error, ErrorKind, Limit, Ratio};

/// A fault, and where in a program it came.
#[derive(Clone, Debug)]
pub struct Halt {
    pub(crate) fault: Fault,
    /// The operations that were done, and an estimate of those that were not.
    pub(crate) done: u64,
    pub(crate) left: f64,
}

impl From<Halt> for Fault {
    fn from(halt: Halt) -> Self {
        halt.fault
    }
}

/// Loops run by recursion, so they may nest only this deep.
const MAX_NESTING: usize = 64;

struct Runner<'a, S> {
    semantics: &'a mut S,
    done: u64,
    left: f64,
}

/// Where a program stands in the whole run.
#[derive(Clone, Copy)]
struct Frame {
    /// Its share of the work is from `start` to `start + width`.
    start: f64,
    width: f64,
    /// The product of the lengths of the loops around it.
    rounds: u64,
}

type Registers<V> = SmallVec<[Option<V>; 4]>;

impl<A: AppRationals> Program<A> {
    /// Runs the program, showing each step's index and value to `observe`.
    pub(crate) fn run<S: Semantics<A>>(
        &self,
        semantics: &mut S,
        inputs: &[&S::Value],
        observe: impl FnMut(usize, &S::Value),
    ) -> Result<SmallVec<[S::Value; 1]>, Halt> {
        let mut runner = Runner { semantics, done: 0, left: 0.0 };
        let mut registers = self.empty_registers();
        match runner.steps(
            self,
            &mut registers,
            inputs,
            Frame { start: 0.0, width: 1.0, rounds: 1 },
            observe,
        ) {
            Ok(()) if self.outputs.len() == 1 => {
                Ok(SmallVec::from_buf([self.take_output(&mut registers)]))
            }
            Ok(()) => {
                Ok(self.outputs.iter().map(|&place| read(&registers, place).clone()).collect())
            }
            Err(fault) => Err(Halt { fault, done: runner.done, left: runner.left }),
        }
    }

    fn empty_registers<V>(&self) -> Registers<V> {
        (0..self.registers).map(|_| None).collect()
    }

    fn take_output<V>(&self, registers: &mut [Option<V>]) -> V {
        registers[self.outputs[0] as usize].take().expect("a program writes its output")
    }
}

#[inline]
fn read<V>(registers: &[Option<V>], place: u32) -> &V {
    registers[place as usize].as_ref().expect("a register is written before it is read")
}

impl<S> Runner<'_, S> {
    fn steps<A: AppRationals>(
        &mut self,
        program: &Program<A>,
        registers: &mut [Option<S::Value>],
        inputs: &[&S::Value],
        frame: Frame,
        mut observe: impl FnMut(usize, &S::Value),
    ) -> Result<(), Fault>
    where
        S: Semantics<A>,
    {
        let (unit, mut frame) = (frame.width / program.weight, Frame { width: 0.0, ..frame });
        for (index, step) in program.steps.iter().enumerate() {
            frame =
                Frame { start: frame.start + frame.width, width: unit * step.op.weight(), ..frame };
            let value = self.step(step, registers, inputs, frame).map_err(|fault| {
                self.left += (program.steps.len() - index) as f64;
                fault.blaming(step.tag)
            })?;
            self.done += 1;
            observe(index, &value);
            for operand in step.operands.iter().filter(|operand| operand.last_use) {
                registers[operand.place as usize] = None;
            }
            registers[step.target as usize] = Some(value);
        }
        Ok(())
    }

    #[inline]
    fn step<A: AppRationals>(
        &mut self,
        step: &Step<A>,
        registers: &[Option<S::Value>],
        inputs: &[&S::Value],
        frame: Frame,
    ) -> Result<S::Value, Fault>
    where
        S: Semantics<A>,
    {
        let operand = |index: usize| read(registers, step.operands[index].place);
        let operands = || (0..step.operands.len()).map(operand).collect::<Vec<_>>();
        self.semantics.advance(frame.start)?;
        match &step.op {
            Op::Integer(value) => self.semantics.ratio(Ratio::integer(*value)),
            Op::Ratio(value) => self.semantics.ratio(Ratio::clone(value)),
            Op::Constant(constant) => self.semantics.constant(*constant),
            Op::Unary(op) => self.semantics.unary(*op, operand(0)),
            Op::Binary(op) => self.semantics.binary(*op, operand(0), operand(1)),
            Op::Loop(repeated) => self.repeat(repeated, &operands(), frame),
            Op::Custom(operator) => self.semantics.custom(operator.as_ref(), &operands()),
            Op::Input(index) => Ok(inputs[*index].clone()),
            Op::Variable => {
                Err(Error::new(ErrorKind::Invalid, "a closure's parameter has no value of its own")
                    .into())
            }
        }
    }

    #[inline(never)]
    fn repeat<A: AppRationals>(
        &mut self,
        repeated: &Loop<A>,
        operands: &[&S::Value],
        frame: Frame,
    ) -> Result<S::Value, Fault>
    where
        S: Semantics<A>,
    {
        let (kind, program) = (repeated.kind, &repeated.body.program);
        if repeated.body.nesting >= MAX_NESTING {
            let message = format!("too large: loops are nested more than {MAX_NESTING} deep");
            return Err(Error::new(ErrorKind::TooLarge, message).into());
        }
        let (mut index, count) = self.range(kind, operands, frame)?;
        let (mut value, combine) = match kind {
            LoopKind::Sum => (self.semantics.ratio(Ratio::integer(0_i64))?, Some(Binary::Add)),
            LoopKind::Product => (self.semantics.ratio(Ratio::integer(1_i64))?, Some(Binary::Mul)),
            LoopKind::Iterate => (operands[0].clone(), None),
        };
        let (mut registers, done_before) = (program.empty_registers(), self.done);
        let (width, rounds) = (frame.width / count as f64, frame.rounds * count);
        for round in 0..count {
            let frame = Frame { start: frame.start + width * round as f64, width, rounds };
            let counter =
                combine.map(|_| self.semantics.ratio(Ratio::integer(index.clone()))).transpose()?;
            let mut inputs: SmallVec<[&S::Value; 8]> = SmallVec::from_slice(&operands[1..]);
            inputs[0] = counter.as_ref().unwrap_or(&value);
            let next = self.steps(program, &mut registers, &inputs, frame, ignore).and_then(|()| {
                let result = program.take_output(&mut registers);
                match combine {
                    Some(op) => self.semantics.binary(op, &value, &result),
                    None => Ok(result),
                }
            });
            drop(inputs);
            value = next.inspect_err(|_| {
                self.left += (self.done - done_before) as f64 / round.max(1) as f64
                    * (count - round - 1) as f64;
            })?;
            index += &A::Int::one();
        }
        Ok(value)
    }

    /// A loop's first index and its number of rounds.
    fn range<A: AppRationals>(
        &mut self,
        kind: LoopKind,
        operands: &[&S::Value],
        frame: Frame,
    ) -> Result<(A::Int, u64), Fault>
    where
        S: Semantics<A>,
    {
        let last = self.semantics.loop_bound(kind.name(), operands[1])?;
        let first = match kind {
            LoopKind::Iterate if last.sign().is_lt() => {
                return Err(Error::domain("iterate", "a count that is not negative").into());
            }
            LoopKind::Iterate => A::Int::one(),
            _ => self.semantics.loop_bound(kind.name(), operands[0])?,
        };
        let limit = self.semantics.max_iterations();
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

fn ignore<V>(_: usize, _: &V) {}
