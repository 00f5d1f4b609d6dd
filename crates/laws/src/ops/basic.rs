//! Absolute values, shifts and powers.

use std::ops::Add;

use algebra::DecField;
use ops::{Abs, IntPow, NatPow, ShiftL};
use proptest::prelude::*;

use crate::{Element, Suite, finer};

/// The laws of [`Abs`].
pub fn abs<R: Abs + Element>(on: &mut Suite<R>) {
    on.class("Abs", |on| {
        on.law("abs_nonneg", |[x], k| R::zero().le_at(&x, k - 3).then(|| x.abs().equal_at(&x, k)));
        on.law("abs_nonpos", |[x], k| x.le_at(&R::zero(), k - 3).then(|| x.abs().equal_at(&-x, k)));
    });
}

/// The laws of [`ShiftL`], for counts from `-200` to `200` as far as `B` has them. By
/// bi-induction, `shiftl_0` and `shiftl_S` fix the shift for natural and integer counts alike.
pub fn shiftl<B, R>(on: &mut Suite<R>)
where
    B: TryFrom<i64> + From<u8> + Add<Output = B> + Copy + Element,
    R: ShiftL<B> + Element,
{
    on.class_of::<B>("ShiftL", |on| {
        let twin = on.twin();
        let counts = (-200..=200_i64).prop_filter_map("negative", |n| B::try_from(n).ok()).boxed();
        on.law_with("proper", &counts, |[x], n, k| (twin(&x) << n).equal_at(&(x << n), k));
        on.law("shiftl_0", |[x], k| (x.clone() << B::from(0)).equal_at(&x, k));
        on.law_with("shiftl_S", &counts, |[x], n, k| {
            (x.clone() << (B::from(1) + n)).equal_at(&((R::one() + R::one()) * (x << n)), k)
        });
        on.law_with("shiftl_base_plus", &counts, |[x, y], n, k| {
            (x.plus(&y) << n).equal_at(&((x << n) + (y << n)), k)
        });
        on.law_with("shiftl_inj", &counts, |[x, y], n, k| {
            (x.clone() << n).equal_at(&(y.clone() << n), k - 202).then(|| x.equal_at(&y, k))
        });
    });
}

/// The laws of [`NatPow`].
pub fn nat_pow<R: NatPow + Element>(on: &mut Suite<R>) {
    on.class("NatPow", |on| {
        let (twin, exponents) = (on.twin(), (0..9_u64).boxed());
        on.law_with("proper", &exponents, |[x], n, k| {
            x.nat_pow(n).equal_at(&twin(&x).nat_pow(n), k)
        });
        on.law("nat_pow_0", |[x], k| x.nat_pow(0).equal_at(&R::one(), k));
        on.law_with("nat_pow_S", &exponents, |[x], n, k| {
            x.nat_pow(1 + n).equal_at(&x.times(&x.nat_pow(n)), k)
        });
    });
}

/// The laws of [`IntPow`].
pub fn int_pow<F: IntPow + Element>(on: &mut Suite<F>) {
    on.class("IntPow", |on| {
        let (twin, exponents) = (on.twin(), (-6..=6_i64).boxed());
        let is_unit = |x: &F, k| x.apart_at(&F::zero(), finer(k));
        on.law_with("proper", &exponents, |[x], n, k| {
            is_unit(&x, k).then(|| x.int_pow(n).equal_at(&twin(&x).int_pow(n), k))
        });
        on.law("int_pow_0", |[x], k| x.int_pow(0).equal_at(&F::one(), k));
        on.law_with("int_pow_S", &exponents, |[x], n, k| {
            (n >= 0 || is_unit(&x, k))
                .then(|| x.int_pow(1 + n).equal_at(&x.times(&x.int_pow(n)), k))
        });
    });
}

/// The laws of [`IntPow`] where the reciprocal is total.
pub fn dec_int_pow<F: DecField + Element>(on: &mut Suite<F>) {
    int_pow(on);
    on.class("IntPow<DecField>", |on| {
        on.law_with("int_pow_base_0", &any::<i64>().boxed(), |[], n, _| {
            (n != 0).then(|| F::zero().int_pow(n) == F::zero())
        });
    });
}
