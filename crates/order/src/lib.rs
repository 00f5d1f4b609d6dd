//! The order hierarchy of exact-reals, after section 4.2 of Krebbers and Spitters, *Type classes
//! for efficient exact real arithmetic in Coq* (2013).
//!
//! The order of the reals cannot be decided, so `<=` and `<` are observed at a resolution, as
//! [`algebra::Setoid`] explains for equality. Types with `PartialOrd` or `Ord` get their instances
//! from those, and ignore the resolution.
//!
//! ```
//! use algebra::Side;
//! use exact_order::Less;
//!
//! // Given 1 < 5, any number is above 1 or below 5, and co-transitivity says which.
//! let less = Less::search(&1, &5, 0).expect("1 is below 5");
//! assert!(matches!(less.cotransitive(&7), Some(Side::Left(_))));
//! assert!(matches!(less.cotransitive(&0), Some(Side::Right(_))));
//! ```
//!
//! In the examples, `Integer`, `Dyadic` and `Real` are those of the default backend, and `int(n)`
//! is `Integer::from(n)`.

mod lattice;
mod less;
mod maps;
mod orders;
mod semiring;

pub use lattice::{Lattice, max, min};
pub use less::Less;
pub use maps::{
    OrderEmbedding, OrderPreserving, OrderReflecting, Scaling, StrictOrderEmbedding,
    StrictlyOrderPreserving, StrictlyOrderReflecting, Translation,
};
pub use orders::{FullPseudoOrder, PartialOrder, PseudoOrder, StrictOrder, TotalOrder};
pub use semiring::{
    FullPseudoSemiRingOrder, PseudoSemiRingOrder, SemiRingOrder, StrictSemiRingOrder,
};
