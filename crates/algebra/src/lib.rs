//! The algebraic hierarchy of exact-reals, after section 4 of Krebbers and Spitters, *Type classes
//! for efficient exact real arithmetic in Coq* (2013).
//!
//! A class of the paper is a trait here. Its axioms stand in the trait's documentation, and the
//! crate `exact-laws` runs them as property tests. Where Rust has the class already, that is used:
//!
//! | The paper | Rust |
//! |---|---|
//! | `Plus`, `Mult`, `Negate` | `Add`, `Mul`, `Neg` |
//! | `Decision (x = y)` | `Eq`, which makes a type a [`Setoid`] with [`TrivialApart`] |
//! | `Decision (x ≤ y)` | `PartialOrd` |
//!
//! Code that asks for a class works on every instance:
//!
//! ```
//! use exact_algebra::SemiRing;
//!
//! /// Evaluates a polynomial over the naturals, the integers, the rationals or the reals.
//! fn horner<R: SemiRing>(coefficients: &[R], x: &R) -> R {
//!     coefficients.iter().rev().fold(R::zero(), |sum, c| sum * x + c)
//! }
//! ```
//!
//! In the examples, `Integer`, `Dyadic` and `Real` are those of the default backend, and `int(n)`
//! is `Integer::from(n)`.

mod apart;
mod cast;
mod cone;
mod field;
mod frac;
mod group;
mod macros;
mod morphism;
mod numbers;
mod ring;
mod setoid;

pub use apart::{Apart, ApartZero, Side, search};
pub use cast::Cast;
pub use cone::NonNeg;
pub use field::{DecField, Field};
pub use frac::Frac;
pub use group::{AbGroup, Additive, CommutativeMonoid, Group, Monoid, Multiplicative, SemiGroup};
pub use morphism::{
    Injective, IntegersToRing, MonoidMorphism, NaturalsToSemiRing, RationalsToFrac,
    SemiGroupMorphism, SemiRingMorphism, SetoidMorphism, StrongSetoidMorphism,
};
pub use numbers::{Integers, Naturals, Rationals};
pub use ring::{IntegralDomain, Ring, SemiRing};
pub use setoid::{Setoid, StrongSetoid, TrivialApart};
