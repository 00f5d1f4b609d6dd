//! The number-theoretic transform, forced at sizes that ibig can check.

use ibig::IBig;
use ibig::ops::Abs;

use super::{Source, base, big, cpus, effort};
use crate::cpu::{Vector, dispatch};
use crate::ntt::field::{NON_RESIDUES, ORDER, PRIMES, Roots, mul_mod, pow_mod};
use crate::tree::Node;
use crate::{linear, ntt, thresholds};

#[test]
fn the_primes_are_as_stated() {
    for (p, witness) in PRIMES.into_iter().zip(NON_RESIDUES) {
        // By Proth's theorem, this also proves that `p` is prime.
        assert!(p % (1 << ORDER) == 1 && p >> ORDER < 1 << ORDER);
        assert_eq!(pow_mod(witness, p / 2, p), p - 1);
        assert!(100 * p < 99 << 50);
    }
    assert!(PRIMES.iter().map(|&p| (p as f64).log2()).sum::<f64>() > 199.5);
}

/// No product that a test can afford reaches the deep nodes.
#[test]
fn roots_fit_together_at_every_depth() {
    let mut source = Source::seeded(15);
    for (cpu, depth) in cpus().into_iter().flat_map(|cpu| (0..31).map(move |depth| (cpu, depth))) {
        for _ in 0..20 * effort() {
            let node = Node { depth, index: source.below(1 << depth) };
            for (lane, p) in PRIMES.into_iter().enumerate() {
                let root = |split: bool, node: Node| {
                    let w = dispatch!(cpu, |_, simd| Roots::get(split).at(simd, node).to_array());
                    (w[lane] as i64).rem_euclid(p as i64) as u64
                };
                let (w, modulus) = (root(true, node), |node| pow_mod(root(true, node), 4, p));
                assert_eq!(mul_mod(w, root(false, node), p), 1);
                assert_eq!(modulus(Node::ROOT), p - 1);
                assert_eq!(modulus(node.descendant(2, 0)), mul_mod(w, w, p));
                assert_eq!(modulus(node.descendant(2, 1)), p - mul_mod(w, w, p));
            }
        }
    }
}

fn wrapped(a: &[u64], b: &[u64], width: u64, threads: usize) -> [Vec<u64>; 2] {
    cpus().map(|cpu| {
        let mut result = Vec::new();
        let keep = |limbs: &mut [u64]| result = limbs.to_vec();
        dispatch!(cpu, |_, simd| ntt::wrapped(simd, a, b, width, threads, keep));
        result
    })
}

#[test]
fn every_size_at_its_limit() {
    let (mut source, mut len) = (Source::seeded(9), 2);
    while len < 9000 * effort().min(20) {
        // The result has three limbs more than the longest product of its size.
        len = wrapped(&[1], &[1], 64 * len as u64, 1)[0].len() - 3;
        for len in [len, len + 1] {
            let short = 1 + source.below(len / 2);
            let (ones, random) = (vec![u64::MAX; len], source.random(len));
            for limbs in [&ones, &random] {
                let half = &limbs[..len / 2];
                for (a, b) in [limbs.split_at(len / 2), limbs.split_at(short), (half, half)] {
                    let expected = big(a) * big(b);
                    for product in wrapped(a, b, 64 * len as u64, 1 + source.below(3)) {
                        assert!(big(&product) == expected, "{} by {} limbs", a.len(), b.len());
                    }
                }
            }
        }
        len += 1;
    }
}

#[test]
fn overflow_wraps_around_negated() {
    let mut source = Source::seeded(10);
    for len in [376, 1000, 3000] {
        for a in [vec![u64::MAX; len], source.random(len)] {
            for result in wrapped(&a, &a[1..], 64 * len as u64, 2) {
                let (product, width) = (big(&a) * big(&a[1..]), result.len() - 3);
                let expected =
                    IBig::from(&product % base(width)) - IBig::from(product / base(width));
                let half = IBig::from(base(width) >> 1);
                let error =
                    (IBig::from(big(&result)) - expected + &half) & IBig::from(base(width) - 1_u8);
                assert!((error - half).abs() < IBig::from(base(2)));
            }
        }
    }
}

/// Too long for ibig, so checked modulo three primes, and in closed form for all ones.
#[test]
fn either_side_of_the_switch_from_floating_point() {
    let mut source = Source::seeded(11);
    let residue = |limbs: &[u64], p: u64| crate::div_limb_assign(&mut limbs.to_vec(), p);
    let limit = (thresholds::NTT_BITS / 128) as usize;
    for len in [limit, limit * effort().min(16) + 1] {
        let (a, b, mut out) = (source.random(len), source.random(len), vec![0; 2 * len]);
        crate::mul(&mut out, &a, &b, 2);
        for p in [u64::MAX - 58, (1 << 61) - 1, (1 << 63) - 25] {
            assert_eq!(residue(&out, p), mul_mod(residue(&a, p), residue(&b, p), p));
        }
        // (B^n - 1)^2 + 2 (B^n - 1) = B^2n - 1.
        let ones = vec![u64::MAX; len];
        crate::mul(&mut out, &ones, &ones, 1);
        assert!(!linear::add_assign(&mut out, &ones) && !linear::add_assign(&mut out, &ones));
        assert!(out.iter().all(|&limb| limb == u64::MAX));
    }
}
