//! What a tape does to balls, to Taylor series, to complex disks, and next to a singular point.

mod disk;
mod dot;
mod extents;
mod germ;
mod jet;
mod needs;
mod rules;
mod singular;
mod values;
mod verdict;

pub(crate) use disk::bound_on_disk;
pub(crate) use dot::{Factor, dot};
pub(crate) use germ::Germ;
pub(crate) use jet::{Jet, LEAST_BITS};
pub(crate) use rules::{Shape, step};
pub(crate) use singular::{Crossing, at_end};
pub(crate) use values::Values;
