//! The walk that both transforms make over a tree of factors, depth first to stay in cache.
//!
//! A block holds a polynomial modulo its node, `X^n - r`. Splitting it gives its residues modulo
//! two or four factors of that, side by side. The splits end at polynomials of 2 to 7 coefficients,
//! which are multiplied directly. That is what offers four sizes between powers of two.

use crate::stop::{self, stops_before};
use crate::thresholds::POLL_WORDS;

/// Node `index` at depth `depth` has children `2 * index` and `2 * index + 1`.
#[derive(Clone, Copy)]
pub struct Node {
    pub depth: u32,
    pub index: usize,
}

impl Node {
    pub const ROOT: Self = Self { depth: 0, index: 0 };

    #[inline(always)]
    pub fn descendant(self, ways: usize, which: usize) -> Self {
        Self { depth: self.depth + ways.ilog2(), index: self.index * ways + which }
    }
}

/// The arithmetic of a transform.
pub trait Transform: Copy + Sync {
    type Item: Send + Sync;

    /// Blocks hold the degree times 4 times a power of two items.
    fn degree(self) -> usize;

    /// Splits a block into `N` parts, 2 or 4, or merges them to `N` times what was split.
    /// The parts may be any stretch of the block's, so long as it is the same of each.
    fn pass<const N: usize, const SPLIT: bool>(self, parts: [&mut [Self::Item]; N], node: Node);

    /// Splits a block that fits the cache, as far as the splits go.
    fn forward(self, block: &mut [Self::Item], node: Node);

    /// Multiplies a fully split block by another, or by itself, and merges it again.
    fn multiply_back(self, block: &mut [Self::Item], other: Option<&[Self::Item]>, node: Node);
}

/// What to do with a block.
pub enum Task<'a, T> {
    /// Split it fully.
    Forward,
    Square,
    /// Multiply it by a block in the same state as itself.
    Multiply(&'a mut [T]),
    /// Multiply it by a block that is fully split.
    MultiplyBySplit(&'a [T]),
}

impl<T> Task<'_, T> {
    /// Takes off the task for the first `len` items.
    fn take(&mut self, len: usize) -> Self {
        match self {
            Self::Forward => Self::Forward,
            Self::Square => Self::Square,
            Self::Multiply(other) => Self::Multiply(other.split_off_mut(..len).unwrap_or_default()),
            Self::MultiplyBySplit(other) => {
                Self::MultiplyBySplit(other.split_off(..len).unwrap_or_default())
            }
        }
    }
}

/// Blocks up to this size are transformed level by level.
const CACHED_BYTES: usize = 16 << 10;

/// How many leaves, of `4 * degree` items each, a block holds.
#[inline(always)]
pub fn leaves<T: Transform>(transform: T, block: &[T::Item]) -> usize {
    1 << (block.len().ilog2() - transform.degree().ilog2() - 2)
}

/// Into how many parts a block with this many leaves is split: two at most once, at the root.
#[inline(always)]
pub fn ways(leaves: usize) -> usize {
    if leaves.ilog2() % 2 == 1 { 2 } else { 4 }
}

/// Makes a block's first split, which [`finish`] expects to be done.
pub fn start<T: Transform>(transform: T, block: &mut [T::Item], node: Node) {
    if size_of_val(block) > CACHED_BYTES {
        pass::<T, true>(transform, block, node, 1);
    }
}

