//! What nodes remember from one pass to the next.

use std::sync::Arc;

use ops::AppRationals;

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
            known.push(match &best.number {
                Number::Ball(ball) if !ball.is_exact() => Number::Ball(ball.rounded(prec + 32)),
                exact => exact.clone(),
            });
            Some(known.len() - 1)
        });
        let inputs: Vec<&Number<A>> = known.iter().collect();
        let mut outputs =
            compiled.program.run(&mut Numeric::new(self), &inputs, compiled.keeper(prec))?;
        Ok(remember(root, outputs.remove(0), prec))
    }
}

impl<A: AppRationals> Compiled<'_, A> {
    /// Watches the steps of a pass at `prec`, and keeps the values of the nodes that are held.
    pub fn keeper(&self, prec: i64) -> impl FnMut(usize, &Number<A>) {
        let mut held = self.held.iter().peekable();
        move |step, number| {
            if let Some((_, node)) = held.next_if(|(at, _)| *at == step) {
                remember(node, number.clone(), prec);
            }
        }
    }
}

/// Keeps `number` as the node's best value, unless it has a better one.
pub(super) fn remember<A: AppRationals>(
    node: &Real<A>,
    number: Number<A>,
    prec: i64,
) -> Arc<Evaluated<A>> {
    let (fresh, mut best) = (Arc::new(Evaluated { number, prec }), node.best());
    if fresh.number.exact().is_some() || !best.as_ref().is_some_and(|old| old.serves(prec + 1)) {
        *best = Some(Arc::clone(&fresh));
    }
    fresh
}
