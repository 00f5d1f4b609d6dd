//! The parser's place in a statement, the names in scope there, and the code so far.

use std::cell::OnceCell;
use std::ops::RangeInclusive;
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
    /// The indices of the opening brackets that have a comma directly inside, in order.
    lists: OnceCell<Vec<usize>>,
}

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

/// The tokens.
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

    /// How many arguments a function takes.
    pub fn arity(&self, callee: &Callee) -> RangeInclusive<usize> {
        match callee {
            Callee::Operation(function) | Callee::Radical(function) => function.arity.clone(),
            &Callee::User(index) => {
                let parameters = self.scope.function(index).parameters;
                parameters..=parameters
            }
        }
    }

    /// The word that the token at an index is, unless the user has given that name a meaning.
    pub fn word(&self, index: usize) -> Option<Word> {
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
        self.state.is_condition =
            matches!(instruction, Instruction::Chain { .. } | Instruction::Logic(_));
        let code = &mut self.state.code;
        code.instructions.push(instruction);
        code.size = code.size.saturating_add(size);
    }
}
