//! The naturals, integers and rationals. Their maps go anywhere, so each suite takes a target.

use algebra::{
    Integers, IntegersToRing, Naturals, NaturalsToSemiRing, Rationals, RationalsToFrac, Ring,
    SemiRing, StrongSetoid,
};

use super::{
    dec_field, injective, integral_domain, semiring, semiring_morphism, strong_setoid_morphism,
    the_map, trivial_apart,
};
use crate::{Element, Suite};

/// The laws of [`Naturals`], with its map into `R`.
pub fn naturals<N: Naturals + Element, R: SemiRing + Element>(on: &mut Suite<N>) {
    semiring(on);
    trivial_apart(on);
    semiring_morphism(on, &the_map::<NaturalsToSemiRing<N, R>>());
    on.class("Naturals", |on| {
        // If so, every element is a sum of ones, and a morphism has no choice of image.
        on.law("initial", |[n], _| n.to_semiring::<N>() == n);
        on.law("nonneg", |[n], _| N::zero() <= n && N::zero() != n + N::one());
    });
}

/// The laws of [`Integers`], with its map into `R`.
pub fn integers<Z: Integers + Element, R: Ring + StrongSetoid + Element>(on: &mut Suite<Z>) {
    integral_domain(on);
    trivial_apart(on);
    let to_ring = the_map::<IntegersToRing<Z, R>>();
    semiring_morphism(on, &to_ring);
    strong_setoid_morphism(on, &to_ring);
    on.class("Integers", |on| {
        // If so, every element is a signed sum of ones, and a morphism has no choice of image.
        on.law("initial", |[n], _| n.to_ring::<Z>() == n);
    });
}

/// The laws of [`Rationals`], as fractions of `Z`.
pub fn rationals<Q: Rationals + Element, Z: Integers + Element>(on: &mut Suite<Q>) {
    dec_field(on);
    let to_frac = the_map::<RationalsToFrac<Q, Z>>();
    semiring_morphism(on, &to_frac);
    injective(on, &to_frac);
    on.class("Rationals", |on| {
        on.law("embed_ints", |[x, y], _| {
            let [m, n] = [x, y].map(|q| q.to_frac::<Z>().numerator().clone());
            (m.to_ring::<Q>() == n.to_ring::<Q>()) == (m == n)
        });
        on.law("from_frac", |[q], _| Q::from_frac(&q.to_frac::<Z>()) == q);
    });
}
