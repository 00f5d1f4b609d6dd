//! What nodes remember from one pass to the next.

use std::sync::Arc;

use ops::AppRationals;

use super::numeric::Numeric;
use crate::Real;
use crate::graph::{Compiled, Halt, Op, Program};
use crate::pass::{Evaluated, Leeway, Number, Pass};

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
            // One result of several may have been found for the sake of another.
            let (holder, index) = match node.op() {
                Op::Part(index) => (&node.operands()[0], *index),
                _ => (node, 0),
            };
            let best = holder.best().clone().filter(|best| best.serves(prec))?;
            known.push(Ok(
                match index.checked_sub(1).map_or(&best.number, |index| &best.others[index]) {
                    Number::Ball(ball) if !ball.is_exact() => Number::Ball(ball.rounded(prec + 32)),
                    exact => exact.clone(),
                },
            ));
            Some(known.len() - 1)
        });
        let (inputs, mut keeper) =
            (known.iter().collect::<Vec<_>>(), compiled.keeper(self.memory()));
        let mut outputs = compiled
            .program
            .run(&mut Numeric::new(self), &inputs, |step, all| keeper(step, &mut all.iter()))?;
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
    pub fn keeper(
        &self,
        memory: Memory,
    ) -> impl FnMut(usize, &mut dyn Iterator<Item = &Number<A>>) {
        move |step, numbers| {
            if let Ok(at) = self.with_handles.binary_search_by_key(&step, |&(step, _)| step)
                && let Some(first) = numbers.next()
            {
                memory.remember_all(
                    self.with_handles[at].1,
                    first.clone(),
                    numbers.cloned().collect(),
                );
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
        self.remember_all(node, number, Vec::new())
    }

    fn remember_all<A: AppRationals>(
        self,
        node: &Real<A>,
        number: Number<A>,
        others: Vec<Number<A>>,
    ) -> Arc<Evaluated<A>> {
        let fresh = Arc::new(Evaluated { number, others, prec: self.prec });
        let mut best = node.best();
        let is_better =
            fresh.serves(i64::MAX) || !best.as_ref().is_some_and(|old| old.serves(self.prec + 1));
        if is_better && self.leeway.is_none_or(|leeway| leeway.assumptions() == 0) {
            *best = Some(Arc::clone(&fresh));
        }
        fresh
    }
}
