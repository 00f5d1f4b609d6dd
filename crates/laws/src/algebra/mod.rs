//! The laws of the classes in `exact-algebra`.

mod groups;
mod morphisms;
mod numbers;
mod rings;
mod setoids;

pub use groups::{ab_group, commutative_monoid, group, monoid, semigroup};
pub use morphisms::{
    cast, injective, monoid_morphism, semigroup_morphism, semiring_morphism, setoid_morphism,
    strong_setoid_morphism,
};
pub use numbers::{integers, naturals, rationals};
pub use rings::{dec_field, field, integral_domain, ring, semiring};
pub use setoids::{setoid, strong_setoid, trivial_apart};

pub(crate) use morphisms::the_map;
pub(crate) use rings::strongly_extensional;
