//! Ever more digits, none of which is taken back.
//!
//! Digits that are cut off toward zero begin every longer run of them. So each round asks for
//! twice as many, and prints the new ones if they are proven.

use real::{Digits, Format, Rounding};

use super::{Amount, Style};
use crate::backend::Number;
use crate::budget::Budget;
use crate::failure::{Failure, Kind, Result};
use crate::output;

const FIRST_PLACES: usize = 32;

pub fn stream(x: &Number, style: &Style, budget: &Budget) -> Result<()> {
    let mut printed = 0;
    let ended = rounds(x, style, budget, |text| {
        let new = text.get(printed..).unwrap_or_default();
        printed += new.len();
        output::print(new)
    });
    let line_ended = if printed > 0 { output::print("\n") } else { Ok(()) };
    ended.and(line_ended)
}

/// Calls `show` with ever longer beginnings of the value.
fn rounds(
    x: &Number,
    style: &Style,
    budget: &Budget,
    mut show: impl FnMut(&str) -> Result<()>,
) -> Result<()> {
    let last = if style.amount == Amount::Usual { usize::MAX } else { style.amount.count() };
    // The digits of a small negative value have no minus sign until one of them is not zero.
    let is_negative = x.sign(&budget.left())?.is_lt();
    let written = |digits: &Digits| {
        let sign = if is_negative && !digits.is_negative() { "-" } else { "" };
        format!("{sign}{}", style.write(digits))
    };
    let mut places = FIRST_PLACES.min(last);
    loop {
        let format = Format::places(places).base(style.base).rounding(Rounding::TowardZero);
        let digits = x.digits(format, &budget.left())?;
        if !digits.is_proven() {
            // The true digits are those of this boundary, or those of the step before it.
            let inner = x.nudged(if is_negative { 1 } else { -1 }, style.base, places, false);
            let texts = [written(&digits), written(&inner.digits(format, &budget.left())?)];
            if texts[0].len() == texts[1].len() {
                let agree = texts[0].chars().zip(texts[1].chars()).take_while(|(a, b)| a == b);
                show(&agree.map(|(digit, _)| digit).collect::<String>())?;
            }
            let message =
                "undecided: the value cannot be told from one at which the next digit changes";
            let help =
                "--max-bits N goes on to a precision of N bits; without --stream it is rounded";
            return Err(Failure::new(Kind::Undecided, message).help(help));
        } else if digits.is_exact() {
            return show(&written(&digits.trimmed()));
        }
        show(&written(&digits))?;
        if places == last {
            return Ok(());
        }
        places = places.saturating_mul(2).min(last);
    }
}
