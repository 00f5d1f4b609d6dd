//! Arithmetic modulo four primes at once, one in each lane, on integers held in doubles.
//!
//! Residues are signed and loosely reduced. Sizes below are in units of the lane's prime `p`. Since
//! `p < 0.99 * 2^50`, every integer of size up to 8 is a double, so sums that stay there are exact.

use std::array::from_fn;
use std::sync::LazyLock;

use crate::cpu::{Simd, Vector};
use crate::tree::Node;

/// `2^ORDER` divides each `p - 1`.
pub const ORDER: u32 = 36;

pub const PRIMES: [u64; 4] =
    [16216 << ORDER | 1, 16201 << ORDER | 1, 16186 << ORDER | 1, 16170 << ORDER | 1];

/// A quadratic non-residue of each prime.
pub const NON_RESIDUES: [u64; 4] = [3, 3, 3, 19];

#[derive(Clone, Copy)]
pub struct Field<V> {
    pub primes: V,
    pub reciprocals: V,
}

impl<V: Vector> Field<V> {
    #[inline(always)]
    pub fn new(simd: impl Simd<V = V>) -> Self {
        Self {
            primes: simd.load(&PRIMES.map(|p| p as f64)),
            reciprocals: simd.load(&PRIMES.map(|p| 1.0 / p as f64)),
        }
    }

    /// A residue of size at most 1/2, up to a part in `2^48`, for `x` of size at most 8.
    #[inline(always)]
    pub fn reduce(self, x: V) -> V {
        x.sub_product((x * self.reciprocals).round(), self.primes)
    }

    /// The product of `x`, of size `a <= 8`, and a reduced `w`. Its size is at most `1/2 + 3a/16`.
    ///
    /// The quotient is below `0.99 a 2^49`, and is estimated with three roundings of relative size
    /// `2^-53`, so to within `3a/16`. Rounding it to an integer adds 1/2.
    #[inline(always)]
    pub fn mul(self, x: V, w: V) -> V {
        V::remainder(x, w, (x * w * self.reciprocals).round(), self.primes)
    }

    /// A reduced product.
    #[inline(always)]
    pub fn mul_reduced(self, x: V, w: V) -> V {
        self.reduce(self.mul(x, w))
    }
}

pub fn mul_mod(a: u64, b: u64, p: u64) -> u64 {
    (u128::from(a) * u128::from(b) % u128::from(p)) as u64
}

pub fn pow_mod(base: u64, exponent: u64, p: u64) -> u64 {
    (0..64 - exponent.leading_zeros()).rev().fold(1, |power, bit| {
        mul_mod(mul_mod(power, power, p), if exponent >> bit & 1 == 1 { base } else { 1 }, p)
    })
}

/// The reduced form of `residue(lane, p)` in each lane.
pub fn lanes(residue: impl Fn(usize, u64) -> u64) -> [f64; 4] {
    from_fn(|lane| {
        let p = PRIMES[lane];
        let value = residue(lane, p) % p;
        value as f64 - if value > p / 2 { p as f64 } else { 0.0 }
    })
}

/// Factors from which any node's root of unity is made, so that no table grows with the operands.
///
/// With `e(t)` for `t` of a turn, node `k` at depth `d` of the tree over `X^n + 1` stands for
/// `X^(n / 2^d) - w^4`, where `w` is `e(2^-(d + 3))` times `e(2^-(j + 3))` for each bit `j` of `k`.
/// Its grandchildren have `w`, `-w`, `iw` and `-iw` in place of `w^4`.
pub struct Roots {
    /// `e(2^-j)`.
    turns: Vec<[f64; 4]>,
    /// The factor that each value of each byte of `k` brings.
    bytes: [Vec<[f64; 4]>; 4],
}

impl Roots {
    /// The roots for splitting, or their inverses for merging.
    pub fn get(split: bool) -> &'static Self {
        static BOTH: LazyLock<[Roots; 2]> = LazyLock::new(|| [false, true].map(Roots::new));
        &BOTH[usize::from(split)]
    }

    fn new(split: bool) -> Self {
        let times = |a: [u64; 4], b: [u64; 4]| from_fn(|i| mul_mod(a[i], b[i], PRIMES[i]));
        let finest = from_fn(|i| {
            let (p, odd) = (PRIMES[i], PRIMES[i] >> ORDER);
            pow_mod(NON_RESIDUES[i], if split { odd } else { p - 1 - odd }, p)
        });
        let mut turns = vec![finest; ORDER as usize + 1];
        for j in (0..ORDER as usize).rev() {
            turns[j] = times(turns[j + 1], turns[j + 1]);
        }
        let reduced = |table: &[[u64; 4]]| table.iter().map(|x| lanes(|i, _| x[i])).collect();
        let bytes = from_fn(|byte| {
            let mut table = vec![[1; 4]];
            for &factor in &turns[8 * byte + 3..][..8] {
                table.extend(table.clone().into_iter().map(|x| times(x, factor)));
            }
            reduced(&table)
        });
        Self { turns: reduced(&turns), bytes }
    }

    /// A node's `w`.
    #[inline(always)]
    pub fn at<S: Simd>(&self, simd: S, node: Node) -> S::V {
        let (field, mut w) = (Field::new(simd), simd.load(&self.turns[node.depth as usize + 3]));
        for (byte, table) in self.bytes.iter().enumerate().take(node.depth.div_ceil(8) as usize) {
            w = field.mul_reduced(w, simd.load(&table[node.index >> (8 * byte) & 255]));
        }
        w
    }

    /// `w`, `w^2` and `iw` for the node `offset < 256` places after the one whose root is `first`.
    /// That node's index shares no bit with `offset`.
    #[inline(always)]
    pub fn after<S: Simd>(&self, simd: S, first: S::V, offset: usize) -> [S::V; 3] {
        let field = Field::new(simd);
        let w = field.mul_reduced(first, simd.load(&self.bytes[0][offset]));
        [w, field.mul_reduced(w, w), field.mul_reduced(w, simd.load(&self.turns[2]))]
    }
}
