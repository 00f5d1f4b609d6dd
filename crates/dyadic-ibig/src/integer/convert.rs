//! Conversions, and text through ibig.

use std::fmt;

use ibig::ops::UnsignedAbs;
use ibig::{IBig, UBig};

use super::{Integer, Limbs};

impl From<u64> for Integer {
    #[inline]
    fn from(value: u64) -> Self {
        Self { negative: false, limbs: Limbs::from_limb(value) }
    }
}

impl From<i64> for Integer {
    #[inline]
    fn from(value: i64) -> Self {
        Self { negative: value < 0, limbs: Limbs::from_limb(value.unsigned_abs()) }
    }
}

impl From<&IBig> for Integer {
    fn from(value: &IBig) -> Self {
        let mut bytes = value.unsigned_abs().to_le_bytes();
        bytes.resize(bytes.len().next_multiple_of(8), 0);
        Self::build(*value < IBig::from(0), bytes.len() / 8, |out| {
            for (limb, bytes) in out.iter_mut().zip(bytes.as_chunks().0) {
                *limb = u64::from_le_bytes(*bytes);
            }
        })
    }
}

impl From<IBig> for Integer {
    fn from(value: IBig) -> Self {
        Self::from(&value)
    }
}

impl From<&Integer> for IBig {
    fn from(value: &Integer) -> Self {
        let bytes: Vec<u8> = value.limbs.iter().flat_map(|limb| limb.to_le_bytes()).collect();
        let magnitude = Self::from(UBig::from_le_bytes(&bytes));
        if value.negative { -magnitude } else { magnitude }
    }
}

impl From<Integer> for IBig {
    fn from(value: Integer) -> Self {
        Self::from(&value)
    }
}

impl fmt::Display for Integer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&IBig::from(self), f)
    }
}

impl fmt::Debug for Integer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
