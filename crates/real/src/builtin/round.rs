//! Rounding to the nearest integer.

use super::shared::steps::rounding;

method! {
    /// The nearest integer, with a tie going to even. Undecided where a tie cannot be told.
    round() = Round, Real::ratio(-5, 2).round() => "-2.000"
}

rounding! {
    Round, Nearest, "round(x)",
    "The nearest integer, with a tie going to even.", "round(5/2)"
}
