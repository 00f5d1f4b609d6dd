//! Parts of a tape as reals again, so that `real` can prove what no ball shows: that `sin π = 0`.

use std::cmp::Ordering;
use std::time::Duration;

use metric::Ball;
use ops::AppRationals;
use real::{Limits, Real};

use crate::tape::{Call, Id, Node, Tape};

// A question about a formula is a request of its own, which nothing can interrupt. These limits
// keep it brief.
const MOST_IN_A_CONSTANT: usize = 64;
const MOST_NODES: usize = 128;
const EXTRA_BITS: u64 = 1 << 11;
const MOST_BITS: u64 = 1 << 13;

fn brief() -> Limits {
    let limits = Limits::default().extra_bits(EXTRA_BITS).max_bits(MOST_BITS);
    limits.patience(Duration::MAX).threads(1).strict(true)
}

pub(crate) fn if_short<A: AppRationals>(x: Real<A>) -> Option<Real<A>> {
    x.is_formula(MOST_IN_A_CONSTANT).then_some(x)
}

/// The sign, if it is proven.
pub(crate) fn sign<A: AppRationals>(x: &Real<A>) -> Option<Ordering> {
    x.within(&brief()).sign().ok()
}

/// A ball of radius at most `2^k`, if one is proven.
pub(crate) fn enclose<A: AppRationals>(x: &Real<A>, k: i64) -> Option<Ball<A>> {
    x.within(&brief()).enclose(k).ok()
}

/// The value of a node where the first input is `at`, if that is a short formula in it and in the
/// tape's `constants`.
pub(crate) fn of_node<A: AppRationals>(
    tape: &Tape<A>,
    constants: &[Option<Real<A>>],
    node: Id,
    at: &Real<A>,
) -> Option<Real<A>> {
    let (mut needed, mut seen) = (vec![node], 0);
    while let Some(&id) = needed.get(seen).filter(|_| seen < MOST_NODES) {
        for operand in tape.operands(id) {
            if !needed.contains(&operand) {
                needed.push(operand);
            }
        }
        seen += 1;
    }
    if seen < needed.len() {
        return None;
    }
    needed.sort_unstable();
    let mut reals: Vec<Real<A>> = Vec::new();
    for &id in &needed {
        let real = |id: Id| &reals[needed.partition_point(|&earlier| earlier < id)];
        let value = match tape.nodes[id] {
            Node::Integer(n) => Real::from(n),
            Node::Constant(index) => constants[index].clone()?,
            Node::Input(0) => at.clone(),
            Node::Neg(x) => -real(x),
            Node::Add(x, y) => real(x) + real(y),
            Node::Sub(x, y) => real(x) - real(y),
            Node::Mul(x, y) => real(x) * real(y),
            Node::Div(x, y) => real(x) / real(y),
            Node::Apply(call) => {
                let Call { function, result, operands, .. } = &tape.calls[call];
                function.apply_all(operands.iter().map(|&id| real(id))).swap_remove(*result)
            }
            Node::Parameter(x, _) => real(x).clone(),
            Node::Input(_) | Node::Derivative(..) | Node::Select(..) | Node::Failed(_) => {
                return None;
            }
        };
        reals.push(value);
    }
    reals.pop()
}
