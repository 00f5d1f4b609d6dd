//! The floating-point transform's error bound assumes that its roots are within `0.92 * 2^-53`.

use ibig::IBig;

use super::Source;
use crate::fft::roots;

/// Fixed-point values here have this many bits after the point, of which the last 20 may be wrong.
const BITS: usize = 160;

fn arctan_of_reciprocal(n: u32) -> IBig {
    let term = |k: usize| (IBig::from(1) << BITS) / IBig::from(n).pow(2 * k + 1) / (2 * k + 1);
    (0..20).map(|k| term(2 * k) - term(2 * k + 1)).fold(IBig::from(0), |sum, pair| sum + pair)
}

/// The cosine and sine of an angle below 5.
fn on_circle(angle: &IBig) -> [IBig; 2] {
    (1..70).rev().fold([IBig::from(0), IBig::from(0)], |[re, im], k| {
        [(IBig::from(1) << BITS) - ((im * angle) >> BITS) / k, ((re * angle) >> BITS) / k]
    })
}

#[test]
fn the_tables_are_as_accurate_as_the_bound_assumes() {
    // Machin's formula.
    let right_angle = 8 * arctan_of_reciprocal(5) - 2 * arctan_of_reciprocal(239);
    let mut source = Source::seeded(12);
    for depth in 0..=18 {
        for _ in 0..60 * super::effort() {
            let node = source.below(1 << depth);
            let reversed = (0..depth).fold(0, |bits, j| 2 * bits + (node >> j & 1));
            for (power, entry) in (1_usize..).zip(roots::at_depth(depth)[node / 4].0) {
                let angle = (&right_angle * power * (1 + 4 * reversed)) >> (depth as usize + 2);
                let [re, im] = std::array::from_fn(|part| {
                    let stored = (entry[part][node % 4] * 2_f64.powi(100)) as i128;
                    let error = IBig::from(stored) - (&on_circle(&angle)[part] >> (BITS - 100));
                    error.to_f64() / 2_f64.powi(100 - 53)
                });
                assert!(re.hypot(im) < 0.92, "power {power} of node {node} at depth {depth}");
            }
        }
    }
}
