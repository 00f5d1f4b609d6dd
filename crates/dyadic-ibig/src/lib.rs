//! The default backend of exact-reals: dyadic rationals whose integers convert to and from ibig's.
//!
//! ibig does not lend out its limbs, so [`Integer`] holds its own. Up to about 190 digits they need
//! no allocation, and the arithmetic on them is that of `exact-mul`. ibig writes them as text.

mod integer;
mod thresholds;

pub use integer::Integer;

/// The dense set of this backend.
pub type Dyadic = dyadic::Dyadic<Integer>;

ops::integer_instances!(Integer);
