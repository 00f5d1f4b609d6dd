//! A range of a product's bits, for less than the whole product costs.

use crate::cpu::{Cpu, ROW, Rows, Simd, dispatch};
use crate::limb::{increment, limb_at};
use crate::linear::{bit_len, trimmed};
use crate::shift::shr;
use crate::{basecase, product, scratch, thresholds};

/// Sets `out` to an integer within 3/4 of `a * b / 2^low`, modulo `2^(64 * out.len())`.
///
/// So the result is exact if the quotient is whole, and is never negative before it is reduced.
/// Where two integers qualify, the choice may depend on the processor, but not on `threads`.
///
/// ```
/// let mut high = [0];
/// exact_mul::mul_window(&mut high, &[1, 0, 6], &[1, 7], 193, 1);
/// assert_eq!(high, [21]);
/// ```
#[inline]
pub fn mul_window(out: &mut [u64], a: &[u64], b: &[u64], low: u64, threads: usize) {
    mul_window_on(Cpu::detect(), out, a, b, low, threads);
}

pub fn mul_window_on(cpu: Cpu, out: &mut [u64], a: &[u64], b: &[u64], low: u64, threads: usize) {
    let (a, b) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    dispatch!(cpu, |rows, simd| match (a.len(), b.len()) {
        (..=SHORT, 1..=ROW) if low / 64 + (out.len() as u64) < SHORT_BUFFER as u64 - 1 => {
            short(rows, out, a, b, low as usize)
        }
        _ => choose(rows, simd, out, a, b, low, threads),
    })
}

const SHORT: usize = thresholds::SHORT_WINDOW;
const SHORT_BUFFER: usize = 2 * SHORT + 6;

/// Operands so short that finding what to leave out would cost more than it saves.
#[inline(always)]
fn short(rows: impl Rows, out: &mut [u64], a: &[u64], b: &[u64], low: usize) {
    let mut product = [0; SHORT_BUFFER];
    basecase::mul_by_short(rows, &mut product[1..], a, b);
    round_short(out, &product, low);
}

/// The window, rounded to nearest, of the value in `padded[1..]`, which reaches past it. The zero
/// limb below that value gives every window a bit to round by.
#[inline(always)]
fn round_short(out: &mut [u64], padded: &[u64; SHORT_BUFFER], low: usize) {
    let mut carry = padded[low.div_ceil(64)] >> ((low + 63) % 64) & 1 == 1;
    for (limb, pair) in out.iter_mut().zip(padded[low / 64 + 1..].windows(2)) {
        let bits = pair[0] >> (low % 64) | pair[1] << 1 << (63 - low % 64);
        (*limb, carry) = bits.overflowing_add(carry.into());
    }
}

#[inline(never)]
fn choose<S: Simd>(
    rows: impl Rows,
    simd: S,
    out: &mut [u64],
    a: &[u64],
    b: &[u64],
    low: u64,
    threads: usize,
) {
    let total = a.len() + b.len();
    if out.is_empty() || a.is_empty() || b.is_empty() || low / 64 > total as u64 {
        return out.fill(0);
    }
    // With `B = 2^64`, a column holds at most `n` products, `n` being the shorter length, so the
    // columns below `cut` sum to less than `n (B - 1)^2 B^cut / (B - 1) < n B^(cut + 1)`.
    // That is at most `2^low / 4`, and rounding adds 1/2.
    let shorter = a.len().min(b.len());
    let guard = 64 + 2 + if shorter <= 16 { 4 } else { u64::from(shorter.ilog2() + 1) };
    let cut = (low.saturating_sub(guard) / 64) as usize;
    let high = total.min(low.div_ceil(64) as usize + out.len());

    // Limbs that reach no column in `cut..high` are dropped. If `a` and `b` are one slice, they
    // still are afterwards. An operand's dropped low limbs take less than `B^(cut + 1) <= 2^low /
    // 64` from the product.
    let (a, b) = (&a[..a.len().min(high)], &b[..b.len().min(high)]);
    let (skip_a, skip_b) = (cut.saturating_sub(b.len() - 1), cut.saturating_sub(a.len() - 1));
    if skip_a >= a.len() {
        return out.fill(0);
    }
    let (a, b, skipped) = (&a[skip_a..], &b[skip_b..], skip_a + skip_b);
    let (a, b) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    // Skipping leaves `cut - skipped` at most `b.len() - 1`. It is not negative: when both skips
    // are positive it is the number of columns above `cut`.
    let (cut, high, low) = (cut - skipped, high - skipped, low - 64 * skipped as u64);
    let high = high.min(a.len() + b.len());

    let offset = low - 64 * cut as u64;
    if (offset / 64) as usize + out.len() + ROW + 2 <= SHORT_BUFFER {
        // The columns past `high` hold zeros, or lie above the window.
        let mut sum = [0; SHORT_BUFFER];
        basecase::columns(rows, &mut sum[1..], a, b, cut, high);
        round_short(out, &sum, offset as usize);
    } else if !product::wants_transform::<S>(a.len(), b.len())
        || is_narrow::<S>(a.len(), b.len(), cut, high)
    {
        scratch::with_limbs(high - cut + ROW, |sum| {
            basecase::columns(rows, sum, a, b, cut, high);
            shr(out, &sum[..high - cut], offset);
            round_up(out, &sum[..high - cut], offset);
        });
    } else {
        by_transform(simd, out, trimmed(a), trimmed(b), low, threads);
    }
}

/// Whether summing columns `cut..high` beats a transform.
fn is_narrow<S: Simd>(long: usize, short: usize, cut: usize, high: usize) -> bool {
    let [long, short, cut, high] = [long, short, cut, high].map(|limbs| limbs as f64);
    let above = (long + short - high).min(short);
    let products = long * short - (cut * cut + above * above) / 2.0;
    products < (long + short - cut.min(above)) * S::FFT_COST as f64
}

#[inline(never)]
fn by_transform(simd: impl Simd, out: &mut [u64], a: &[u64], b: &[u64], low: u64, threads: usize) {
    if a.is_empty() || b.is_empty() {
        return out.fill(0);
    }
    let (a_bits, b_bits) = (bit_len(a), bit_len(b));
    let total = a_bits + b_bits;
    // Bits past `width` may wrap around, since they land below the window: `h` in `wrapped` is
    // less than `2^(low - 3) + 2^128 <= 2^low * 3/16` in size. With the `2^low / 32` that the
    // caller's dropped limbs may have taken, that is below `2^low / 4`, and rounding adds 1/2.
    let high = low + 64 * out.len() as u64;
    let width = high.max((total + 3).saturating_sub(low)).max(a_bits).max(b_bits);
    let finish = |out: &mut [u64], product: &[u64]| {
        product::copy_out(out, product, low);
        round_up(out, product, low);
    };
    if low >= 132 && width < total {
        product::wrapped(simd, a, b, width, threads, |wrapped| finish(out, wrapped));
    } else {
        product::whole(simd, a, b, threads, |product| finish(out, product));
    }
}

/// Turns the low limbs of `value / 2^low` rounded down into those of it rounded to nearest.
#[inline(always)]
fn round_up(out: &mut [u64], value: &[u64], low: u64) {
    if let (Some(half), [lowest, rest @ ..]) = (low.checked_sub(1), out) {
        let carry;
        (*lowest, carry) = lowest.overflowing_add(limb_at(value, half) & 1);
        if carry {
            increment(rest);
        }
    }
}
