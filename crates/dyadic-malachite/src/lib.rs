//! A backend of exact-reals: dyadic rationals on malachite.
//!
//! malachite is under the LGPL, version 3, which then applies to programs that link this crate.

use std::cmp::Ordering;

use malachite_base::num::arithmetic::traits::{DivMod, Gcd, ModPowerOf2, Sign};
use malachite_base::num::conversion::traits::{PowerOf2Digits, WrappingFrom};
use malachite_base::num::logic::traits::{BitBlockAccess, SignificantBits};
use malachite_nz::natural::Natural;
use ops::BigInteger;

/// The dense set of this backend.
pub type Dyadic = dyadic::Dyadic<Integer>;

/// An integer of any size.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Integer(malachite_nz::integer::Integer);

algebra::wrap_integer!(Integer);

impl From<malachite_nz::integer::Integer> for Integer {
    fn from(value: malachite_nz::integer::Integer) -> Self {
        Self(value)
    }
}

impl From<Integer> for malachite_nz::integer::Integer {
    fn from(value: Integer) -> Self {
        value.0
    }
}

ops::integer_instances!(Integer);

impl BigInteger for Integer {
    fn from_words(words: &[u64]) -> Self {
        let natural = Natural::from_power_of_2_digits_asc(64, words.iter().copied());
        Self(natural.expect("a word is below 2^64").into())
    }

    fn sign(&self) -> Ordering {
        self.0.sign()
    }

    fn bit_len(&self) -> i64 {
        self.0.unsigned_abs_ref().significant_bits() as i64
    }

    fn trailing_zeros(&self) -> Option<i64> {
        self.0.trailing_zeros().map(|zeros| zeros as i64)
    }

    fn word_at(&self, low: i64) -> u64 {
        u64::wrapping_from(&self.0.unsigned_abs_ref().get_bits(low as u64, low as u64 + 64))
    }

    fn shifted(&self, by: i64) -> Self {
        Self(&self.0 << by)
    }

    fn div_rem_floor(&self, divisor: &Self) -> (Self, Self) {
        let (quotient, remainder) = (&self.0).div_mod(&divisor.0);
        (Self(quotient), Self(remainder))
    }

    fn low_bits(&self, bits: i64) -> Self {
        Self((&self.0).mod_power_of_2(bits as u64).into())
    }

    fn gcd(&self, other: &Self) -> Self {
        Self(self.0.unsigned_abs_ref().gcd(other.0.unsigned_abs_ref()).into())
    }
}
