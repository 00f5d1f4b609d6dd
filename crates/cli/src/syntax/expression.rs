//! Operators and brackets, by the shunting-yard method.

use super::call::Call;
use super::token::{Bracket, Symbol, Token};
use super::{Parser, spelling};
use crate::code::{Binary, Code, Instruction, Operation, Unary};
use crate::failure::Result;
use crate::source::{Span, shortened};

/// An expression that is partly read.
#[derive(Default)]
pub struct State {
    pub code: Code,
    /// The operators that wait for their right operand.
    pub pending: Vec<Pending>,
    /// The brackets that are open.
    pub groups: Vec<Group>,
    /// How many of those are forms whose body is being read.
    pub forms: usize,
    /// Where the last whole operand starts.
    pub start: usize,
}

/// How tightly an operator binds.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Binds {
    Sum,
    Product,
    /// A function or a root sign with no brackets, or a minus sign.
    Prefix,
    Power,
}

pub struct Pending {
    pub action: Action,
    pub binds: Binds,
    /// From the start of its left operand, if it has one, to the end of its own sign.
    pub head: Span,
}

pub enum Action {
    Apply(Operation),
    /// A function with no brackets, as in `sin 1`.
    Call(Call),
}

pub struct Group {
    pub bracket: Bracket,
    pub open: Span,
    /// How many operators were pending outside it.
    pub outer: usize,
    pub call: Option<Call>,
}

/// What the parser looks for next.
#[derive(PartialEq, Eq)]
pub enum Wants {
    Operand,
    Operator,
    Nothing,
}

