//! The library behind object-safe traits, so that the language is compiled only once.

use real::{Error, Limits};

use crate::code::{Function, Instruction};
use crate::interval::Interval;
use crate::number::Number;
use crate::operation::Operation;

/// Makes reals. Nothing here evaluates anything.
pub trait Backend: Send + Sync {
    /// What the built-in names do, in the order in which help lists them.
    fn builtins(&self) -> Vec<Operation>;

    /// What the signs of the grammar do.
    fn signs(&self) -> Vec<Operation>;

    /// Reads a literal.
    fn number(&self, text: &str) -> Result<Number, Error>;

    /// The values that the code leaves.
    fn build(&self, code: &[Instruction], functions: &[Function]) -> Vec<Number>;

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
