//! A backend of exact-reals: the rationals of num-rational, on num-bigint.

mod approximate;
mod integer;
mod rational;

pub use integer::Integer;
pub use rational::Rational;
