//! From `--plot` or the `plot` command to a picture.

use std::io;
use std::path::{Path, PathBuf};

use super::Session;
use crate::backend::Number;
use crate::code::Code;
use crate::failure::{Failure, Kind, Result};
use crate::options::Options;
use crate::options::values::Ends;
use crate::output;
use crate::plot::{Interval, Medium, Plot};
use crate::source::{Line, Place, shortened};
use crate::syntax::{Lexer, Parser, Statement};

/// The name of a plotted function's variable.
pub const VARIABLE: &str = "x";

pub struct Plotting {
    /// With `--plot`, the interval on which each plain expression is plotted.
    pub x: Option<Ends>,
    y: Option<Ends>,
    svg: Option<PathBuf>,
    svg_is_written: bool,
}

impl Plotting {
    pub fn new(options: &Options) -> Self {
        let (x, y, svg) = (options.plot.clone(), options.y_range.clone(), options.svg.clone());
        Self { x, y, svg, svg_is_written: false }
    }
}

impl Session {
    /// Reads text that must be one plain expression.
    pub(super) fn lone_expression(&mut self, text: &str, variable: Option<&str>) -> Result<Code> {
        let line = Line::typed(text, 1);
        let statements: Vec<_> = Lexer::new(&line).collect::<Result<_>>()?;
        if let [tokens] = &statements[..] {
            self.tags.open(&line);
            let mut parser = Parser::new(&line, tokens, &mut self.scope, &mut self.tags);
            if let Statement::Value(code) = parser.statement(variable)? {
                return Ok(code);
            }
        }
        Err(Failure::new(
            Kind::Usage,
            format!("expected an expression, found `{}`", shortened(text)),
        ))
    }

    pub(super) fn plot(
        &mut self,
        code: Code,
        text: &str,
        ends: &Ends,
        place: &Place,
    ) -> Result<()> {
        if self.plotting.svg_is_written {
            let failure =
                Failure::new(Kind::Usage, "an SVG file holds one plot, and this is a second");
            return Err(failure.at(place.clone()));
        }
        let ([start, end], x) = self.interval(ends)?;
        let y =
            self.plotting.y.clone().map(|ends| self.interval(&ends)).transpose()?.map(|(_, y)| y);
        if y.is_some_and(|y| !y.is_drawable()) {
            return Err(Failure::new(Kind::Usage, "--y-range is too narrow or too wide to draw"));
        }
        let curve = self.scope.curve(code, &start, &end)?;
        let [body, start, end] = [text, &ends[0], &ends[1]].map(shortened);
        let title = format!("{body} for x from {start} to {end}").replace(char::is_control, " ");
        let medium = match self.plotting.svg {
            Some(_) => Medium::Svg,
            None => {
                Medium::Terminal { colour: !self.style.json && output::has_colour(&io::stdout()) }
            }
        };
        let plot = Plot { title, curve: &*curve, x, y };
        let picture = self.progress.during(|| plot.draw(medium, &self.budget))?;
        self.plotting.svg_is_written = self.plotting.svg.is_some();
        match self.plotting.svg.as_deref().filter(|&path| path != Path::new("-")) {
            Some(path) => std::fs::write(path, picture)
                .map_err(|error| Failure::writing(&path.to_string_lossy(), &error)),
            None => self.tell(picture, place),
        }
    }

    /// The two ends, exactly and as floats.
    fn interval(&mut self, ends: &Ends) -> Result<([Number; 2], Interval)> {
        let mut number =
            |text| self.lone_expression(text, None).and_then(|code| self.scope.build(code));
        let (start, end) = (number(&ends[0])?, number(&ends[1])?);
        if start.compare(&end, &self.budget.left())?.is_ge() {
            let [start, end] = ends.each_ref().map(|text| shortened(text));
            let message = format!("the interval {start}..{end} must start below its end");
            return Err(Failure::new(Kind::Usage, message));
        }
        let (low, high) = (start.to_f64(&self.budget.left())?, end.to_f64(&self.budget.left())?);
        Ok(([start, end], Interval { low, high }))
    }
}
