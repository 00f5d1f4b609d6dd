//! Adding nodes to a tape, with their slopes. Equal nodes are shared.

use std::collections::HashMap;

use metric::Ball;
use ops::{AppRationals, BigInteger};
use real::internal::Unary;

use super::Node::{Add, Angle, Call, Div, Integer, Max, Mul, Neg, Pow, Root, Sub};
use super::{Id, Node, Tape};

impl<A: AppRationals> Tape<A> {
    pub(super) fn with_inputs(arity: usize) -> Self {
        let mut tape = Self {
            arity,
            nodes: Vec::new(),
            slopes: Vec::new(),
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
        } else if let Call(Unary::Sin | Unary::Cos, x) = node {
            self.push_circular(x);
            return self.known[&node];
        }
        let id = self.append(node);
        self.slopes[id] = self.slopes_of(id);
        id
    }

    /// A node for a constant, which is not yet on the tape.
    pub fn constant_node(&mut self, ball: Ball<A>) -> Node {
        if let Some(n) = small_integer(&ball) {
            return Integer(n);
        }
        self.constants.push(ball);
        Node::Constant(self.constants.len() - 1)
    }

    /// `x^n` as products, so that it is smooth at zero.
    pub(super) fn power(&mut self, x: Id, n: i64) -> Id {
        let one = self.push(Integer(1));
        if n == 0 {
            // This is still undefined where x is.
            let zero = self.push(Integer(0));
            let nothing = self.push(Mul(zero, x));
            return self.push(Add(one, nothing));
        }
        let mut power = x;
        for bit in (0..n.unsigned_abs().ilog2()).rev() {
            power = self.push(Mul(power, power));
            if n.unsigned_abs() >> bit & 1 == 1 {
                power = self.push(Mul(power, x));
            }
        }
        if n < 0 { self.push(Div(one, power)) } else { power }
    }

    fn append(&mut self, node: Node) -> Id {
        let id = self.nodes.len();
        self.is_integer.push(match node {
            Integer(_) => true,
            Call(..) if node.may_jump() => true,
            Neg(..) | Add(..) | Sub(..) | Mul(..) | Max(..) | Call(Unary::Abs, _) => {
                node.operands().all(|operand| self.is_integer[operand])
            }
            Node::Select(_, _, first, second) => self.is_integer[first] && self.is_integer[second],
            _ => false,
        });
        self.nodes.push(node);
        self.slopes.push([id; 2]);
        self.known.insert(node, id);
        id
    }

    fn push_circular(&mut self, x: Id) {
        let (sin, cos) = (self.append(Call(Unary::Sin, x)), self.append(Call(Unary::Cos, x)));
        self.slopes[sin] = [cos; 2];
        self.slopes[cos] = [self.push(Neg(sin)); 2];
    }

    fn slopes_of(&mut self, id: Id) -> [Id; 2] {
        match self.nodes[id] {
            Call(op, x) => [self.slope_of_call(op, x, id); 2],
            Root(x, degree) => {
                let degree = self.push(Integer(degree.into()));
                let below = self.push(Mul(degree, x));
                [self.push(Div(id, below)); 2]
            }
            Max(x, y) => {
                let (gap, one, two) =
                    (self.push(Sub(x, y)), self.push(Integer(1)), self.push(Integer(2)));
                let side = self.push(Call(Unary::Sign, gap));
                [Add(one, side), Sub(one, side)].map(|twice| {
                    let twice = self.push(twice);
                    self.push(Div(twice, two))
                })
            }
            Pow(x, y) => {
                let (scaled, log) = (self.push(Mul(y, id)), self.push(Call(Unary::Ln, x)));
                [self.push(Div(scaled, x)), self.push(Mul(id, log))]
            }
            Angle(y, x) => {
                let (norm, minus_y) = (self.sum_of_squares(x, y), self.push(Neg(y)));
                [self.push(Div(x, norm)), self.push(Div(minus_y, norm))]
            }
            _ => [id; 2],
        }
    }

    /// The derivative of `y = op(x)`.
    fn slope_of_call(&mut self, op: Unary, x: Id, y: Id) -> Id {
        let one = self.push(Integer(1));
        let with_square = |tape: &mut Self, join: fn(Id, Id) -> Node, of: Id| {
            let square = tape.push(Mul(of, of));
            tape.push(join(one, square))
        };
        let slope = match op {
            Unary::Exp => return y,
            Unary::Expm1 => Call(Unary::Exp, x),
            Unary::Ln => Div(one, x),
            Unary::Log1p => Div(one, self.push(Add(one, x))),
            Unary::Sinh => Call(Unary::Cosh, x),
            Unary::Cosh => Call(Unary::Sinh, x),
            Unary::Tan => return with_square(self, Add, y),
            Unary::Tanh => return with_square(self, Sub, y),
            Unary::Atan => Div(one, with_square(self, Add, x)),
            Unary::Atanh => Div(one, with_square(self, Sub, x)),
            Unary::Asin | Unary::Acos | Unary::Asinh | Unary::Acosh => {
                let square = match op {
                    Unary::Asinh => with_square(self, Add, x),
                    Unary::Acosh => with_square(self, |one, square| Sub(square, one), x),
                    _ => with_square(self, Sub, x),
                };
                let above = self.push(Integer(if op == Unary::Acos { -1 } else { 1 }));
                Div(above, self.push(Root(square, 2)))
            }
            Unary::Abs => Call(Unary::Sign, x),
            // The recorder lets no other function through but those that go in steps.
            _ => Integer(0),
        };
        self.push(slope)
    }

    pub(super) fn sum_of_squares(&mut self, x: Id, y: Id) -> Id {
        let squares = (self.push(Mul(x, x)), self.push(Mul(y, y)));
        self.push(Add(squares.0, squares.1))
    }
}

/// The integer that `ball` is, if it is one below `2^63`.
pub(crate) fn small_integer<A: AppRationals>(ball: &Ball<A>) -> Option<i64> {
    let fits = ball.is_exact() && ball.mid().lowest_bit() >= 0 && ball.abs_upper().exponent() < 64;
    fits.then(|| ball.mid().floor_scaled(0).to_i64()).flatten()
}
