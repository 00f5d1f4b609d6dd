//! Dyadic rationals on ibig's own arithmetic, with only the methods that a backend must have.
//!
//! This is the paper's point: any big integers will do. The digits are those of the crate's fast
//! [`Dyadic`](crate::Dyadic), but a long product takes longer, and cannot be stopped part-way.
//!
//! ```
//! use exact_dyadic_ibig::plain::{Dyadic, Integer};
//! use ops::AppRationals;
//!
//! let power = Integer::from(ibig::IBig::from(10).pow(30));
//! assert_eq!(Dyadic::new(power, -30).floor_scaled(0).to_string(), "931322574615478515625");
//! ```

use std::cmp::Ordering;

use ibig::ops::{DivRem, UnsignedAbs};
use ibig::{IBig, UBig};
use ops::BigInteger;

/// The dense set of this backend.
pub type Dyadic = dyadic::Dyadic<Integer>;

/// An [`IBig`], with its place in the hierarchy.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Integer(IBig);

algebra::wrap_integer!(Integer);
ops::integer_instances!(Integer);

impl From<IBig> for Integer {
    fn from(value: IBig) -> Self {
        Self(value)
    }
}

impl From<Integer> for IBig {
    fn from(value: Integer) -> Self {
        value.0
    }
}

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
        ((&self.0).unsigned_abs() >> count(low)) & u64::MAX
    }

    fn shifted(&self, by: i64) -> Self {
        Self(if by < 0 { &self.0 >> count(by) } else { &self.0 << count(by) })
    }

    fn div_rem_floor(&self, divisor: &Self) -> (Self, Self) {
        // ibig rounds toward zero, which is one too high if the remainder opposes the divisor.
        let (quotient, remainder) = (&self.0).div_rem(&divisor.0);
        if remainder.signum() == -divisor.0.signum() {
            (Self(quotient - 1), Self(remainder + &divisor.0))
        } else {
            (Self(quotient), Self(remainder))
        }
    }
}

/// The size of a shift, or the most that can be counted, which no number in memory reaches.
fn count(bits: i64) -> usize {
    usize::try_from(bits.unsigned_abs()).unwrap_or(usize::MAX)
}
