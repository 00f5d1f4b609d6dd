//! Products by a complex floating-point transform, exact by the bound in [`plan`].
//!
//! An operand's `2n` digits `d` become the polynomial with coefficients `d[j] + i d[n + j]`.
//! Multiplying such polynomials modulo `X^n - i` multiplies the digit polynomials modulo
//! `X^2n + 1`, so a product that overflows the digits wraps around with its sign changed.

mod butterfly;
pub mod plan;
pub mod roots;
mod transform;

use crate::cpu::{Simd, Vector};
use crate::linear::{add_assign, bit_len, trimmed};
use crate::tree::{self, Node, Task};
use crate::{scratch, stop, thresholds};
use plan::{Digits, Plan};
use transform::Fft;

/// See [`crate::product::wrapped`].
///
/// What wraps around is the sum `h` of the terms from `2n` on. The terms before are below `2^47`
/// in size, so they sum to less than `2^(w + 47)`, and `h` is within `2^47` of `a * b / 2^w`.
/// An operand has at most `operand_bits / bits + 1` digits, so with the plan's one digit to spare
/// each operand fits, and nothing wraps if they have `width` bits between them.
pub fn wrapped<S: Simd>(
    simd: S,
    a: &[u64],
    b: &[u64],
    width: u64,
    threads: usize,
    finish: impl FnOnce(&mut [u64]),
) {
    let mut finish = Some(finish);
    for digits in [Digits::Typical, Digits::Any] {
        let plan = Plan::new(bit_len(a), bit_len(b), width, digits);
        let square = std::ptr::eq(a, b);
        let second = if square { plan.limbs() } else { plan.digits().max(plan.limbs()) };
        scratch::with_aligned(plan.digits() + second, |words| {
            let (x, y) = words.split_at_mut(plan.digits());
            let mut norms = [0.0; 2];
            let jobs = [(a, &mut *x), (b, &mut *y)].into_iter().zip(&mut norms);
            stop::for_each(threads, jobs.take(2 - usize::from(square)), |((limbs, data), norm)| {
                *norm = cut(simd, &plan, limbs, data);
            });
            if !plan.is_exact(norms[0], norms[usize::from(!square)]) {
                return;
            }
            let task = if square { Task::Square } else { Task::Multiply(simd.vectors(y)) };
            run(simd, &plan, x, task, threads);
            if let Some(finish) = finish.take()
                && !stop::has_stopped()
            {
                let product = &mut y[..plan.limbs()];
                join(simd, &plan, x, product);
                finish(product);
            }
        });
        if finish.is_none() {
            return;
        }
    }
    unreachable!("the second plan is exact for any digits");
}

/// Passes `finish` the product of a long `a` and a short `b`, which is transformed only once.
pub fn in_pieces<S: Simd>(
    simd: S,
    a: &[u64],
    b: &[u64],
    threads: usize,
    finish: impl FnOnce(&[u64]),
) {
    let b_bits = bit_len(b);
    let count = a.len().div_ceil(b.len() * (thresholds::FFT_PIECES_RATIO - 1)).max(2);
    let piece_len = a.len().div_ceil(count);
    let piece_bits = 64 * piece_len as u64;
    let plan = Plan::new(piece_bits, b_bits, piece_bits + b_bits, Digits::Typical);
    let threads = threads.min(piece_len / thresholds::LIMBS_PER_THREAD);

    scratch::with_aligned(2 * plan.digits() + plan.limbs() + a.len() + b.len(), |words| {
        let (x, words) = words.split_at_mut(plan.digits());
        let (y, words) = words.split_at_mut(plan.digits());
        let (product, total) = words.split_at_mut(plan.limbs());
        let b_norm = cut(simd, &plan, b, y);
        run(simd, &plan, y, Task::Forward, threads);
        total.fill(0);
        for (index, piece) in a.chunks(piece_len).map(trimmed).enumerate() {
            if stop::stops_before(index * piece_len, piece_len) {
                return;
            }
            let mut add = |product: &mut [u64]| {
                add_assign(&mut total[index * piece_len..], trimmed(product));
            };
            if plan.is_exact(cut(simd, &plan, piece, x), b_norm) {
                let task = Task::MultiplyBySplit(simd.vectors(y));
                run(simd, &plan, x, task, threads);
                if stop::has_stopped() {
                    return;
                }
                join(simd, &plan, x, product);
                add(product);
            } else {
                wrapped(simd, piece, b, bit_len(piece) + b_bits, threads, add);
            }
        }
        finish(total);
    });
}

/// Fills `words` with the digits of `limbs` and starts their transform. Returns the sum of their
/// squares.
#[inline(never)]
pub fn cut<S: Simd>(simd: S, plan: &Plan, limbs: &[u64], words: &mut [u64]) -> f64 {
    let words = &mut words[..plan.digits()];
    let norm = simd.run(
        #[inline(always)]
        || {
            let read = simd.digit_reader(limbs, plan.bits);
            let groups = simd.vectors::<4>(words);
            let half = groups.len();
            let mut sums = [simd.splat(0.0); 4];
            for (index, group) in groups.iter_mut().enumerate() {
                let (re, im) = (read(index), read(half + index));
                *group = [re[0], im[0], re[1], im[1]];
                for (sum, digits) in sums.iter_mut().zip(*group) {
                    *sum = sum.add_product(digits, digits);
                }
            }
            ((sums[0] + sums[1]) + (sums[2] + sums[3])).to_array().iter().sum()
        },
    );
    tree::start(Fft { simd, degree: plan.degree }, simd.vectors(words), Node::ROOT);
    norm
}

pub fn run<S: Simd>(
    simd: S,
    plan: &Plan,
    words: &mut [u64],
    task: Task<[S::V; 2]>,
    threads: usize,
) {
    let transform = Fft { simd, degree: plan.degree };
    tree::finish(transform, simd.vectors(words), Node::ROOT, task, threads);
}

fn join<S: Simd>(simd: S, plan: &Plan, words: &mut [u64], out: &mut [u64]) {
    simd.join_digits(simd.vectors(words), 1.0 / (1_u64 << plan.levels) as f64, plan.bits, out);
}
