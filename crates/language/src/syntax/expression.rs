//! Operators and brackets, by the shunting-yard method.

use super::lookup::Word;
use super::parser::Parser;
use super::spelling;
use super::state::{Action, Binds, Group, Pending, Wants};
use super::token::{Bracket, Symbol, Token};
use crate::code::{Connective, Instruction, Relation};
use crate::error::Result;
use crate::source::Span;

impl Parser<'_> {
    /// Reads a number or a condition, up to the end.
    pub(super) fn expression(&mut self) -> Result<()> {
        let mut wants = Wants::Operand;
        while wants != Wants::Nothing {
            wants = if wants == Wants::Operand { self.operand()? } else { self.operator()? };
        }
        Ok(())
    }

    fn operand(&mut self) -> Result<Wants> {
        let Token { symbol, span } = self.next();
        self.state.start = span.start;
        match symbol {
            Symbol::Number => {
                self.check_recurring()?;
                self.literal(self.text(span), span)?;
                return Ok(Wants::Operator);
            }
            Symbol::Name => match self.word(self.at - 1) {
                Some(Word::Not) => {
                    self.defer(Action::Logic(Connective::Not), Binds::Not, span.start)
                }
                Some(Word::And | Word::Or) => return Err(self.misplaced_word(self.at - 1)),
                Some(Word::Mod) if !matches!(self.peek().symbol, Symbol::Open(_)) => {
                    return Err(self.misplaced_word(self.at - 1));
                }
                Some(Word::Mod) | None => return self.name(span),
            },
            Symbol::Radical => return self.radical(span),
            Symbol::Plus => {}
            Symbol::Minus => self.defer(Action::Sign("-x"), Binds::Prefix, span.start),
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
        match self.word(self.at) {
            Some(Word::Mod) => {
                self.check_sum_before_mod().and_then(|()| self.infix("mod", Binds::Product))
            }
            Some(Word::And) => self.connective(Connective::And, Binds::And),
            Some(Word::Or) => self.connective(Connective::Or, Binds::Or),
            Some(Word::Not) => Err(self.misplaced_word(self.at)),
            None => self.sign(),
        }
    }

    fn sign(&mut self) -> Result<Wants> {
        let innermost = self.state.groups.last().map(|group| group.bracket);
        match self.peek().symbol {
            Symbol::Plus => self.infix("+", Binds::Sum),
            Symbol::Minus => self.infix("-", Binds::Sum),
            Symbol::Times => self.infix("*", Binds::Product),
            Symbol::Divide => self.infix("/", Binds::Product),
            Symbol::Caret => self.infix("^", Binds::Power),
            Symbol::Bang => {
                self.check_double_factorial()?;
                self.postfix("!")
            }
            Symbol::Degree => self.postfix("°"),
            Symbol::Superscript => {
                self.need_number()?;
                let exponent = self.next().span;
                self.raise(exponent)?;
                Ok(Wants::Operator)
            }
            Symbol::Close(bracket) if innermost == Some(bracket) => self.close(),
            Symbol::Bar if innermost == Some(Bracket::Bars) => self.close(),
            Symbol::Comma => self.comma(),
            Symbol::Number | Symbol::Name | Symbol::Radical | Symbol::Open(_) | Symbol::Bar => {
                self.check_juxtaposition()?;
                self.need_number()?;
                self.reduce(Binds::Product)?;
                self.defer(Action::Sign("*"), Binds::Product, self.state.start);
                Ok(Wants::Operand)
            }
            Symbol::Relation(relation) => self.compare(relation),
            Symbol::Equals if self.is_in_equation() => self.compare(Relation::Equal),
            Symbol::End if innermost.is_none() => self.reduce(Binds::Or).map(|()| Wants::Nothing),
            _ => Err(self.unexpected()),
        }
    }

    fn infix(&mut self, sign: &'static str, binds: Binds) -> Result<Wants> {
        self.need_number()?;
        if binds == Binds::Product {
            self.check_bare_argument()?;
        }
        // Nothing binds more tightly than a power, and powers group to the right.
        if binds != Binds::Power {
            self.reduce(binds)?;
        }
        self.next();
        self.defer(Action::Sign(sign), binds, self.state.start);
        Ok(Wants::Operand)
    }

    fn compare(&mut self, relation: Relation) -> Result<Wants> {
        self.reduce(Binds::Sum)?;
        self.relation(relation).map(|()| Wants::Operand)
    }

    fn connective(&mut self, connective: Connective, binds: Binds) -> Result<Wants> {
        self.reduce(binds)?;
        self.need_condition()?;
        self.next();
        self.defer(Action::Logic(connective), binds, self.state.start);
        Ok(Wants::Operand)
    }

    fn postfix(&mut self, sign: &str) -> Result<Wants> {
        self.need_number()?;
        self.next();
        self.apply_sign(sign);
        Ok(Wants::Operator)
    }

    /// Raises the last operand to the number at `exponent`.
    pub(super) fn raise(&mut self, exponent: Span) -> Result<()> {
        let digits = self.text(exponent).chars().map(|c| spelling::lowered(c).unwrap_or(c));
        self.literal(&digits.collect::<String>(), exponent)?;
        self.apply_sign("^");
        Ok(())
    }

    pub(super) fn literal(&mut self, text: &str, span: Span) -> Result<()> {
        let number = self.scope.backend.number(text).map_err(|_| self.bad_number(span))?;
        // A long number weighs as much as the nodes that would fit in its place.
        self.emit(Instruction::Number(number), 1 + text.len() as u64 / 256);
        Ok(())
    }

    fn close(&mut self) -> Result<Wants> {
        self.reduce(Binds::Or)?;
        self.end_argument()?;
        if self.state.groups.last().is_some_and(|group| group.bracket.sign().is_some()) {
            self.need_number()?;
        }
        self.next();
        if let Some(Group { bracket, open, call, .. }) = self.state.groups.pop() {
            self.state.start = open.start;
            if let Some(sign) = bracket.sign() {
                self.apply_sign(sign);
            }
            if let Some(call) = call {
                self.finish(*call)?;
            }
        }
        Ok(Wants::Operator)
    }

    /// Applies the operators that [`Self::tighter`] gives.
    pub(super) fn reduce(&mut self, binds: Binds) -> Result<()> {
        for _ in 0..self.tighter(binds).count() {
            let Some(Pending { action, head, .. }) = self.state.pending.pop() else { break };
            match action {
                Action::Logic(_) => self.need_condition()?,
                _ => self.need_number()?,
            }
            self.state.start = head.start;
            match action {
                Action::Sign(sign) => self.apply_sign(sign),
                Action::Call(call) => self.finish(*call)?,
                Action::Chain(relations) => self.chain(relations),
                Action::Logic(connective) => self.logic(connective),
            }
        }
        Ok(())
    }
}
