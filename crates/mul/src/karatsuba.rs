//! Karatsuba's three half-size products, between the schoolbook method and the transforms.

use std::ptr;

use crate::cpu::Rows;
use crate::linear::{add, add_assign, sub, sub_assign, trimmed};
use crate::stop::stops_before;
use crate::{basecase, scratch, thresholds};

/// Sets `out`, of `a.len() + b.len()` limbs, to `a * b`, where `a.len() >= b.len() > 0`.
#[inline]
pub fn mul(rows: impl Rows, out: &mut [u64], a: &[u64], b: &[u64]) {
    if is_basecase(a, b) {
        return schoolbook(rows, out, a, b);
    }
    // A level on `n` limbs holds at most `2n + 3` while the next works on `(n + 1) / 2`.
    let longest = a.len().min(2 * b.len());
    let spare = 4 * longest + 8 * longest.ilog2() as usize;
    scratch::with_limbs(spare, |spare| recurse(rows, out, a, b, spare));
}

#[inline]
fn is_basecase(a: &[u64], b: &[u64]) -> bool {
    b.len() < if ptr::eq(a, b) { thresholds::KARATSUBA_SQUARE } else { thresholds::KARATSUBA }
}

#[inline]
fn schoolbook(rows: impl Rows, out: &mut [u64], a: &[u64], b: &[u64]) {
    if b.len() >= thresholds::BASECASE_SQUARE && ptr::eq(a, b) {
        basecase::square(rows, out, a);
    } else {
        basecase::mul(rows, out, a, b);
    }
}

fn recurse(rows: impl Rows, out: &mut [u64], a: &[u64], b: &[u64], spare: &mut [u64]) {
    let half = a.len().div_ceil(2);
    if is_basecase(a, b) {
        return schoolbook(rows, out, a, b);
    } else if b.len() <= half {
        return in_pieces(rows, out, a, b, spare);
    }
    let ((a0, a1), (b0, b1)) = (a.split_at(half), b.split_at(half));
    let (cross, spare) = spare.split_at_mut(2 * half);
    let (middle, spare) = spare.split_at_mut(2 * half + 1);

    let (a_gap, b_gap) = middle[..2 * half].split_at_mut(half);
    let a_negative = distance(a_gap, a0, a1);
    let (b_negative, b_gap) =
        if ptr::eq(a, b) { (a_negative, &*a_gap) } else { (distance(b_gap, b0, b1), &*b_gap) };
    recurse(rows, cross, a_gap, b_gap, spare);
    let (low, high) = out.split_at_mut(2 * half);
    recurse(rows, low, a0, b0, spare);
    recurse(rows, high, a1, b1, spare);

    // a0 b1 + a1 b0 = a0 b0 + a1 b1 - (a0 - a1)(b0 - b1).
    middle[2 * half] = add(&mut middle[..2 * half], low, high).into();
    if a_negative == b_negative {
        sub_assign(middle, cross);
    } else {
        add_assign(middle, cross);
    }
    add_assign(&mut out[half..], trimmed(middle));
}

/// Multiplies `b` by pieces of `a` of its own length.
fn in_pieces(rows: impl Rows, out: &mut [u64], a: &[u64], b: &[u64], spare: &mut [u64]) {
    let (product, spare) = spare.split_at_mut(2 * b.len());
    out.fill(0);
    for (index, piece) in a.chunks(b.len()).enumerate() {
        if stops_before(index * b.len(), b.len()) {
            return;
        }
        let product = &mut product[..b.len() + piece.len()];
        recurse(rows, product, b, piece, spare);
        add_assign(&mut out[index * b.len()..], product);
    }
}

/// Sets `out` to `|x - y|` and tells whether `x < y`. `y` is no longer than `x`.
fn distance(out: &mut [u64], x: &[u64], y: &[u64]) -> bool {
    let (low, high) = x.split_at(y.len());
    let less = trimmed(high).is_empty() && low.iter().rev().lt(y.iter().rev());
    if less {
        sub(&mut out[..y.len()], y, low);
        out[y.len()..].fill(0);
    } else {
        sub(out, x, y);
    }
    less
}
