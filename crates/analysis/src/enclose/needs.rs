//! Which nodes matter on some balls, where a tape has branches.

use ops::AppRationals;

use crate::tape::{Id, Node, Role, Tape};

/// How the outputs depend on a node.
#[derive(Clone, Copy, Default)]
pub(super) struct Need {
    /// It may be evaluated at some point.
    pub is_reached: bool,
    /// It is evaluated at every point.
    pub is_sure: bool,
    /// More than a condition depends on it.
    pub is_value: bool,
}

/// The branch that each `Select` takes at every point, and what follows from that. It is empty for
/// a tape with no branches.
#[derive(Clone, Default)]
pub(super) struct Needs {
    chosen: Vec<Option<Id>>,
    needs: Vec<Need>,
}

impl Needs {
    pub fn choose(&mut self, select: Id, branch: Option<Id>) {
        self.chosen.resize(select, None);
        self.chosen.push(branch);
    }

    pub fn chosen(&self, select: Id) -> Option<Id> {
        self.chosen.get(select).copied().flatten()
    }

    /// Works down from the outputs, once every choice is known.
    pub fn settle<A: AppRationals>(&mut self, tape: &Tape<A>) {
        if self.chosen.is_empty() {
            return;
        }
        let mut needs = vec![Need::default(); tape.nodes.len()];
        let whole = Need { is_reached: true, is_sure: true, is_value: true };
        tape.outputs.iter().for_each(|&id| needs[id] = whole);
        for (id, &node) in tape.nodes.iter().enumerate().rev() {
            let need = needs[id];
            let mut pass_on = |to: Id, need: Need| {
                needs[to].is_reached |= need.is_reached;
                needs[to].is_sure |= need.is_sure;
                needs[to].is_value |= need.is_value;
            };
            let Node::Select(_, gap, first, second) = node else {
                tape.operands(id).for_each(|operand| pass_on(operand, need));
                continue;
            };
            pass_on(gap, Need { is_value: false, ..need });
            match self.chosen(id) {
                Some(branch) => pass_on(branch, need),
                None => [first, second]
                    .into_iter()
                    .for_each(|branch| pass_on(branch, Need { is_sure: false, ..need })),
            }
        }
        self.needs = needs;
    }

    pub fn of<A: AppRationals>(&self, tape: &Tape<A>, id: Id) -> Need {
        self.needs.get(id).copied().unwrap_or_else(|| {
            let is_used = tape.roles[id] == Role::Value;
            Need { is_reached: is_used, is_sure: is_used, is_value: is_used }
        })
    }
}
