//! The state of a run.

use smallvec::SmallVec;

use crate::fault::{Fault, Outcome};

/// A fault, and where in a program it came.
#[derive(Clone, Debug)]
pub struct Halt {
    pub(crate) fault: Fault,
    /// The operations that were done, and an estimate of those that were not.
    pub(crate) done: u64,
    pub(crate) left: f64,
}

impl From<Halt> for Fault {
    fn from(halt: Halt) -> Self {
        halt.fault
    }
}

pub(super) struct Runner<'a, S> {
    pub semantics: &'a mut S,
    pub done: u64,
    pub left: f64,
}

/// Where a program stands in the whole run.
#[derive(Clone, Copy)]
pub(super) struct Frame {
    /// Its share of the work is from `start` to `start + width`.
    pub start: f64,
    pub width: f64,
    /// The product of the lengths of the loops around it.
    pub rounds: u64,
}

/// A register holds a fault only while something may yet make up for it.
pub(super) type Registers<V> = SmallVec<[Option<Outcome<V>>; 4]>;

#[inline]
pub(super) fn value<V>(outcome: &Outcome<V>) -> Result<&V, Fault> {
    outcome.as_ref().map_err(Fault::clone)
}
