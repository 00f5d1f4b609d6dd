//! What nodes remember from one pass to the next.

use std::sync::Arc;

use ops::AppRationals;

use super::edge::Leeway;
use super::numeric::Numeric;
use super::{Evaluated, Number, Pass};
use crate::Real;
use crate::graph::{Compiled, Halt, Op, Program};

impl Pass<'_> {
    /// Evaluates `root`, starting from what earlier passes left in its graph.
    pub(super) fn run<A: AppRationals>(
        &mut self,
        root: &Real<A>,
    ) -> Result<Arc<Evaluated<A>>, Halt> {
        let (prec, mut known) = (self.prec, Vec::new());
        let compiled = Program::compile(std::slice::from_ref(root), |node| {
            if matches!(node.op(), Op::Integer(_) | Op::Ratio(_)) {
                return None;
            }
            let best = node.best().clone().filter(|best| best.serves(prec))?;
            known.push(Ok(match &best.number {
                Number::Ball(ball) if !ball.is_exact() => Number::Ball(ball.rounded(prec + 32)),
                exact => exact.clone(),
            }));
            Some(known.len() - 1)
        });
        let (inputs, keeper) = (known.iter().collect::<Vec<_>>(), compiled.keeper(self.memory()));
        let mut outputs = compiled.program.run(&mut Numeric::new(self), &inputs, keeper)?;
        Ok(self.memory().remember(root, outputs.remove(0)))
    }
}

impl<'a> Pass<'a> {
    pub(crate) fn memory(&self) -> Memory<'a> {
        Memory { prec: self.prec, leeway: self.leeway }
    }
}

/// How one pass leaves values in nodes.
#[derive(Clone, Copy)]
pub(crate) struct Memory<'a> {
    prec: i64,
    leeway: Option<&'a Leeway>,
}

impl<A: AppRationals> Compiled<'_, A> {
    /// Watches the steps of a pass, and keeps the values of the nodes that are held.
    pub fn keeper(&self, memory: Memory) -> impl FnMut(usize, &Number<A>) {
        move |step, number| {
            if let Ok(at) = self.held.binary_search_by_key(&step, |&(step, _)| step) {
                memory.remember(self.held[at].1, number.clone());
            }
        }
    }
}

impl Memory<'_> {
    /// Keeps `number` as the node's best value, unless it has a better one. Nothing is kept that
    /// may rest on an assumption, since a later request would take it for proven.
    pub(super) fn remember<A: AppRationals>(
        self,
        node: &Real<A>,
        number: Number<A>,
    ) -> Arc<Evaluated<A>> {
        let (fresh, mut best) = (Arc::new(Evaluated { number, prec: self.prec }), node.best());
        let is_better = fresh.number.exact().is_some()
            || !best.as_ref().is_some_and(|old| old.serves(self.prec + 1));
        if is_better && self.leeway.is_none_or(|leeway| leeway.assumptions() == 0) {
            *best = Some(Arc::clone(&fresh));
        }
        fresh
    }
}
