//! The default backend of exact-reals: dyadic rationals whose integers convert to and from ibig's.
//!
//! ibig does not lend out its limbs, so [`Integer`] holds its own. The arithmetic on them is that of
//! `exact-mul`, and ibig writes them as text. Each thread recycles the buffers of short numbers,
//! keeping at most 544 KiB. In [`plain`], ibig does the arithmetic itself.

mod integer;
pub mod plain;
mod thresholds;

pub use integer::Integer;

/// The dense set of this backend.
pub type Dyadic = dyadic::Dyadic<Integer>;

ops::integer_instances!(Integer);
