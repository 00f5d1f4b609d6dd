//! Structures with two operations.

use algebra::{
    Additive, ApartZero, DecField, Field, IntegralDomain, Multiplicative, Ring, SemiRing,
    StrongSetoid,
};

use super::{ab_group, commutative_monoid, strong_setoid, trivial_apart};
use crate::{Element, Suite, finer};

/// The laws of [`SemiRing`].
pub fn semiring<R: SemiRing + Element>(on: &mut Suite<R>) {
    commutative_monoid::<Additive, R>(on);
    commutative_monoid::<Multiplicative, R>(on);
    on.class("SemiRing", |on| {
        on.law("left_distribute", |[x, y, z], k| {
            x.times(&y.plus(&z)).equal_at(&x.times(&y).plus(&x.times(&z)), k)
        });
        on.law("left_absorb", |[x], k| R::zero().times(&x).equal_at(&R::zero(), k));
        on.law("plus_operators", |[x, y], k| {
            let sum = x.plus(&y);
            sum.equal_at(&(x.clone() + &y), k) && sum.equal_at(&(x + y), k)
        });
        on.law("times_operators", |[x, y], k| {
            let product = x.times(&y);
            product.equal_at(&(x.clone() * &y), k) && product.equal_at(&(x * y), k)
        });
        // Multiplication often has a path of its own for one operand given twice.
        on.law("square", |[x], k| x.times(&x).plus(&x).equal_at(&x.plus(&R::one()).times(&x), k));
    });
}

/// The laws of [`Ring`].
pub fn ring<R: Ring + Element>(on: &mut Suite<R>) {
    semiring(on);
    ab_group::<Additive, R>(on);
    on.class("Ring", |on| {
        on.law("minus", |[x, y], k| x.minus(&y).equal_at(&x.plus(&-y), k));
        on.law("minus_operators", |[x, y], k| {
            let difference = x.minus(&y);
            difference.equal_at(&(x.clone() - &y), k) && difference.equal_at(&(x - y), k)
        });
    });
}

/// The laws of [`IntegralDomain`].
pub fn integral_domain<R: IntegralDomain + Element>(on: &mut Suite<R>) {
    ring(on);
    on.class("IntegralDomain", |on| {
        let is_zero = |x: &R, k| x.equal_at(&R::zero(), k);
        on.law("nontrivial", |[], k| !is_zero(&R::one(), finer(k)));
        on.law("no_zero_divisors", |[x, y], k| {
            (!is_zero(&x, k) && !is_zero(&y, k)).then(|| !is_zero(&x.times(&y), finer(k)))
        });
    });
}

/// `StrongSetoid_BinaryMorphism`: results that are apart come from operands that are apart.
pub(crate) fn strongly_extensional<R: StrongSetoid + Element>(
    on: &mut Suite<R>,
    name: &str,
    operation: fn(&R, &R) -> R,
) {
    on.law(name, |[x1, x2, y1, y2], k| {
        let results_apart = operation(&x1, &y1).apart_at(&operation(&x2, &y2), k);
        results_apart.then(|| x1.apart_at(&x2, finer(k)) || y1.apart_at(&y2, finer(k)))
    });
}

/// The laws of [`Field`].
pub fn field<F: Field + Element>(on: &mut Suite<F>) {
    ring(on);
    strong_setoid(on);
    on.class("Field", |on| {
        let twin = on.twin();
        strongly_extensional(on, "plus_ext", F::plus);
        strongly_extensional(on, "mult_ext", F::times);
        on.law("nontrivial", |[], k| F::one().apart_at(&F::zero(), finer(k)));
        // The reciprocal may depend on neither the representation nor the witness.
        on.law("recip_proper", |[x], k| {
            let (found, given) = (ApartZero::search(&x, k)?, ApartZero::given(&twin(&x), k));
            Some(
                given
                    .is_some_and(|given| F::reciprocal(&found).equal_at(&F::reciprocal(&given), k)),
            )
        });
        on.law("recip_inverse", |[x], k| {
            let witness = ApartZero::search(&x, finer(k))?;
            Some(x.times(&F::reciprocal(&witness)).equal_at(&F::one(), k))
        });
    });
}

/// The laws of [`DecField`].
pub fn dec_field<F: DecField + Element>(on: &mut Suite<F>) {
    integral_domain(on);
    trivial_apart(on);
    field(on);
    on.class("DecField", |on| {
        let twin = on.twin();
        on.law("dec_recip_proper", |[x], _| x.dec_recip() == twin(&x).dec_recip());
        on.law("dec_recip_0", |[], _| F::zero().dec_recip() == F::zero());
        on.law("dec_recip_inverse", |[x], _| {
            (x != F::zero()).then(|| x.dec_recip() * x == F::one())
        });
        on.law("dec_recip_involutive", |[x], _| x.dec_recip().dec_recip() == x);
        on.law("dec_recip_distr", |[x, y], _| x.dec_recip() * y.dec_recip() == (x * y).dec_recip());
    });
}
