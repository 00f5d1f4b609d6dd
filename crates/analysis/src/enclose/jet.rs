//! Taylor coefficients of every node of a tape, one order at a time.
//!
//! If the inputs' coefficients lie in the balls given, so do each node's, provided that the node
//! is smooth. Started from an interval, term `k` therefore holds `f⁽ᵏ⁾(x) / k!` for all its points.

use std::collections::HashMap;
use std::ops::Range;

use metric::Ball;
use ops::AppRationals;
use real::{Fault, Pass};
use series::Stopped;

use super::composition::Composition;
use super::needs::Needs;
use super::{Factor, Shape, Values, dot};
use crate::ball::is_zero;
use crate::tape::{Call, Id, Node, Role, Tape};

pub(crate) struct Jet<'t, A: AppRationals> {
    tape: &'t Tape<A>,
    shapes: Vec<Shape>,
    needs: Needs,
    /// The coefficients of each node, without the zeros at the end.
    terms: Vec<Vec<Ball<A>>>,
    /// The same, as far as products have needed them.
    factors: Vec<Vec<Factor<A>>>,
    /// Those of its derivative, as far as the chain rule has needed them.
    rates: Vec<Vec<Factor<A>>>,
    /// For the calls that go by Taylor coefficients of their own.
    compositions: HashMap<Id, Composition<A>>,
    zero: Ball<A>,
    order: usize,
    /// The precision of the orders to come. At 0 only their sizes are kept, which is far quicker.
    pub prec: i64,
    /// About how many bits are held.
    stored: i64,
}

/// The room that a ball takes besides its midpoint's bits.
const BALL_BITS: i64 = 1024;
/// The precision of a size.
pub(crate) const LEAST_BITS: i64 = 32;

