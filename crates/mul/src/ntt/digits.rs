//! From limbs to residues of wide digits, and back by the Chinese remainder theorem.

use std::array::from_fn;

use super::field::{Field, PRIMES, lanes, mul_mod, pow_mod};
use crate::cpu::{Simd, Vector};
use crate::limb::{add_signed_at, limb_at};
use crate::linear::{bit_len, mul_limb_assign, sub_mul_limb};
use crate::stop::{self, stops_before};
use crate::thresholds::POLL_WORDS;

/// Digits, of four words each, between two questions whether to stop.
const POLL_DIGITS: usize = POLL_WORDS / 4;

/// Fills `block` with the residues, of size below 1, of the digits of `limbs` in base `2^bits`.
/// `bits` is from 65 to 98.
pub fn cut<S: Simd>(simd: S, limbs: &[u64], bits: u64, block: &mut [S::V]) {
    const LOW_BITS: u64 = 48;
    let (digits, zeros) = block.split_at_mut(bit_len(limbs).div_ceil(bits) as usize);
    simd.run(
        #[inline(always)]
        || {
            let (field, weight) = (Field::new(simd), simd.splat((1_u64 << LOW_BITS) as f64));
            for (first, stretch) in (0..).step_by(POLL_DIGITS).zip(digits.chunks_mut(POLL_DIGITS)) {
                if stops_before(0, 4 * stretch.len()) {
                    return;
                }
                for (index, digit) in (first..).zip(stretch) {
                    let start = index * bits;
                    let low = limb_at(limbs, start) & ((1 << LOW_BITS) - 1);
                    let high = limb_at(limbs, start + LOW_BITS) & ((1 << (bits - LOW_BITS)) - 1);
                    *digit = field.mul(simd.splat(high as i64 as f64), weight)
                        + simd.splat(low as i64 as f64);
                }
            }
            for stretch in zeros.chunks_mut(POLL_DIGITS) {
                if stops_before(0, 4 * stretch.len()) {
                    return;
                }
                stretch.fill(simd.splat(0.0));
            }
        },
    );
}

/// Sets `out` to the sum of `c[j] * 2^(j * bits)` in two's complement, where `block[j]` is the
/// residues of `2^levels * c[j]`, and `|c[j]|` is below a quarter of the primes' product `P`.
///
/// `block` has a length divisible by 64, and `out` three limbs more than its digits fill.
pub fn join<S: Simd>(
    simd: S,
    block: &[S::V],
    levels: u32,
    bits: u64,
    out: &mut [u64],
    threads: usize,
) {
    let basis = Basis::new(levels);
    let stretch = block.len().div_ceil(threads.max(1)).next_multiple_of(64);
    let limbs = |digits: usize| digits / 64 * bits as usize;
    let mut carries = vec![0; block.len().div_ceil(stretch)];
    let (body, top) = out.split_at_mut(limbs(block.len()));
    let jobs = block.chunks(stretch).zip(body.chunks_mut(limbs(stretch))).zip(&mut carries);
    stop::for_each(threads, jobs, |((block, out), carry)| {
        *carry = simd.run(
            #[inline(always)]
            || join_stretch(simd, &basis, block, bits as u32, out),
        );
    });
    top.fill(0);
    for (index, carry) in carries.into_iter().enumerate() {
        let above = &mut out[limbs(block.len().min((index + 1) * stretch))..];
        add_signed_at(above, 0, (carry & i128::from(i64::MAX)) as i64);
        add_signed_at(above, 63, (carry >> 63) as i64);
    }
}

/// With `y_i = c / (P / p_i)` modulo `p_i`, the sum of `y_i P / p_i` is `c + kP`. So the sum of
/// `y_i / p_i` is within 1/4 of `k`, and rounding it in floating point finds `k`.
struct Basis {
    /// What turns a residue into `y_i`.
    scale: [f64; 4],
    /// `P / p_i`.
    cofactors: [[u64; 4]; 4],
    /// `-kP`.
    multiples: [[u64; 4]; 9],
}

impl Basis {
    fn new(levels: u32) -> Self {
        let others = |lane: usize| (1..4).map(move |i| PRIMES[(lane + i) % 4]);
        let cofactors = from_fn(|lane| {
            let mut product = [1, 0, 0, 0];
            others(lane).for_each(|p| _ = mul_limb_assign(&mut product, p));
            product
        });
        let multiples = from_fn(|k| {
            let mut multiple = [0; 4];
            sub_mul_limb(&mut multiple, &cofactors[0], k as u64 * PRIMES[0]);
            multiple
        });
        let scale = lanes(|lane, p| {
            pow_mod(others(lane).fold(1 << levels, |product, q| mul_mod(product, q, p)), p - 2, p)
        });
        Self { scale, cofactors, multiples }
    }
}

/// Writes the digits' own bits and returns the carry, which is below `2^(199 - bits) <= 2^126`.
#[inline(always)]
fn join_stretch<S: Simd>(
    simd: S,
    basis: &Basis,
    block: &[S::V],
    bits: u32,
    out: &mut [u64],
) -> i128 {
    const INTEGERS: f64 = (1_u64 << 52) as f64;
    let (field, scale) = (Field::new(simd), simd.load(&basis.scale));
    let extra = (bits - 64) % 64;
    let (mut carry, mut pending, mut filled, mut written) = (0_i128, 0_u64, 0_u32, 0);
    for (index, batch) in block.as_chunks::<16>().0.iter().enumerate() {
        if stops_before(index * 64, 64) {
            return 0;
        }
        // A residue of size 2 gives a product of size 7/8, so `0 < y_i < 2 p_i` and `k <= 8`.
        let (mut ys, mut ks) = ([[0.0; 4]; 16], [[0.0; 4]; 4]);
        for (group, four) in batch.as_chunks::<4>().0.iter().enumerate() {
            let mut fractions = *four;
            for (i, fraction) in fractions.iter_mut().enumerate() {
                let y = field.mul(*fraction, scale) + field.primes;
                ys[4 * group + i] = (y + simd.splat(INTEGERS)).to_array();
                *fraction = y * field.reciprocals;
            }
            let [a, b, c, d] = Vector::transpose(fractions);
            ks[group] = ((a + b) + (c + d) + simd.splat(INTEGERS)).to_array();
        }
        for (y, k) in ys.iter().zip(ks.as_flattened()) {
            let y = y.map(|y| u128::from(y.to_bits() - INTEGERS.to_bits()));
            let multiple = basis.multiples[k.to_bits() as usize % 16].map(u128::from);
            let column = |j: usize| {
                (0..4).fold(multiple[j], |sum, i| sum + y[i] * u128::from(basis.cofactors[i][j]))
            };
            let first = column(0) + u128::from(carry as u64);
            let second = (column(1) + (first >> 64)) as i128 + (carry >> 64);
            let rest =
                (column(2) as i128 + (second >> 64)).wrapping_add((multiple[3] << 64) as i128);
            let (first, second) = (first as u64, second as u64);
            carry = rest << (64 - extra) | i128::from(second >> extra);

            let digit = u128::from(first) << (filled % 64) | u128::from(pending);
            out[written] = digit as u64;
            let above = u128::from(second & ((1 << extra) - 1)) << (filled % 64) | digit >> 64;
            (pending, filled, written) = (above as u64, filled + extra, written + 1);
            if filled >= 64 {
                out[written] = pending;
                (pending, filled, written) = ((above >> 64) as u64, filled - 64, written + 1);
            }
        }
    }
    carry
}
