//! The default backend of exact-reals: dyadic rationals on ibig.

use std::cmp::Ordering;

use algebra::Integers;
use ibig::ops::{DivRem, UnsignedAbs};
use ibig::{IBig, UBig};
use ops::BigInteger;

/// The dense set of this backend.
pub type Dyadic = dyadic::Dyadic<Integer>;

/// An integer of any size.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Integer(IBig);

algebra::wrap_integer!(Integer);

impl Integers for Integer {}

impl BigInteger for Integer {
    fn from_words(words: &[u64]) -> Self {
        let bytes: Vec<u8> = words.iter().flat_map(|word| word.to_le_bytes()).collect();
        Self(UBig::from_le_bytes(&bytes).into())
    }

    fn sign(&self) -> Ordering {
        self.0.cmp(&IBig::from(0))
    }

    fn bit_len(&self) -> i64 {
        (&self.0).unsigned_abs().bit_len() as i64
    }

    fn trailing_zeros(&self) -> Option<i64> {
        self.0.trailing_zeros().map(|zeros| zeros as i64)
    }

    fn word_at(&self, low: i64) -> u64 {
        ((&self.0).unsigned_abs() >> low as usize) & u64::MAX
    }

    fn shifted(&self, by: i64) -> Self {
        let distance = by.unsigned_abs() as usize;
        Self(if by < 0 { &self.0 >> distance } else { &self.0 << distance })
    }

    fn div_rem_floor(&self, divisor: &Self) -> (Self, Self) {
        let (quotient, remainder) = (&self.0).div_rem(&divisor.0);
        if remainder.signum() == -divisor.0.signum() {
            (Self(quotient - 1), Self(remainder + &divisor.0))
        } else {
            (Self(quotient), Self(remainder))
        }
    }
}
