//! Products.

use std::ops::{Mul, MulAssign};

use super::Integer;
use super::bits::{clear, keep_low, limbs_for};

/// The number of zero limbs at the low end, and the limbs above them.
#[inline(always)]
fn without_low_zeros(limbs: &[u64]) -> (usize, &[u64]) {
    let zeros = limbs.iter().take_while(|&&limb| limb == 0).count();
    (zeros, &limbs[zeros..])
}

/// Makes equal factors one slice, which is how a square is recognised.
#[inline(always)]
fn merge_equal<'a>(a: &'a [u64], b: &'a [u64]) -> &'a [u64] {
    if a.first() == b.first() && !std::ptr::eq(a, b) && a == b { a } else { b }
}

impl Integer {
    pub(super) fn product(&self, other: &Self, threads: usize) -> Self {
        let negative = self.negative != other.negative;
        match (&*self.limbs, &*other.limbs) {
            ([], _) | (_, []) => Self::default(),
            (&[a], &[b]) => {
                let product = u128::from(a) * u128::from(b);
                let limbs = [product as u64, (product >> 64) as u64];
                Self::build(negative, 2, |out| out.copy_from_slice(&limbs))
            }
            (&[factor], long) | (long, &[factor]) => Self::build(negative, long.len() + 1, |out| {
                out[long.len()] = mul::mul_limb(&mut out[..long.len()], long, factor);
            }),
            (a, b) => Self::build(negative, a.len() + b.len(), |out| {
                let ((a_zeros, a), (b_zeros, b)) = (without_low_zeros(a), without_low_zeros(b));
                let (low, out) = out.split_at_mut(a_zeros + b_zeros);
                clear(low);
                mul::mul(out, a, merge_equal(a, b), threads);
            }),
        }
    }

    /// An integer within 3/4 of `self * other / 2^low`, with its magnitude cut to `width` bits.
    pub(super) fn window(&self, other: &Self, low: i64, width: i64, threads: usize) -> Self {
        // The quotient is below `2^bits`, so it rounds to at most that. If `bits < 0`, zero will do.
        let bits = 64 * (self.limbs.len() + other.limbs.len()) as i64 - low;
        let len = limbs_for((bits + 1).min(width).max(0) as u64);
        Self::build(self.negative != other.negative, len, |out| {
            let (mut a, mut b, mut low) = (&*self.limbs, &*other.limbs, low as u64);
            for factor in [&mut a, &mut b] {
                while let ([0, rest @ ..], 64..) = (*factor, low) {
                    (*factor, low) = (rest, low - 64);
                }
            }
            mul::mul_window(out, a, merge_equal(a, b), low, threads);
            keep_low(out, width as u64);
        })
    }
}

impl MulAssign<&Self> for Integer {
    #[inline]
    fn mul_assign(&mut self, other: &Self) {
        if let [factor] = *other.limbs {
            let carry = mul::mul_limb_assign(&mut self.limbs, factor);
            self.limbs.push_carry(carry);
            self.negative = self.negative != other.negative && !self.limbs.is_empty();
        } else {
            *self = self.product(other, 1);
        }
    }
}

impl Mul<&Self> for Integer {
    type Output = Self;
    #[inline]
    fn mul(mut self, other: &Self) -> Self {
        if other.limbs.len() != 1 {
            return self.product(other, 1);
        }
        self *= other;
        self
    }
}

impl Mul for Integer {
    type Output = Self;
    #[inline]
    fn mul(self, other: Self) -> Self {
        self * &other
    }
}
