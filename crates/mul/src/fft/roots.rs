//! Tables of roots of unity, computed in integer arithmetic so that no maths library is trusted.
//!
//! The transform splits `X^n - i` along a binary tree. Node `k` at depth `d` stands for
//! `X^(n / 2^d) - r`, where `r` is `(1/4 + reverse(k)) / 2^d` of a turn and `reverse` mirrors `d`
//! bits. Its table entry holds `w`, `w^2` and `w^3` for the fourth root `w` of `r` with the least
//! angle. Its four grandchildren have `w`, `-w`, `iw` and `-iw` in place of `r`.
//!
//! Errors are distances in the complex plane, so an error of `e` in both parts counts as
//! `sqrt(2) e`. Each entry is within `0.92 u` of the truth, where `u = 2^-53`. The fixed-point
//! value is within `106 * 2^-62 < 0.208 u`. Rounding a part of size at most 1 moves it by at most
//! `u / 2`, which adds `sqrt(2) u / 2 < 0.708 u`.

use std::sync::OnceLock;

/// The entries of four neighbouring nodes, by power, then real or imaginary part, then node.
#[derive(Clone, Copy)]
#[repr(align(64))]
pub struct Roots(pub [[[f64; 4]; 2]; 3]);

/// The entries at one depth.
#[inline]
pub fn at_depth(depth: u32) -> &'static [Roots] {
    static TABLES: [OnceLock<Vec<Roots>>; 32] = [const { OnceLock::new() }; 32];
    TABLES[depth as usize].get_or_init(|| build(depth))
}

fn build(depth: u32) -> Vec<Roots> {
    // `w` is `(1 + 4 reverse(k)) / 2^(depth + 2)` of a right angle. The high and low bits of `k`
    // add their own shares of that, so two short tables of factors are enough.
    let low_bits = depth.min(2).max(depth / 2);
    let reverse = |k: u64| k.reverse_bits() >> 1 >> (63 - depth);
    let factor = |steps: u64| Fixed::on_circle(steps, depth + 2);
    let mut low: Vec<Fixed> = (0..1 << low_bits).map(|k| factor(4 * reverse(k))).collect();
    low.resize(low.len().max(4), low[0]);

    let mut table = Vec::with_capacity((1_usize << depth).div_ceil(4));
    for k in 0..1 << (depth - low_bits) {
        let high = factor(1 + 4 * reverse(k << low_bits));
        table.extend(low.chunks_exact(4).map(|four| {
            let mut roots = Roots([[[0.0; 4]; 2]; 3]);
            for (node, &low) in four.iter().enumerate() {
                // Errors, in units of 2^-62: 16 in each factor, 34 in `w`, 70 and 106 in its powers.
                let w = high.times(low);
                let square = w.times(w);
                for (entry, power) in roots.0.iter_mut().zip([w, square, square.times(w)]) {
                    entry[0][node] = power.re as f64 / ONE as f64;
                    entry[1][node] = power.im as f64 / ONE as f64;
                }
            }
            roots
        }));
    }
    table
}

const ONE: i64 = 1 << 62;

/// `pi / 2` in units of `2^-62`, rounded to nearest.
const RIGHT_ANGLE: i128 = 0x6487_ED51_10B4_611A;

/// A complex number in units of `2^-62`.
#[derive(Clone, Copy)]
struct Fixed {
    re: i64,
    im: i64,
}

impl Fixed {
    /// The point at `steps / 2^scale < 1` of a right angle, within 16 units.
    fn on_circle(steps: u64, scale: u32) -> Self {
        // Horner's rule for `exp(ix)`. The angle is off by under 1.5 units and the series' tail by
        // under 0.1. A step errs by under 2 units in each part, from a floor and a division, and so
        // by under `2 sqrt(2) < 2.83` in all. Step `j` is scaled by `x^(j-1) / (j-1)!`, which sums
        // to less than `exp(pi/2) < 4.82`. The total is below `1.5 + 0.1 + 2.83 * 4.82 < 15.3`.
        let x = (RIGHT_ANGLE * i128::from(steps)) >> scale;
        let times_x = |part: i64| ((x * i128::from(part)) >> 62) as i64;
        (1..=25).rev().fold(Self { re: ONE, im: 0 }, |z, j| Self {
            re: ONE - times_x(z.im) / j,
            im: times_x(z.re) / j,
        })
    }

    /// Adds under 2 units to the sum of the factors' errors: `sqrt(2)` from the two floors, and
    /// next to nothing from the product of the errors.
    fn times(self, other: Self) -> Self {
        let [a, b, c, d] = [self.re, self.im, other.re, other.im].map(i128::from);
        Self { re: ((a * c - b * d) >> 62) as i64, im: ((a * d + b * c) >> 62) as i64 }
    }
}
