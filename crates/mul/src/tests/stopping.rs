//! Every long method asks whether to stop, soon does so, and leaves nothing spoiled.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::{Source, cpus};
use crate::cpu::dispatch;
use crate::ntt;
use crate::product::{mul, mul_on};
use crate::stop::{has_stopped, stoppable};
use crate::thresholds::POLL_WORDS;
use crate::window::mul_window_on;

/// Runs `product` with a signal that says yes once only, at question `stop_at`. Gives its result if
/// it ran to its end, and how many questions it asked.
fn run(stop_at: usize, product: &dyn Fn() -> Vec<u64>) -> (Option<Vec<u64>>, usize) {
    let (polls, mut result) = (AtomicUsize::new(0), Vec::new());
    let is_whole = stoppable(&|| polls.fetch_add(1, Relaxed) == stop_at, || result = product());
    (is_whole.then_some(result), polls.into_inner())
}

/// Checks that `product` asks at least `least` times, and can be stopped early, midway and late.
#[track_caller]
fn check(least: usize, threads: usize, product: &dyn Fn() -> Vec<u64>) {
    let (whole, polls) = run(usize::MAX, product);
    assert!(polls >= least, "only {polls} questions");
    for stop_at in [0, polls / 3, 2 * polls / 3, polls - 1] {
        let (result, asked) = run(stop_at, product);
        assert!(result.is_none() && (threads > 1 || asked == stop_at + 1));
    }
    assert!(whole == Some(product()));
}

#[test]
fn whole_products_and_windows_of_every_shape() {
    let long = Source::seeded(20).random(4 * POLL_WORDS);
    // The schoolbook, Karatsuba or a transform in pieces, and one transform.
    for (short, threads) in [(20, 1), (100, 1), (POLL_WORDS, 1), (POLL_WORDS, 2)] {
        let (a, b) = (&long[..], &long[1..=short]);
        for cpu in cpus() {
            check(2, threads, &|| {
                let mut out = vec![0; a.len() + b.len()];
                mul_on(cpu, &mut out, a, b, threads);
                out
            });
        }
        check(2, threads, &|| {
            let mut out = vec![0; a.len()];
            mul_window_on(cpus()[0], &mut out, a, b, 64 * short as u64, threads);
            out
        });
    }
}

#[test]
fn each_stage_of_the_modular_transform() {
    let a = Source::seeded(21).random(3 * POLL_WORDS);
    for threads in [1, 2] {
        // Cutting and joining each go over more than 8 times POLL_WORDS, and the transform asks too.
        check(20, threads, &|| {
            let mut out = Vec::new();
            let (width, keep) =
                (128 * a.len() as u64, |product: &mut [u64]| out = product.to_vec());
            dispatch!(cpus()[0], |_, simd| ntt::wrapped(simd, &a, &a, width, threads, keep));
            // What a stopped transform leaves is passed to nobody.
            assert_eq!(out.is_empty(), has_stopped());
            out
        });
    }
}

#[test]
fn a_signal_reaches_only_the_work_that_it_was_given() {
    let a = Source::seeded(22).random(POLL_WORDS);
    let square = || {
        let mut out = vec![0; 2 * a.len()];
        mul(&mut out, &a, &a, 1);
        out
    };
    let expected = square();
    assert!(!stoppable(&|| square() == expected, || drop(square())));
    let panicked = std::panic::catch_unwind(|| stoppable(&|| panic!("asked"), || drop(square())));
    assert!(panicked.is_err() && !has_stopped() && square() == expected);
}
