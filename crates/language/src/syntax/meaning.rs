//! Definitions, conditions and plain expressions.

use super::parser::Parser;
use super::spelling;
use super::statement::{LeftSide, Statement};
use super::token::Symbol;
use crate::bounds;
use crate::code::{Code, Function, Relation};
use crate::error::{Error, ErrorKind, Result};
use crate::names;
use crate::scope::Scope;
use crate::source::{Line, shortened};
use crate::tags::Tags;

pub enum Meaning {
    Number(Code),
    /// Code that leaves the terms of a chain, and the relation of each to the next.
    Condition(Code, Vec<Relation>),
    Definition(String, Body),
}

pub enum Body {
    Variable(Code),
    Function(Function),
}

/// Reads a statement. A plain expression may use `variable`, as its first local.
pub fn read(
    statement: Statement,
    variable: Option<&str>,
    scope: &mut Scope,
    tags: &mut Tags,
) -> Result<Meaning> {
    let mut parser = Parser::new(&statement, scope, tags);
    match statement.left_side() {
        Some(side) => parser.definition(side),
        None => parser.question(variable),
    }
}

/// The usual spelling of a name, if a definition could take it.
pub fn free_name(text: &str) -> Result<String> {
    let is_name = |statement: Statement| {
        matches!(statement.tokens[..], [name, _] if name.symbol == Symbol::Name)
            && statement.place.text() == text
    };
    let name = spelling::name(text);
    if !Line::new(text, 1).statements().flatten().any(is_name) {
        Err(Error::new(ErrorKind::Usage, format!("`{}` is not a name", shortened(text))))
    } else if names::is_reserved(&name) {
        Err(Error::new(ErrorKind::Usage, reserved(&name)))
    } else {
        Ok(name)
    }
}

fn reserved(name: &str) -> String {
    format!("`{name}` is built in, and cannot be defined")
}

impl Parser<'_> {
    fn definition(&mut self, LeftSide { name, parameters, equals }: LeftSide) -> Result<Meaning> {
        let span = self.token(0).span;
        if names::is_reserved(&name) {
            let error = self.error(span, reserved(&name));
            return Err(error.with_help("choose another name, or compare with `==`"));
        } else if parameters > Some(bounds::PARAMETERS) {
            let message = format!("a function has at most {} parameters", bounds::PARAMETERS);
            return Err(self.too_large(span, &message));
        }
        self.defining = Some(name.clone());
        self.declare((0..parameters.unwrap_or(0)).map(|index| 2 + 2 * index))?;
        self.at = equals + 1;
        self.expression()?;
        self.need_number()?;
        let code = std::mem::take(&mut self.state.code);
        let body = match parameters {
            Some(parameters) => Body::Function(Function { parameters, code }),
            None => Body::Variable(code),
        };
        Ok(Meaning::Definition(name, body))
    }

    fn question(&mut self, variable: Option<&str>) -> Result<Meaning> {
        self.locals.extend(variable.map(str::to_owned));
        self.expression()?;
        let whole = self.since(self.token(0).span.start);
        if !self.state.is_condition {
            return Ok(Meaning::Number(std::mem::take(&mut self.state.code)));
        } else if variable.is_some() {
            let help = format!("plot if({}, 1, 0)", self.quote(whole.start, whole.end));
            return Err(self.error(whole, "a comparison cannot be plotted").with_help(help));
        }
        let relations = match self.unchain() {
            Some(relations) => relations,
            None => {
                // Any other condition becomes the chain `if(condition, 1, 0) > 0`.
                self.apply_sign("truth(condition)");
                self.literal("0", whole)?;
                vec![Relation::Greater]
            }
        };
        Ok(Meaning::Condition(std::mem::take(&mut self.state.code), relations))
    }
}
