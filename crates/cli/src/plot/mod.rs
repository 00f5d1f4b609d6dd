//! The graph of a function, drawn from enclosures of its values.
//!
//! What is drawn solid the function is proven to reach. All else that it might reach is drawn
//! faint, or marked as unbounded. So no spike is missed, and no pole is bridged.

mod axis;
mod column;
mod svg;
mod terminal;
mod trace;

use crate::backend::Curve;
use crate::budget::Budget;
use crate::failure::Result;
use column::Marks;

/// The numbers from `low` to `high`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Interval {
    pub low: f64,
    pub high: f64,
}

impl Interval {
    pub fn length(self) -> f64 {
        self.high - self.low
    }

    pub fn is_bounded(self) -> bool {
        self.length().is_finite()
    }

    /// Whether floats can tell a thousand places in it apart.
    pub fn is_drawable(self) -> bool {
        self.is_bounded() && self.length() > 1e-11 * self.low.abs().max(self.high.abs()).max(1e-280)
    }

    fn hull(self, other: Self) -> Self {
        Self { low: self.low.min(other.low), high: self.high.max(other.high) }
    }

    /// The part that lies in `view`.
    fn within(self, view: Self) -> Option<Self> {
        let (low, high) = (self.low.max(view.low), self.high.min(view.high));
        (low <= high).then_some(Self { low, high })
    }

    /// Where a value lies, from 0 at the low end to 1 at the high end.
    fn share(self, value: f64) -> f64 {
        (value - self.low) / self.length()
    }
}

#[derive(Clone, Copy)]
pub enum Medium {
    Terminal { colour: bool },
    Svg,
}

/// What to draw.
pub struct Plot<'a> {
    pub title: String,
    pub curve: &'a dyn Curve,
    pub x: Interval,
    /// If there is none, one is chosen.
    pub y: Option<Interval>,
}

/// A plot that is worked out, for either medium to draw.
struct Picture<'a> {
    title: &'a str,
    x: Interval,
    y: Interval,
    columns: Vec<Marks>,
}

impl Plot<'_> {
    pub fn draw(&self, medium: Medium, budget: &Budget) -> Result<String> {
        let picture = |(width, height)| -> Result<Picture> {
            let (y, columns) = trace::trace(self.curve, width, height, self.y, budget)?;
            Ok(Picture { title: &self.title, x: self.x, y, columns })
        };
        Ok(match medium {
            Medium::Terminal { colour } => {
                let size = terminal::Size::of_screen();
                terminal::draw(&picture(size.dots())?, size, colour)
            }
            Medium::Svg => svg::draw(&picture(svg::DOTS)?),
        })
    }
}
