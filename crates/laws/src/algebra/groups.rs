//! Structures with one operation.

use algebra::{AbGroup, CommutativeMonoid, Group, Monoid, SemiGroup};
use proptest::prelude::*;

use super::setoid;
use crate::{Element, Suite};

/// The laws of [`SemiGroup`].
pub fn semigroup<Op, G: SemiGroup<Op> + Element>(on: &mut Suite<G>) {
    setoid(on);
    on.class_of::<Op>("SemiGroup", |on| {
        let twin = on.twin();
        on.law("proper", |[x, y], k| x.combine(&y).equal_at(&twin(&x).combine(&twin(&y)), k));
        on.law("associative", |[x, y, z], k| {
            x.combine(&y.combine(&z)).equal_at(&x.combine(&y).combine(&z), k)
        });
    });
}

/// The laws of [`Monoid`].
pub fn monoid<Op, M: Monoid<Op> + Element>(on: &mut Suite<M>) {
    semigroup(on);
    on.class_of::<Op>("Monoid", |on| {
        on.law("left_identity", |[x], k| M::unit().combine(&x).equal_at(&x, k));
        on.law("right_identity", |[x], k| x.combine(&M::unit()).equal_at(&x, k));
        on.law_with("repeated", &(0..7_u64).boxed(), |[x], n, k| {
            x.repeated(n).equal_at(&(0..n).fold(M::unit(), |so_far, _| so_far.combine(&x)), k)
        });
    });
}

/// The laws of [`CommutativeMonoid`].
pub fn commutative_monoid<Op, M: CommutativeMonoid<Op> + Element>(on: &mut Suite<M>) {
    monoid(on);
    on.class_of::<Op>("CommutativeMonoid", |on| {
        on.law("commutative", |[x, y], k| x.combine(&y).equal_at(&y.combine(&x), k));
    });
}

/// The laws of [`Group`].
pub fn group<Op, G: Group<Op> + Element>(on: &mut Suite<G>) {
    monoid(on);
    on.class_of::<Op>("Group", |on| {
        let twin = on.twin();
        on.law("inverse_proper", |[x], k| x.inverse().equal_at(&twin(&x).inverse(), k));
        on.law("left_inverse", |[x], k| x.inverse().combine(&x).equal_at(&G::unit(), k));
        on.law("right_inverse", |[x], k| x.combine(&x.inverse()).equal_at(&G::unit(), k));
    });
}

/// The laws of [`AbGroup`].
pub fn ab_group<Op, G: AbGroup<Op> + Element>(on: &mut Suite<G>) {
    group(on);
    commutative_monoid(on);
}
