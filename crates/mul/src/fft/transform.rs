//! The walk down and up the tree of factors of `X^n - i`, depth first so that it stays in cache.
//!
//! A block holds a polynomial modulo its node, four coefficients to a vector. A leaf is a block of
//! `4M` vectors. It is split in four, transposed so that each lane holds one quarter, and split in
//! four again, which leaves sixteen polynomials of `M` coefficients to multiply directly.

use super::butterfly::{self, Complex, Powers, broadcast, merge2, merge4, split2, split4, spread};
use super::roots;
use crate::cpu::{Simd, Vector};
use crate::parallel;

type Block<S> = [Complex<<S as Simd>::V>];
type Leaf<V, const M: usize> = [[Complex<V>; M]; 4];

#[derive(Clone, Copy)]
struct Node {
    depth: u32,
    index: usize,
}

impl Node {
    const ROOT: Self = Self { depth: 0, index: 0 };

    fn descendant(self, ways: usize, which: usize) -> Self {
        Self { depth: self.depth + ways.ilog2(), index: self.index * ways + which }
    }
}

/// What a walk does with the block that it is given.
pub enum Task<'a, V> {
    /// Leaves it transformed.
    Transform,
    /// Squares it.
    Square,
    /// Multiplies it by a block that is already transformed.
    Multiply(&'a [Complex<V>]),
}

impl<V> Task<'_, V> {
    fn part(&self, which: usize, len: usize) -> Self {
        match self {
            Self::Transform => Self::Transform,
            Self::Square => Self::Square,
            Self::Multiply(other) => Self::Multiply(&other[which * len..][..len]),
        }
    }
}

/// Does `task` on `4 * degree * 2^k` vectors. Products come out multiplied by `16 * 2^k`.
pub fn run<S: Simd>(simd: S, degree: usize, data: &mut Block<S>, task: Task<S::V>, threads: usize) {
    let walk = match degree {
        4 => walk::<S, 4>,
        5 => walk::<S, 5>,
        6 => walk::<S, 6>,
        7 => walk::<S, 7>,
        _ => unreachable!("plans use degrees 4 to 7"),
    };
    walk(simd, data, Node::ROOT, task, threads);
}

fn walk<S: Simd, const M: usize>(
    simd: S,
    data: &mut Block<S>,
    node: Node,
    task: Task<S::V>,
    threads: usize,
) {
    let leaves = data.len() / (4 * M);
    if leaves == 1 {
        return walk_leaves::<S, M>(simd, data, node, task);
    }
    let ways = if leaves.ilog2() % 2 == 1 { 2 } else { 4 };
    pass::<S, true>(simd, data, node, ways);
    if leaves == ways {
        walk_leaves::<S, M>(simd, data, node.descendant(ways, 0), task.part(0, data.len()));
    } else {
        let len = data.len() / ways;
        parallel::for_each(threads, data.chunks_exact_mut(len).enumerate(), |(which, part)| {
            let node = node.descendant(ways, which);
            walk::<S, M>(simd, part, node, task.part(which, len), threads / ways);
        });
    }
    if !matches!(task, Task::Transform) {
        pass::<S, false>(simd, data, node, ways);
    }
}

/// Splits a block into two or four, or merges it back.
#[inline(always)]
fn pass<S: Simd, const SPLIT: bool>(simd: S, data: &mut Block<S>, node: Node, ways: usize) {
    let table = roots::at_depth(node.depth);
    simd.run(
        #[inline(always)]
        || {
            let w = broadcast(simd, table, node.index);
            if ways == 4 {
                return pass4::<S::V, SPLIT>(data, &w);
            }
            let (low, high) = data.split_at_mut(data.len() / 2);
            for (x, y) in low.iter_mut().zip(high) {
                [*x, *y] = if SPLIT { split2([*x, *y], w[1]) } else { merge2([*x, *y], w[1]) };
            }
        },
    );
}

#[inline(always)]
fn pass4<V: Vector, const SPLIT: bool>(data: &mut [Complex<V>], w: &Powers<V>) {
    let len = data.len() / 4;
    let (low, high) = data.split_at_mut(2 * len);
    let ((a, b), (c, d)) = (low.split_at_mut(len), high.split_at_mut(len));
    for (((a, b), c), d) in a.iter_mut().zip(b).zip(c).zip(d) {
        let x = [*a, *b, *c, *d];
        [*a, *b, *c, *d] = if SPLIT { split4(x, w) } else { merge4(x, w) };
    }
}

/// Does `task` on neighbouring leaves, of which `first` is the first.
#[inline(never)]
fn walk_leaves<S: Simd, const M: usize>(
    simd: S,
    data: &mut Block<S>,
    first: Node,
    task: Task<S::V>,
) {
    let (outer, inner) = (roots::at_depth(first.depth), roots::at_depth(first.depth + 2));
    let leaves = data.as_chunks_mut::<M>().0.as_chunks_mut::<4>().0;
    simd.run(
        #[inline(always)]
        || {
            for (which, leaf) in leaves.iter_mut().enumerate() {
                let index = first.index + which;
                let mut lanes = split_leaf(leaf, &broadcast(simd, outer, index));
                let w = spread(simd, &inner[index]);
                pass4::<S::V, true>(lanes.as_flattened_mut(), &w);
                let other = match task {
                    Task::Transform => {
                        *leaf = lanes;
                        continue;
                    }
                    Task::Square => &lanes[..],
                    Task::Multiply(other) => &other.as_chunks::<M>().0[4 * which..][..4],
                };
                let [re, im] = w[0];
                let (minus_re, minus_im) = (simd.splat(0.0) - re, simd.splat(0.0) - im);
                let moduli = [[re, im], [minus_re, minus_im], [minus_im, re], [im, minus_re]];
                for i in 0..4 {
                    leaf[i] = butterfly::mul_modulo(&lanes[i], &other[i], moduli[i]);
                }
                pass4::<S::V, false>(leaf.as_flattened_mut(), &w);
                *leaf = merge_leaf(leaf, &broadcast(simd, outer, index));
            }
        },
    );
}

/// Splits a leaf in four, and gives each quarter a lane.
#[inline(always)]
fn split_leaf<V: Vector, const M: usize>(leaf: &Leaf<V, M>, w: &Powers<V>) -> Leaf<V, M> {
    let mut lanes = *leaf;
    for (i, four) in lanes.as_flattened_mut().as_chunks_mut::<4>().0.iter_mut().enumerate() {
        *four = transpose(split4([leaf[0][i], leaf[1][i], leaf[2][i], leaf[3][i]], w));
    }
    lanes
}

/// Four times the inverse of [`split_leaf`].
#[inline(always)]
fn merge_leaf<V: Vector, const M: usize>(lanes: &Leaf<V, M>, w: &Powers<V>) -> Leaf<V, M> {
    let mut leaf = *lanes;
    for (i, four) in lanes.as_flattened().as_chunks::<4>().0.iter().enumerate() {
        [leaf[0][i], leaf[1][i], leaf[2][i], leaf[3][i]] = merge4(transpose(*four), w);
    }
    leaf
}

#[inline(always)]
fn transpose<V: Vector>([a, b, c, d]: [Complex<V>; 4]) -> [Complex<V>; 4] {
    let (re, im) = (V::transpose([a[0], b[0], c[0], d[0]]), V::transpose([a[1], b[1], c[1], d[1]]));
    [[re[0], im[0]], [re[1], im[1]], [re[2], im[2]], [re[3], im[3]]]
}
