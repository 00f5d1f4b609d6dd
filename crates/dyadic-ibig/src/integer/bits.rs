//! Shifts and masks.

use ops::BigInteger;

use super::Integer;
use super::add::negate;

/// The limbs that `bits` fill, or the most that can be counted.
#[inline]
pub fn whole_limbs(bits: u64) -> usize {
    usize::try_from(bits / 64).unwrap_or(usize::MAX)
}

/// The limbs that it takes to hold `bits`, which is at most `2^63` more than some number has.
#[inline]
pub fn limbs_for(bits: u64) -> usize {
    whole_limbs(bits + 63)
}

/// Sets limbs to zero, without a library call if there are none.
#[inline(always)]
pub fn clear(limbs: &mut [u64]) {
    if !limbs.is_empty() {
        limbs.fill(0);
    }
}

/// Clears the bits from `bits` on, given that there are at most `limbs_for(bits)` limbs.
#[inline]
pub fn keep_low(limbs: &mut [u64], bits: u64) {
    if let Some(top) = limbs.get_mut(whole_limbs(bits)) {
        *top &= (1 << (bits % 64)) - 1;
    }
}

impl Integer {
    pub(super) fn shifted_up(&self, by: u64) -> Self {
        let own = &*self.limbs;
        let len = if own.is_empty() { 0 } else { limbs_for(self.bit_len() as u64 + by) };
        Self::build(self.negative, len, |out| {
            if let Some((low, out)) = out.split_at_mut_checked(whole_limbs(by)) {
                clear(low);
                let (body, top) = out.split_at_mut(own.len());
                let carry = mul::shl(body, own, (by % 64) as u32);
                if let [top] = top {
                    *top = carry;
                }
            }
        })
    }

    /// Rounds toward minus infinity.
    pub(super) fn shifted_down(&self, by: u64) -> Self {
        let len = limbs_for((self.bit_len() as u64).saturating_sub(by));
        let mut result = Self::build(self.negative, len, |out| mul::shr(out, &self.limbs, by));
        if self.negative && self.trailing_zeros().is_some_and(|zeros| (zeros as u64) < by) {
            result.negative = true;
            if result.limbs.is_empty() || mul::add_assign(&mut result.limbs, &[1]) {
                result.limbs.push(1);
            }
        }
        result
    }

    pub(super) fn modulo_power_of_two(&self, bits: u64) -> Self {
        let own = &self.limbs[..self.limbs.len().min(limbs_for(bits))];
        let len = if self.negative { limbs_for(bits) } else { own.len() };
        Self::build(false, len, |out| {
            out[..own.len()].copy_from_slice(own);
            if self.negative {
                clear(&mut out[own.len()..]);
                negate(out);
            }
            keep_low(out, bits);
        })
    }
}
