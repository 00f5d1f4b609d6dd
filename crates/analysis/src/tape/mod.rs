//! A closure as a flat list of primitive operations, each with its partial derivatives.
//!
//! Loops are written out and constant parts are folded, so a tape belongs to one pass.

mod build;
mod derive;
mod record;

use std::collections::HashMap;

use metric::Ball;
use ops::AppRationals;
use real::internal::{Domain, Fault, Signs, Unary};

pub(crate) use build::small_integer;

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
    Max(Id, Id),
    /// A sine is always followed by the cosine of the same operand.
    Call(Unary, Id),
    /// A root of degree 2 or more.
    Root(Id, u32),
    Pow(Id, Id),
    /// `atan2(y, x)`.
    Angle(Id, Id),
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
pub(crate) struct Tape<A> {
    /// How many inputs the closure has. They are the first nodes.
    pub arity: usize,
    pub nodes: Vec<Node>,
    /// For the nodes past `Div`, the partial derivative by each operand. These may come later on
    /// the tape, or be the node itself.
    pub slopes: Vec<[Id; 2]>,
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

impl Node {
    pub fn operands(self) -> impl Iterator<Item = Id> {
        let (operands, count) = match self {
            Self::Integer(_) | Self::Constant(_) | Self::Input(_) | Self::Failed(_) => ([0; 3], 0),
            Self::Neg(x) | Self::Call(_, x) | Self::Root(x, _) | Self::Parameter(x, _) => {
                ([x; 3], 1)
            }
            Self::Add(x, y)
            | Self::Sub(x, y)
            | Self::Mul(x, y)
            | Self::Div(x, y)
            | Self::Max(x, y)
            | Self::Pow(x, y)
            | Self::Angle(x, y)
            | Self::Derivative(x, y) => ([x, y, y], 2),
            Self::Select(_, gap, first, second) => ([gap, first, second], 3),
        };
        operands.into_iter().take(count)
    }

    /// The operand that has to stay in an interval, and that interval.
    pub fn domain(self) -> Option<(Id, Domain)> {
        match self {
            Self::Call(op, x) => Some((x, op.domain()?)),
            Self::Root(x, degree) => Some((x, Domain::of_root(degree)?)),
            Self::Pow(x, _) => Some((x, Domain::BASE)),
            _ => None,
        }
    }

    /// Whether its derivatives come from its slopes, by the chain rule.
    pub fn is_chained(self) -> bool {
        matches!(
            self,
            Self::Max(..) | Self::Call(..) | Self::Root(..) | Self::Pow(..) | Self::Angle(..)
        )
    }

    /// Whether it is discontinuous somewhere in its domain.
    pub fn may_jump(self) -> bool {
        use Unary::{Ceil, Floor, Round, Sign, Trunc};
        matches!(
            self,
            Self::Call(Floor | Ceil | Round | Trunc | Sign, _) | Self::Angle(..) | Self::Select(..)
        )
    }

    /// What messages call it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Div(..) => "a quotient",
            Self::Max(..) => "min or max",
            Self::Call(op, _) => op.name(),
            Self::Root(_, 2) => "sqrt",
            Self::Root(..) => "root",
            Self::Pow(..) => "a power",
            Self::Angle(..) => "atan2",
            Self::Select(..) | Self::Failed(_) => "if",
            Self::Derivative(..) => "diff",
            _ => "a sum or product",
        }
    }
}

impl<A: AppRationals> Tape<A> {
    /// Makes these nodes the outputs.
    pub fn set_outputs(&mut self, outputs: Vec<Id>) {
        self.roles = vec![Role::Unused; self.nodes.len()];
        let mut reached: Vec<(Id, Role)> = outputs.iter().map(|&id| (id, Role::Value)).collect();
        while let Some((id, role)) = reached.pop() {
            if self.roles[id] < role {
                self.roles[id] = role;
                reached.extend(self.nodes[id].operands().map(|operand| (operand, role)));
                reached.extend(self.links(id).map(|(_, slope)| (slope, Role::Slope)));
            }
        }
        self.is_essential = vec![false; self.nodes.len()];
        outputs.iter().for_each(|&id| self.is_essential[id] = true);
        for (id, &node) in self.nodes.iter().enumerate().rev() {
            if self.is_essential[id] {
                let formula = usize::from(matches!(node, Node::Derivative(..)));
                node.operands().skip(formula).for_each(|x| self.is_essential[x] = true);
            }
        }
        self.outputs = outputs;
    }

    /// Puts another node in a place, whose operands come before it and which needs no slopes.
    pub fn replace(&mut self, id: Id, node: Node) {
        self.known.remove(&std::mem::replace(&mut self.nodes[id], node));
        self.set_outputs(self.outputs.clone());
    }

    /// The operands of a chained node that may vary, each with the partial derivative by it.
    pub fn links(&self, id: Id) -> impl Iterator<Item = (Id, Id)> + use<A> {
        let node = self.nodes[id];
        let mut links = [None; 2];
        for (index, x) in node.operands().enumerate().filter(|_| node.is_chained()) {
            let varies = !matches!(self.nodes[x], Node::Integer(_) | Node::Constant(_));
            links[index] = varies.then_some((x, self.slopes[id][index]));
        }
        links.into_iter().flatten()
    }

    /// The nodes whose role is at least `least`, in order.
    pub fn steps(&self, least: Role) -> impl Iterator<Item = (Id, Node)> {
        self.nodes.iter().copied().enumerate().filter(move |&(id, _)| self.roles[id] >= least)
    }

    /// For each node, whether it depends on one that `is_source` picks.
    pub fn dependents(&self, is_source: impl Fn(Node) -> bool) -> Vec<bool> {
        let mut depends: Vec<bool> = Vec::with_capacity(self.nodes.len());
        for &node in &self.nodes {
            depends.push(is_source(node) || node.operands().any(|operand| depends[operand]));
        }
        depends
    }
}
