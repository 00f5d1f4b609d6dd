//! Running a program, for any meaning of its operations.

use ops::AppRationals;
use smallvec::SmallVec;

use super::frame::{Frame, Halt, Registers, Runner, value};
use super::program::Step;
use super::{Loop, Op, Program, Semantics};
use crate::fault::{Fault, Outcome};
use crate::pass::Number;
use crate::{Error, ErrorKind, Ratio};

impl<A: AppRationals> Program<A> {
    /// Runs the program, showing each step's index and results to `observe`.
    pub(crate) fn run<S: Semantics<A>>(
        &self,
        semantics: &mut S,
        inputs: &[&Outcome<S::Value>],
        observe: impl FnMut(usize, &[S::Value]),
    ) -> Result<SmallVec<[S::Value; 1]>, Halt> {
        let mut runner = Runner { semantics, done: 0, left: 0.0 };
        let mut registers = self.empty_registers();
        let whole = Frame { start: 0.0, width: 1.0, rounds: 1 };
        let outputs = runner.steps(self, &mut registers, inputs, whole, observe).and_then(|()| {
            match self.outputs.len() {
                1 => Ok(SmallVec::from_buf([self.take_output(&mut registers)?])),
                _ => self.outputs.iter().map(|out| read(&registers, out.place).clone()).collect(),
            }
        });
        outputs.map_err(|fault| Halt { fault, done: runner.done, left: runner.left })
    }

    pub(super) fn empty_registers<V>(&self) -> Registers<V> {
        (0..self.registers).map(|_| None).collect()
    }

    pub(super) fn take_output<V>(&self, registers: &mut [Option<Outcome<V>>]) -> Outcome<V> {
        registers[self.outputs[0].place as usize].take().expect("a program writes its output")
    }
}

#[inline]
fn read<V>(registers: &[Option<V>], place: u32) -> &V {
    registers[place as usize].as_ref().expect("a register is written before it is read")
}

impl<S> Runner<'_, S> {
    /// Leaves the program's outputs in their registers.
    pub fn steps<A: AppRationals>(
        &mut self,
        program: &Program<A>,
        registers: &mut [Option<Outcome<S::Value>>],
        inputs: &[&Outcome<S::Value>],
        frame: Frame,
        mut observe: impl FnMut(usize, &[S::Value]),
    ) -> Result<(), Fault>
    where
        S: Semantics<A>,
    {
        if program.is_lazy {
            return self.on_demand(program, registers, inputs, frame, &mut observe);
        }
        let (unit, mut frame) = (frame.width / program.weight, Frame { width: 0.0, ..frame });
        for (index, step) in program.steps.iter().enumerate() {
            frame = Frame {
                start: frame.start + frame.width,
                width: unit * f64::from(step.cost),
                ..frame
            };
            let operand = |index: usize| read(registers, step.operands[index].place);
            let outcome = self.step(step, operand, inputs, frame);
            match &outcome {
                Ok(value) => observe(index, std::slice::from_ref(value)),
                Err(fault) if fault.extent().is_some() => {}
                Err(fault) => {
                    self.left += (program.steps.len() - index) as f64;
                    return Err(fault.clone());
                }
            }
            self.done += 1;
            for operand in step.operands.iter().filter(|operand| operand.last_use) {
                registers[operand.place as usize] = None;
            }
            registers[step.target as usize] = Some(outcome);
        }
        Ok(())
    }

    /// One step, of which `operand` has every operand.
    #[inline]
    pub fn step<'v, A: AppRationals>(
        &mut self,
        step: &Step<A>,
        operand: impl Fn(usize) -> &'v Outcome<S::Value>,
        inputs: &[&Outcome<S::Value>],
        frame: Frame,
    ) -> Outcome<S::Value>
    where
        S: Semantics<A, Value: 'v>,
    {
        let operands = || (0..step.operands.len()).map(&operand).collect::<SmallVec<[_; 3]>>();
        self.semantics.advance(frame.start)?;
        let outcome = match &step.op {
            Op::Integer(value) => self.semantics.literal(Number::integer(*value)),
            Op::Ratio(value) => self.semantics.literal(Number::Exact(Ratio::clone(value))),
            Op::Neg => value(operand(0)).and_then(|x| self.semantics.negate(x)),
            Op::Arithmetic(op) => value(operand(0))
                .and_then(|x| self.semantics.arithmetic(*op, x, value(operand(1))?)),
            Op::Apply(function) => match function.downcast::<Loop<A>>() {
                Some(repeated) => self.repeat(repeated, &operands(), frame),
                None => self.semantics.apply(function, &operands()),
            },
            Op::Part(_) => unreachable!("a program with parts is run on demand, which takes them"),
            Op::Select(signs) => value(operand(0))
                .and_then(|gap| self.semantics.select(*signs, gap, [operand(1), operand(2)])),
            Op::Input(index) => inputs[*index].clone(),
            Op::Variable => {
                Err(Error::new(ErrorKind::Invalid, "a closure's parameter has no value of its own")
                    .into())
            }
        };
        outcome.or_else(|fault| self.recover(&step.op, &operands(), fault.blaming(step.tag)))
    }
}
