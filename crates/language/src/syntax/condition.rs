//! Comparisons, `and`, `or` and `not`, and keeping conditions apart from numbers.

use super::parser::Parser;
use super::state::{Action, Binds, Call, Group, Pending};
use super::token::{Bracket, Symbol};
use crate::code::{Connective, Instruction, Relation};
use crate::error::Result;
use crate::operation::Role;

/// The nodes that one comparison, `and` or `or` may come to.
const WEIGHT: u64 = 6;

impl Parser<'_> {
    /// Reads a relation, once all that binds more tightly is applied.
    pub(super) fn relation(&mut self, relation: Relation) -> Result<()> {
        self.need_number()?;
        if let Some(Group { bracket: Bracket::Bars, .. }) = self.state.groups.last() {
            return Err(self.unexpected());
        }
        self.next();
        let goes_on = self.tighter(Binds::Relation).next().is_some();
        match self.state.pending.last_mut() {
            Some(Pending { action: Action::Chain(chain), .. }) if goes_on => chain.push(relation),
            _ => self.defer(Action::Chain(vec![relation]), Binds::Relation, self.state.start),
        }
        Ok(())
    }

    pub(super) fn chain(&mut self, relations: Vec<Relation>) {
        let (size, tag) = (WEIGHT * relations.len() as u64, self.tag());
        self.emit(Instruction::Chain { relations: relations.into(), tag }, size);
    }

    pub(super) fn logic(&mut self, connective: Connective) {
        self.emit(Instruction::Logic(connective), WEIGHT);
    }

    /// If the last operand is a chain, leaves only its terms, and gives its relations.
    pub(super) fn unchain(&mut self) -> Option<Vec<Relation>> {
        let code = &mut self.state.code;
        match code.instructions.pop_if(|last| matches!(last, Instruction::Chain { .. })) {
            Some(Instruction::Chain { relations, .. }) => {
                code.size -= WEIGHT * relations.len() as u64;
                Some(relations.into())
            }
            _ => None,
        }
    }

    /// Whether `=` would make an equation here.
    pub(super) fn is_in_equation(&self) -> bool {
        self.state.groups.last().and_then(|group| group.call.as_deref()).is_some_and(takes_equation)
    }

    /// Checks the argument that was just read, for the call of the innermost bracket.
    pub(super) fn end_argument(&mut self) -> Result<()> {
        let Some(call) = self.state.groups.last().and_then(|group| group.call.as_deref()) else {
            return Ok(());
        };
        if call.callee.role() == Role::Choice && call.arguments == 1 {
            return self.need_condition();
        } else if !(takes_equation(call) && self.state.is_condition) {
            return self.need_number();
        }
        if self.unchain().as_deref() != Some(&[Relation::Equal]) {
            let error = self.error(self.since(self.state.start), "expected one equation");
            return Err(error.with_help("write `left = right`, or a body that is zero at the root"));
        }
        self.apply_sign("-");
        Ok(())
    }

    pub(super) fn need_number(&self) -> Result<()> {
        if !self.state.is_condition {
            return Ok(());
        }
        let span = self.since(self.state.start);
        let help = match self.peek().symbol {
            Symbol::Bar => "write `or` between two conditions".to_owned(),
            _ => format!("write if({}, 1, 0) for a number", self.quote(span.start, span.end)),
        };
        Err(self.error(span, "a comparison is not a number").with_help(help))
    }

    pub(super) fn need_condition(&self) -> Result<()> {
        if self.state.is_condition {
            return Ok(());
        }
        let span = self.since(self.state.start);
        let help = format!("compare it, as in {} != 0", self.quote(span.start, span.end));
        Err(self.error(span, "a number is not a condition").with_help(help))
    }
}

/// Whether the argument that is being read may be an equation.
fn takes_equation(call: &Call) -> bool {
    matches!(call.callee.role(), Role::Form { takes_equation: true, .. }) && call.arguments == 1
}
