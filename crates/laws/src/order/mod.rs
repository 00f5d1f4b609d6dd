//! The laws of the classes in `exact-order`.

mod maps;
mod orders;
mod semirings;

pub use maps::{
    order_embedding, order_preserving, order_reflecting, strict_order_embedding,
    strictly_order_preserving, strictly_order_reflecting,
};
pub use orders::{
    full_pseudo_order, lattice, partial_order, pseudo_order, strict_order, total_order,
};
pub use semirings::{
    full_pseudo_semiring_order, pseudo_semiring_order, semiring_order, strict_semiring_order,
};
