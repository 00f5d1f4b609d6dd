//! Storage for a magnitude.

use std::ops::{Deref, DerefMut};

use super::pool;

/// 64-bit limbs, least significant first.
#[derive(Default)]
pub struct Limbs {
    /// Past `len`, the contents are arbitrary.
    buffer: Box<[u64]>,
    len: usize,
}

impl Limbs {
    /// `len` limbs for the caller to overwrite.
    #[inline(always)]
    pub fn arbitrary(len: usize) -> Self {
        Self { buffer: pool::take(len), len }
    }

    /// The `len` limbs that `fill` writes, less any leading zeros.
    #[inline(always)]
    pub fn trimmed(mut len: usize, fill: impl FnOnce(&mut [u64])) -> Self {
        let mut buffer = pool::take(len);
        fill(&mut buffer[..len]);
        while len > 0 && buffer[len - 1] == 0 {
            len -= 1;
        }
        Self { buffer, len }
    }

    #[inline(always)]
    pub fn from_limb(limb: u64) -> Self {
        if limb == 0 {
            return Self::default();
        }
        let mut limbs = Self::arbitrary(1);
        limbs[0] = limb;
        limbs
    }

    #[inline]
    pub fn from_slice(source: &[u64]) -> Self {
        let mut limbs = Self::arbitrary(source.len());
        limbs.copy_from_slice(source);
        limbs
    }

    #[inline(always)]
    pub fn push(&mut self, limb: u64) {
        if self.len >= self.buffer.len() {
            self.grow(self.len);
        }
        self.buffer[self.len] = limb;
        self.len += 1;
    }

    /// Appends `limb` unless it is zero.
    #[inline(always)]
    pub fn push_carry(&mut self, limb: u64) {
        // Whether there is a carry is hard to predict, so there is no branch on it.
        self.push(limb);
        self.len -= usize::from(limb == 0);
    }

    /// Appends zeros until there are at least `len` limbs.
    #[inline(always)]
    pub fn extend_to(&mut self, len: usize) {
        if len == self.len + 1 {
            self.push(0);
        } else if len > self.len {
            if len > self.buffer.len() {
                self.grow(len);
            }
            self.buffer[self.len..len].fill(0);
            self.len = len;
        }
    }

    /// Drops leading zero limbs.
    #[inline(always)]
    pub fn trim(&mut self) {
        self.len = self.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1);
    }

    /// Makes room for more than `len` limbs. Long numbers grow by an eighth, not double.
    #[inline(never)]
    fn grow(&mut self, len: usize) {
        let mut buffer = pool::take(len + self.len / 8);
        buffer[..self.len].copy_from_slice(self);
        *self = Self { buffer, len: self.len };
    }
}

impl Drop for Limbs {
    #[inline]
    fn drop(&mut self) {
        if !self.buffer.is_empty() {
            pool::give_back(std::mem::take(&mut self.buffer));
        }
    }
}

impl Clone for Limbs {
    #[inline]
    fn clone(&self) -> Self {
        if self.len == 0 { Self::default() } else { Self::from_slice(self) }
    }
}

impl Deref for Limbs {
    type Target = [u64];

    #[inline(always)]
    fn deref(&self) -> &[u64] {
        &self.buffer[..self.len]
    }
}

impl DerefMut for Limbs {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [u64] {
        &mut self.buffer[..self.len]
    }
}
