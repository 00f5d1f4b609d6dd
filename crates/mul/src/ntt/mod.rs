//! Products by a number-theoretic transform modulo four 50-bit primes.
//!
//! It does about twice the arithmetic of the floating-point transform for each word, but its digits
//! do not shrink as the operands grow and it keeps no large table. So it takes the longest operands.

mod digits;
pub mod field;
mod transform;

use crate::cpu::Simd;
use crate::tree::{self, Node, Task};
use crate::{scratch, stop};
use transform::Ntt;

/// The product of the primes is above `2^199`; a convolution's terms stay below a quarter of that.
const TERM_BITS: u32 = 197;

/// See [`crate::product::wrapped`].
///
/// The digit polynomials are multiplied modulo `X^n + 1`. A term of the result is a signed sum of
/// at most `n` products of digits, so it is below `n 4^bits <= 2^TERM_BITS`. The terms that do not
/// wrap sum to less than `2^(w + 128)`, so those that do are within `2^128` of `a * b / 2^w`.
pub fn wrapped<S: Simd>(
    simd: S,
    a: &[u64],
    b: &[u64],
    width: u64,
    threads: usize,
    finish: impl FnOnce(&mut [u64]),
) {
    // These digit widths reach past 2^40 bits. Beyond, the memory would not be there.
    let (bits, degree, levels) = (80..=94)
        .rev()
        .map(|bits| {
            let (degree, levels) = tree::round_up(width.div_ceil(bits).max(256));
            (bits, degree, levels)
        })
        .find(|&(bits, degree, levels)| {
            (degree as u64) << levels <= 1 << (TERM_BITS - 2 * bits as u32)
        })
        .filter(|&(_, _, levels)| levels + 3 <= field::ORDER)
        .expect("operands of under 2^40 bits");
    let points = degree << levels;
    let limbs = points / 64 * bits as usize + 3;
    let square = std::ptr::eq(a, b);
    let second = if square { limbs } else { 4 * points };
    scratch::with_aligned(4 * points + second, |words| {
        let (x, y) = words.split_at_mut(4 * points);
        let x = simd.vectors::<1>(x).as_flattened_mut();
        let (transform, other) = (Ntt { simd, degree }, simd.vectors::<1>(y).as_flattened_mut());
        let jobs = [(a, &mut *x), (b, &mut *other)].into_iter().take(if square { 1 } else { 2 });
        stop::for_each(threads, jobs, |(limbs, block)| {
            digits::cut(simd, limbs, bits, block);
            tree::start(transform, block, Node::ROOT);
        });
        let task = if square { Task::Square } else { Task::Multiply(other) };
        tree::finish(transform, x, Node::ROOT, task, threads);
        if !stop::has_stopped() {
            digits::join(simd, x, levels, bits, &mut y[..limbs], threads);
        }
        if !stop::has_stopped() {
            finish(&mut y[..limbs]);
        }
    });
}
