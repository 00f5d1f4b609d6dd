//! Rounding down.

use super::shared::steps::rounding;

method! {
    /// The greatest integer not above. Undecided where `x` cannot be told from an integer.
    floor() = Floor, Real::ratio(-5, 2).floor() => "-3.000"
}

rounding! {
    Floor, Down, "floor(x)",
    "The greatest integer not above x.", "floor(-pi)"
}
