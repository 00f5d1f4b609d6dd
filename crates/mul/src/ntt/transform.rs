//! The modular transform's passes. An item is one coefficient, modulo all four primes.
//!
//! Sizes are in units of the prime, as in [`Field`]. Splitting keeps them at most 3, and merging
//! at most 2.

use super::field::{Field, Roots};
use crate::cpu::{Simd, Vector};
use crate::tree::{self, Node, Transform, with_degree};

#[derive(Clone, Copy)]
pub struct Ntt<S> {
    pub simd: S,
    pub degree: usize,
}

/// The most nodes at one depth of a block that fits the cache.
const NODES: usize = 32;

impl<S: Simd> Transform for Ntt<S> {
    type Item = S::V;

    fn degree(self) -> usize {
        self.degree
    }

    fn pass<const N: usize, const SPLIT: bool>(self, parts: [&mut [S::V]; N], node: Node) {
        let (simd, roots) = (self.simd, Roots::get(SPLIT));
        simd.run(
            #[inline(always)]
            || {
                pass::<_, N, SPLIT>(
                    Field::new(simd),
                    parts,
                    roots.after(simd, roots.at(simd, node), 0),
                )
            },
        );
    }

    fn forward(self, block: &mut [S::V], node: Node) {
        let (leaves, mut blocks) = (tree::leaves(self, block), 1);
        if tree::ways(leaves) == 2 {
            self.pass::<2, true>(tree::parts(block), node);
            blocks = 2;
        }
        while blocks <= leaves {
            level::<S, true>(self.simd, block, node, blocks);
            blocks *= 4;
        }
    }

    fn multiply_back(self, block: &mut [S::V], other: Option<&[S::V]>, node: Node) {
        let (simd, leaves) = (self.simd, tree::leaves(self, block));
        with_degree!(self.degree, [4, 5, 6, 7], |M| multiply::<S, M>(simd, block, other, node));
        let mut blocks = 4 * leaves;
        while blocks >= 4 {
            blocks /= 4;
            level::<S, false>(simd, block, node, blocks);
        }
        if blocks == 2 {
            self.pass::<2, false>(tree::parts(block), node);
        }
    }
}

/// Multiplies the polynomials that the splits of `node` end in.
fn multiply<S: Simd, const M: usize>(
    simd: S,
    block: &mut [S::V],
    other: Option<&[S::V]>,
    node: Node,
) {
    simd.run(
        #[inline(always)]
        || {
            let (field, zero) = (Field::new(simd), simd.splat(0.0));
            let roots = level_roots(simd, Roots::get(true), node, block.len() / (4 * M));
            let other = other.map(|other| other.as_chunks::<M>().0);
            for (which, x) in block.as_chunks_mut::<M>().0.iter_mut().enumerate() {
                let root = roots[which / 4][which & 2];
                let r = if which % 2 == 0 { root } else { zero - root };
                *x = mul_modulo(field, *x, *other.map_or(&*x, |other| &other[which]), r);
            }
        },
    );
}

/// The roots of the `blocks` descendants of `node`.
#[inline(always)]
fn level_roots<S: Simd>(simd: S, roots: &Roots, node: Node, blocks: usize) -> [[S::V; 3]; NODES] {
    let first = roots.at(simd, node.descendant(blocks, 0));
    let mut all = [[first; 3]; NODES];
    for (offset, entry) in all[..blocks].iter_mut().enumerate() {
        *entry = roots.after(simd, first, offset);
    }
    all
}

/// A four-way pass over each of the `blocks` descendants of `node`.
fn level<S: Simd, const SPLIT: bool>(simd: S, data: &mut [S::V], node: Node, blocks: usize) {
    simd.run(
        #[inline(always)]
        move || {
            let roots = level_roots(simd, Roots::get(SPLIT), node, blocks);
            for (block, w) in data.chunks_exact_mut(data.len() / blocks).zip(&roots) {
                pass::<_, 4, SPLIT>(Field::new(simd), tree::parts(block), *w);
            }
        },
    );
}

#[inline(always)]
fn pass<V: Vector, const N: usize, const SPLIT: bool>(
    field: Field<V>,
    parts: [&mut [V]; N],
    [w, square, rotated]: [V; 3],
) {
    tree::across(
        parts,
        #[inline(always)]
        |[a, b]| {
            if SPLIT {
                // Sizes: 1/2 and 1.07.
                let (a, b) = (field.reduce(a), field.mul(b, square));
                [a + b, a - b]
            } else {
                // Sizes: 1/2 and 1.25.
                [field.reduce(a + b), field.mul(a - b, square)]
            }
        },
        #[inline(always)]
        |[a, b, c, d]| {
            if SPLIT {
                // Sizes: `a` 1/2; `c` and `d` 1.07; `b + d` 4.07, so its product 1.27; in all 2.84.
                let (a, c, d) = (field.reduce(a), field.mul(c, square), field.mul(d, square));
                let (sum, difference) = (field.mul(b + d, w), field.mul(b - d, rotated));
                [a + c + sum, a + c - sum, a - c + difference, a - c - difference]
            } else {
                // Sizes: the sum of four 8, so its product 2; `low` and `high` 1.25.
                let (low, high) = (field.mul(a - b, w), field.mul(c - d, rotated));
                [
                    field.reduce((a + b) + (c + d)),
                    field.reduce(low + high),
                    field.mul((a + b) - (c + d), square),
                    field.mul(low - high, square),
                ]
            }
        },
    );
}

/// `x * y` modulo `X^M - r`, reduced, for `M <= 7`.
#[inline(always)]
fn mul_modulo<V: Vector, const M: usize>(
    field: Field<V>,
    mut x: [V; M],
    mut y: [V; M],
    r: V,
) -> [V; M] {
    let mut wrapped = y;
    for i in 0..M {
        (x[i], y[i]) = (field.reduce(x[i]), field.reduce(y[i]));
        wrapped[i] = field.mul(y[i], r);
    }
    // Sizes: `wrapped` 0.6, so each product 0.62, and their sum 4.4.
    let mut product = x;
    macro_rules! coefficients {
        ($($k:literal)*) => {$(
            if $k < M {
                let mut sum = field.mul(y[$k % M], x[0]);
                for i in 1..M {
                    sum = sum + field.mul(if i > $k { wrapped[$k + M - i] } else { y[$k - i] }, x[i]);
                }
                product[$k % M] = field.reduce(sum);
            }
        )*};
    }
    coefficients!(0 1 2 3 4 5 6);
    product
}
