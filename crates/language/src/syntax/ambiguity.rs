//! What people read in two ways is refused, with a way to write each reading.

use super::lookup::Named;
use super::parser::Parser;
use super::state::{Action, Binds, Callee, Pending};
use super::token::{Bracket, Symbol};
use crate::error::{Error, Result};
use crate::source::{Span, shortened};

impl Parser<'_> {
    fn ambiguous(&self, span: Span, readings: String) -> Error {
        let message = format!("`{}` is ambiguous", self.quote(span.start, span.end));
        self.error(span, message).with_help(readings)
    }

    /// Checks the product that has no sign, before the next token: `1/2pi`, `e^2x`, `sin 2x`.
    pub(super) fn check_juxtaposition(&self) -> Result<()> {
        let next = self.peek();
        if next.symbol == Symbol::Number && !matches!(self.previous().symbol, Symbol::Close(_)) {
            return Err(self.missing_operator());
        }
        let function_follows = match next.symbol {
            Symbol::Name => match self.resolve(self.text(next.span)) {
                None if self.text(next.span).eq_ignore_ascii_case("ans") => false,
                None => return Err(self.unknown_factor()),
                Some(named) => matches!(named, Named::Function(_)),
            },
            symbol => symbol == Symbol::Radical,
        };
        let contested = self.tighter(Binds::Product).find(|pending| match &pending.action {
            Action::Sign("/" | "mod") => true,
            Action::Sign("^") => self.touches(self.at),
            Action::Sign(_) | Action::Chain(_) | Action::Logic(_) => false,
            // `√2√3` and `sin x cos x` have one reading, and `sin 2√3` has two.
            Action::Call(call) if matches!(call.callee, Callee::Radical(_)) => !function_follows,
            Action::Call(_) => !function_follows || next.symbol != Symbol::Name,
        });
        contested.map_or(Ok(()), |pending| Err(self.two_groupings(pending, "*", self.at)))
    }

    /// Checks the `*`, `/` or `mod` that comes next: `sin pi/2` is ambiguous, though `√2/2` is not.
    pub(super) fn check_bare_argument(&self) -> Result<()> {
        let contested = self.tighter(Binds::Prefix).find(|pending| match &pending.action {
            Action::Call(call) => !matches!(call.callee, Callee::Radical(_)),
            _ => false,
        });
        let Some(pending) = contested else { return Ok(()) };
        let sign = if self.word(self.at).is_some() { " mod " } else { self.text(self.peek().span) };
        Err(self.two_groupings(pending, sign, self.at + 1))
    }

    /// Checks the `mod` that comes next: in `a + b mod m` mathematics reduces the sum, and most
    /// programs only `b`.
    pub(super) fn check_sum_before_mod(&self) -> Result<()> {
        match self.tighter(Binds::Sum).find(|pending| pending.binds == Binds::Sum) {
            Some(sum) => Err(self.two_groupings(sum, " mod ", self.at + 1)),
            None => Ok(()),
        }
    }

    /// The factor at the token `index` may or may not belong to the pending operator's operand.
    fn two_groupings(&self, pending: &Pending, sign: &str, index: usize) -> Error {
        let end = self.factor_end(index);
        let head = self.quote(pending.head.start, pending.head.end);
        let operand = self.quote(pending.head.end, self.previous().span.end);
        let factor = self.quote(self.token(index).span.start, end);
        let head = match pending.action {
            Action::Sign("+" | "-" | "mod") => head + " ",
            _ => head,
        };
        let apart = match pending.action {
            Action::Call(_) => format!("{head}({operand}){sign}{factor}"),
            _ => format!("({head}{operand}){sign}{factor}"),
        };
        let readings = format!("write {apart} or {head}({operand}{sign}{factor})");
        self.ambiguous(Span { start: pending.head.start, end }, readings)
    }

    /// Where the factor that starts at the token `index` ends, with its exponent.
    fn factor_end(&self, mut index: usize) -> usize {
        let mut depth = 0_usize;
        loop {
            let (token, next) = (self.token(index), self.token(index + 1).symbol);
            let goes_on = match token.symbol {
                Symbol::Open(_) => {
                    depth += 1;
                    true
                }
                Symbol::Close(_) => {
                    depth = depth.saturating_sub(1);
                    false
                }
                Symbol::Name => {
                    matches!(self.resolve(self.text(token.span)), Some(Named::Function(_)))
                }
                Symbol::Radical | Symbol::Caret | Symbol::Minus => true,
                _ => false,
            };
            let attached =
                matches!(next, Symbol::Caret | Symbol::Superscript | Symbol::Bang | Symbol::Degree);
            if next == Symbol::End || !(goes_on || attached || depth > 0) {
                return token.span.end;
            }
            index += 1;
        }
    }

    /// Checks the `!` that comes next, since `5!!` is also how the double factorial is written.
    pub(super) fn check_double_factorial(&self) -> Result<()> {
        let is_bang = |index: usize| self.token(index).symbol == Symbol::Bang;
        let at = self.at;
        if is_bang(at - 1) || !is_bang(at + 1) || is_bang(at + 2) {
            return Ok(());
        }
        let span = Span { start: self.state.start, end: self.token(at + 1).span.end };
        let n = self.quote(span.start, self.previous().span.end);
        let readings = format!(
            "write ({n}!)!, or product({n} - 2*k, k, 0, ceil({n}/2) - 1) for the double factorial"
        );
        Err(self.ambiguous(span, readings))
    }

    /// Checks the number just read, since `0.1(6)` is also how recurring digits are written.
    pub(super) fn check_recurring(&self) -> Result<()> {
        let (number, inner) = (self.previous().span, self.token(self.at + 1).span);
        let bracketed = [0, 1, 2].map(|ahead| self.token(self.at + ahead).symbol)
            == [Symbol::Open(Bracket::Round), Symbol::Number, Symbol::Close(Bracket::Round)];
        let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
        let places = match self.text(number).split_once('.') {
            Some((_, places)) if bracketed && self.touches(self.at) => places,
            _ => return Ok(()),
        };
        if !is_digits(places) || !is_digits(self.text(inner)) {
            return Ok(());
        }
        let (head, cycle) = (shortened(self.text(number)), shortened(self.text(inner)));
        let period = shortened(&("9".repeat(self.text(inner).len()) + &"0".repeat(places.len())));
        let readings =
            format!("write {head}*{cycle}, or ({head} + {cycle}/{period}) if the digits recur");
        Err(self.ambiguous(Span { end: self.token(self.at + 2).span.end, ..number }, readings))
    }

    /// For `sin⁻¹`, which was just read.
    pub(super) fn inverse_or_reciprocal(&self, name: Span) -> Error {
        let shown = self.text(name);
        let reciprocal = format!("1/{shown}(x) for the reciprocal");
        let readings = match self.scope.builtins.find(&format!("a{shown}")) {
            Some(inverse) => format!("write {} for the inverse, or {reciprocal}", inverse.usage),
            None => format!("write {reciprocal}; solve finds an inverse"),
        };
        self.ambiguous(self.since(name.start), readings)
    }

    /// For the `%` that comes next.
    pub(super) fn percent_or_remainder(&self) -> Error {
        let (x, after) = (self.quote(self.state.start, self.previous().span.end), self.at + 1);
        let y = match self.token(after).symbol {
            Symbol::Number | Symbol::Name | Symbol::Open(_) => {
                self.quote(self.token(after).span.start, self.factor_end(after))
            }
            _ => "n".to_owned(),
        };
        let readings = format!(
            "write {x}/100 for a percentage, or {x} mod {y} or mod({x}, {y}) for a remainder"
        );
        self.ambiguous(self.peek().span, readings)
    }

    /// Whether the token at `index` has numbers on both sides, with no space.
    pub(super) fn is_inside_number(&self, index: usize) -> bool {
        self.touches(index)
            && self.touches(index + 1)
            && [index - 1, index + 1].map(|at| self.token(at).symbol) == [Symbol::Number; 2]
    }

    /// Checks the comma that comes next: in `max(1,000, 2)` it hardly parts two arguments.
    pub(super) fn check_zero_after_comma(&self) -> Result<()> {
        let after = self.text(self.token(self.at + 1).span).as_bytes();
        match after {
            [b'0', b'0'..=b'9', ..] if self.is_inside_number(self.at) => {
                Err(self.comma_in_number())
            }
            _ => Ok(()),
        }
    }

    /// For the comma that comes next.
    pub(super) fn comma_in_number(&self) -> Error {
        let (span, readings) = self.comma_readings(self.at);
        self.error(span, "a comma in a number is ambiguous").with_help(readings)
    }

    /// The extent of the number that has a comma at the token `index`, and how else to write it.
    pub(super) fn comma_readings(&self, index: usize) -> (Span, String) {
        let mut last = index + 1;
        while self.token(last + 1).symbol == Symbol::Comma && self.is_inside_number(last + 1) {
            last += 2;
        }
        let span = Span { start: self.token(index - 1).span.start, end: self.token(last).span.end };
        let text = self.quote(span.start, span.end);
        let decimal =
            format!("{} if the comma is a decimal point", text.replace('.', "_").replace(',', "."));
        let grouped = format!("{} if it groups digits", text.replace(',', "_"));
        let readings = match text.split_once(',') {
            Some((_, after)) if after.contains([',', '.']) => grouped,
            Some((before, _)) if before.contains('.') => decimal,
            _ => format!("{decimal}, or {grouped}"),
        };
        (span, format!("write {readings}"))
    }
}
