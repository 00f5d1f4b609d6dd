//! Division by one limb. Throughout, `B = 2^64`.

use crate::cpu::{add_wide_product, div_wide};
use crate::shift::shr_assign;
use crate::{thresholds, tree};

/// Divides `a` by `divisor`, rounding down, and returns the remainder.
///
/// Panics if the divisor is zero.
#[inline]
pub fn div_limb_assign(a: &mut [u64], divisor: u64) -> u64 {
    assert!(divisor != 0);
    if a.len() < thresholds::DIVIDE_IN_QUARTERS {
        limb_by_limb(a, divisor)
    } else {
        in_quarters(a, divisor)
    }
}

#[inline(always)]
fn limb_by_limb(a: &mut [u64], divisor: u64) -> u64 {
    let mut remainder = 0;
    for limb in a.iter_mut().rev() {
        (*limb, remainder) = div_wide(remainder, *limb, divisor);
    }
    remainder
}

/// Long division waits for each remainder in turn. But remainders alone can be found at one product
/// a limb, and once a stretch's remainder is taken off, its division is exact. Exact division goes
/// from the low end by an inverse modulo `B`, and four stretches can go side by side.
fn in_quarters(a: &mut [u64], divisor: u64) -> u64 {
    let twos = divisor.trailing_zeros();
    let (odd, low_bits) = (divisor >> twos, a[0] & ((1 << twos) - 1));
    let mut powers = [1 % odd; FOLD + 3];
    for i in 1..powers.len() {
        powers[i] = div_wide(powers[i - 1], 0, odd).1;
    }
    shr_assign(a, twos);

    let (body, top) = a.split_at_mut(a.len() / 4 * 4);
    let mut state = [limb_by_limb(top, odd), 0, 0];
    let (quarters, mut owed) = (tree::parts::<u64, 4>(body), [0; 4]);
    for (quarter, owed) in quarters.iter().zip(&mut owed).rev() {
        let (blocks, rest) = quarter.as_chunks::<FOLD>();
        if !rest.is_empty() {
            state = fold(state, rest, &powers);
        }
        state = blocks.iter().rev().fold(state, |state, block| fold(state, block, &powers));
        *owed = limb_by_limb(&mut { state }, odd);
    }
    let remainder = owed[0] << twos | low_bits;

    // `odd` is its own inverse modulo 8, and each Newton step doubles the bits that are right.
    let inverse = (0..5).fold(odd, |x, _| x.wrapping_mul(2_u64.wrapping_sub(x.wrapping_mul(odd))));
    let [q0, q1, q2, q3] = quarters;
    for (((a, b), c), d) in q0.iter_mut().zip(q1).zip(q2).zip(q3) {
        for (limb, owed) in [a, b, c, d].into_iter().zip(&mut owed) {
            let (left, borrow) = limb.overflowing_sub(*owed);
            *limb = left.wrapping_mul(inverse);
            *owed = ((u128::from(*limb) * u128::from(odd)) >> 64) as u64 + u64::from(borrow);
        }
    }
    remainder
}

/// The most limbs that [`fold`] takes.
const FOLD: usize = 8;

/// Three limbs congruent to `state * B^block.len() + block`, given the residues of the powers of
/// `B`. They hold the sum of at most `FOLD + 3` products of two limbs.
#[inline(always)]
fn fold(state: [u64; 3], block: &[u64], powers: &[u64; FOLD + 3]) -> [u64; 3] {
    let mut sum = [block[0], 0, 0];
    for i in 1..block.len() {
        sum = add_wide_product(sum, block[i], powers[i]);
    }
    for i in 0..3 {
        sum = add_wide_product(sum, state[i], powers[block.len() + i]);
    }
    sum
}
