//! A closure as a flat list of operations, in which each function has its partial derivatives.
//!
//! Loops are written out and constant parts are folded, so a tape belongs to one pass.

mod apply;
mod build;
mod call;
mod derive;
mod record;
mod value;

use std::collections::HashMap;

use metric::Ball;
use ops::AppRationals;
use real::Fault;
use real::internal::Signs;

use call::Family;
pub(crate) use call::{Call, coefficients};

/// The place of a node on its tape.
pub(crate) type Id = usize;

/// One operation. Its operands come before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Node {
    Integer(i64),
    /// An index into the tape's constants.
    Constant(usize),
    Input(usize),
    Neg(Id),
    Add(Id, Id),
    Sub(Id, Id),
    Mul(Id, Id),
    Div(Id, Id),
    /// An index into the tape's calls.
    Apply(usize),
    /// The second operand where the first has one of these signs, and elsewhere the third.
    Select(Signs, Id, Id, Id),
    /// A branch that has no value: an index into the tape's faults.
    Failed(usize),
    /// A copy of its operand to differentiate by, told from other copies by a serial number.
    Parameter(Id, usize),
    /// A derivative, and the function that must be smooth for it to be defined.
    Derivative(Id, Id),
}

/// Why a node is evaluated.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Role {
    Unused,
    /// Only derivatives depend on it.
    Slope,
    /// An output depends on it.
    Value,
}

#[derive(Clone)]
pub(crate) struct Tape<A: AppRationals> {
    /// How many inputs the closure has. They are the first nodes.
    pub arity: usize,
    pub nodes: Vec<Node>,
    pub calls: Vec<Call<A>>,
    pub families: Vec<Family<A>>,
    pub roles: Vec<Role>,
    /// Whether the outputs are undefined where a node is. The formula for a derivative may be
    /// undefined where the derivative is not, as that for `sqrt(max(x, 0))` is below zero.
    pub is_essential: Vec<bool>,
    /// Whether a node takes no values but integers.
    pub is_integer: Vec<bool>,
    pub constants: Vec<Ball<A>>,
    pub faults: Vec<Fault>,
    pub outputs: Vec<Id>,
    known: HashMap<Node, Id>,
}

impl<A: AppRationals> Tape<A> {
    pub fn call(&self, id: Id) -> Option<&Call<A>> {
        if let Node::Apply(call) = self.nodes[id] { Some(&self.calls[call]) } else { None }
    }

    #[inline]
    pub fn operands(&self, id: Id) -> impl Iterator<Item = Id> {
        use Node::*;
        let (own, count) = match self.nodes[id] {
            Integer(_) | Constant(_) | Input(_) | Failed(_) | Apply(_) => ([0; 3], 0),
            Neg(x) | Parameter(x, _) => ([x; 3], 1),
            Add(x, y) | Sub(x, y) | Mul(x, y) | Div(x, y) | Derivative(x, y) => ([x, y, y], 2),
            Select(_, gap, first, second) => ([gap, first, second], 3),
        };
        let of_call = self.call(id).map_or(&[][..], |call| &call.operands);
        own.into_iter().take(count).chain(of_call.iter().copied())
    }

    /// What messages call a node.
    pub fn name(&self, id: Id) -> &'static str {
        match self.nodes[id] {
            Node::Div(..) => "a quotient",
            Node::Apply(call) => self.calls[call].function.about().habits.label,
            Node::Select(..) | Node::Failed(_) => "if",
            Node::Derivative(..) => "diff",
            _ => "a sum or product",
        }
    }

    /// Makes these nodes the outputs.
    pub fn set_outputs(&mut self, outputs: Vec<Id>) {
        self.roles = vec![Role::Unused; self.nodes.len()];
        let mut reached: Vec<(Id, Role)> = outputs.iter().map(|&id| (id, Role::Value)).collect();
        while let Some((id, role)) = reached.pop() {
            if self.roles[id] < role {
                self.roles[id] = role;
                reached.extend(self.operands(id).map(|operand| (operand, role)));
                reached.extend(self.links(id).iter().map(|&(_, slope)| (slope, Role::Slope)));
            }
        }
        let mut is_essential = vec![false; self.nodes.len()];
        outputs.iter().for_each(|&id| is_essential[id] = true);
        for (id, &node) in self.nodes.iter().enumerate().rev() {
            if is_essential[id] {
                let formula = usize::from(matches!(node, Node::Derivative(..)));
                self.operands(id).skip(formula).for_each(|x| is_essential[x] = true);
            }
        }
        self.is_essential = is_essential;
        self.outputs = outputs;
    }

    /// Puts another node in a place, whose operands come before it and which needs no slopes.
    pub fn replace(&mut self, id: Id, node: Node) {
        self.known.remove(&std::mem::replace(&mut self.nodes[id], node));
        self.set_outputs(self.outputs.clone());
    }

    /// The operands of a call that vary, each with the partial derivative by it.
    pub fn links(&self, id: Id) -> &[(Id, Id)] {
        self.call(id).map_or(&[], |call| &call.links)
    }

    /// The nodes whose role is at least `least`, in order.
    pub fn steps(&self, least: Role) -> impl Iterator<Item = (Id, Node)> {
        self.nodes.iter().copied().enumerate().filter(move |&(id, _)| self.roles[id] >= least)
    }

    /// For each node, whether it depends on one that `is_source` picks.
    pub fn dependents(&self, is_source: impl Fn(Node) -> bool) -> Vec<bool> {
        let mut depends: Vec<bool> = Vec::with_capacity(self.nodes.len());
        for (id, &node) in self.nodes.iter().enumerate() {
            depends.push(is_source(node) || self.operands(id).any(|operand| depends[operand]));
        }
        depends
    }
}
