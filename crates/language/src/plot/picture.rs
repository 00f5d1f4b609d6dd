//! A plot that is worked out, for either medium to draw.

use crate::interval::Interval;

pub struct Picture<'a> {
    pub title: &'a str,
    pub x: Interval,
    pub y: Interval,
    pub columns: Vec<Marks>,
}

/// What to draw in a column.
#[derive(Default)]
pub struct Marks {
    /// Values that the function takes, to within the tolerance.
    pub solid: Vec<Interval>,
    /// Further values that it may take.
    pub faint: Option<Interval>,
    /// Whether on some part no bound was found.
    pub is_unbounded: bool,
}
