//! Sums, differences, and products by one limb.

use crate::cpu::{self, Cpu, ROW, Rows, dispatch, with_width};
use crate::limb::{decrement, increment};

/// Sets `out` to `a + b` and returns the carry.
///
/// Panics unless `out` is as long as `a`, and `b` no longer.
#[inline]
pub fn add(out: &mut [u64], a: &[u64], b: &[u64]) -> bool {
    assert!(out.len() == a.len() && b.len() <= a.len());
    // SAFETY: all three slices have at least `b.len()` limbs.
    let carry = unsafe { cpu::add_limbs(out.as_mut_ptr(), a.as_ptr(), b.as_ptr(), b.len()) };
    copy(&mut out[b.len()..], &a[b.len()..]);
    carry && increment(&mut out[b.len()..])
}

/// Sets `out` to `a - b`, wrapping around, and returns the borrow.
///
/// Panics unless `out` is as long as `a`, and `b` no longer.
#[inline]
pub fn sub(out: &mut [u64], a: &[u64], b: &[u64]) -> bool {
    assert!(out.len() == a.len() && b.len() <= a.len());
    // SAFETY: all three slices have at least `b.len()` limbs.
    let borrow = unsafe { cpu::sub_limbs(out.as_mut_ptr(), a.as_ptr(), b.as_ptr(), b.len()) };
    copy(&mut out[b.len()..], &a[b.len()..]);
    borrow && decrement(&mut out[b.len()..])
}

/// Adds `b` to `a` and returns the carry. Panics if `b` is longer.
#[inline]
pub fn add_assign(a: &mut [u64], b: &[u64]) -> bool {
    let (low, high) = a.split_at_mut(b.len());
    let low = low.as_mut_ptr();
    // SAFETY: both slices have `b.len()` limbs.
    let carry = unsafe { cpu::add_limbs(low, low, b.as_ptr(), b.len()) };
    carry && increment(high)
}

/// Subtracts `b` from `a`, wrapping around, and returns the borrow. Panics if `b` is longer.
#[inline]
pub fn sub_assign(a: &mut [u64], b: &[u64]) -> bool {
    let (low, high) = a.split_at_mut(b.len());
    let low = low.as_mut_ptr();
    // SAFETY: both slices have `b.len()` limbs.
    let borrow = unsafe { cpu::sub_limbs(low, low, b.as_ptr(), b.len()) };
    borrow && decrement(high)
}

/// Copies, without a library call in the common cases of no limb or one.
#[inline(always)]
fn copy(out: &mut [u64], a: &[u64]) {
    match (out, a) {
        ([], _) => {}
        ([out], [a]) => *out = *a,
        (out, a) => out.copy_from_slice(a),
    }
}

/// Sets `out` to `a * factor` and returns the limb above. Panics if the lengths differ.
#[inline]
pub fn mul_limb(out: &mut [u64], a: &[u64], factor: u64) -> u64 {
    dispatch!(Cpu::detect(), |rows, _| by_limb::<0, 0>(rows, out, a, factor))
}

/// Multiplies `a` by `factor` and returns the limb above.
#[inline]
pub fn mul_limb_assign(a: &mut [u64], factor: u64) -> u64 {
    dispatch!(Cpu::detect(), |rows, _| scale(rows, a, factor))
}

/// Adds `a * factor` to `out` and returns the limb carried. Panics if the lengths differ.
#[inline]
pub fn add_mul_limb(out: &mut [u64], a: &[u64], factor: u64) -> u64 {
    dispatch!(Cpu::detect(), |rows, _| by_limb::<{ !0 }, 0>(rows, out, a, factor))
}

/// Subtracts `a * factor` from `out` and returns the limb borrowed. Panics if the lengths differ.
#[inline]
pub fn sub_mul_limb(out: &mut [u64], a: &[u64], factor: u64) -> u64 {
    // `!x` is `-1 - x`, so `x - y = !(!x + y)`, and the carry of that sum is the borrow.
    dispatch!(Cpu::detect(), |rows, _| by_limb::<{ !0 }, { !0 }>(rows, out, a, factor))
}

/// Runs the body on blocks that cover `0..$len` in order, each of a constant length.
macro_rules! for_blocks {
    ($len:expr, |$start:ident, $width:ident| $body:block) => {
        let mut $start = 0;
        while $len - $start > ROW {
            const $width: usize = ROW;
            $body
            $start += ROW;
        }
        if $len > 0 {
            with_width!($len - $start, |$width| $body);
        }
    };
}

/// Sets `out` to `((out & KEEP ^ FLIP) + a * factor) ^ FLIP`, with each mask on every limb.
pub fn by_limb<const KEEP: u64, const FLIP: u64>(
    rows: impl Rows,
    out: &mut [u64],
    a: &[u64],
    factor: u64,
) -> u64 {
    assert_eq!(out.len(), a.len());
    let mut carry = 0;
    for_blocks!(a.len(), |start, K| {
        let block = &mut out[start..][..K];
        let mut sum: [u64; K] = std::array::from_fn(|i| block[i] & KEEP ^ FLIP);
        let low = rows.row(carry, &mut sum, factor, &a[start..][..K]);
        carry = store::<K, FLIP>(block, low, sum);
    });
    carry
}

pub fn scale(rows: impl Rows, a: &mut [u64], factor: u64) -> u64 {
    let mut carry = 0;
    for_blocks!(a.len(), |start, K| {
        let (block, mut sum) = (&mut a[start..][..K], [0; K]);
        let low = rows.row(carry, &mut sum, factor, block);
        carry = store::<K, 0>(block, low, sum);
    });
    carry
}

/// Stores all limbs of a row but the last, which it returns.
#[inline(always)]
fn store<const K: usize, const FLIP: u64>(block: &mut [u64], low: u64, sum: [u64; K]) -> u64 {
    block[0] = low ^ FLIP;
    for i in 1..K {
        block[i] = sum[i - 1] ^ FLIP;
    }
    sum[K - 1]
}

/// The limbs below any leading zeros.
#[inline]
pub fn trimmed(mut a: &[u64]) -> &[u64] {
    while let [rest @ .., 0] = a {
        a = rest;
    }
    a
}

/// The number of bits below any leading zeros.
#[inline]
pub fn bit_len(a: &[u64]) -> u64 {
    let a = trimmed(a);
    a.last().map_or(0, |top| 64 * a.len() as u64 - u64::from(top.leading_zeros()))
}
