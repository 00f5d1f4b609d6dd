//! Shifts.

use std::array::from_fn;

use crate::cpu::{Cpu, Simd, dispatch};
use crate::thresholds;

/// Sets `out` to `a << bits` and returns the limb above.
///
/// Panics if the lengths differ or `bits` is above 63.
#[inline]
pub fn shl(out: &mut [u64], a: &[u64], bits: u32) -> u64 {
    assert!(out.len() == a.len() && bits < 64);
    let (Some((lowest, rest)), Some(&top)) = (out.split_first_mut(), a.last()) else { return 0 };
    *lowest = a[0] << bits;
    match bits {
        0 => rest.copy_from_slice(&a[1..]),
        _ => funnel(rest, a, 64 - bits),
    }
    top >> 1 >> (63 - bits)
}

/// Fills `out` with the low limbs of `a >> bits`. Any lengths will do.
#[inline]
pub fn shr(out: &mut [u64], a: &[u64], bits: u64) {
    let a = &a[(bits / 64).min(a.len() as u64) as usize..];
    let bits = (bits % 64) as u32;
    let (inner, rest) = out.split_at_mut(out.len().min(a.len().saturating_sub(1)));
    funnel(inner, a, bits);
    if let [top, zeros @ ..] = rest {
        *top = a.last().map_or(0, |limb| limb >> bits);
        if !zeros.is_empty() {
            zeros.fill(0);
        }
    }
}

/// Shifts `a` right by `bits < 64`.
pub fn shr_assign(a: &mut [u64], bits: u32) {
    if bits == 0 {
        return;
    }
    dispatch!(Cpu::detect(), |_, simd| simd.run(
        #[inline(always)]
        move || {
            let mut start = 0;
            while let Some(limbs) = a[start..].first_chunk_mut::<9>() {
                let shifted: [u64; 8] = from_fn(|i| limbs[i] >> bits | limbs[i + 1] << (64 - bits));
                limbs[..8].copy_from_slice(&shifted);
                start += 8;
            }
            for i in start..a.len() {
                a[i] = a[i] >> bits | a.get(i + 1).map_or(0, |high| high << (64 - bits));
            }
        }
    ))
}

/// Sets `out[i]` to the 64 bits from bit `bits < 64` of `a[i]` on. `a` is longer than `out`.
#[inline(always)]
fn funnel(out: &mut [u64], a: &[u64], bits: u32) {
    if out.len() >= thresholds::VECTOR_SHIFT {
        return long_funnel(out, a, bits);
    }
    // The constant bound makes the compiler unroll the loop, where it would otherwise vectorise it
    // and stall on limbs that were just stored one by one.
    for i in 0..thresholds::VECTOR_SHIFT {
        let Some(limb) = out.get_mut(i) else { break };
        *limb = a[i] >> bits | a[i + 1] << 1 << (63 - bits);
    }
}

fn long_funnel(out: &mut [u64], a: &[u64], bits: u32) {
    if bits == 0 {
        return out.copy_from_slice(&a[..out.len()]);
    }
    dispatch!(Cpu::detect(), |_, simd| simd.run(
        #[inline(always)]
        || {
            for ((limb, low), high) in out.iter_mut().zip(a).zip(&a[1..]) {
                *limb = low >> bits | high << (64 - bits);
            }
        }
    ))
}
