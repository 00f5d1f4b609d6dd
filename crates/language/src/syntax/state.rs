//! An expression that is partly read.

use std::sync::Arc;

use super::token::Bracket;
use crate::code::{Code, Connective, Instruction, Relation};
use crate::operation::{Operation, Role};
use crate::source::Span;

#[derive(Default)]
pub struct State {
    pub code: Code,
    /// The operators that wait for their right operand.
    pub pending: Vec<Pending>,
    /// The brackets that are open.
    pub groups: Vec<Group>,
    /// How many of those are forms whose body is being read.
    pub forms: usize,
    /// Where the last whole operand starts.
    pub start: usize,
    /// Whether it is a condition, and no number.
    pub is_condition: bool,
}

/// How tightly an operator binds.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Binds {
    Or,
    And,
    Not,
    Relation,
    Sum,
    Product,
    /// A function or a root sign with no brackets, or a minus sign.
    Prefix,
    Power,
}

pub struct Pending {
    pub action: Action,
    pub binds: Binds,
    /// From the start of its left operand, if it has one, to the end of its own sign.
    pub head: Span,
}

pub enum Action {
    /// One of the signs that the backend lists.
    Sign(&'static str),
    /// A function with no brackets, as in `sin 1`.
    Call(Box<Call>),
    /// Comparisons in a row, as in `3 < pi < 4`.
    Chain(Vec<Relation>),
    Logic(Connective),
}

pub struct Group {
    pub bracket: Bracket,
    pub open: Span,
    /// How many operators were pending outside it.
    pub outer: usize,
    pub call: Option<Box<Call>>,
}

/// What the parser looks for next.
#[derive(PartialEq, Eq)]
pub enum Wants {
    Operand,
    Operator,
    Nothing,
}

/// A call whose arguments are being read.
pub struct Call {
    pub callee: Callee,
    pub name: Span,
    /// As in `sin²(x)`.
    pub exponent: Option<Span>,
    /// How many arguments have begun.
    pub arguments: usize,
    /// The index of the first comma that might be a decimal one.
    pub decimal_comma: Option<usize>,
    /// Where the code of the first argument starts.
    pub code_start: usize,
    /// A form's first argument, once it is read.
    pub body: Vec<Instruction>,
}

pub enum Callee {
    /// A built-in, or a function of the host program.
    Operation(Arc<Operation>),
    Radical(Arc<Operation>),
    User(usize),
}

impl Callee {
    /// How a built-in is written.
    pub fn usage(&self) -> Option<&'static str> {
        match self {
            Self::Operation(operation) if !operation.usage.is_empty() => Some(operation.usage),
            _ => None,
        }
    }

    pub fn role(&self) -> Role {
        match self {
            Self::Operation(operation) => operation.role,
            Self::Radical(_) | Self::User(_) => Role::Function,
        }
    }
}
