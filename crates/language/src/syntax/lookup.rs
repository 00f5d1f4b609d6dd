//! What a name means at the parser's place.

use std::ops::RangeInclusive;
use std::sync::Arc;

use super::parser::Parser;
use super::spelling;
use super::state::Callee;
use super::token::Symbol;
use crate::code::Instruction;
use crate::error::Result;
use crate::operation::{Operation, Role};
use crate::scope::Definition;

/// What a name stands for.
pub enum Named {
    Operand(Instruction),
    Constant(Arc<Operation>),
    Function(Callee),
}

/// A name that acts as an operator.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Word {
    Mod,
    And,
    Or,
    Not,
}

const WORDS: [(&str, Word); 4] =
    [("mod", Word::Mod), ("and", Word::And), ("or", Word::Or), ("not", Word::Not)];

impl Parser<'_> {
    /// The meaning of a name, unless it is `ans` or has none. The user's own comes first.
    pub(super) fn resolve(&self, text: &str) -> Option<Named> {
        let name = spelling::name(text);
        if let Some(index) = self.locals.iter().rposition(|local| *local == name) {
            return Some(Named::Operand(Instruction::Local(index)));
        }
        let named = |operation: Arc<Operation>| match operation.role {
            Role::Constant => Named::Constant(operation),
            _ => Named::Function(Callee::Operation(operation)),
        };
        Some(match self.scope.get(&name) {
            Some(Definition::Number(number)) => Named::Operand(Instruction::Number(number)),
            Some(Definition::Function(index)) => Named::Function(Callee::User(index)),
            Some(Definition::Host(function)) => named(function),
            None => named(Arc::clone(self.scope.builtins.find(&name)?)),
        })
    }

    /// How many arguments a function takes.
    pub(super) fn arity(&self, callee: &Callee) -> RangeInclusive<usize> {
        match callee {
            Callee::Operation(function) | Callee::Radical(function) => function.arity.clone(),
            &Callee::User(index) => {
                let parameters = self.scope.function(index).parameters;
                parameters..=parameters
            }
        }
    }

    /// The word that the token at an index is, unless the user has given that name a meaning.
    pub(super) fn word(&self, index: usize) -> Option<Word> {
        let token = Some(self.token(index)).filter(|token| token.symbol == Symbol::Name)?;
        let name = spelling::name(self.text(token.span));
        let &(_, word) = WORDS.iter().find(|(word, _)| word.eq_ignore_ascii_case(&name))?;
        // `7 mod(5, 3)` and `7 mod²(5, 3)` are products with a call.
        let is_call = || {
            matches!(self.token(index + 1).symbol, Symbol::Caret | Symbol::Superscript)
                || self.opens_list(index + 1)
        };
        let is_own = self.locals.contains(&name) || self.scope.get(&name).is_some();
        (!(is_own || (word == Word::Mod && is_call()))).then_some(word)
    }

    /// Brings the names at these tokens into scope.
    pub(super) fn declare(&mut self, indices: impl Iterator<Item = usize>) -> Result<()> {
        let outer = self.locals.len();
        for index in indices {
            let span = self.token(index).span;
            let name = spelling::name(self.text(span));
            if self.locals[outer..].contains(&name) {
                return Err(
                    self.error(span, format!("two variables here are both called `{name}`"))
                );
            }
            self.locals.push(name);
        }
        Ok(())
    }
}
