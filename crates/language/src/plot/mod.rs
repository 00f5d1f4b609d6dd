//! The graph of a function, drawn from enclosures of its values.
//!
//! What is drawn solid the function is proven to reach. All else that it might reach is drawn
//! faint, or marked as unbounded. So no spike is missed, and no pole is bridged.

mod axis;
mod column;
mod picture;
mod svg;
mod text;
mod trace;

use crate::backend::Curve;
use crate::budget::Budget;
use crate::error::Result;
use crate::interval::Interval;
use crate::settings::Medium;
use picture::Picture;

/// What to draw.
pub struct Plot<'a> {
    pub title: String,
    pub curve: &'a dyn Curve,
    pub x: Interval,
    /// If there is none, one is chosen.
    pub y: Option<Interval>,
}

impl Plot<'_> {
    pub fn draw(&self, medium: Medium, budget: &Budget) -> Result<String> {
        let picture = |(width, height)| -> Result<Picture> {
            let (y, columns) = trace::trace(self.curve, width, height, self.y, budget)?;
            Ok(Picture { title: &self.title, x: self.x, y, columns })
        };
        Ok(match medium {
            Medium::Text { width, height, colour } => {
                let size = text::Size::of_screen(width, height);
                text::draw(&picture(size.dots())?, size, colour)
            }
            Medium::Svg => svg::draw(&picture(svg::DOTS)?),
        })
    }
}
