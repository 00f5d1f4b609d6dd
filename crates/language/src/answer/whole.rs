//! An answer that is given all at once.

use real::{Digits, Format, Rounding};

use crate::backend::Backend;
use crate::budget::Budget;
use crate::error::Result;
use crate::number::Number;
use crate::settings::{Amount, Settings, Shape};

/// The text for a number, a condition or a plot, and how much of it is proven.
///
/// ```
/// # use exact_language::{Reply, Session};
/// let mut session = Session::<dyadic_ibig::Dyadic>::new();
/// let [Reply::Answer(answer)] = &session.run("1/8")?[..] else { unreachable!() };
/// assert_eq!(answer.text, "0.125");
/// assert!(answer.is_exact && answer.is_proven());
/// # Ok::<(), exact_language::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Answer {
    /// What the calculator prints.
    pub text: String,
    /// Whether the value is proven to be just what the text says.
    pub is_exact: bool,
    /// Whether the value could not be told from a rounding boundary, so that the last place may
    /// be off by one.
    pub is_on_boundary: bool,
    /// Whether an argument could not be told from the edge of its function's domain, and was taken
    /// to be inside. If it is outside, there is no value at all.
    pub is_assumed: bool,
}

impl Answer {
    /// Whether it is neither on a boundary nor assumed.
    ///
    /// ```
    /// # use exact_language::{Reply, Session};
    /// let mut session = Session::<dyadic_ibig::Dyadic>::new();
    /// let [Reply::Answer(answer)] = &session.run("sqrt(sin(pi))")?[..] else { unreachable!() };
    /// assert!(answer.is_proven());
    /// # Ok::<(), exact_language::Error>(())
    /// ```
    pub fn is_proven(&self) -> bool {
        !self.is_on_boundary && !self.is_assumed
    }

    /// The answer to the questions that were asked under `budget`.
    pub(crate) fn new(text: String, is_exact: bool, budget: &Budget) -> Self {
        let is_assumed = budget.is_assumed();
        Self { text, is_exact: is_exact && !is_assumed, is_on_boundary: false, is_assumed }
    }

    pub(crate) fn of(
        x: &Number,
        settings: &Settings,
        budget: &Budget,
        backend: &dyn Backend,
    ) -> Result<Self> {
        match settings.shape {
            Shape::Digits | Shape::Stream | Shape::Plot(_) => {
                let digits = shown(x.digits(settings.format(), &budget.left())?, settings);
                let answer = Self::new(settings.write(&digits), digits.is_exact(), budget);
                Ok(Self { is_on_boundary: digits.is_on_boundary(), ..answer })
            }
            Shape::Enclosure => enclosure(x, settings, budget),
            Shape::Fraction => {
                let terms = integers(&x.fraction(&budget.left())?, settings, budget)?;
                let shown = if terms[1] == "1" { &terms[..1] } else { &terms };
                Ok(Self::new(shown.join("/"), true, budget))
            }
            Shape::ContinuedFraction(count) => {
                let terms =
                    integers(&x.continued_fraction(count, &budget.left())?, settings, budget)?;
                let text = match terms.as_slice() {
                    [first, rest @ ..] if !rest.is_empty() => {
                        format!("[{first}; {}]", rest.join(", "))
                    }
                    _ => format!("[{}]", terms.concat()),
                };
                Ok(Self::new(text, terms.len() < count, budget))
            }
            Shape::F64 => {
                let float = x.to_f64(&budget.left())?;
                let exact = settings.checks_floats && is_float(x, float, budget, backend);
                Ok(Self::new(format!("{float:?}"), exact, budget))
            }
        }
    }
}

fn shown(digits: Digits, settings: &Settings) -> Digits {
    if settings.amount == Amount::Usual { digits.trimmed() } else { digits }
}

/// Both ends are proven. A value that cannot be told from a point of the grid is moved outward
/// before it is rounded outward, which gives that point's two neighbours.
fn enclosure(x: &Number, settings: &Settings, budget: &Budget) -> Result<Answer> {
    let (mut ends, mut on_grid, mut exact) = (Vec::new(), false, true);
    for (direction, rounding) in [(-1, Rounding::Down), (1, Rounding::Up)] {
        let mut outer = x.clone();
        let end = loop {
            if on_grid {
                let relative = matches!(settings.amount, Amount::Significant(_));
                outer = outer.nudged(direction, settings.base, settings.amount.count(), relative);
            }
            match budget.digits_or_boundary(&outer, settings.format().rounding(rounding))? {
                end if end.is_on_boundary() => on_grid = true,
                end => break shown(end, settings),
            }
        };
        exact &= end.is_exact() && !on_grid;
        ends.push(settings.write(&end));
    }
    Ok(Answer::new(format!("[{}]", ends.join(", ")), exact, budget))
}

fn integers(values: &[Number], settings: &Settings, budget: &Budget) -> Result<Vec<String>> {
    let format = Format::places(0).base(settings.base);
    values.iter().map(|n| Ok(settings.write(&n.digits(format, &budget.left())?))).collect()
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
