//! What a tape does to balls, to Taylor series, to complex disks, and next to a singular point.

mod calls;
mod composition;
mod disk;
mod dot;
mod extents;
mod germ;
mod jet;
mod needs;
mod note;
mod shapes;
mod singular;
mod values;
mod verdict;

pub(crate) use calls::Confined;
pub(crate) use disk::bound_on_disk;
pub(crate) use dot::{Factor, dot};
pub(crate) use germ::Germ;
pub(crate) use jet::{Jet, LEAST_BITS};
pub(crate) use real::Shape;
pub(crate) use singular::{Crossing, at_end};
pub(crate) use values::Values;
