//! Rounding toward zero.

use super::shared::steps::rounding;

method! {
    /// The integer part, toward zero. Undecided next to an integer other than zero.
    trunc() = Trunc, Real::ratio(-5, 2).trunc() => "-2.000"
}

rounding! {
    Trunc, TowardZero, "trunc(x)",
    "The integer part, toward zero.", "trunc(-pi)"
}
