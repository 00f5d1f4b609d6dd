//! Definitions, conditions and plain expressions.

use std::sync::Arc;

use super::machine::{Machine, Outcome};
use super::plotting::VARIABLE;
use super::reply::Reply;
use crate::answer::Answer;
use crate::budget::Budget;
use crate::code::{Code, Relation};
use crate::command::Command;
use crate::error::{Error, ErrorKind, Result};
use crate::scope::Definition;
use crate::settings::Shape;
use crate::source::Place;
use crate::syntax::{self, Meaning, Statement};

impl Machine {
    pub fn execute(&mut self, statement: Statement) -> Result<Reply> {
        self.step(statement, |machine, statement, place, budget| {
            if let Some(command) = Command::read(place.text(), &machine.scope)? {
                return machine.command(command, place, budget);
            }
            let ends = match &machine.settings.shape {
                Shape::Plot(ends) => Some(ends.clone()),
                _ => None,
            };
            match (machine.read(statement, ends.as_ref().map(|_| VARIABLE))?, ends) {
                (Meaning::Number(code), Some(ends)) => {
                    machine.plot(code, place.text(), &ends, &budget)
                }
                (Meaning::Number(code), None) => machine.number(code, place, budget),
                (Meaning::Condition(terms, relations), _) => {
                    let holds = machine.decide(terms, &relations, &budget)?;
                    Ok(Reply::Answer(Answer::new(holds.to_string(), true, &budget)))
                }
                (Meaning::Definition(name, body), _) => {
                    machine.define(name, body, place).map(|()| Reply::Nothing)
                }
            }
        })
    }

    /// Runs statements with no commands and no digits, for the value of the last.
    pub fn evaluate(&mut self, text: &str) -> Result<Outcome> {
        let mut last = None;
        for statement in syntax::statements(text) {
            last = self.step(statement?, |machine, statement, place, budget| {
                Ok(match machine.read(statement, None)? {
                    Meaning::Number(code) => {
                        let (size, number) = (code.size, machine.scope.build(code)?);
                        machine.scope.set_answer(number.clone(), size);
                        Some(Outcome::Number(number))
                    }
                    Meaning::Condition(terms, relations) => {
                        Some(Outcome::Truth(machine.decide(terms, &relations, &budget)?))
                    }
                    Meaning::Definition(name, body) => {
                        machine.define(name, body, place)?;
                        None
                    }
                })
            })?;
        }
        last.ok_or_else(|| Error::new(ErrorKind::Usage, "the text does not end in an expression"))
    }

    /// Gives a name a meaning that comes from the host program.
    pub fn bind(&mut self, name: &str, definition: Definition) -> Result<()> {
        self.scope.bind(syntax::free_name(name)?, definition);
        Ok(())
    }

    /// Does the work of one statement, with a fresh budget, and says where any error lies.
    fn step<T>(
        &mut self,
        statement: Statement,
        work: impl FnOnce(&mut Self, Statement, &Place, Budget) -> Result<T>,
    ) -> Result<T> {
        let (place, budget) = (statement.place().clone(), Budget::new(&self.settings));
        Arc::make_mut(&mut self.tags).sweep();
        work(self, statement, &place, budget).map_err(|error| self.tags.locate(error, &place))
    }

    fn number(&mut self, code: Code, place: &Place, budget: Budget) -> Result<Reply> {
        let (size, number) = (code.size, self.scope.build(code)?);
        let reply = self.show(&number, self.settings.amount, place, budget)?;
        self.scope.set_answer(number, size);
        Ok(reply)
    }

    /// Every link of a chain is decided, so that an undefined term is never passed over.
    fn decide(&self, terms: Code, relations: &[Relation], budget: &Budget) -> Result<bool> {
        let mut terms = self.scope.build_all(terms)?.into_iter();
        let (mut left, mut holds) = (terms.next().expect("a chain has a first term"), true);
        for (relation, right) in relations.iter().zip(terms) {
            holds &= relation.holds(left.compare(&right, &budget.left())?);
            left = right;
        }
        Ok(holds)
    }

    fn define(&mut self, name: String, body: syntax::Body, place: &Place) -> Result<()> {
        match body {
            syntax::Body::Variable(code) => self.scope.define_number(name, code, place.clone())?,
            syntax::Body::Function(code) => {
                self.scope.define_function(name, code, place.clone())?
            }
        }
        Arc::make_mut(&mut self.tags).keep();
        Ok(())
    }
}
