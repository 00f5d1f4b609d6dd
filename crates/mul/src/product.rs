//! Whole products: the choice of method.

use crate::cpu::{Cpu, ROW, Rows, Simd, dispatch};
use crate::linear::{bit_len, trimmed};
use crate::shift::shr;
use crate::stop::stops_before;
use crate::thresholds::POLL_WORDS;
use crate::{basecase, fft, karatsuba, ntt, thresholds};

const FFT_MOST_LIMBS: usize = (thresholds::NTT_BITS / 64) as usize;

/// Sets `out` to `a * b`, on up to `threads` threads.
///
/// Passing the same slice twice squares it, which is faster. Panics unless `out` has
/// `a.len() + b.len()` limbs.
#[inline]
pub fn mul(out: &mut [u64], a: &[u64], b: &[u64], threads: usize) {
    mul_on(Cpu::detect(), out, a, b, threads);
}

pub fn mul_on(cpu: Cpu, out: &mut [u64], a: &[u64], b: &[u64], threads: usize) {
    assert_eq!(out.len(), a.len() + b.len());
    dispatch!(cpu, |rows, simd| choose(rows, simd, out, a, b, threads))
}

#[inline(always)]
fn choose<S: Simd>(
    rows: impl Rows,
    simd: S,
    out: &mut [u64],
    a: &[u64],
    b: &[u64],
    threads: usize,
) {
    let (a, b) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    if b.is_empty() {
        out.fill(0);
    } else if b.len() <= ROW {
        basecase::mul_by_short(rows, out, a, b);
    } else {
        long(rows, simd, out, a, b, threads);
    }
}

#[inline(never)]
fn long<S: Simd>(rows: impl Rows, simd: S, out: &mut [u64], a: &[u64], b: &[u64], threads: usize) {
    if !wants_transform::<S>(a.len(), b.len()) {
        karatsuba::mul(rows, out, a, b);
    } else {
        whole(simd, trimmed(a), trimmed(b), threads, |product| copy_out(out, product, 0));
    }
}

/// [`shr`] for the result of a transform, which may be so long that copying it must be stoppable.
pub fn copy_out(out: &mut [u64], product: &[u64], low: u64) {
    for (low, stretch) in (low..).step_by(64 * POLL_WORDS).zip(out.chunks_mut(POLL_WORDS)) {
        if stops_before(0, stretch.len()) {
            return;
        }
        shr(stretch, product, low);
    }
}

/// Whether a transform, whose cost goes by the sum of the lengths, beats a method whose cost goes
/// by their product.
#[inline(always)]
pub fn wants_transform<S: Simd>(long: usize, short: usize) -> bool {
    short >= S::FFT_LIMBS
        || short > S::FFT_LIMBS / 2
            && long.saturating_mul(2 * short - S::FFT_LIMBS) >= S::FFT_LIMBS * short
}

/// Passes `finish` the product, found by a transform.
#[inline(never)]
pub fn whole(simd: impl Simd, a: &[u64], b: &[u64], threads: usize, finish: impl FnOnce(&[u64])) {
    let (a, b) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    if b.is_empty() {
        finish(&[]);
    } else if a.len().min(FFT_MOST_LIMBS) / thresholds::FFT_PIECES_RATIO >= b.len() {
        fft::in_pieces(simd, a, b, threads, finish);
    } else {
        wrapped(simd, a, b, bit_len(a) + bit_len(b), threads, |product| finish(product));
    }
}

/// Passes `finish` the product wrapped around at some `w >= width` bits: in two's complement, a
/// number congruent to `a * b - h` modulo `2^w`, where `|h - a * b / 2^w| < 2^128`.
///
/// If the operands have at most `width` bits between them, it is the product itself. Neither may
/// be zero or have more than `width` bits. A product that is stopped does not call `finish`.
pub fn wrapped(
    simd: impl Simd,
    a: &[u64],
    b: &[u64],
    width: u64,
    threads: usize,
    finish: impl FnOnce(&mut [u64]),
) {
    let threads = threads.min((width / 64) as usize / thresholds::LIMBS_PER_THREAD);
    if width <= thresholds::NTT_BITS {
        fft::wrapped(simd, a, b, width, threads, finish);
    } else {
        ntt::wrapped(simd, a, b, width, threads, finish);
    }
}
