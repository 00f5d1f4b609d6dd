//! The instances that every big integer has.

use algebra::{Additive, Monoid, Ring};

use crate::{BigInteger, NatPow};

/// Gives a [`BigInteger`] its place in the hierarchy: `IntegralDomain`, `Integers`,
/// `FullPseudoSemiRingOrder` and `<<` by a `u64`.
#[macro_export]
macro_rules! integer_instances {
    ($integer:ty) => {
        const _: () = {
            use $crate::internal::{algebra, order, to_ring};

            impl algebra::IntegralDomain for $integer {}

            impl algebra::Integers for $integer {
                fn to_ring<R: algebra::Ring>(&self) -> R {
                    to_ring(self)
                }
            }

            impl order::PseudoSemiRingOrder for $integer {
                fn partial_minus(&self, other: &Self) -> Option<Self> {
                    Some(algebra::Ring::minus(self, other))
                }
            }

            impl ::std::ops::Shl<u64> for $integer {
                type Output = Self;
                fn shl(self, by: u64) -> Self {
                    $crate::BigInteger::shifted(&self, i64::try_from(by).unwrap_or(i64::MAX))
                }
            }
        };
    };
}

/// Maps `n` into a ring by Horner's rule on its words.
pub fn to_ring<Z: BigInteger, R: Ring>(n: &Z) -> R {
    let embed = |word: u64| Monoid::<Additive>::repeated(&R::one(), word);
    let base = embed(2).nat_pow(64);
    let words = (0..(n.bit_len() + 63) / 64).rev().map(|index| embed(n.word_at(64 * index)));
    let size = words.reduce(|high, word| high * &base + word).unwrap_or_else(R::zero);
    if n.sign().is_lt() { -size } else { size }
}