/// Does `task` on a block that has been through [`start`]. A product comes out multiplied by the
/// number of polynomials that the splits end in.
pub fn finish<T: Transform>(
    transform: T,
    block: &mut [T::Item],
    node: Node,
    mut task: Task<T::Item>,
    threads: usize,
) {
    if size_of_val(block) <= CACHED_BYTES {
        transform.forward(block, node);
        let other = match task {
            Task::Forward => return,
            Task::Square => None,
            Task::MultiplyBySplit(other) => Some(other),
            Task::Multiply(other) => {
                transform.forward(other, node);
                Some(&*other)
            }
        };
        return transform.multiply_back(block, other, node);
    }
    if stops_before(0, size_of_val(block) / 8) {
        return;
    }
    let (ways, merge) = (ways(leaves(transform, block)), !matches!(task, Task::Forward));
    let parts = block.chunks_exact_mut(block.len() / ways).enumerate();
    let jobs =
        parts.map(|(which, part)| (node.descendant(ways, which), task.take(part.len()), part));
    stop::for_each(threads, jobs, |(node, mut task, part)| {
        if let Task::Multiply(other) = &mut task {
            start(transform, other, node);
        }
        start(transform, part, node);
        finish(transform, part, node, task, threads / ways);
    });
    if merge {
        pass::<T, false>(transform, block, node, threads);
    }
}

fn pass<T: Transform, const SPLIT: bool>(
    transform: T,
    block: &mut [T::Item],
    node: Node,
    threads: usize,
) {
    // One pass is a small share of the work that the threads were counted for.
    let threads = threads.min(size_of_val(block) >> 21).max(1);
    match ways(leaves(transform, block)) {
        2 => shared_pass::<T, 2, SPLIT>(transform, block, node, threads),
        _ => shared_pass::<T, 4, SPLIT>(transform, block, node, threads),
    }
}

fn shared_pass<T: Transform, const N: usize, const SPLIT: bool>(
    transform: T,
    block: &mut [T::Item],
    node: Node,
    threads: usize,
) {
    let count = threads.max(size_of_val(block) / (8 * N * POLL_WORDS));
    let stretch = (block.len() / N).div_ceil(count);
    let mut parts = parts::<_, N>(block).map(|part| part.chunks_mut(stretch));
    let jobs = (0..count).map(|_| parts.each_mut().map(|part| part.next().unwrap_or_default()));
    stop::for_each(threads, jobs, |parts| {
        if !stops_before(0, size_of_val(parts[0]) / 8) {
            transform.pass::<N, SPLIT>(parts, node);
        }
    });
}

/// A block's `N` equal parts.
#[inline(always)]
pub fn parts<T, const N: usize>(mut block: &mut [T]) -> [&mut [T]; N] {
    let len = block.len() / N;
    std::array::from_fn(|_| {
        let part;
        (part, block) = std::mem::take(&mut block).split_at_mut(len);
        part
    })
}

/// Applies `butterfly` across two or four parts, item by item.
#[inline(always)]
pub fn across<T: Copy, const N: usize>(
    mut parts: [&mut [T]; N],
    butterfly2: impl Fn([T; 2]) -> [T; 2],
    butterfly4: impl Fn([T; 4]) -> [T; 4],
) {
    match &mut parts[..] {
        [a, b] => {
            for (a, b) in a.iter_mut().zip(b.iter_mut()) {
                [*a, *b] = butterfly2([*a, *b]);
            }
        }
        [a, b, c, d] => {
            for (((a, b), c), d) in
                a.iter_mut().zip(b.iter_mut()).zip(c.iter_mut()).zip(d.iter_mut())
            {
                [*a, *b, *c, *d] = butterfly4([*a, *b, *c, *d]);
            }
        }
        _ => unreachable!("blocks split two or four ways"),
    }
}

/// Evaluates the body with a constant equal to `$value`, which is one of those listed.
macro_rules! with_degree {
    ($value:expr, [$($case:literal),*], |$degree:ident| $body:expr) => {
        match $value {
            $($case => { const $degree: usize = $case; $body })*
            _ => unreachable!("no plan has this degree"),
        }
    };
}
pub(crate) use with_degree;

/// The least `degree * 2^levels` that is at least `points`, with a degree from 4 to 7.
#[inline]
pub fn round_up(points: u64) -> (usize, u32) {
    let levels = points.max(4).ilog2() - 2;
    match ((points - 1) >> levels) + 1 {
        8 => (4, levels + 1),
        degree => (degree as usize, levels),
    }
}
