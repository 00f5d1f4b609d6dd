//! Adding nodes to a tape. Equal nodes are shared.

use std::collections::HashMap;

use metric::Ball;
use ops::AppRationals;
use real::FunctionRef;
use real::internal::small_integer;

use super::Node::{Add, Apply, Integer, Mul, Neg, Sub};
use super::call::{Call, Family};
use super::{Id, Node, Tape};

impl<A: AppRationals> Tape<A> {
    pub(super) fn with_inputs(arity: usize) -> Self {
        let mut tape = Self {
            arity,
            nodes: Vec::new(),
            calls: Vec::new(),
            families: Vec::new(),
            roles: Vec::new(),
            is_essential: Vec::new(),
            is_integer: Vec::new(),
            constants: Vec::new(),
            faults: Vec::new(),
            outputs: Vec::new(),
            known: HashMap::new(),
        };
        for index in 0..arity {
            tape.push(Node::Input(index));
        }
        tape
    }

    /// The place of `node`, which is added if it is new.
    pub fn push(&mut self, node: Node) -> Id {
        if let Some(&id) = self.known.get(&node) {
            return id;
        }
        let id = self.nodes.len();
        self.nodes.push(node);
        let of_integers = self.operands(id).all(|operand| self.is_integer[operand]);
        self.is_integer.push(match node {
            Integer(_) => true,
            Neg(..) | Add(..) | Sub(..) | Mul(..) => of_integers,
            Apply(call) => {
                let habits = &self.calls[call].function.about().habits;
                habits.is_integer || (habits.keeps_integers && of_integers)
            }
            Node::Select(_, _, first, second) => self.is_integer[first] && self.is_integer[second],
            _ => false,
        });
        self.known.insert(node, id);
        id
    }

    /// Adds one result of a function, as yet without links.
    pub(super) fn push_call(
        &mut self,
        function: &FunctionRef<A>,
        result: usize,
        operands: &[Id],
        taylor: Option<usize>,
    ) -> Id {
        let (function, operands) = (function.clone(), operands.to_vec());
        self.calls.push(Call {
            function,
            result,
            operands,
            links: Vec::new(),
            taylor,
            family: None,
        });
        self.push(Apply(self.calls.len() - 1))
    }

    pub(super) fn new_family(&mut self, function: FunctionRef<A>) -> usize {
        self.families.push(Family { function, members: Vec::new() });
        self.families.len() - 1
    }

    /// Makes the newest node, which is a call, a member of a family.
    pub(super) fn join(&mut self, family: usize, place: usize) {
        self.families[family].members.push((self.nodes.len() - 1, place));
        self.calls.last_mut().into_iter().for_each(|call| call.family = Some(family));
    }

    pub(super) fn link(&mut self, id: Id, operand: Id, slope: Id) {
        if let Apply(call) = self.nodes[id] {
            self.calls[call].links.push((operand, slope));
        }
    }

    /// A node for a constant, which is not yet on the tape.
    pub fn constant_node(&mut self, ball: Ball<A>) -> Node {
        if let Some(n) = small_integer(&ball) {
            return Integer(n);
        }
        self.constants.push(ball);
        Node::Constant(self.constants.len() - 1)
    }

    /// `x`, but undefined wherever `other` is.
    pub(super) fn needing(&mut self, x: Id, other: Id) -> Id {
        let (zero, one) = (self.push(Integer(0)), self.push(Integer(1)));
        let nothing = self.push(Mul(zero, other));
        let one = self.push(Add(one, nothing));
        self.push(Mul(one, x))
    }
}
