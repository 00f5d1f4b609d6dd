//! Schoolbook products, whole or cut off, in strips of up to eight limbs of one operand.
//!
//! A strip's running sum stays in registers, so a limb product costs no store. Column `i + j` is
//! where the product of `a[i]` and `b[j]` belongs.

use crate::cpu::{ROW, Rows, with_width};
use crate::stop::stops_before;

/// Repeats the body with a constant from 1 to 7, so that each copy has a row of known length.
macro_rules! for_short_rows {
    (|$len:ident| $body:block) => { for_short_rows!($len $body 1 2 3 4 5 6 7) };
    ($len:ident $body:block $($value:literal)*) => { $({ const $len: usize = $value; $body })* };
}

/// Sets `out`, of `a.len() + b.len()` limbs, to `a * b`. `b` is not empty, and best the shorter.
#[inline]
pub fn mul<R: Rows>(rows: R, out: &mut [u64], a: &[u64], b: &[u64]) {
    let first = (b.len() - 1) % ROW + 1;
    mul_by_short(rows, out, a, &b[..first]);
    for start in (first..b.len()).step_by(ROW) {
        if stops_before(0, a.len()) {
            return;
        }
        strip::<R, ROW, true>(rows, &mut out[start..], a, &b[start..]);
    }
}

/// As [`mul`], for `b` of at most [`ROW`] limbs. `out` may be longer.
#[inline(always)]
pub fn mul_by_short<R: Rows>(rows: R, out: &mut [u64], a: &[u64], b: &[u64]) {
    with_width!(b.len(), |K| strip::<R, K, false>(rows, out, a, b));
}

/// Sums columns `low..high` into `out[..high - low]`, dropping the carry out of the last.
///
/// `low < b.len() <= a.len() <= high <= a.len() + b.len()`, and `out` has [`ROW`] limbs to spare.
#[inline]
pub fn columns<R: Rows>(rows: R, out: &mut [u64], a: &[u64], b: &[u64], low: usize, high: usize) {
    let first = (b.len() - 1) % ROW + 1;
    with_width!(first, |K| cut_strip::<R, K, false>(rows, out, a, b, low));
    for start in (first..b.len()).step_by(ROW) {
        if stops_before((start / ROW).wrapping_mul(high - low), high - low) {
            return;
        }
        let (a, b) = (&a[..a.len().min(high - start)], &b[start..]);
        match low.checked_sub(start) {
            Some(low) => cut_strip::<R, ROW, true>(rows, out, a, b, low),
            None => strip::<R, ROW, true>(rows, &mut out[start - low..], a, b),
        }
    }
}

/// Sets `out`, of `2 * a.len()` limbs, to `a * a`. `a` is not empty.
pub fn square<R: Rows>(rows: R, out: &mut [u64], a: &[u64]) {
    // The products `a[i] * a[j]` with `i > j` are summed once and doubled.
    let first = (a.len() - 1) % ROW + 1;
    out[0] = 0;
    with_width!(first, |K| square_strip::<R, K, false>(rows, out, a));
    for start in (first..a.len()).step_by(ROW) {
        square_strip::<R, ROW, true>(rows, &mut out[2 * start..], &a[start..]);
    }
    let (mut shifted_out, mut carry) = (0, false);
    for (pair, &limb) in out.as_chunks_mut::<2>().0.iter_mut().zip(a) {
        let cross = u128::from(pair[0]) | u128::from(pair[1]) << 64;
        // A limb's square is at most `2^128 - 2^65 + 1`, so adding two bits cannot overflow.
        let diagonal = u128::from(limb).pow(2) + u128::from(shifted_out + u64::from(carry));
        let sum;
        (sum, carry) = (cross << 1).overflowing_add(diagonal);
        shifted_out = pair[1] >> 63;
        *pair = [sum as u64, (sum >> 64) as u64];
    }
}

/// Writes `a * b[..K]` to `out`, plus the first `a.len()` limbs that were there if `ADD`.
#[inline(never)]
fn strip<R: Rows, const K: usize, const ADD: bool>(rows: R, out: &mut [u64], a: &[u64], b: &[u64]) {
    finish::<R, K, ADD>(rows, out, [0; K], a, &b[..K]);
}

/// As [`strip`], for the columns from `low < a.len()` on.
#[inline(never)]
fn cut_strip<R: Rows, const K: usize, const ADD: bool>(
    rows: R,
    out: &mut [u64],
    a: &[u64],
    b: &[u64],
    low: usize,
) {
    let (b, mut sum) = (&b[..K], [0; K]);
    let (below, a) = a.split_at(low);
    // These rows all start in column `low`, and each is a limb longer than the one before.
    for_short_rows!(|LEN| {
        if LEN < K && K - LEN <= low {
            let x = below[low - (K - LEN)];
            sum[K - LEN - 1] = rows.row(0, &mut sum[K - LEN..], x, &b[K - LEN..]);
        }
    });
    finish::<R, K, ADD>(rows, out, sum, a, b);
}

/// As [`strip`] with `b = a`, for the products `a[i] * a[j]` with `i > j`. Leaves `out[0]` alone.
#[inline(never)]
fn square_strip<R: Rows, const K: usize, const ADD: bool>(rows: R, out: &mut [u64], a: &[u64]) {
    let ((b, a), (head, out), mut sum) = (a.split_at(K), out.split_at_mut(K), [0; K]);
    for_short_rows!(|LEN| {
        if LEN < K {
            let low = if ADD { head[LEN] } else { 0 };
            head[LEN] = rows.row(low, &mut sum[..LEN], b[LEN], &b[..LEN]);
        }
    });
    finish::<R, K, ADD>(rows, out, sum, a, b);
}

/// Runs the full rows of a strip and stores what is left of its sum.
#[inline(always)]
fn finish<R: Rows, const K: usize, const ADD: bool>(
    rows: R,
    out: &mut [u64],
    mut sum: [u64; K],
    a: &[u64],
    b: &[u64],
) {
    let (body, top) = out[..a.len() + K].split_at_mut(a.len());
    for (limb, &x) in body.iter_mut().zip(a) {
        *limb = rows.row(if ADD { *limb } else { 0 }, &mut sum, x, b);
    }
    top.copy_from_slice(&sum);
}
