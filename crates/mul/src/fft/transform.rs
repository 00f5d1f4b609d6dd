//! The complex transform's passes.
//!
//! An item is four consecutive coefficients. A leaf is a block of `4M` items. It is split in four,
//! transposed so that each lane holds one quarter, and split in four again, which leaves sixteen
//! polynomials of `M` coefficients to multiply directly.

use std::array::from_fn;

use super::butterfly::{
    Complex, Powers, broadcast, merge2, merge4, mul_modulo, split2, split4, spread, square_modulo,
};
use super::roots;
use crate::cpu::{Simd, Vector};
use crate::tree::{self, Node, Transform, with_degree};

#[derive(Clone, Copy)]
pub struct Fft<S> {
    pub simd: S,
    pub degree: usize,
}

/// The steps that depend on the degree.
#[derive(Clone, Copy)]
struct Leaves<S, const M: usize>(S);

type Leaf<V, const M: usize> = [[Complex<V>; M]; 4];

impl<S: Simd> Transform for Fft<S> {
    type Item = Complex<S::V>;

    fn degree(self) -> usize {
        self.degree
    }

    fn pass<const N: usize, const SPLIT: bool>(self, parts: [&mut [Self::Item]; N], node: Node) {
        let table = roots::at_depth(node.depth);
        self.simd.run(
            #[inline(always)]
            || pass::<S::V, N, SPLIT>(parts, &broadcast(self.simd, table, node.index)),
        );
    }

    fn forward(self, block: &mut [Self::Item], node: Node) {
        let (leaves, mut blocks) = (tree::leaves(self, block), 1);
        if tree::ways(leaves) == 2 {
            self.pass::<2, true>(tree::parts(block), node);
            blocks = 2;
        }
        while blocks < leaves {
            level::<S, true>(self.simd, block, node, blocks);
            blocks *= 4;
        }
        let first = node.descendant(leaves, 0);
        with_degree!(self.degree, [2, 3, 4, 5, 6, 7], |M| {
            Leaves::<S, M>(self.simd).outer::<true>(block, first);
            Leaves::<S, M>(self.simd).inner::<true>(block, first);
        });
    }

    fn multiply_back(self, block: &mut [Self::Item], other: Option<&[Self::Item]>, node: Node) {
        let mut blocks = tree::leaves(self, block);
        let first = node.descendant(blocks, 0);
        with_degree!(self.degree, [2, 3, 4, 5, 6, 7], |M| {
            Leaves::<S, M>(self.simd).multiply(block, other, first);
            Leaves::<S, M>(self.simd).inner::<false>(block, first);
            Leaves::<S, M>(self.simd).outer::<false>(block, first);
        });
        while blocks >= 4 {
            blocks /= 4;
            level::<S, false>(self.simd, block, node, blocks);
        }
        if blocks == 2 {
            self.pass::<2, false>(tree::parts(block), node);
        }
    }
}

#[inline(always)]
fn pass<V: Vector, const N: usize, const SPLIT: bool>(
    parts: [&mut [Complex<V>]; N],
    w: &Powers<V>,
) {
    tree::across(
        parts,
        #[inline(always)]
        |x| if SPLIT { split2(x, w[1]) } else { merge2(x, w[1]) },
        #[inline(always)]
        |x| if SPLIT { split4(x, w) } else { merge4(x, w) },
    );
}

/// A four-way pass over each of the `blocks` descendants of `node`.
fn level<S: Simd, const SPLIT: bool>(
    simd: S,
    data: &mut [Complex<S::V>],
    node: Node,
    blocks: usize,
) {
    let first = node.descendant(blocks, 0);
    let (table, len) = (roots::at_depth(first.depth), data.len() >> blocks.ilog2());
    simd.run(
        #[inline(always)]
        move || {
            for which in 0..blocks {
                let w = broadcast(simd, table, first.index + which);
                pass::<S::V, 4, SPLIT>(tree::parts(&mut data[which * len..][..len]), &w);
            }
        },
    );
}

