//! Storage for a magnitude.

use std::ops::{Deref, DerefMut};

use crate::thresholds::INLINE_LIMBS;

/// 64-bit limbs, least significant first. Short ones are held without an allocation.
pub enum Limbs {
    Inline { len: u32, limbs: [u64; INLINE_LIMBS] },
    Heap(Vec<u64>),
}

impl Limbs {
    #[inline(always)]
    pub fn zeros(len: usize) -> Self {
        if len <= INLINE_LIMBS {
            Self::Inline { len: len as u32, limbs: [0; INLINE_LIMBS] }
        } else {
            Self::Heap(heap_zeros(len))
        }
    }

    #[inline(always)]
    pub fn from_limb(limb: u64) -> Self {
        let mut limbs = [0; INLINE_LIMBS];
        limbs[0] = limb;
        Self::Inline { len: u32::from(limb != 0), limbs }
    }

    #[inline]
    pub fn from_slice(source: &[u64]) -> Self {
        if source.len() > INLINE_LIMBS {
            let mut limbs = Vec::with_capacity(source.len() + SPARE);
            limbs.extend_from_slice(source);
            return Self::Heap(limbs);
        }
        let limbs = std::array::from_fn(|i| source.get(i).copied().unwrap_or(0));
        Self::Inline { len: source.len() as u32, limbs }
    }

    #[inline(always)]
    pub fn push(&mut self, limb: u64) {
        match self {
            Self::Inline { len, limbs } if (*len as usize) < INLINE_LIMBS => {
                limbs[*len as usize] = limb;
                *len += 1;
            }
            Self::Heap(limbs) if limbs.len() < limbs.capacity() => limbs.push(limb),
            _ => self.spill(1).push(limb),
        }
    }

    /// Appends `limb` unless it is zero.
    #[inline(always)]
    pub fn push_carry(&mut self, limb: u64) {
        if limb != 0 {
            self.push(limb);
        }
    }

    /// Appends zeros until there are at least `new_len` limbs.
    #[inline(always)]
    pub fn extend_to(&mut self, new_len: usize) {
        match new_len.saturating_sub(self.len()) {
            0 => {}
            more if new_len > INLINE_LIMBS => self.spill(more).resize(new_len, 0),
            more => (0..more).for_each(|_| self.push(0)),
        }
    }

    /// Drops leading zero limbs.
    #[inline(always)]
    pub fn trim(&mut self) {
        let new_len = self.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1);
        match self {
            Self::Inline { len, .. } => *len = new_len as u32,
            Self::Heap(limbs) => limbs.truncate(new_len),
        }
    }

    /// Moves to the heap, with room for `more` limbs. Long numbers grow by an eighth, not double.
    fn spill(&mut self, more: usize) -> &mut Vec<u64> {
        let room = more + SPARE + self.len() / 8;
        if let Self::Inline { .. } = self {
            let mut limbs = Vec::with_capacity(2 * self.len() + room);
            limbs.extend_from_slice(self);
            *self = Self::Heap(limbs);
        }
        let Self::Heap(limbs) = self else { unreachable!("the limbs were just moved") };
        if limbs.capacity() - limbs.len() < more {
            limbs.reserve_exact(room);
        }
        limbs
    }
}

/// Room left in a new allocation, so that a carry does not move it.
const SPARE: usize = 2;

fn heap_zeros(len: usize) -> Vec<u64> {
    // Allocators serve small plain requests from a faster cache than zeroed ones.
    let mut limbs = Vec::with_capacity(len + SPARE);
    limbs.resize(len, 0);
    limbs
}

impl Clone for Limbs {
    #[inline]
    fn clone(&self) -> Self {
        match self {
            &Self::Inline { len, limbs } => Self::Inline { len, limbs },
            Self::Heap(limbs) => Self::from_slice(limbs),
        }
    }
}

impl Deref for Limbs {
    type Target = [u64];

    #[inline(always)]
    fn deref(&self) -> &[u64] {
        match self {
            Self::Inline { len, limbs } => &limbs[..INLINE_LIMBS.min(*len as usize)],
            Self::Heap(limbs) => limbs,
        }
    }
}

impl DerefMut for Limbs {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [u64] {
        match self {
            Self::Inline { len, limbs } => &mut limbs[..INLINE_LIMBS.min(*len as usize)],
            Self::Heap(limbs) => limbs,
        }
    }
}
