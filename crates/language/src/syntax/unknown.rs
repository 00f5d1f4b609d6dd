//! What to say of a name that has no meaning.

use super::lookup::Named;
use super::parser::Parser;
use super::spelling;
use super::token::{Bracket, Symbol};
use crate::error::Error;
use crate::guess::{self, LONGEST_NAME};
use crate::source::shortened;

impl Parser<'_> {
    /// For an unknown name that comes next, straight after an operand.
    pub(super) fn unknown_factor(&self) -> Error {
        let name = self.text(self.peek().span).to_lowercase();
        let help = match name.trim_end_matches(|c: char| c.is_ascii_digit()) {
            "x" => Some("to multiply, write `*`".to_owned()),
            word @ ("mod" | "and" | "or") => Some(format!("write a space after `{word}`")),
            _ => None,
        };
        self.unknown_name(self.at).with_any_help(help)
    }

    /// For the name at the token `index`.
    pub(super) fn unknown_name(&self, index: usize) -> Error {
        let span = self.token(index).span;
        let name = spelling::name(self.text(span));
        let help = if self.defining.as_ref() == Some(&name) {
            Some("a definition cannot use itself; iterate, sum and product repeat a step".into())
        } else {
            let solve = "solve(left = right, x, a, b) solves an equation for x";
            guess::foreign(&name, self.arguments(index + 1), &self.scope.builtins)
                .or_else(|| self.slip(&name, index).map(|meant| format!("did you mean `{meant}`?")))
                .or_else(|| self.is_equation().then(|| solve.to_owned()))
        };
        self.error(span, format!("unknown name `{}`", shortened(&name))).with_any_help(help)
    }

    /// The symbols from the token `index` on that are in its own bracket, and in no further one.
    fn level(&self, index: usize) -> impl Iterator<Item = Symbol> {
        let depths = self.tokens.iter().skip(index).scan(0_usize, |depth, token| {
            match token.symbol {
                Symbol::Open(_) => *depth += 1,
                Symbol::Close(_) => *depth = depth.checked_sub(1)?,
                _ => {}
            }
            Some((*depth, token.symbol))
        });
        depths.filter_map(|(depth, symbol)| (depth == 0).then_some(symbol))
    }

    /// How many arguments there are, if the token `index` opens a bracket.
    fn arguments(&self, index: usize) -> Option<usize> {
        matches!(self.token(index).symbol, Symbol::Open(_))
            .then(|| 1 + self.level(index + 1).filter(|&symbol| symbol == Symbol::Comma).count())
    }

    /// Whether the statement has an `=` that defines nothing.
    fn is_equation(&self) -> bool {
        self.defining.is_none() && self.level(0).any(|symbol| symbol == Symbol::Equals)
    }

    /// What the name at the token `index` may be a slip for.
    fn slip(&self, name: &str, index: usize) -> Option<String> {
        let own = self.scope.names().map(|(name, _)| name);
        let own = own.chain(self.locals.iter().map(String::as_str));
        let builtins = self.scope.builtins.iter().map(|builtin| builtin.name());
        let near = guess::nearest(name, own, builtins.chain(["ans"])).map(str::to_owned);
        let is_called = self.token(index + 1).symbol == Symbol::Open(Bracket::Round);
        if is_called { near.or_else(|| self.split(name)) } else { self.split(name).or(near) }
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
            Named::Function(callee) => (self.arity(&callee).contains(&1) && is_value(tail))
                .then(|| format!("{head}({})", shortened(tail))),
            _ => (is_value(tail) || self.resolve(tail).is_some())
                .then(|| format!("{head}*{}", shortened(tail))),
        })
    }
}
