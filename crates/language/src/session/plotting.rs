//! From an expression and an interval to a picture.

use super::machine::Machine;
use super::reply::Reply;
use crate::answer::Answer;
use crate::budget::Budget;
use crate::code::Code;
use crate::error::{Error, ErrorKind, Result};
use crate::interval::Interval;
use crate::number::Number;
use crate::plot::Plot;
use crate::source::{Line, shortened};
use crate::syntax::Meaning;
use crate::values::Ends;

/// The name of a plotted function's variable.
pub const VARIABLE: &str = "x";

impl Machine {
    /// Reads text that must be one plain expression.
    pub(super) fn lone_expression(&mut self, text: &str, variable: Option<&str>) -> Result<Code> {
        let statements: Vec<_> = Line::new(text, 1).statements().collect::<Result<_>>()?;
        if let Ok([statement]) = <[_; 1]>::try_from(statements)
            && let Meaning::Number(code) = self.read(statement, variable)?
        {
            return Ok(code);
        }
        let message = format!("expected an expression, found `{}`", shortened(text));
        Err(Error::new(ErrorKind::Usage, message))
    }

    pub(super) fn plot(
        &mut self,
        code: Code,
        text: &str,
        ends: &Ends,
        budget: &Budget,
    ) -> Result<Reply> {
        let ([start, end], x) = self.interval(ends, budget)?;
        let y = self.settings.y_range.clone().map(|ends| self.interval(&ends, budget));
        let y = y.transpose()?.map(|(_, y)| y);
        if y.is_some_and(|y| !y.is_drawable()) {
            let message = "the y-range is too narrow or too wide to draw";
            return Err(Error::new(ErrorKind::Usage, message));
        }
        let curve = self.scope.curve(code, &start, &end)?;
        let [body, start, end] = [text, &ends[0], &ends[1]].map(shortened);
        let title = format!("{body} for x from {start} to {end}").replace(char::is_control, " ");
        let picture = Plot { title, curve: &*curve, x, y }.draw(self.settings.medium, budget)?;
        Ok(Reply::Plot(Answer::new(picture, false, budget)))
    }

    /// The two ends, exactly and as floats.
    fn interval(&mut self, ends: &Ends, budget: &Budget) -> Result<([Number; 2], Interval)> {
        let mut number =
            |text| self.lone_expression(text, None).and_then(|code| self.scope.build(code));
        let (start, end) = (number(&ends[0])?, number(&ends[1])?);
        if start.compare(&end, &budget.left())?.is_ge() {
            let [start, end] = ends.each_ref().map(|text| shortened(text));
            let message = format!("the interval {start}..{end} must start below its end");
            return Err(Error::new(ErrorKind::Usage, message));
        }
        let (low, high) = (start.to_f64(&budget.left())?, end.to_f64(&budget.left())?);
        Ok(([start, end], Interval { low, high }))
    }
}
