//! The wording of syntax errors.

use super::lookup::Word;
use super::parser::Parser;
use super::state::Group;
use super::token::{Bracket, Symbol};
use crate::error::Error;
use crate::source::{Span, shortened};

impl Parser<'_> {
    /// For a next token that cannot follow an operand.
    pub(super) fn unexpected(&self) -> Error {
        let (token, group) = (self.peek(), self.state.groups.last());
        let (span, text) = (token.span, self.text(token.span));
        match (token.symbol, group) {
            (Symbol::End, Some(group)) => self.unclosed(group.bracket, group.open),
            (Symbol::Close(_), Some(group)) => {
                self.error(span, format!("expected `{}`, found `{text}`", group.bracket.closing()))
            }
            (Symbol::Close(_), None) => self.error(span, format!("this `{text}` closes nothing")),
            (Symbol::Comma, _) if self.is_inside_number(self.at) => self.comma_in_number(),
            (Symbol::Comma | Symbol::Relation(_), Some(group)) if self.is_meant_as_or(group) => {
                self.error(group.open, "this `|` starts an absolute value")
                    .with_help("write `or` between two conditions")
            }
            (Symbol::Comma, _) => self.error(span, "unexpected comma").with_help(
                "commas go between arguments in round brackets, and `;` between statements",
            ),
            (Symbol::Percent, _) => self.percent_or_remainder(),
            (Symbol::Relation(_), _) => self.error(span, "a comparison is not a number"),
            (Symbol::Equals, _) => {
                self.error(span, "unexpected `=`").with_help(match self.token(self.at + 1).symbol {
                    Symbol::Relation(_) => "write `<=` or `>=`",
                    _ if group.is_some() || self.defining.is_some() => "compare with `==`",
                    _ => "compare with `==`; define with `x = ...` or `f(t) = ...`",
                })
            }
            _ => self.stray(),
        }
    }

    /// Whether the group is bars that open straight after an operand, as in `a || b`.
    fn is_meant_as_or(&self, group: &Group) -> bool {
        let before = self.tokens.iter().rev().find(|token| token.span.end <= group.open.start);
        let follows_operand = |symbol| {
            matches!(symbol, Symbol::Bar | Symbol::Number | Symbol::Name | Symbol::Close(_))
        };
        group.bracket == Bracket::Bars && before.is_some_and(|token| follows_operand(token.symbol))
    }

    /// For the word at the token `index`, which cannot come there.
    pub(super) fn misplaced_word(&self, index: usize) -> Error {
        let span = self.token(index).span;
        let (goes, help) = match self.word(index) {
            Some(Word::Mod) => ("between two numbers", "write x mod y, or mod(x, y)"),
            Some(Word::Not) => ("before a condition", "write `not x < 1`, or `x != 1`"),
            _ => ("between two conditions", "write `0 < x and x < 1`, or `x < 0 or x > 1`"),
        };
        self.error(span, format!("`{}` goes {goes}", self.text(span))).with_help(help)
    }

    pub(super) fn unclosed(&self, bracket: Bracket, open: Span) -> Error {
        let message = format!("this `{}` has no closing `{}`", self.text(open), bracket.closing());
        self.error(open, message)
    }

    /// For a next token that cannot begin an operand.
    pub(super) fn missing_operand(&self) -> Error {
        let (token, before) = (self.peek(), self.previous());
        let found = match token.symbol {
            Symbol::Stray => return self.stray(),
            Symbol::End => format!(" after `{}`", self.text(before.span)),
            _ => format!(", found `{}`", shortened(self.text(token.span))),
        };
        let error = self.error(token.span, format!("expected a number, a name or `(`{found}"));
        match (before.symbol, token.symbol) {
            (Symbol::Divide, Symbol::Divide | Symbol::Times) => {
                error.with_help("floor(x/y) divides to an integer, and `#` starts a comment")
            }
            (Symbol::Equals, Symbol::Relation(_)) => error.with_help("write `<=` or `>=`"),
            (Symbol::Relation(_), Symbol::Equals) => error.with_help("compare with `==` or `!=`"),
            (_, Symbol::Bang) => error.with_help("write `not` before a condition"),
            (_, Symbol::End) if self.line.file().is_some() => {
                error.with_help("a line that ends in `\\` goes on in the next")
            }
            _ => error,
        }
    }

    /// For a next token that is a character with no meaning.
    fn stray(&self) -> Error {
        let span = self.peek().span;
        let c = self.text(span).chars().next().unwrap_or(' ');
        let help = match c {
            '\'' | '’' if self.is_inside_number(self.at) => "group digits with `_`, as in 1_000",
            '\'' | '"' | '‘' | '’' | '“' | '”' | '`' => "leave out the quotation marks",
            '$' | '€' | '£' | '¥' => "leave out the currency sign",
            ':' => "divide with `/`",
            '&' | '∧' => "write `and` between two conditions",
            '∨' => "write `or` between two conditions",
            '¬' => "write `not` before a condition",
            '~' if self.token(self.at + 1).symbol == Symbol::Equals => "compare with `!=`",
            '?' => "write if(condition, a, b)",
            '≡' => "write a mod m == b mod m for a congruence",
            '∞' => "every value here is a finite real number",
            '\\' => "write names with no backslash, and a fraction as a/b",
            _ => "",
        };
        let error = match c {
            '!'..='~' => self.error(span, format!("unexpected character `{c}`")),
            _ => self.error(span, format!("unexpected character {c:?} (U+{:04X})", c as u32)),
        };
        error.with_any_help((!help.is_empty()).then_some(help))
    }

    /// For a number that comes next, straight after an operand.
    pub(super) fn missing_operator(&self) -> Error {
        let (before, after) = (self.previous(), self.peek());
        let [x, y] = [before, after].map(|token| shortened(self.text(token.span)));
        let help = match (before.symbol, self.token(self.at + 1).symbol) {
            (Symbol::Number, Symbol::Divide) => {
                format!(
                    "write {x} + {y}/... for a mixed number, {x}_{y} for one number, or {x}*{y}"
                )
            }
            (Symbol::Number, _) => {
                format!("write {x}_{y} for one number, or {x}*{y} for a product")
            }
            _ => format!("write `*` before {y} for a product"),
        };
        let span = Span { end: after.span.end, ..before.span };
        self.error(span, format!("an operator is missing between `{x}` and `{y}`")).with_help(help)
    }

    pub(super) fn bad_number(&self, span: Span) -> Error {
        let text = shortened(self.text(span));
        let error = self.error(span, format!("`{text}` is not a number"));
        if text.matches('.').count() > 1 && !text.contains("..") {
            error.with_help(format!("write {} if the points group digits", text.replace('.', "_")))
        } else {
            error
        }
    }
}
