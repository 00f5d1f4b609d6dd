//! Intervals of floats, which are as fine as a picture needs.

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

    pub fn hull(self, other: Self) -> Self {
        Self { low: self.low.min(other.low), high: self.high.max(other.high) }
    }

    /// The part that lies in `view`.
    pub fn within(self, view: Self) -> Option<Self> {
        let (low, high) = (self.low.max(view.low), self.high.min(view.high));
        (low <= high).then_some(Self { low, high })
    }

    /// Where a value lies, from 0 at the low end to 1 at the high end.
    pub fn share(self, value: f64) -> f64 {
        (value - self.low) / self.length()
    }
}
