//! A statement that is not yet read.

use std::fmt;

use super::spelling;
use super::token::{Bracket, Symbol, Token};
use crate::source::Place;

/// A statement or a command that is yet to be run, from
/// [`Line::statements`](crate::Line::statements).
///
/// ```
/// # use exact_language::{Line, Session};
/// let statement = Line::new("2^10", 1).statements().next().unwrap()?;
/// let reply = Session::<dyadic_ibig::Dyadic>::new().execute(statement)?;
/// assert_eq!(reply.text(), Some("1024"));
/// # Ok::<(), exact_language::Error>(())
/// ```
#[derive(Clone)]
pub struct Statement {
    pub(super) place: Place,
    /// The last is [`Symbol::End`], and is not the first.
    pub(super) tokens: Vec<Token>,
}

/// The start of a definition: `name =` or `name(parameters) =`.
pub struct LeftSide {
    pub name: String,
    pub parameters: Option<usize>,
    /// The index of the `=`.
    pub equals: usize,
}

impl Statement {
    /// Where it is in its line.
    ///
    /// ```
    /// let statement = exact_language::Line::new("1; 2 + 3", 1).statements().last().unwrap()?;
    /// assert_eq!(statement.place().position(), (1, 4));
    /// # Ok::<(), exact_language::Error>(())
    /// ```
    pub fn place(&self) -> &Place {
        &self.place
    }

    /// The name that it sets out to define.
    ///
    /// ```
    /// let statement = exact_language::Line::new("f(t) = t^2", 1).statements().next().unwrap()?;
    /// assert_eq!(statement.defines().as_deref(), Some("f"));
    /// # Ok::<(), exact_language::Error>(())
    /// ```
    pub fn defines(&self) -> Option<String> {
        self.left_side().map(|side| side.name)
    }

    pub(super) fn left_side(&self) -> Option<LeftSide> {
        use Symbol::{Close, Comma, Name, Open};
        let equals = self.tokens.iter().position(|token| token.symbol == Symbol::Equals)?;
        let symbols: Vec<Symbol> = self.tokens[..equals].iter().map(|token| token.symbol).collect();
        let parameters = match symbols.as_slice() {
            [Name] => None,
            [Name, Open(Bracket::Round), list @ .., Close(Bracket::Round)]
                if list.is_empty() || list.split(|&s| s == Comma).all(|part| part == [Name]) =>
            {
                Some(list.len().div_ceil(2))
            }
            _ => return None,
        };
        let name = spelling::name(self.place.line().slice(self.tokens[0].span));
        Some(LeftSide { name, parameters, equals })
    }
}

impl fmt::Debug for Statement {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Statement").field(&self.place.text()).finish()
    }
}
