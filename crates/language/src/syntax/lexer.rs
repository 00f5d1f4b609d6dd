//! From a line to the tokens of each statement in it.

use super::spelling::{self, plain};
use super::statement::Statement;
use super::token::{Bracket, Symbol, Token};
use crate::bounds;
use crate::code::Relation;
use crate::error::{Error, ErrorKind, Result};
use crate::names::MODULES;
use crate::source::{Line, Span};

/// The statements of text that may have several lines.
pub fn statements(text: &str) -> impl Iterator<Item = Result<Statement>> {
    text.lines().zip(1..).flat_map(|(text, number)| Line::new(text, number).statements())
}

impl Line {
    /// The statements that `;` parts it into, up to any comment. None is empty.
    ///
    /// # Errors
    ///
    /// A statement that is too long is an error, and the last item.
    ///
    /// ```
    /// let line = exact_language::Line::new("x = 2;; x^10 # 1024", 1);
    /// let statements: Vec<_> = line.statements().collect::<Result<_, _>>()?;
    /// assert_eq!(statements[1].place().text(), "x^10");
    /// # Ok::<(), exact_language::Error>(())
    /// ```
    pub fn statements(&self) -> impl Iterator<Item = Result<Statement>> + use<> {
        Lexer { line: self.clone(), at: 0 }
    }
}

struct Lexer {
    line: Line,
    at: usize,
}

impl Iterator for Lexer {
    type Item = Result<Statement>;

    fn next(&mut self) -> Option<Self::Item> {
        self.skip(|c| spelling::is_blank(c) || c == ';');
        let mut tokens: Vec<Token> = Vec::new();
        while let Some(first) = self.peek(0).filter(|c| !matches!(c, ';' | '#')) {
            let start = self.at;
            let symbol = self.symbol(first);
            let span = Span { start, end: self.at };
            if tokens.len() == bounds::TOKENS {
                self.at = self.line.text().len();
                let message = format!(
                    "too large: a statement has at most {} numbers, names and signs",
                    bounds::TOKENS
                );
                return Some(Err(Error::new(ErrorKind::TooLarge, message).at(self.line.at(span))));
            }
            tokens.push(Token { symbol, span });
            self.skip(spelling::is_blank);
        }
        // As on a pocket calculator, a last `=` only asks for the result.
        let ends_in_equals = tokens.len() > 1 && tokens.last()?.symbol == Symbol::Equals;
        if ends_in_equals && !(tokens.len() == 2 && tokens[0].symbol == Symbol::Name) {
            tokens.pop();
        }
        let end = tokens.last()?.span.end;
        tokens.push(Token { symbol: Symbol::End, span: Span { start: end, end } });
        let place = self.line.at(Span { start: tokens[0].span.start, end });
        Some(Ok(Statement { place, tokens }))
    }
}

impl Lexer {
    fn rest(&self) -> &str {
        &self.line.text()[self.at..]
    }

    fn peek(&self, ahead: usize) -> Option<char> {
        self.rest().chars().nth(ahead).map(plain)
    }

    fn advance(&mut self, count: usize) {
        self.at += self.rest().chars().take(count).map(char::len_utf8).sum::<usize>();
    }

    fn skip(&mut self, wanted: impl Fn(char) -> bool) {
        let rest = self.rest();
        self.at += rest.find(|c| !wanted(plain(c))).unwrap_or(rest.len());
    }

    fn symbol(&mut self, first: char) -> Symbol {
        let second = self.peek(1);
        let leading_point = first == '.' && second.is_some_and(|c| c.is_ascii_digit());
        if first.is_ascii_digit() || leading_point || spelling::is_fraction(first) {
            self.number();
            Symbol::Number
        } else if spelling::starts_name(first) {
            self.name();
            Symbol::Name
        } else if !first.is_ascii() && spelling::lowered(first).is_some() {
            self.skip(|c| spelling::lowered(c).is_some());
            Symbol::Superscript
        } else {
            // In `3!==6` the `!` is a factorial.
            let pair = second.filter(|_| first != '!' || self.peek(2) != Some('='));
            let pair = pair.and_then(|second| two_characters(first, second));
            self.advance(if pair.is_some() { 2 } else { 1 });
            pair.unwrap_or_else(|| one_character(first))
        }
    }

