//! Sums and differences.

use std::ops::{Add, AddAssign, Neg, Sub, SubAssign};

use super::{Integer, compare};

impl Integer {
    /// `self` plus the number with this magnitude and sign.
    pub(super) fn sum(&self, other: &[u64], negative: bool) -> Self {
        let own = &*self.limbs;
        if self.negative == negative {
            let (long, short) = if own.len() >= other.len() { (own, other) } else { (other, own) };
            return Self::build(negative, long.len() + 1, |out| {
                out[long.len()] = mul::add(&mut out[..long.len()], long, short).into();
            });
        }
        let (negative, large, small) = match compare(own, other).is_ge() {
            true => (self.negative, own, other),
            false => (negative, other, own),
        };
        Self::build(negative, large.len(), |out| _ = mul::sub(out, large, small))
    }

    /// Adds the number with this magnitude and sign.
    fn accumulate(&mut self, other: &[u64], negative: bool) {
        self.limbs.extend_to(other.len());
        if self.negative == negative {
            let carry = mul::add_assign(&mut self.limbs, other);
            self.limbs.push_carry(carry.into());
        } else {
            if mul::sub_assign(&mut self.limbs, other) {
                self.turn_over();
            }
            self.normalize();
        }
    }

    /// Adds `factor` times the number with this magnitude and sign.
    pub(super) fn add_multiple(&mut self, other: &[u64], factor: u64, negative: bool) {
        if self.limbs.is_empty() {
            self.negative = negative;
        }
        self.limbs.extend_to(other.len());
        let (low, high) = self.limbs.split_at_mut(other.len());
        if self.negative == negative {
            let carry = mul::add_mul_limb(low, other, factor);
            let carry = ripple(high, carry, u64::overflowing_add);
            self.limbs.push_carry(carry);
        } else {
            let borrow = mul::sub_mul_limb(low, other, factor);
            let borrow = ripple(high, borrow, u64::overflowing_sub);
            if borrow != 0 {
                self.limbs.push(borrow.wrapping_neg());
                self.turn_over();
            }
        }
        self.normalize();
    }

    /// Turns a magnitude that wrapped below zero into its opposite, with the other sign.
    fn turn_over(&mut self) {
        negate(&mut self.limbs);
        self.negative = !self.negative;
    }
}

/// Passes a carry or a borrow up through `limbs`, and returns what is left of it.
#[inline(always)]
fn ripple(limbs: &mut [u64], mut carry: u64, apply: impl Fn(u64, u64) -> (u64, bool)) -> u64 {
    for limb in limbs {
        let wrapped;
        (*limb, wrapped) = apply(*limb, carry);
        if !wrapped {
            return 0;
        }
        carry = 1;
    }
    carry
}

/// Two's complement.
pub fn negate(limbs: &mut [u64]) {
    let mut limbs = limbs.iter_mut();
    if let Some(lowest) = limbs.find(|limb| **limb != 0) {
        *lowest = lowest.wrapping_neg();
    }
    limbs.for_each(|limb| *limb = !*limb);
}

impl AddAssign<&Self> for Integer {
    #[inline]
    fn add_assign(&mut self, other: &Self) {
        self.accumulate(&other.limbs, other.negative);
    }
}

impl SubAssign<&Self> for Integer {
    #[inline]
    fn sub_assign(&mut self, other: &Self) {
        self.accumulate(&other.limbs, !other.negative);
    }
}

impl Add<&Self> for Integer {
    type Output = Self;
    #[inline]
    fn add(mut self, other: &Self) -> Self {
        self += other;
        self
    }
}

impl Sub<&Self> for Integer {
    type Output = Self;
    #[inline]
    fn sub(mut self, other: &Self) -> Self {
        self -= other;
        self
    }
}

impl Add for Integer {
    type Output = Self;
    #[inline]
    fn add(self, other: Self) -> Self {
        if self.limbs.len() >= other.limbs.len() { self + &other } else { other + &self }
    }
}

impl Sub for Integer {
    type Output = Self;
    #[inline]
    fn sub(self, other: Self) -> Self {
        if self.limbs.len() >= other.limbs.len() { self - &other } else { -(other - &self) }
    }
}

impl Neg for Integer {
    type Output = Self;
    #[inline]
    fn neg(mut self) -> Self {
        self.negative = !self.negative && !self.limbs.is_empty();
        self
    }
}
