//! From a value to the text that is printed for it.

mod stream;
mod style;

use real::{Digits, Format, Rounding};

use crate::backend::{Backend, Number};
use crate::budget::Budget;
use crate::failure::Result;
pub use stream::stream;
pub use style::{Amount, Shape, Style};

pub struct Answer {
    pub text: String,
    /// Whether the value is proven to be just what the text says.
    pub exact: bool,
    /// Whether the rounding is proven.
    pub proven: bool,
}

impl Answer {
    pub fn proven(text: String, exact: bool) -> Self {
        Self { text, exact, proven: true }
    }

    pub fn of(x: &Number, style: &Style, budget: &Budget, backend: &dyn Backend) -> Result<Self> {
        match style.shape {
            Shape::Digits | Shape::Stream => {
                let digits = digits(x, style, style.rounding, budget)?;
                let (exact, proven) = (digits.is_exact(), digits.is_proven());
                Ok(Self { text: style.write(&digits), exact, proven })
            }
            Shape::Enclosure => enclosure(x, style, budget),
            Shape::Fraction => {
                let terms = integers(&x.fraction(&budget.left())?, style, budget)?;
                let shown = if terms[1] == "1" { &terms[..1] } else { &terms };
                Ok(Self::proven(shown.join("/"), true))
            }
            Shape::ContinuedFraction(count) => {
                let terms = integers(&x.continued_fraction(count, &budget.left())?, style, budget)?;
                let text = match terms.as_slice() {
                    [first, rest @ ..] if !rest.is_empty() => {
                        format!("[{first}; {}]", rest.join(", "))
                    }
                    _ => format!("[{}]", terms.concat()),
                };
                Ok(Self::proven(text, terms.len() < count))
            }
            Shape::F64 => {
                let float = x.to_f64(&budget.left())?;
                let exact = style.json && is_float(x, float, budget, backend);
                Ok(Self::proven(format!("{float:?}"), exact))
            }
        }
    }
}

fn digits(x: &Number, style: &Style, rounding: Rounding, budget: &Budget) -> Result<Digits> {
    let digits = x.digits(style.format().rounding(rounding), &budget.left())?;
    Ok(if style.amount == Amount::Usual { digits.trimmed() } else { digits })
}

/// Both ends are proven. A value that cannot be told from a point of the grid is moved outward
/// before it is rounded outward, which gives that point's two neighbours.
fn enclosure(x: &Number, style: &Style, budget: &Budget) -> Result<Answer> {
    let (mut ends, mut on_grid, mut exact) = (Vec::new(), false, true);
    for (direction, rounding) in [(-1, Rounding::Down), (1, Rounding::Up)] {
        let mut outer = x.clone();
        let end = loop {
            if on_grid {
                let relative = matches!(style.amount, Amount::Significant(_));
                outer = outer.nudged(direction, style.base, style.amount.count(), relative);
            }
            match digits(&outer, style, rounding, budget)? {
                end if end.is_proven() => break end,
                _ => on_grid = true,
            }
        };
        exact &= end.is_exact() && !on_grid;
        ends.push(style.write(&end));
    }
    Ok(Answer::proven(format!("[{}]", ends.join(", ")), exact))
}

fn integers(values: &[Number], style: &Style, budget: &Budget) -> Result<Vec<String>> {
    let format = Format::places(0).base(style.base);
    values.iter().map(|n| Ok(style.write(&n.digits(format, &budget.left())?))).collect()
}

/// Whether `x` is proven to be this float.
fn is_float(x: &Number, float: f64, budget: &Budget, backend: &dyn Backend) -> bool {
    // No float has more significant digits than this.
    let in_full = format!("{float:.766e}");
    let mantissa = in_full.split('e').next().unwrap_or_default().trim_end_matches('0');
    let format = Format::significant(mantissa.len());
    let exactly = |x: &Number| x.digits(format, &budget.left()).ok().filter(Digits::is_exact);
    let float = backend.number(&in_full).ok().and_then(|float| exactly(&float));
    float.is_some() && exactly(x) == float
}
