//! The parser's place in a statement, and all that it holds.

use std::cell::OnceCell;

use super::state::State;
use super::statement::Statement;
use super::token::{Symbol, Token};
use crate::error::{Error, ErrorKind};
use crate::scope::Scope;
use crate::source::{Line, Span, shortened};
use crate::tags::Tags;

/// Reads one statement.
pub struct Parser<'a> {
    pub line: &'a Line,
    /// The last is [`Symbol::End`].
    pub tokens: &'a [Token],
    /// The index of the next token.
    pub at: usize,
    pub scope: &'a mut Scope,
    pub tags: &'a mut Tags,
    /// The parameters and bound variables in scope, outermost first.
    pub locals: Vec<String>,
    /// The name that the statement defines.
    pub defining: Option<String>,
    pub state: State,
    /// The indices of the opening brackets that have a comma directly inside, in order.
    lists: OnceCell<Vec<usize>>,
}

impl<'a> Parser<'a> {
    pub fn new(statement: &'a Statement, scope: &'a mut Scope, tags: &'a mut Tags) -> Self {
        let (line, tokens, state) = (statement.place.line(), &statement.tokens, State::default());
        tags.open(line);
        let (locals, lists) = (Vec::new(), OnceCell::new());
        Self { line, tokens, at: 0, scope, tags, locals, defining: None, state, lists }
    }

    /// The token at an index, or the end.
    pub fn token(&self, index: usize) -> Token {
        self.tokens[index.min(self.tokens.len() - 1)]
    }

    pub fn peek(&self) -> Token {
        self.token(self.at)
    }

    pub fn previous(&self) -> Token {
        self.token(self.at.saturating_sub(1))
    }

    pub fn next(&mut self) -> Token {
        self.at += 1;
        self.previous()
    }

    pub fn eat(&mut self, symbol: Symbol) -> bool {
        let found = self.peek().symbol == symbol;
        self.at += usize::from(found);
        found
    }

    /// Whether no space comes before the token at an index.
    pub fn touches(&self, index: usize) -> bool {
        index > 0 && self.token(index - 1).span.end == self.token(index).span.start
    }

    /// Whether the token at an index opens a bracket of two arguments or more.
    pub fn opens_list(&self, index: usize) -> bool {
        // One pass serves all brackets, since a search from each might take quadratic time.
        let lists = self.lists.get_or_init(|| {
            let (mut open, mut lists) = (Vec::new(), Vec::new());
            for (index, token) in self.tokens.iter().enumerate() {
                match token.symbol {
                    Symbol::Open(_) => open.push(index),
                    Symbol::Close(_) => drop(open.pop()),
                    Symbol::Comma => lists.extend(open.last()),
                    _ => {}
                }
            }
            lists.sort_unstable();
            lists
        });
        lists.binary_search(&index).is_ok()
    }

    pub fn text(&self, span: Span) -> &'a str {
        self.line.slice(span)
    }

    /// From an offset to the end of the last token read.
    pub fn since(&self, start: usize) -> Span {
        Span { start, end: self.previous().span.end }
    }

    /// The text between two offsets, short enough for a message.
    pub fn quote(&self, start: usize, end: usize) -> String {
        shortened(self.text(Span { start, end }).trim())
    }

    pub fn error(&self, span: Span, message: impl Into<String>) -> Error {
        Error::new(ErrorKind::Syntax, message).at(self.line.at(span))
    }

    pub fn too_large(&self, span: Span, message: &str) -> Error {
        Error::new(ErrorKind::TooLarge, format!("too large: {message}")).at(self.line.at(span))
    }
}
