//! num-bigint's integers behind the interfaces.

use std::cmp::Ordering;

use num_bigint::{BigInt, BigUint, Sign};
use ops::BigInteger;

/// An integer of any size.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Integer(pub(crate) BigInt);

algebra::wrap_integer!(Integer);

impl From<BigInt> for Integer {
    fn from(value: BigInt) -> Self {
        Self(value)
    }
}

impl From<Integer> for BigInt {
    fn from(value: Integer) -> Self {
        value.0
    }
}

ops::integer_instances!(Integer);

impl BigInteger for Integer {
    fn from_words(words: &[u64]) -> Self {
        let halves = words.iter().flat_map(|&word| [word as u32, (word >> 32) as u32]);
        Self(BigUint::new(halves.collect()).into())
    }

    fn sign(&self) -> Ordering {
        self.0.sign().cmp(&Sign::NoSign)
    }

    fn bit_len(&self) -> i64 {
        self.0.bits() as i64
    }

    fn trailing_zeros(&self) -> Option<i64> {
        self.0.trailing_zeros().map(|zeros| zeros as i64)
    }

    fn word_at(&self, low: i64) -> u64 {
        word_at(&self.0, low)
    }

    fn shifted(&self, by: i64) -> Self {
        Self(shifted(&self.0, by))
    }

    fn div_rem_floor(&self, divisor: &Self) -> (Self, Self) {
        let (quotient, remainder) = num_integer::Integer::div_mod_floor(&self.0, &divisor.0);
        (Self(quotient), Self(remainder))
    }
}

/// `floor(|value| / 2^low) mod 2^64`.
pub(crate) fn word_at(value: &BigInt, low: i64) -> u64 {
    let word = |index: i64| {
        let index = usize::try_from(index).unwrap_or(usize::MAX);
        u128::from(value.iter_u64_digits().nth(index).unwrap_or(0))
    };
    ((word(low / 64 + 1) << 64 | word(low / 64)) >> (low % 64)) as u64
}

/// `floor(value * 2^by)`.
pub(crate) fn shifted(value: &BigInt, by: i64) -> BigInt {
    if by < 0 { value >> by.unsigned_abs() } else { value << by }
}
