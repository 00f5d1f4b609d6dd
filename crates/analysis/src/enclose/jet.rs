//! Taylor coefficients of every node of a tape, one order at a time.
//!
//! If the inputs' coefficients lie in the balls given, so do each node's, provided that the node
//! is smooth. Started from an interval, term `k` therefore holds `f⁽ᵏ⁾(x) / k!` for all its points.

use metric::Ball;
use ops::AppRationals;
use real::extension::{Fault, Pass};
use series::Stopped;

use super::{Shape, Values, dot};
use crate::ball::is_zero;
use crate::tape::{Id, Node, Role, Tape};

pub(crate) struct Jet<'t, A> {
    tape: &'t Tape<A>,
    shapes: Vec<Shape>,
    /// The coefficients of each node, without the zeros at the end.
    terms: Vec<Vec<Ball<A>>>,
    /// Those of its derivative, as far as the chain rule has needed them.
    rates: Vec<Vec<Ball<A>>>,
    zero: Ball<A>,
    order: usize,
    /// The precision of the orders to come.
    pub prec: i64,
    /// About how many bits are held.
    stored: i64,
}

/// The room that a ball takes besides its midpoint's bits.
const BALL_BITS: i64 = 1024;

impl<'t, A: AppRationals> Jet<'t, A> {
    /// Order 0, from values that include the slopes.
    pub fn new(values: Values<'t, A>, prec: i64) -> Self {
        let Values { tape, balls, shapes, .. } = values;
        let rates = vec![Vec::new(); balls.len()];
        let terms = balls.into_iter().map(|ball| vec![ball]).collect();
        Self { tape, shapes, terms, rates, zero: Ball::from(0), order: 0, prec, stored: 0 }
    }

    pub fn term(&self, id: Id, k: usize) -> &Ball<A> {
        debug_assert!(k <= self.order);
        self.terms[id].get(k).unwrap_or(&self.zero)
    }

    /// Coefficient `k` of the first output.
    pub fn coefficient(&self, k: usize) -> &Ball<A> {
        self.term(self.tape.outputs[0], k)
    }

    /// Goes on to `order`, for a function of one variable.
    pub fn reach(&mut self, pass: &Pass, order: usize) -> Result<(), Fault> {
        while self.order < order {
            self.advance(pass, &[Ball::from(i64::from(self.order == 0))])?;
        }
        Ok(())
    }

    /// Goes on by one order, given that coefficient of each input.
    pub fn advance(&mut self, pass: &Pass, inputs: &[Ball<A>]) -> Result<(), Fault> {
        self.order += 1;
        let (tape, k) = (self.tape, self.order);
        for (count, (id, node)) in tape.steps(Role::Slope).enumerate() {
            if count % 16 == 0 {
                // All the terms together may take as much room as eight of the largest number.
                pass.at(self.stored / 8)?.context().check()?;
            }
            if self.shapes[id] == Shape::Flat {
                continue;
            }
            let term = match node {
                Node::Input(index) => inputs[index].clone(),
                _ if node.is_chained() => self.chain(pass, id)?,
                _ => self.arithmetic(pass, id)?,
            };
            if !is_zero(&term) {
                self.stored += BALL_BITS + if term.is_exact() { 0 } else { term.useful(self.prec) };
                self.terms[id].resize(k, Ball::from(0));
                self.terms[id].push(term);
            }
        }
        Ok(())
    }

    fn arithmetic(&self, pass: &Pass, id: Id) -> Result<Ball<A>, Stopped> {
        let (cx, k, prec, terms) = (pass.context(), self.order, self.prec, &self.terms);
        Ok(match self.tape.nodes[id] {
            Node::Parameter(x, _) | Node::Derivative(x, _) => self.term(x, k).clone(),
            Node::Neg(x) => -self.term(x, k).clone(),
            Node::Add(x, y) => self.term(x, k).add(self.term(y, k), prec),
            Node::Sub(x, y) => self.term(x, k).sub(self.term(y, k), prec),
            Node::Mul(x, y) if x == y => {
                // Each product of two different terms comes twice.
                let lower = &terms[x][..terms[x].len().min(k.div_ceil(2))];
                let twice = convolution(pass, lower, &terms[x], k, prec)? << 1;
                match k % 2 {
                    0 => twice.add(&series::powi(cx, self.term(x, k / 2), 2, prec)?, prec),
                    _ => twice,
                }
            }
            Node::Mul(x, y) => convolution(pass, &terms[x], &terms[y], k, prec)?,
            Node::Div(x, y) => {
                // Term k of x = q y. The quotient q has no term k yet, so that one is left out.
                let known = convolution(pass, &terms[id], &terms[y], k, prec)?;
                series::div(cx, &self.term(x, k).sub(&known, prec), &terms[y][0], prec)?
            }
            _ => Ball::from(0),
        })
    }

    /// Term `k` from term `k - 1` of `y' = Σ slope x'`, which needs no slope past that order.
    fn chain(&mut self, pass: &Pass, id: Id) -> Result<Ball<A>, Stopped> {
        let (k, prec) = (self.order, self.prec);
        let mut rate = Ball::from(0);
        for (x, slope) in self.tape.links(id) {
            for j in self.rates[x].len() + 1..self.terms[x].len() {
                self.rates[x].push(self.terms[x][j].mul(&Ball::from(j as i64), prec));
            }
            let part = convolution(pass, &self.rates[x], &self.terms[slope], k - 1, prec)?;
            rate = rate.add(&part, prec);
        }
        Ok(if k == 1 { rate } else { rate.div(&Ball::from(k as i64), prec) })
    }
}

/// Term `k` of a product of two series, whose missing terms are zero.
fn convolution<A: AppRationals>(
    pass: &Pass,
    x: &[Ball<A>],
    y: &[Ball<A>],
    k: usize,
    prec: i64,
) -> Result<Ball<A>, Stopped> {
    let indices = (k + 1).saturating_sub(y.len())..x.len().min(k + 1);
    match indices.len() {
        1 => pass.context().mul(&x[indices.start], &y[k - indices.start], prec),
        _ => dot(pass.context(), indices.map(|j| (&x[j], &y[k - j])), prec),
    }
}