impl Parser<'_> {
    /// Reads up to a relation, an `=` or the end.
    pub(super) fn expression(&mut self) -> Result<Code> {
        let mut wants = Wants::Operand;
        while wants != Wants::Nothing {
            wants = if wants == Wants::Operand { self.operand()? } else { self.operator()? };
        }
        Ok(std::mem::take(&mut self.expression).code)
    }

    fn operand(&mut self) -> Result<Wants> {
        let Token { symbol, span } = self.next();
        self.expression.start = span.start;
        match symbol {
            Symbol::Number => {
                self.check_recurring()?;
                self.literal(self.text(span), span)?;
                return Ok(Wants::Operator);
            }
            Symbol::Name => return self.name(span),
            Symbol::Radical(root) => return self.radical(root, span),
            Symbol::Plus => {}
            Symbol::Minus => {
                self.defer(
                    Action::Apply(Operation::Unary(Unary::Negate)),
                    Binds::Prefix,
                    span.start,
                );
            }
            Symbol::Open(bracket) => self.open(bracket, None),
            Symbol::Bar => self.open(Bracket::Bars, None),
            _ => {
                self.at -= 1;
                return Err(self.missing_operand());
            }
        }
        Ok(Wants::Operand)
    }

    fn operator(&mut self) -> Result<Wants> {
        let innermost = self.expression.groups.last().map(|group| group.bracket);
        match self.peek().symbol {
            Symbol::Plus => self.infix(Binary::Add, Binds::Sum),
            Symbol::Minus => self.infix(Binary::Subtract, Binds::Sum),
            Symbol::Times => self.infix(Binary::Multiply, Binds::Product),
            Symbol::Divide => self.infix(Binary::Divide, Binds::Product),
            Symbol::Caret => self.infix(Binary::Power, Binds::Power),
            Symbol::Bang => {
                self.check_double_factorial()?;
                self.postfix(Unary::Factorial)
            }
            Symbol::Degree => self.postfix(Unary::Degrees),
            Symbol::Superscript => {
                let exponent = self.next().span;
                self.raise(exponent)?;
                Ok(Wants::Operator)
            }
            Symbol::Close(bracket) if innermost == Some(bracket) => self.close(),
            Symbol::Bar if innermost == Some(Bracket::Bars) => self.close(),
            Symbol::Comma => self.comma(),
            Symbol::Number | Symbol::Name | Symbol::Radical(_) | Symbol::Open(_) | Symbol::Bar => {
                self.check_juxtaposition()?;
                self.reduce(Binds::Product)?;
                let product = Action::Apply(Operation::Binary(Binary::Multiply));
                self.defer(product, Binds::Product, self.expression.start);
                Ok(Wants::Operand)
            }
            Symbol::Relation(_) | Symbol::Equals | Symbol::End if innermost.is_none() => {
                self.reduce(Binds::Sum)?;
                Ok(Wants::Nothing)
            }
            _ => Err(self.unexpected()),
        }
    }

    fn infix(&mut self, op: Binary, binds: Binds) -> Result<Wants> {
        if binds == Binds::Product {
            self.check_bare_argument()?;
        }
        // Nothing binds more tightly than a power, and powers group to the right.
        if binds != Binds::Power {
            self.reduce(binds)?;
        }
        self.next();
        self.defer(Action::Apply(Operation::Binary(op)), binds, self.expression.start);
        Ok(Wants::Operand)
    }

    fn postfix(&mut self, op: Unary) -> Result<Wants> {
        self.next();
        self.apply(Operation::Unary(op));
        Ok(Wants::Operator)
    }

    /// Raises the last operand to the number at `exponent`.
    pub(super) fn raise(&mut self, exponent: Span) -> Result<()> {
        let digits = self.text(exponent).chars().map(|c| spelling::lowered(c).unwrap_or(c));
        self.literal(&digits.collect::<String>(), exponent)?;
        self.apply(Operation::Binary(Binary::Power));
        Ok(())
    }

    fn literal(&mut self, text: &str, span: Span) -> Result<()> {
        let number = self.scope.backend.number(text).map_err(|_| self.bad_number(span))?;
        // A long number weighs as much as the nodes that would fit in its place.
        self.emit(Instruction::Number(number), 1 + text.len() as u64 / 256);
        Ok(())
    }

    /// Opens the bracket that was just read.
    pub(super) fn open(&mut self, bracket: Bracket, call: Option<Call>) {
        let (open, outer) = (self.previous().span, self.expression.pending.len());
        self.expression.groups.push(Group { bracket, open, outer, call });
    }

    fn close(&mut self) -> Result<Wants> {
        self.reduce(Binds::Sum)?;
        self.next();
        if let Some(Group { bracket, open, call, .. }) = self.expression.groups.pop() {
            self.expression.start = open.start;
            if let Some(op) = bracket.operation() {
                self.apply(Operation::Unary(op));
            }
            if let Some(call) = call {
                self.finish(call)?;
            }
        }
        Ok(Wants::Operator)
    }

    /// Makes the operator that was just read wait for its right operand.
    pub(super) fn defer(&mut self, action: Action, binds: Binds, start: usize) {
        let head = self.since(start);
        self.expression.pending.push(Pending { action, binds, head });
    }

    /// The pending operators inside the innermost bracket that bind at least so tightly, last first.
    pub(super) fn tighter(&self, binds: Binds) -> impl Iterator<Item = &Pending> {
        let outer = self.expression.groups.last().map_or(0, |group| group.outer);
        self.expression.pending[outer..].iter().rev().take_while(move |op| op.binds >= binds)
    }

    /// Applies the operators that [`Self::tighter`] gives.
    pub(super) fn reduce(&mut self, binds: Binds) -> Result<()> {
        for _ in 0..self.tighter(binds).count() {
            let Some(Pending { action, head, .. }) = self.expression.pending.pop() else { break };
            self.expression.start = head.start;
            match action {
                Action::Apply(operation) => self.apply(operation),
                Action::Call(call) => self.finish(call)?,
            }
        }
        Ok(())
    }

    /// Tags the last operand's text.
    pub(super) fn tag(&mut self) -> u32 {
        self.tags.add(self.since(self.expression.start))
    }

    pub(super) fn apply(&mut self, operation: Operation) {
        let tag = self.tag();
        self.emit(Instruction::Apply(operation, tag), 1);
    }

    pub(super) fn emit(&mut self, instruction: Instruction, size: u64) {
        let code = &mut self.expression.code;
        code.instructions.push(instruction);
        code.size = code.size.saturating_add(size);
    }

    /// The text between two offsets, short enough for a message.
    pub(super) fn quote(&self, start: usize, end: usize) -> String {
        shortened(self.text(Span { start, end }).trim())
    }
}
