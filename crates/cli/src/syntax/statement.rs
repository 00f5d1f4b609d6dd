//! Definitions, comparisons and plain expressions.

use super::token::{Bracket, Relation, Symbol};
use super::{Parser, spelling};
use crate::bounds;
use crate::builtins::Builtin;
use crate::code::{Code, Function};
use crate::failure::Result;

pub enum Statement {
    Value(Code),
    /// A first term, and each further one with its relation to the one before.
    Comparison(Code, Vec<(Relation, Code)>),
    Variable(String, Code),
    Function(String, Function),
}

impl Parser<'_> {
    /// Reads the statement. A plain expression may use `variable`, as its first local.
    pub fn statement(&mut self, variable: Option<&str>) -> Result<Statement> {
        let statement = match self.left_side()? {
            Some((name, None)) => Statement::Variable(name, self.expression()?),
            Some((name, Some(parameters))) => {
                Statement::Function(name, Function { parameters, code: self.expression()? })
            }
            None => {
                self.locals.extend(variable.map(str::to_owned));
                let statement = self.comparison()?;
                if variable.is_some() && matches!(statement, Statement::Comparison(..)) {
                    let whole = self.since(self.token(0).span.start);
                    return Err(self.error(whole, "a comparison cannot be plotted"));
                }
                statement
            }
        };
        match self.peek().symbol {
            Symbol::End => Ok(statement),
            _ => Err(self.unexpected()),
        }
    }

    /// The name that the statement set out to define.
    pub fn into_defined(self) -> Option<String> {
        self.defining
    }

    fn comparison(&mut self) -> Result<Statement> {
        let (first, mut rest) = (self.expression()?, Vec::new());
        while let Symbol::Relation(relation) = self.peek().symbol {
            self.next();
            rest.push((relation, self.expression()?));
        }
        Ok(if rest.is_empty() {
            Statement::Value(first)
        } else {
            Statement::Comparison(first, rest)
        })
    }

    /// Reads `name =` or `name(parameters) =`, if the statement starts so.
    fn left_side(&mut self) -> Result<Option<(String, Option<usize>)>> {
        use Symbol::{Close, Comma, Name, Open};
        let Some(equals) = self.tokens.iter().position(|token| token.symbol == Symbol::Equals)
        else {
            return Ok(None);
        };
        let symbols: Vec<Symbol> = self.tokens[..equals].iter().map(|token| token.symbol).collect();
        let parameters = match symbols.as_slice() {
            [Name] => None,
            [Name, Open(Bracket::Round), list @ .., Close(Bracket::Round)]
                if list.is_empty() || list.split(|&s| s == Comma).all(|part| part == [Name]) =>
            {
                Some(list.len().div_ceil(2))
            }
            _ => return Ok(None),
        };
        let span = self.token(0).span;
        let name = spelling::name(self.text(span));
        if Builtin::is_reserved(&name) {
            let message = format!("`{name}` is built in, and cannot be defined");
            return Err(self
                .error(span, message)
                .help("choose another name, or compare with `==`"));
        }
        self.defining = Some(name.clone());
        if parameters > Some(bounds::PARAMETERS) {
            let message = format!("a function has at most {} parameters", bounds::PARAMETERS);
            return Err(self.too_large(span, &message));
        }
        self.declare((0..parameters.unwrap_or(0)).map(|index| 2 + 2 * index))?;
        self.at = equals + 1;
        Ok(Some((name, parameters)))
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
