//! Sets of reals that are cheaper than balls, or can say more: signs, domains and extents.

mod domain;
mod end;
mod extent;
mod monotone;
mod signs;

pub use domain::{Domain, Edge};
pub use extent::Extent;
pub use signs::Signs;
