//! The instances that every big integer has.

use algebra::{Additive, Monoid, Ring};

use crate::{BigInteger, NatPow};

/// Gives a [`BigInteger`] its place in the hierarchy: `IntegralDomain`, `Integers`,
/// `FullPseudoSemiRingOrder` and `<<` by a `u64`.
///
/// ```
/// # use {algebra::*, exact_ops::*};
/// # use dyadic_ibig::Integer;
/// #[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
/// struct Count(ibig::IBig);
///
/// algebra::wrap_integer!(Count);
/// exact_ops::integer_instances!(Count);
///
/// impl BigInteger for Count {
///     fn shifted(&self, by: i64) -> Self {
///         let count = by.unsigned_abs() as usize;
///         Self(if by < 0 { &self.0 >> count } else { &self.0 << count })
///     }
///     // And the six other required methods.
/// #     fn from_words(words: &[u64]) -> Self { Self(Integer::from_words(words).into()) }
/// #     fn sign(&self) -> std::cmp::Ordering { Integer::from(&self.0).sign() }
/// #     fn bit_len(&self) -> i64 { Integer::from(&self.0).bit_len() }
/// #     fn trailing_zeros(&self) -> Option<i64> { Integer::from(&self.0).trailing_zeros() }
/// #     fn word_at(&self, low: i64) -> u64 { Integer::from(&self.0).word_at(low) }
/// #     fn div_rem_floor(&self, divisor: &Self) -> (Self, Self) {
/// #         let (quotient, rest) = Integer::from(&self.0).div_rem_floor(&(&divisor.0).into());
/// #         (Self(quotient.into()), Self(rest.into()))
/// #     }
/// }
/// assert_eq!(Count::from(3_u64) << 4, Count::from(48_u64));
/// ```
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
