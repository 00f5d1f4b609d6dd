//! The pieces of a statement.

use crate::code::Relation;
use crate::source::Span;

#[derive(Clone, Copy)]
pub struct Token {
    pub symbol: Symbol,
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
    Radical,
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

    /// The sign that it applies to its content, if it does more than group it.
    pub fn sign(self) -> Option<&'static str> {
        match self {
            Self::Round | Self::Square | Self::Curly => None,
            Self::Floor => Some("⌊x⌋"),
            Self::Ceiling => Some("⌈x⌉"),
            Self::Bars => Some("|x|"),
        }
    }
}
