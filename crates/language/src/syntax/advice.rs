//! The wording of syntax errors, and guesses at what was meant.

use super::parser::{Named, Parser};
use super::spelling;
use super::token::{Bracket, Symbol};
use crate::error::Error;
use crate::guess::{LONGEST_NAME, nearest};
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
            (Symbol::Comma, _) => self.error(span, "unexpected comma").with_help(
                "commas go between arguments in round brackets, and `;` between statements",
            ),
            (Symbol::Percent, _) => self.percent_or_remainder(),
            (Symbol::Relation(_), _) => self.error(span, "a comparison is not a number").with_help(
                "it can only be a whole statement, outside all brackets and definitions",
            ),
            (Symbol::Equals, _) => self
                .error(span, "unexpected `=`")
                .with_help("compare with `==`; define with `x = ...` or `f(t) = ...`"),
            _ => self.stray(),
        }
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

    /// For an unknown name that comes next, straight after an operand.
    pub(super) fn unknown_factor(&self) -> Error {
        let span = self.peek().span;
        let error = self.unknown_name(span);
        match self.text(span).strip_prefix(['x', 'X']) {
            Some(rest) if rest.bytes().all(|byte| byte.is_ascii_digit()) => {
                error.with_help("to multiply, write `*`")
            }
            _ => error,
        }
    }

    pub(super) fn unknown_name(&self, span: Span) -> Error {
        let name = spelling::name(self.text(span));
        let error = self.error(span, format!("unknown name `{}`", shortened(&name)));
        let help = if self.defining.as_ref() == Some(&name) {
            Some(
                "a definition cannot use itself; iterate, sum and product repeat a step".to_owned(),
            )
        } else {
            self.suggestion(&name).map(|meant| format!("did you mean `{meant}`?"))
        };
        error.with_any_help(help)
    }

    fn suggestion(&self, name: &str) -> Option<String> {
        let defined = self.scope.names().map(|(name, _)| name);
        let known =
            defined.chain(self.scope.builtins.iter().map(|builtin| builtin.name())).chain(["ans"]);
        let known = known.chain(self.locals.iter().map(String::as_str));
        let near = nearest(name, known).map(str::to_owned);
        let is_called = self.token_after(name) == Symbol::Open(Bracket::Round);
        if is_called { near.or_else(|| self.split(name)) } else { self.split(name).or(near) }
    }

    /// What follows the name, which is either the last token read or the next.
    fn token_after(&self, name: &str) -> Symbol {
        let is_next = self.text(self.peek().span) == name;
        self.token(self.at + usize::from(is_next)).symbol
    }

    /// A name that is two run together, such as `sinx` or `xy`, written apart.
    fn split(&self, name: &str) -> Option<String> {
        let is_value = |text: &str| {
            text.bytes().all(|byte| byte.is_ascii_digit())
                || matches!(self.resolve(text), Some(Named::Operand(_) | Named::Constant(_)))
        };
        let mut cuts =
            name.char_indices().skip(1).take(LONGEST_NAME).map(|(cut, _)| name.split_at(cut));
        cuts.find_map(|(head, tail)| match self.resolve(head)? {
            Named::Function(_) => is_value(tail).then(|| format!("{head}({})", shortened(tail))),
            _ => (is_value(tail) || self.resolve(tail).is_some())
                .then(|| format!("{head}*{}", shortened(tail))),
        })
    }
}
