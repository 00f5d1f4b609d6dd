//! The stack machine that turns code into a graph.

use analysis::Analysis;
use ops::AppRationals;
use real::Real;

use super::value::real;
use crate::code::{Binary, Binding, Constant, Form, Function, Instruction, Operation, Unary};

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

    /// Builds code whose locals start at `base` and end with `variables`.
    ///
    /// Calls are kept on a list, since they may go deeper than any stack.
    pub fn run(&mut self, code: &'a [Instruction], base: usize, variables: &[&Real<A>]) -> Real<A> {
        let outer = self.locals.len();
        self.locals.extend(variables.iter().copied().cloned());
        let (mut frame, mut callers) = ((code.iter(), base), Vec::new());
        loop {
            let value = match frame.0.next() {
                Some(Instruction::Number(number)) => real(number).clone(),
                Some(Instruction::Local(index)) => self.locals[frame.1 + index].clone(),
                Some(&Instruction::Apply(operation, tag)) => self.apply(operation).tagged(tag),
                Some(Instruction::Bind(binding)) => self.bind(binding, frame.1).tagged(binding.tag),
                Some(&Instruction::Call(index)) => {
                    let function = &self.functions[index];
                    callers.push(frame);
                    frame = (function.code.instructions.iter(), self.locals.len());
                    self.locals.extend(self.stack.drain(self.stack.len() - function.parameters..));
                    continue;
                }
                None => {
                    let Some(caller) = callers.pop() else { break };
                    self.locals.truncate(frame.1);
                    frame = caller;
                    continue;
                }
            };
            self.stack.push(value);
        }
        self.locals.truncate(outer);
        self.pop()
    }

    fn pop(&mut self) -> Real<A> {
        self.stack.pop().expect("the parser puts operands before their operation")
    }

    fn apply(&mut self, operation: Operation) -> Real<A> {
        match operation {
            Operation::Constant(Constant::Pi) => Real::pi(),
            Operation::Constant(Constant::E) => Real::e(),
            Operation::Constant(Constant::Tau) => Real::tau(),
            Operation::Constant(Constant::Degree) => Real::pi() / 180,
            Operation::Unary(op) => unary(op, self.pop()),
            Operation::Binary(op) => {
                let (y, x) = (self.pop(), self.pop());
                binary(op, x, y)
            }
        }
    }

    fn bind(&mut self, binding: &'a Binding, base: usize) -> Real<A> {
        let arguments = self.stack.split_off(self.stack.len() - binding.arguments);
        // Only diff may have a single argument, and its order is then 1.
        let (a, b) = (&arguments[0], arguments.get(1).cloned().unwrap_or_else(|| Real::from(1)));
        let body = |x: &Real<A>| self.run(&binding.body, base, &[x]);
        match binding.form {
            Form::Sum => Real::sum_over(a, b, body),
            Form::Product => Real::product_over(a, b, body),
            Form::Iterate => a.iterate(b, body),
            Form::Solve => Real::solve(a, b, body),
            Form::Integrate => Real::integrate(a, b, body),
            Form::Maximum => Real::maximum(a, b, body),
            Form::Minimum => Real::minimum(a, b, body),
            Form::Diff => Real::diff(a, b, body),
            Form::Ode => {
                Real::ode(a, b, &arguments[2], |t, y| self.run(&binding.body, base, &[t, y]))
            }
        }
    }
}

fn unary<A: AppRationals>(op: Unary, x: Real<A>) -> Real<A> {
    match op {
        Unary::Negate => -x,
        Unary::Factorial => x.factorial(),
        Unary::Degrees => x / 180 * Real::pi(),
        Unary::Abs => x.abs(),
        Unary::Sqrt => x.sqrt(),
        Unary::Cbrt => x.cbrt(),
        Unary::FourthRoot => x.root(4),
        Unary::Exp => x.exp(),
        Unary::Expm1 => x.expm1(),
        Unary::Ln => x.ln(),
        Unary::Log1p => x.log1p(),
        Unary::Log2 => x.log2(),
        Unary::Log10 => x.log10(),
        Unary::Sin => x.sin(),
        Unary::Cos => x.cos(),
        Unary::Tan => x.tan(),
        Unary::Cot => x.cos() / x.sin(),
        Unary::Sec => 1 / x.cos(),
        Unary::Csc => 1 / x.sin(),
        Unary::Asin => x.asin(),
        Unary::Acos => x.acos(),
        Unary::Atan => x.atan(),
        Unary::Sinh => x.sinh(),
        Unary::Cosh => x.cosh(),
        Unary::Tanh => x.tanh(),
        Unary::Asinh => x.asinh(),
        Unary::Acosh => x.acosh(),
        Unary::Atanh => x.atanh(),
        Unary::Floor => x.floor(),
        Unary::Ceil => x.ceil(),
        Unary::Round => x.round(),
        Unary::Trunc => x.trunc(),
        Unary::Frac => x.frac(),
        Unary::Sign => x.signum(),
    }
}

fn binary<A: AppRationals>(op: Binary, x: Real<A>, y: Real<A>) -> Real<A> {
    match op {
        Binary::Add => x + y,
        Binary::Subtract => x - y,
        Binary::Multiply => x * y,
        Binary::Divide => x / y,
        Binary::Power => x.pow(y),
        Binary::Root => x.root(y),
        Binary::Log => x.log(y),
        Binary::Atan2 => x.atan2(y),
        Binary::Hypot => x.hypot(y),
        Binary::Min => x.min(y),
        Binary::Max => x.max(y),
        Binary::Mod => &x - &y * (&x / &y).floor(),
    }
}