impl<'t, A: AppRationals> Jet<'t, A> {
    /// Order 0, from values that include the slopes.
    pub fn new(values: Values<'t, A>, prec: i64) -> Self {
        let Values { tape, balls, shapes, needs, .. } = values;
        let [factors, rates] = [(); 2].map(|()| balls.iter().map(|_| Vec::new()).collect());
        let terms = balls.into_iter().map(|ball| vec![ball]).collect();
        Self {
            tape,
            shapes,
            needs,
            terms,
            factors,
            rates,
            compositions: HashMap::new(),
            zero: Ball::from(0),
            order: 0,
            prec,
            stored: 0,
        }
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
                pass.check_size(self.stored / 8)?;
                pass.context().check()?;
            }
            if self.shapes[id] == Shape::Flat {
                continue;
            }
            let term = match node {
                Node::Input(index) => inputs[index].clone(),
                Node::Apply(call) => match tape.calls[call].taylor {
                    Some(by) => self.composed(pass, id, (&tape.calls[call], by))?,
                    None => self.chain(pass, id)?,
                },
                _ => self.arithmetic(pass, id)?,
            };
            let term = if self.prec > 0 { term } else { Ball::about_zero(term.abs_upper()) };
            if !is_zero(&term) {
                self.stored +=
                    BALL_BITS + if term.is_exact() { 0 } else { term.justified_bits(self.prec) };
                self.terms[id].resize(k, Ball::from(0));
                self.terms[id].push(term);
            }
        }
        Ok(())
    }

    fn arithmetic(&mut self, pass: &Pass, id: Id) -> Result<Ball<A>, Stopped> {
        let (cx, k, prec) = (pass.context(), self.order, self.prec.max(LEAST_BITS));
        Ok(match self.tape.nodes[id] {
            Node::Parameter(x, _) | Node::Derivative(x, _) => self.term(x, k).clone(),
            Node::Select(..) => match self.needs.chosen(id) {
                Some(branch) => self.term(branch, k).clone(),
                None => Ball::whole(),
            },
            Node::Neg(x) => -self.term(x, k).clone(),
            Node::Add(x, y) => self.term(x, k).add(self.term(y, k), prec),
            Node::Sub(x, y) => self.term(x, k).sub(self.term(y, k), prec),
            Node::Mul(x, y) if x == y => {
                // Each product of two different terms comes twice.
                let twice = self.product(pass, x, x, k.div_ceil(2))? << 1;
                match k % 2 {
                    0 => twice.add(&series::nat_pow(cx, self.term(x, k / 2), 2, prec)?, prec),
                    _ => twice,
                }
            }
            Node::Mul(x, y) => self.product(pass, x, y, k + 1)?,
            Node::Div(x, y) => {
                // Term k of x = q y, of which only the part with term k of q is unknown.
                let known = self.product(pass, id, y, k)?;
                series::div(cx, &self.term(x, k).sub(&known, prec), self.term(y, 0), prec)?
            }
            _ => Ball::from(0),
        })
    }

    /// The present term of the product of `y` with the first `count` terms of `x`.
    fn product(&mut self, pass: &Pass, x: Id, y: Id, count: usize) -> Result<Ball<A>, Stopped> {
        let k = self.order;
        let indices = overlap(self.terms[x].len().min(count), self.terms[y].len(), k);
        if let (0..=1, j) = (indices.len(), indices.start) {
            return match indices.is_empty() {
                true => Ok(Ball::from(0)),
                false => pass.context().mul(
                    self.term(x, j),
                    self.term(y, k - j),
                    self.prec.max(LEAST_BITS),
                ),
            };
        }
        self.prepare(x);
        self.prepare(y);
        let (x, y) = (&self.factors[x][indices.clone()], &self.factors[y][..=k - indices.start]);
        dot(pass.context(), x.iter().zip(y.iter().rev()), self.prec)
    }

    fn prepare(&mut self, id: Id) {
        let fresh = &self.terms[id][self.factors[id].len()..];
        self.factors[id].extend(fresh.iter().map(|term| Factor::new(term, self.prec)));
    }

    fn composed(&mut self, pass: &Pass, id: Id, call: (&Call<A>, usize)) -> Result<Ball<A>, Fault> {
        if self.shapes[id] > Shape::Smooth {
            return Ok(Ball::whole());
        }
        let prec = self.prec.max(LEAST_BITS);
        let composition = self.compositions.entry(id).or_insert_with(Composition::new);
        let before = composition.size();
        let term = composition.term(&mut pass.beside(prec), call, &self.terms, self.order)?;
        self.stored += (composition.size() as i64 - before as i64) * (BALL_BITS + prec);
        Ok(term)
    }

    /// Term `k` from term `k - 1` of `y' = Σ slope x'`, which needs no slope past that order.
    fn chain(&mut self, pass: &Pass, id: Id) -> Result<Ball<A>, Stopped> {
        let (k, prec) = (self.order, self.prec.max(LEAST_BITS));
        let mut rate = Ball::from(0);
        for &(x, slope) in self.tape.links(id) {
            if k > 1 && self.shapes[slope] > Shape::Smooth && self.terms[x].len() > 1 {
                return Ok(Ball::whole());
            }
            for j in self.rates[x].len() + 1..self.terms[x].len() {
                let term = self.terms[x][j].mul(&Ball::from(j as i64), prec);
                self.rates[x].push(Factor::new(&term, prec));
            }
            self.prepare(slope);
            let (rates, slopes) = (&self.rates[x], &self.factors[slope]);
            let pairs =
                overlap(rates.len(), slopes.len(), k - 1).map(|j| (&rates[j], &slopes[k - 1 - j]));
            rate = rate.add(&dot(pass.context(), pairs, self.prec)?, prec);
        }
        Ok(if k == 1 { rate } else { rate.div(&Ball::from(k as i64), prec) })
    }
}

/// The `j` for which series of these lengths have a term `j` and a term `k - j`.
fn overlap(first: usize, second: usize, k: usize) -> Range<usize> {
    (k + 1).saturating_sub(second)..first.min(k + 1)
}
