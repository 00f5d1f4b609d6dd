//! The floating-point transform's error against its bound. Real errors are so far below 1/2 that a
//! wrong norm or a bound too small would still give right products.

use super::{Source, cpus, effort, largest_digits};
use crate::cpu::{Simd, dispatch};
use crate::fft::plan::{Digits, Plan};
use crate::tree::Task;
use crate::{fft, scratch};

/// The sum of the squares of the balanced digits, read bit by bit.
fn norm_squared(limbs: &[u64], bits: usize) -> f64 {
    let bit = |i: usize| limbs.get(i / 64).map_or(0, |limb| i128::from(limb >> (i % 64) & 1));
    let digit = |low: usize| {
        let unsigned: i128 = (0..bits).map(|i| bit(low + i) << i).sum();
        unsigned - (bit(low + bits - 1) << bits) + low.checked_sub(1).map_or(0, bit)
    };
    (0..=64 * limbs.len()).step_by(bits).map(|low| digit(low).pow(2)).sum::<i128>() as f64
}

/// Checks the product of `a` with itself, found as a square and as any other product.
fn check(plan: &Plan, a: &[u64]) {
    let expected = norm_squared(a, plan.bits);
    for (cpu, square) in cpus().into_iter().flat_map(|cpu| [(cpu, false), (cpu, true)]) {
        scratch::with_aligned(2 * plan.digits(), |words| {
            let (x, y) = words.split_at_mut(plan.digits());
            dispatch!(cpu, |_, simd| {
                for words in [&mut *x, &mut *y] {
                    assert!((fft::cut(simd, plan, a, words) / expected - 1.0).abs() < 1e-10);
                }
                let task = if square { Task::Square } else { Task::Multiply(simd.vectors(y)) };
                fft::run(simd, plan, x, task, 1);
            });
            let terms = x.iter().map(|&word| f64::from_bits(word) / f64::from(1 << plan.levels));
            let error = terms.map(|term| (term - term.round()).abs()).fold(0.0, f64::max);
            // The bound is proportional to each norm, so this says that it is at least the error.
            let scaled = expected / (2.0 * error);
            assert!(!plan.is_exact(scaled, scaled), "an error of {error} with {plan:?} on {cpu:?}");
        });
    }
}

#[test]
fn norms_are_measured_and_errors_stay_below_the_bound() {
    let (mut source, mut len) = (Source::seeded(14), 20);
    while len < 5000 * effort().min(20) {
        let bits = 64 * len as u64;
        let plan = Plan::new(bits, bits, 2 * bits, Digits::Typical);
        // Equal digits put all their weight on few frequencies, and make the largest terms.
        for a in [source.random(len), largest_digits(len, plan.bits)] {
            check(&plan, &a);
        }
        len += len / 8;
    }
}
