//! What a tape does to balls, to Taylor series, to complex disks, and next to a singular point.

mod disk;
mod dot;
mod germ;
mod jet;
mod rules;
mod values;

pub(crate) use disk::bound_on_disk;
pub(crate) use dot::dot;
pub(crate) use germ::Germ;
pub(crate) use jet::Jet;
pub(crate) use rules::Shape;
pub(crate) use values::Values;
