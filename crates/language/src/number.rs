//! A real on whichever backend is in use.

use std::any::Any;
use std::cmp::Ordering;
use std::sync::Arc;

use real::{Digits, Error, Format, Limits};

pub type Number = Arc<dyn Questions>;

/// The questions that a session asks of a real.
pub trait Questions: Any + Send + Sync {
    fn digits(&self, format: Format, limits: &Limits) -> Result<Digits, Error>;

    fn sign(&self, limits: &Limits) -> Result<Ordering, Error>;

    fn compare(&self, other: &Number, limits: &Limits) -> Result<Ordering, Error>;

    fn to_f64(&self, limits: &Limits) -> Result<f64, Error>;

    /// The numerator and the denominator.
    fn fraction(&self, limits: &Limits) -> Result<[Number; 2], Error>;

    fn continued_fraction(&self, terms: usize, limits: &Limits) -> Result<Vec<Number>, Error>;

    /// `self + direction * base^-places / 2`, with the step times `|self|` if it is `relative`.
    fn nudged(&self, direction: i8, base: u32, places: usize, relative: bool) -> Number;
}
