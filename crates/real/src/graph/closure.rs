//! Closures over reals, turned into programs.

use std::fmt;
use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use ops::AppRationals;

use super::{Halt, Semantics};
use super::{Op, Program, Real};
use crate::fault::Outcome;

/// The operations that a closure applies to its parameters, ready to be run on other values.
///
/// Its inputs are the parameters, and then the values that the closure captured.
pub struct Closure<A: AppRationals> {
    pub(super) program: Program<A>,
}

/// A closure's parameters are numbered after those of every closure around it.
static VARIABLES: AtomicU64 = AtomicU64::new(1);

/// The greatest height of a short formula.
const SHORT: u32 = 5;
/// How many of the values captured before it each one is compared with.
const RECENT: usize = 16;

/// Whether two values are the same short formula of built-in operations.
fn same_formula<A: AppRationals>(x: &Real<A>, y: &Real<A>) -> bool {
    let same_op = match (x.op(), y.op()) {
        (Op::Integer(a), Op::Integer(b)) => a == b,
        (Op::Ratio(a), Op::Ratio(b)) => a == b,
        (Op::Neg, Op::Neg) => true,
        (Op::Arithmetic(a), Op::Arithmetic(b)) => a == b,
        (Op::Apply(a), Op::Apply(b)) => a.is_listed() && a.id() == b.id(),
        _ => false,
    };
    let mut operands = x.operands().iter().zip(y.operands());
    same_op && x.height() <= SHORT && operands.all(|(x, y)| same_formula(x, y))
}

impl<A: AppRationals> Real<A> {
    /// Whether this is a constant made of at most `most` built-in operations, written out.
    #[doc(hidden)]
    pub fn is_formula(&self, most: usize) -> bool {
        let (mut nodes, mut seen) = (vec![self], 0);
        while let Some(node) = nodes.pop() {
            seen += 1;
            let is_built_in = match node.op() {
                Op::Apply(function) => function.is_listed(),
                op => !matches!(op, Op::Variable),
            };
            if seen > most || !is_built_in {
                return false;
            }
            nodes.extend(node.operands());
        }
        true
    }
}

impl<A: AppRationals> Closure<A> {
    /// Calls `body` once, on `arity` variables, and records what it does to them.
    ///
    /// Also returns the largest parts that do not depend on the variables. An operation made from
    /// the function takes those as operands, so that they are evaluated once, outside it.
    pub fn trace(
        arity: usize,
        body: impl FnOnce(&[Real<A>]) -> Vec<Real<A>>,
    ) -> (Self, Vec<Real<A>>) {
        let (own, results) = traced(arity, body);
        compiled!(fn(Range<u64>, &[Real<A>]) -> (Closure<A>, Vec<Real<A>>) = Closure::capturing)(
            own, &results,
        )
    }

    fn capturing(own: Range<u64>, results: &[Real<A>]) -> (Self, Vec<Real<A>>) {
        let (first, arity) = (own.start, (own.end - own.start) as usize);
        let mut captured = Vec::new();
        let compiled = Program::compile(results, |node| match node.op() {
            Op::Variable if own.contains(&node.scope()) => Some((node.scope() - first) as usize),
            Op::Integer(_) | Op::Ratio(_) => None,
            _ if node.scope() >= first => None,
            _ => {
                // A short formula that is written twice is one input, and so is known to be one
                // number.
                let recent = captured.len().saturating_sub(RECENT)..captured.len();
                let twin = recent.into_iter().find(|&index| same_formula(node, &captured[index]));
                if twin.is_none() {
                    captured.push(node.clone());
                }
                Some(arity + twin.unwrap_or(captured.len() - 1))
            }
        });
        (Self { program: compiled.program }, captured)
    }

    /// The same for a closure that captures nothing: its constants are a part of it.
    pub fn whole(arity: usize, body: impl FnOnce(&[Real<A>]) -> Vec<Real<A>>) -> Self {
        let (own, results) = traced(arity, body);
        compiled!(fn(Range<u64>, &[Real<A>]) -> Closure<A> = Closure::closed)(own, &results)
    }

    fn closed(own: Range<u64>, results: &[Real<A>]) -> Self {
        let compiled = Program::compile(results, |node| {
            let is_parameter = matches!(node.op(), Op::Variable) && own.contains(&node.scope());
            is_parameter.then(|| (node.scope() - own.start) as usize)
        });
        Self { program: compiled.program }
    }

    /// How many results it has.
    pub fn results(&self) -> usize {
        self.program.outputs.len()
    }

    /// Applies the function to `inputs`, with the meaning that `semantics` gives each operation.
    ///
    /// # Errors
    ///
    /// The first that `semantics` reports.
    ///
    /// # Panics
    ///
    /// If there are fewer inputs than parameters and captured values.
    pub fn run<S: Semantics<A>>(
        &self,
        semantics: &mut S,
        inputs: &[&Outcome<S::Value>],
    ) -> Result<Vec<S::Value>, Halt> {
        self.program.run(semantics, inputs, |_, _| ()).map(|outputs| outputs.into_vec())
    }
}

/// The numbers of some new variables, and what `body` makes of those.
fn traced<A: AppRationals>(
    arity: usize,
    body: impl FnOnce(&[Real<A>]) -> Vec<Real<A>>,
) -> (Range<u64>, Vec<Real<A>>) {
    let first = VARIABLES.fetch_add(arity as u64, Relaxed);
    let own = first..first + arity as u64;
    let results = body(&own.clone().map(Real::variable).collect::<Vec<_>>());
    (own, results)
}

impl<A: AppRationals> fmt::Debug for Closure<A> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Closure").field("steps", &self.program.steps.len()).finish_non_exhaustive()
    }
}
