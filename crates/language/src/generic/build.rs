//! The stack machine that turns code into a graph.

use std::sync::Arc;

use ops::AppRationals;
use real::Real;

use super::number::real;
use super::recipe;
use crate::code::{Binding, Function, Instruction};
use crate::number::Number;
use crate::operation::Operation;

pub struct Builder<'a, A: AppRationals> {
    functions: &'a [Function],
    stack: Vec<Real<A>>,
    /// The parameters and bound variables of every call under way.
    locals: Vec<Real<A>>,
}

impl<'a, A: AppRationals> Builder<'a, A> {
    pub fn new(functions: &'a [Function]) -> Self {
        Self { functions, stack: Vec::new(), locals: Vec::new() }
    }

    /// All the values that code with no locals leaves.
    pub fn values(mut self, code: &'a [Instruction]) -> Vec<Number> {
        self.run(code, 0);
        self.stack.into_iter().map(|value| Arc::new(value) as Number).collect()
    }

    /// The value of code whose locals start at `base` and end with `variables`.
    pub fn body(
        &mut self,
        code: &'a [Instruction],
        base: usize,
        variables: &[&Real<A>],
    ) -> Real<A> {
        let outer = self.locals.len();
        self.locals.extend(variables.iter().copied().cloned());
        self.run(code, base);
        self.locals.truncate(outer);
        self.stack.pop().expect("an expression leaves a value")
    }

    /// Calls are kept on a list, since they may go deeper than any stack.
    fn run(&mut self, code: &'a [Instruction], base: usize) {
        let (mut frame, mut callers) = ((code.iter(), base), Vec::new());
        loop {
            let value = match frame.0.next() {
                Some(Instruction::Number(number)) => real(number).clone(),
                Some(Instruction::Local(index)) => self.locals[frame.1 + index].clone(),
                Some(Instruction::Apply { operation, operands, tag }) => {
                    self.apply(operation, *operands as usize).tagged(*tag)
                }
                Some(Instruction::Bind(binding)) => self.bind(binding, frame.1).tagged(binding.tag),
                Some(&Instruction::Call(index)) => {
                    let function = &self.functions[index];
                    callers.push(frame);
                    frame = (function.code.instructions.iter(), self.locals.len());
                    self.locals.extend(self.stack.drain(self.stack.len() - function.parameters..));
                    continue;
                }
                None => {
                    let Some(caller) = callers.pop() else { return };
                    self.locals.truncate(frame.1);
                    frame = caller;
                    continue;
                }
            };
            self.stack.push(value);
        }
    }

    fn apply(&mut self, operation: &Operation, operands: usize) -> Real<A> {
        let first = self.stack.len() - operands;
        let value = recipe::of::<recipe::Function<A>>(operation)(&self.stack[first..]);
        self.stack.truncate(first);
        value
    }

    fn bind(&mut self, binding: &'a Binding, base: usize) -> Real<A> {
        let arguments = self.stack.split_off(self.stack.len() - binding.arguments);
        let form = recipe::of::<recipe::Form<A>>(&binding.form);
        form(&arguments, &mut |variables| self.body(&binding.body, base, variables))
    }
}
