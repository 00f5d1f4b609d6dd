//! From a line to statements. Nothing here recurses, so brackets may nest to any depth.

mod advice;
mod ambiguity;
mod call;
mod expression;
mod lexer;
mod spelling;
mod statement;
mod token;

pub use advice::nearest;
pub use lexer::Lexer;
pub use statement::Statement;
pub use token::{Relation, Token};

use std::rc::Rc;

use crate::failure::{Failure, Kind};
use crate::scope::Scope;
use crate::source::{Line, Place, Span, Tags};
use token::Symbol;

/// Reads one statement.
pub struct Parser<'a> {
    line: &'a Rc<Line>,
    /// The last is [`Symbol::End`].
    tokens: &'a [Token],
    /// The index of the next token.
    at: usize,
    scope: &'a mut Scope,
    tags: &'a mut Tags,
    /// The parameters and bound variables in scope, outermost first.
    locals: Vec<String>,
    /// The name that the statement defines.
    defining: Option<String>,
    expression: expression::State,
}

impl<'a> Parser<'a> {
    pub fn new(
        line: &'a Rc<Line>,
        tokens: &'a [Token],
        scope: &'a mut Scope,
        tags: &'a mut Tags,
    ) -> Self {
        let expression = expression::State::default();
        Self { line, tokens, at: 0, scope, tags, locals: Vec::new(), defining: None, expression }
    }

    /// The token at an index, or the end.
    fn token(&self, index: usize) -> Token {
        self.tokens[index.min(self.tokens.len() - 1)]
    }

    fn peek(&self) -> Token {
        self.token(self.at)
    }

    fn previous(&self) -> Token {
        self.token(self.at.saturating_sub(1))
    }

    fn next(&mut self) -> Token {
        self.at += 1;
        self.previous()
    }

    fn eat(&mut self, symbol: Symbol) -> bool {
        let found = self.peek().symbol == symbol;
        self.at += usize::from(found);
        found
    }

    /// Whether no space comes before the token at an index.
    fn touches(&self, index: usize) -> bool {
        index > 0 && self.token(index - 1).span.end == self.token(index).span.start
    }

    fn text(&self, span: Span) -> &'a str {
        self.line.slice(span)
    }

    /// From an offset to the end of the last token read.
    fn since(&self, start: usize) -> Span {
        Span { start, end: self.previous().span.end }
    }

    fn error(&self, span: Span, message: impl Into<String>) -> Failure {
        Failure::new(Kind::Syntax, message).at(Place { line: Rc::clone(self.line), span })
    }

    fn too_large(&self, span: Span, message: &str) -> Failure {
        let mut failure = self.error(span, format!("too large: {message}"));
        failure.kind = Kind::TooLarge;
        failure
    }
}
