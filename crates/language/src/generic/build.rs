//! The stack machine that turns code into a graph.

use std::sync::Arc;

use ops::AppRationals;
use real::{Condition, Real};

use super::number::real;
use super::recipe;
use crate::code::{Binding, Connective, Function, Instruction, Relation};
use crate::number::Number;
use crate::operation::{Operation, Role};

pub struct Builder<'a, A: AppRationals> {
    functions: &'a [Function],
    stack: Vec<Real<A>>,
    conditions: Vec<Condition<A>>,
    /// The parameters and bound variables of every call under way.
    locals: Vec<Real<A>>,
}

impl<'a, A: AppRationals> Builder<'a, A> {
    pub fn new(functions: &'a [Function]) -> Self {
        Self { functions, stack: Vec::new(), conditions: Vec::new(), locals: Vec::new() }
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
                Some(Instruction::Chain { relations, tag }) => {
                    self.chain(relations, *tag);
                    continue;
                }
                Some(&Instruction::Logic(connective)) => {
                    self.connect(connective);
                    continue;
                }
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
        let condition = (operation.role == Role::Choice).then(|| self.condition());
        let first = self.stack.len() - (operands - usize::from(condition.is_some()));
        let numbers = &self.stack[first..];
        let value = match condition {
            Some(condition) => recipe::of::<recipe::Choice<A>>(operation)(condition, numbers),
            None => recipe::of::<recipe::Function<A>>(operation)(numbers),
        };
        self.stack.truncate(first);
        value
    }

    fn condition(&mut self) -> Condition<A> {
        self.conditions.pop().expect("the parser puts a condition before its use")
    }

    fn chain(&mut self, relations: &[Relation], tag: u32) {
        let terms = self.stack.split_off(self.stack.len() - 1 - relations.len());
        let links = relations.iter().zip(terms.windows(2));
        let links =
            links.map(|(&relation, pair)| compared(relation, &pair[0], &pair[1]).tagged(tag));
        self.conditions.extend(links.reduce(Condition::and));
    }

    fn connect(&mut self, connective: Connective) {
        let last = self.condition();
        let condition = match connective {
            Connective::And => self.condition().and(last),
            Connective::Or => self.condition().or(last),
            Connective::Not => !last,
        };
        self.conditions.push(condition);
    }

    fn bind(&mut self, binding: &'a Binding, base: usize) -> Real<A> {
        let arguments = self.stack.split_off(self.stack.len() - binding.arguments);
        let form = recipe::of::<recipe::Form<A>>(&binding.form);
        form(&arguments, &mut |variables| self.body(&binding.body, base, variables))
    }
}

fn compared<A: AppRationals>(relation: Relation, a: &Real<A>, b: &Real<A>) -> Condition<A> {
    match relation {
        Relation::Less => Condition::less(a, b),
        Relation::AtMost => Condition::at_most(a, b),
        Relation::Greater => Condition::greater(a, b),
        Relation::AtLeast => Condition::at_least(a, b),
        Relation::Equal => Condition::equal(a, b),
        Relation::Unequal => Condition::unequal(a, b),
    }
}
