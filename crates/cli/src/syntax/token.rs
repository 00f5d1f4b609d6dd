//! The pieces of a statement.

use std::cmp::Ordering;

use crate::code::Unary;
use crate::source::Span;

#[derive(Clone, Copy)]
pub struct Token {
    pub(super) symbol: Symbol,
    pub span: Span,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Symbol {
    Number,
    Name,
    Plus,
    Minus,
    Times,
    Divide,
    Caret,
    Bang,
    Degree,
    Percent,
    /// A raised integer, as in `10⁻³`.
    Superscript,
    /// A root sign.
    Radical(Unary),
    Open(Bracket),
    Close(Bracket),
    /// `|`, which both opens and closes.
    Bar,
    Comma,
    Relation(Relation),
    Equals,
    /// A character that has no meaning.
    Stray,
    End,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Bracket {
    Round,
    Square,
    Curly,
    Floor,
    Ceiling,
    Bars,
}

impl Bracket {
    pub fn closing(self) -> char {
        match self {
            Self::Round => ')',
            Self::Square => ']',
            Self::Curly => '}',
            Self::Floor => '⌋',
            Self::Ceiling => '⌉',
            Self::Bars => '|',
        }
    }

    /// What it does to its content, if more than to group it.
    pub fn operation(self) -> Option<Unary> {
        match self {
            Self::Round | Self::Square | Self::Curly => None,
            Self::Floor => Some(Unary::Floor),
            Self::Ceiling => Some(Unary::Ceil),
            Self::Bars => Some(Unary::Abs),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Relation {
    Less,
    AtMost,
    Greater,
    AtLeast,
    Equal,
    Unequal,
}

impl Relation {
    pub fn holds(self, order: Ordering) -> bool {
        match self {
            Self::Less => order.is_lt(),
            Self::AtMost => order.is_le(),
            Self::Greater => order.is_gt(),
            Self::AtLeast => order.is_ge(),
            Self::Equal => order.is_eq(),
            Self::Unequal => order.is_ne(),
        }
    }
}
