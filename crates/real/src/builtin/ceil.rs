//! Rounding up.

use super::shared::steps::rounding;

method! {
    /// The least integer not below. Undecided where `x` cannot be told from an integer.
    ceil() = Ceil, Real::ratio(-5, 2).ceil() => "-2.000"
}

rounding! {
    Ceil, Up, "ceil(x)",
    "The least integer not below x.", "ceil(-pi)"
}
