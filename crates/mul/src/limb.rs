//! Reading or changing a number at one place, which needs no special instructions.

#[inline]
pub fn increment(a: &mut [u64]) -> bool {
    a.iter_mut().all(|limb| {
        *limb = limb.wrapping_add(1);
        *limb == 0
    })
}

#[inline]
pub fn decrement(a: &mut [u64]) -> bool {
    a.iter_mut().all(|limb| {
        *limb = limb.wrapping_sub(1);
        *limb == u64::MAX
    })
}

/// Adds `value * 2^bit` to `a`, wrapping around. `a` reaches at least a limb past that bit's.
#[inline]
pub fn add_signed_at(a: &mut [u64], bit: usize, value: i64) {
    let (pair, rest) = a[bit / 64..].split_at_mut(2);
    let old = u128::from(pair[0]) | u128::from(pair[1]) << 64;
    let (new, wrapped) = old.overflowing_add_signed(i128::from(value) << (bit % 64));
    (pair[0], pair[1]) = (new as u64, (new >> 64) as u64);
    if wrapped {
        _ = if value < 0 { decrement(rest) } else { increment(rest) };
    }
}

/// The 64 bits of `a` from `bit` on.
#[inline(always)]
pub fn limb_at(a: &[u64], bit: u64) -> u64 {
    let limb = |i: usize| u128::from(a.get(i).copied().unwrap_or(0));
    let index = (bit / 64) as usize;
    ((limb(index) | limb(index + 1) << 64) >> (bit % 64)) as u64
}