    fn name(&mut self) {
        let start = self.at;
        self.skip(spelling::continues_name);
        if self.peek(0) == Some('.') && self.peek(1).is_some_and(spelling::starts_name) {
            let module = format!("{}.", self.line.text()[start..self.at].to_lowercase());
            if MODULES.contains(&module.as_str()) {
                self.advance(1);
                self.skip(spelling::continues_name);
            }
        }
    }

    /// Finds only the extent of a number: reading it is the library's job.
    fn number(&mut self) {
        let lower = |c: Option<char>| c.map(|c| c.to_ascii_lowercase());
        let digit_at =
            |lexer: &Self, ahead, radix| lexer.peek(ahead).is_some_and(|c| c.is_digit(radix));
        let prefixed = match (self.peek(0), lower(self.peek(1))) {
            (Some('0'), Some('x')) => Some(16),
            (Some('0'), Some('o' | 'b')) => Some(10),
            _ => None,
        };
        let point = usize::from(self.peek(2) == Some('.'));
        let prefixed = prefixed.filter(|&radix| digit_at(self, 2 + point, radix));
        self.advance(if prefixed.is_some() { 2 } else { 0 });
        self.skip(|c| c.is_digit(prefixed.unwrap_or(10)) || matches!(c, '.' | '_'));

        let sign = usize::from(matches!(self.peek(1), Some('+' | '-')));
        let mark = if prefixed.is_some() { 'p' } else { 'e' };
        if lower(self.peek(0)) == Some(mark) && digit_at(self, 1 + sign, 10) {
            self.advance(1 + sign);
            self.skip(|c| c.is_ascii_digit() || matches!(c, '.' | '_'));
        }
        let space = usize::from(self.peek(0).is_some_and(char::is_whitespace));
        if self.peek(space).is_some_and(spelling::is_fraction) {
            self.advance(space + 1);
        }
    }
}

fn two_characters(first: char, second: char) -> Option<Symbol> {
    Some(match (first, second) {
        ('*', '*') => Symbol::Caret,
        ('<', '=') => Symbol::Relation(Relation::AtMost),
        ('>', '=') => Symbol::Relation(Relation::AtLeast),
        ('=', '=') => Symbol::Relation(Relation::Equal),
        ('!', '=') | ('<', '>') => Symbol::Relation(Relation::Unequal),
        (':', '=') => Symbol::Equals,
        _ => return None,
    })
}

fn one_character(c: char) -> Symbol {
    match c {
        '+' => Symbol::Plus,
        '-' => Symbol::Minus,
        '*' => Symbol::Times,
        '/' => Symbol::Divide,
        '^' => Symbol::Caret,
        '!' => Symbol::Bang,
        '°' => Symbol::Degree,
        '%' => Symbol::Percent,
        '√' | '∛' | '∜' => Symbol::Radical,
        '(' => Symbol::Open(Bracket::Round),
        '[' => Symbol::Open(Bracket::Square),
        '{' => Symbol::Open(Bracket::Curly),
        '⌊' => Symbol::Open(Bracket::Floor),
        '⌈' => Symbol::Open(Bracket::Ceiling),
        ')' => Symbol::Close(Bracket::Round),
        ']' => Symbol::Close(Bracket::Square),
        '}' => Symbol::Close(Bracket::Curly),
        '⌋' => Symbol::Close(Bracket::Floor),
        '⌉' => Symbol::Close(Bracket::Ceiling),
        '|' => Symbol::Bar,
        ',' => Symbol::Comma,
        '=' => Symbol::Equals,
        '<' => Symbol::Relation(Relation::Less),
        '>' => Symbol::Relation(Relation::Greater),
        '≤' => Symbol::Relation(Relation::AtMost),
        '≥' => Symbol::Relation(Relation::AtLeast),
        '≠' => Symbol::Relation(Relation::Unequal),
        _ if spelling::is_constant(c) => Symbol::Name,
        _ => Symbol::Stray,
    }
}
