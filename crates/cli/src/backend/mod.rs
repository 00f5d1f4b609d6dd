//! The library behind two object-safe traits, so that only this module is compiled for each backend.

mod build;
mod curve;
mod value;

use std::any::Any;
use std::cmp::Ordering;
use std::marker::PhantomData;
use std::rc::Rc;

use clap::ValueEnum;
use real::{Digits, Error, Format, Limits};

use crate::code::{Function, Instruction};
use crate::plot::Interval;

/// A real on the backend in use.
pub type Number = Rc<dyn Value>;

/// Makes reals. Nothing here evaluates anything.
pub trait Backend {
    /// Reads a literal.
    fn number(&self, text: &str) -> Result<Number, Error>;

    fn build(&self, code: &[Instruction], functions: &[Function]) -> Number;

    /// The function of its first local that the code is, on the interval between two `ends`.
    fn curve(
        &self,
        code: &[Instruction],
        functions: &[Function],
        ends: [&Number; 2],
    ) -> Box<dyn Curve>;
}

/// A function on an interval.
pub trait Curve {
    /// What it does from step `from` to step `to`, when the interval is cut into `steps`.
    fn enclose(&self, from: u64, to: u64, steps: u64, limits: &Limits) -> Result<Enclosure, Error>;
}

/// What is proven of a function on a part of its interval, with bounds on its values there.
pub enum Enclosure {
    Continuous(Interval),
    /// It is defined, but may jump.
    Bounded(Interval),
    /// It may be undefined in places.
    Partial(Interval),
    /// It is undefined throughout.
    Undefined(Error),
}

/// The questions that the calculator asks of a real.
pub trait Value: Any {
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

/// The backend whose dense set is `A`.
struct On<A>(PhantomData<A>);

#[derive(Clone, Copy, Debug, Default, ValueEnum)]
pub enum Choice {
    #[default]
    DyadicIbig,
    #[cfg(feature = "dyadic-malachite")]
    DyadicMalachite,
    #[cfg(feature = "rational-num")]
    RationalNum,
}

impl Choice {
    pub fn backend(self) -> &'static dyn Backend {
        match self {
            Self::DyadicIbig => &On::<dyadic_ibig::Dyadic>(PhantomData),
            #[cfg(feature = "dyadic-malachite")]
            Self::DyadicMalachite => &On::<dyadic_malachite::Dyadic>(PhantomData),
            #[cfg(feature = "rational-num")]
            Self::RationalNum => &On::<rational_num::Rational>(PhantomData),
        }
    }
}
