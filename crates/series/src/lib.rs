//! Constants, roots and transcendental functions on balls.

pub mod reference;
