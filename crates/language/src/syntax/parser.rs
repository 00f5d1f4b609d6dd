//! The parser's place in a statement, the names in scope there, and the code so far.

use std::sync::Arc;

use super::spelling;
use super::state::{Action, Binds, Call, Callee, Group, Pending, State};
use super::statement::Statement;
use super::token::{Bracket, Symbol, Token};
use crate::code::Instruction;
use crate::error::{Error, ErrorKind, Result};
use crate::operation::{Operation, Role};
use crate::scope::{Definition, Scope};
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
    tags: &'a mut Tags,
    /// The parameters and bound variables in scope, outermost first.
    pub locals: Vec<String>,
    /// The name that the statement defines.
    pub defining: Option<String>,
    pub state: State,
}

/// What a name stands for.
pub enum Named {
    Operand(Instruction),
    Constant(Arc<Operation>),
    Function(Callee),
}

/// The tokens.
impl<'a> Parser<'a> {
    pub fn new(statement: &'a Statement, scope: &'a mut Scope, tags: &'a mut Tags) -> Self {
        let (line, tokens, state) = (statement.place.line(), &statement.tokens, State::default());
        tags.open(line);
        Self { line, tokens, at: 0, scope, tags, locals: Vec::new(), defining: None, state }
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

/// The names.
impl Parser<'_> {
    /// The meaning of a name, unless it is `ans` or has none. The user's own comes first.
    pub fn resolve(&self, text: &str) -> Option<Named> {
        let name = spelling::name(text);
        if let Some(index) = self.locals.iter().rposition(|local| *local == name) {
            return Some(Named::Operand(Instruction::Local(index)));
        }
        Some(match self.scope.get(&name) {
            Some(Definition::Number(number)) => Named::Operand(Instruction::Number(number)),
            Some(Definition::Function(index)) => Named::Function(Callee::User(index)),
            Some(Definition::Host(function)) => Named::Function(Callee::Operation(function)),
            None => match Arc::clone(self.scope.builtins.find(&name)?) {
                builtin if builtin.role == Role::Constant => Named::Constant(builtin),
                builtin => Named::Function(Callee::Operation(builtin)),
            },
        })
    }

    /// Brings the names at these tokens into scope.
    pub fn declare(&mut self, indices: impl Iterator<Item = usize>) -> Result<()> {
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

/// The code.
impl Parser<'_> {
    /// Opens the bracket that was just read.
    pub fn open(&mut self, bracket: Bracket, call: Option<Box<Call>>) {
        let (open, outer) = (self.previous().span, self.state.pending.len());
        self.state.groups.push(Group { bracket, open, outer, call });
    }

    /// Makes the operator that was just read wait for its right operand.
    pub fn defer(&mut self, action: Action, binds: Binds, start: usize) {
        let head = self.since(start);
        self.state.pending.push(Pending { action, binds, head });
    }

    /// The pending operators inside the innermost bracket that bind at least so tightly, last first.
    pub fn tighter(&self, binds: Binds) -> impl Iterator<Item = &Pending> {
        let outer = self.state.groups.last().map_or(0, |group| group.outer);
        self.state.pending[outer..].iter().rev().take_while(move |op| op.binds >= binds)
    }

    /// Tags the last operand's text.
    pub fn tag(&mut self) -> u32 {
        self.tags.add(self.since(self.state.start))
    }

    pub fn apply(&mut self, operation: Arc<Operation>, operands: usize) {
        // The bound on tokens keeps the count far below 2^32.
        let (operands, tag) = (operands as u32, self.tag());
        self.emit(Instruction::Apply { operation, operands, tag }, 1);
    }

    pub fn apply_sign(&mut self, sign: &str) {
        let operation = self.scope.builtins.sign(sign);
        let operands = *operation.arity.start();
        self.apply(operation, operands);
    }

    pub fn emit(&mut self, instruction: Instruction, size: u64) {
        let code = &mut self.state.code;
        code.instructions.push(instruction);
        code.size = code.size.saturating_add(size);
    }
}
