use ibig::UBig;

use super::{Source, base, big, cpus, effort, largest_digits};
use crate::fft::plan::{Digits, Plan};
use crate::product::mul_on;
use crate::thresholds;
use crate::window::mul_window_on;

fn check_product(a: &[u64], b: &[u64], threads: usize) {
    let expected = big(a) * big(b);
    for cpu in cpus() {
        let mut out = vec![0xDEAD; a.len() + b.len()];
        mul_on(cpu, &mut out, a, b, threads);
        assert!(big(&out) == expected, "{} by {} limbs on {cpu:?}", a.len(), b.len());
    }
}

fn check_window(a: &[u64], b: &[u64], low: usize, len: usize) {
    let product = big(a) * big(b);
    // The least and greatest integers within 3/4 of the quotient.
    let (product, quarter) = (product << 2, UBig::from(1_u8) << low);
    let bounds = [&product + &quarter - 1_u8, product + quarter * 3_u8];
    let allowed = bounds.map(|value| (value >> (low + 2)) % base(len));
    for cpu in cpus() {
        let mut out = vec![0xDEAD; len];
        mul_window_on(cpu, &mut out, a, b, low as u64, 1);
        let sizes = (a.len(), b.len());
        assert!(allowed.contains(&big(&out)), "{len} limbs from bit {low} of {sizes:?} on {cpu:?}");
    }
}

#[test]
fn every_pair_of_short_lengths() {
    let mut source = Source::seeded(2);
    for (m, n) in (0..90).flat_map(|m| (0..=m).map(move |n| (m, n))) {
        check_product(&vec![u64::MAX; m], &vec![u64::MAX; n], 1);
        check_product(&source.operand(n), &source.operand(m), 1);
    }
}

#[test]
fn every_length_and_its_square() {
    let mut source = Source::seeded(3);
    for len in 0..(thresholds::FFT_PORTABLE + 50) * effort().min(8) {
        for a in [vec![u64::MAX; len], source.operand(len), source.random(len)] {
            check_product(&a, &a, 1);
            check_product(&a, &source.operand(len), 1);
        }
    }
}

#[test]
fn unbalanced_operands() {
    let mut source = Source::seeded(4);
    for _ in 0..150 * effort() {
        let short = 1 + source.below(2 * thresholds::FFT_PORTABLE);
        let long = short + source.below(20 * short);
        check_product(&source.operand(long), &source.operand(short), 1);
    }
}

/// Each transform size, filled to its last bit and one bit beyond, with random digits and with
/// the largest, which the first plan must refuse and the second must get right.
#[test]
fn every_transform_size_at_its_limit() {
    let (mut source, mut refused) = (Source::seeded(5), 0);
    let of_bits = |mut limbs: Vec<u64>, bits: u64| {
        limbs.truncate(bits.div_ceil(64) as usize);
        let top = limbs.last_mut().unwrap();
        *top = (*top | 1 << 63) >> (bits.wrapping_neg() % 64);
        limbs
    };
    let mut width = 64 * 64;
    while width < 600_000 * effort().min(20) as u64 {
        let plan = Plan::new(width / 2, width / 2, width, Digits::Typical);
        let full = ((plan.digits() - 1) * plan.bits) as u64;
        let len = full as usize / 64;
        for total in [full, full + 1] {
            for limbs in [source.random(len), vec![u64::MAX; len], largest_digits(len, plan.bits)] {
                let (a, b) = (of_bits(limbs.clone(), total / 2), of_bits(limbs, total - total / 2));
                check_product(&a, &b, 1);
            }
        }
        let safe = Plan::new(full / 2, full / 2, full, Digits::Any);
        refused += usize::from(safe.bits != plan.bits);
        let a = largest_digits(len / 2, safe.bits);
        check_product(&a, &a, 1);
        width = full + 1;
    }
    assert!(refused > 0);
}

#[test]
fn threads_change_nothing() {
    let mut source = Source::seeded(6);
    let len = 2 * thresholds::LIMBS_PER_THREAD;
    let (a, b) = (source.random(len), source.random(len + 77));
    check_product(&a, &b, 2);
    check_product(&a, &a, 3);
    check_product(&a, &b[..100], 0);
}

#[test]
fn windows_anywhere() {
    let mut source = Source::seeded(7);
    for (longest, cases) in [(4, 4000), (20, 8000), (120, 3000), (900, 500)] {
        for _ in 0..cases * effort() {
            let (m, n) = (source.below(longest + 1), source.below(longest + 1));
            let (a, b) = (source.operand(m), source.operand(n));
            let (low, len) = (source.below(64 * (m + n) + 130), source.below(m + n + 3));
            check_window(&a, &b, low, len);
            check_window(&a, &a, low, len);
        }
    }
}

#[test]
fn high_low_and_middle_products() {
    let mut source = Source::seeded(8);
    for n in (1..200).chain((200..2000).step_by(97)) {
        for a in [vec![u64::MAX; 2 * n], source.operand(2 * n)] {
            let b = if a[0] == u64::MAX { a[..n].to_vec() } else { source.operand(n) };
            let low = 64 * n - source.below(64);
            check_window(&a[..n], &b, low, n + 1);
            check_window(&a[..n], &b, 0, n);
            check_window(&a, &b, low, n);
        }
    }
}

#[test]
fn empty_windows() {
    for (len, low) in [1, 10, 100].into_iter().flat_map(|len| [(len, 0), (len, 1), (len, 64)]) {
        let a = vec![u64::MAX; len];
        check_window(&a, &a, low, 0);
    }
}

/// Limbs dropped from the long operand and bits that wrap around both lower the result.
#[test]
fn windows_far_from_both_ends() {
    let mut source = Source::seeded(13);
    for short in [60, thresholds::FFT_PORTABLE + 1] {
        for _ in 0..20 * effort() {
            let (a, b) = (source.operand(6 * short), source.operand(short));
            let low = 64 * 2 * short + source.below(64 * short);
            check_window(&a, &b, low, short + source.below(short));
        }
    }
}