/// Each step runs over all the leaves of a block, of which `first` is the first, before the next
/// step starts: one leaf is too little work to hide the latencies.
impl<S: Simd, const M: usize> Leaves<S, M> {
    /// The split that ends in a transposition, or its inverse.
    fn outer<const SPLIT: bool>(self, block: &mut [Complex<S::V>], first: Node) {
        let table = roots::at_depth(first.depth);
        self.0.run(
            #[inline(always)]
            move || {
                for (which, [a, b, c, d]) in leaves::<_, M>(block).iter_mut().enumerate() {
                    let w = broadcast(self.0, table, first.index + which);
                    for i in 0..M {
                        let x = [a[i], b[i], c[i], d[i]];
                        [a[i], b[i], c[i], d[i]] =
                            if SPLIT { transpose(split4(x, &w)) } else { merge4(transpose(x), &w) };
                    }
                }
            },
        );
    }

    /// The split within lanes, or its inverse. Coefficient `k` is at `leaf[k % 4][k / 4]`.
    fn inner<const SPLIT: bool>(self, block: &mut [Complex<S::V>], first: Node) {
        let table = &roots::at_depth(first.depth + 2)[first.index..];
        self.0.run(
            #[inline(always)]
            move || {
                for (leaf, roots) in leaves::<_, M>(block).iter_mut().zip(table) {
                    let w = spread(self.0, roots);
                    for i in 0..M {
                        let x = from_fn(|part| *at(leaf, part, i));
                        let y = if SPLIT { split4(x, &w) } else { merge4(x, &w) };
                        for (part, value) in y.into_iter().enumerate() {
                            *at(leaf, part, i) = value;
                        }
                    }
                }
            },
        );
    }

    fn multiply(self, block: &mut [Complex<S::V>], other: Option<&[Complex<S::V>]>, first: Node) {
        let table = &roots::at_depth(first.depth + 2)[first.index..];
        let other = other.map(|other| other.as_chunks::<M>().0.as_chunks::<4>().0);
        self.0.run(
            #[inline(always)]
            move || {
                for (which, (leaf, roots)) in
                    leaves::<_, M>(block).iter_mut().zip(table).enumerate()
                {
                    let [re, im] = spread(self.0, roots)[0];
                    let (minus_re, minus_im) = (self.0.splat(0.0) - re, self.0.splat(0.0) - im);
                    let moduli = [[re, im], [minus_re, minus_im], [minus_im, re], [im, minus_re]];
                    for (part, &r) in moduli.iter().enumerate() {
                        let x = polynomial(leaf, part);
                        let product = match other {
                            Some(other) => mul_modulo(&x, &polynomial(&other[which], part), r),
                            None => square_modulo(&x, r),
                        };
                        for (i, value) in product.into_iter().enumerate() {
                            *at(leaf, part, i) = value;
                        }
                    }
                }
            },
        );
    }
}

#[inline(always)]
fn leaves<V, const M: usize>(block: &mut [Complex<V>]) -> &mut [Leaf<V, M>] {
    block.as_chunks_mut::<M>().0.as_chunks_mut::<4>().0
}

/// Coefficient `i` of a transposed leaf's quarter `part`.
#[inline(always)]
fn at<V, const M: usize>(leaf: &mut Leaf<V, M>, part: usize, i: usize) -> &mut Complex<V> {
    let k = part * M + i;
    &mut leaf[k % 4][k / 4]
}

#[inline(always)]
fn polynomial<V: Copy, const M: usize>(leaf: &Leaf<V, M>, part: usize) -> [Complex<V>; M] {
    from_fn(|i| leaf[(part * M + i) % 4][(part * M + i) / 4])
}

#[inline(always)]
fn transpose<V: Vector>([a, b, c, d]: [Complex<V>; 4]) -> [Complex<V>; 4] {
    let (re, im) = (V::transpose([a[0], b[0], c[0], d[0]]), V::transpose([a[1], b[1], c[1], d[1]]));
    [[re[0], im[0]], [re[1], im[1]], [re[2], im[2]], [re[3], im[3]]]
}
