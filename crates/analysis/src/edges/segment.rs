//! The proof that every argument stays on its side of an edge, between two values of the variable.
//!
//! Let `u` be the distance of an argument into its domain, and `t >= 0` the distance from one end
//! of the segment. If the Taylor terms of `u` in `t` below order `k` are not negative at that end,
//! and term `k` is not negative anywhere on the segment, then by Lagrange's remainder `u >= 0`.
//! A term that no ball can tell from zero is put to `real`'s proofs.

use std::cmp::Ordering;
use std::collections::VecDeque;

use metric::Ball;
use ops::AppRationals;
use real::internal::Edge;
use real::{Fault, Pass};

use super::closer::{Closer, Spot};
use crate::enclose::{Confined, Jet, Shape, Values};
use crate::formula;
use crate::interval::Interval;
use crate::tape::{Id, Node};

/// The highest order to which an argument may touch an edge.
const ORDER: usize = 6;

/// From the lower end to the higher. It is empty if they are the other way round.
type Segment<A> = [Spot<A>; 2];

/// An argument that may pass an edge.
#[derive(Clone, Copy)]
struct Risk {
    node: Id,
    argument: Id,
    edge: Edge,
}

/// One question: the other inputs stay fixed, anywhere in their balls.
struct Inquiry<'i, 'a, A: AppRationals> {
    closer: &'i Closer<A>,
    pass: &'i Pass<'a>,
    others: &'i [Ball<A>],
    prec: i64,
}

impl<A: AppRationals> Closer<A> {
    /// Whether no argument is past an edge, for the points of `inputs[0]` between the bounds.
    ///
    /// # Errors
    ///
    /// If one is shown to be.
    pub fn is_inside(&self, pass: &Pass, inputs: &[Ball<A>], parts: u32) -> Result<bool, Fault> {
        let prec = self.prec + inputs[0].accuracy().clamp(0, 4 * self.prec) + 64;
        let inquiry = Inquiry { closer: self, pass, others: &inputs[1..], prec };
        let Some(ends) = inputs[0].bounds(prec) else { return Ok(false) };
        let mut segments = self.segments(ends);
        for _ in 0..parts {
            let Some(segment) = segments.pop_front() else { break };
            let over = inquiry.values(&segment[0].ball.hull(&segment[1].ball, prec))?;
            let Some(risk) = inquiry.first_unproven(&segment, &over)? else { continue };
            let Some(inner) = between(&segment, prec) else { return Ok(false) };
            // Where even one point cannot be told from the edge, no part of the segment will be.
            let sample = Spot::point(inner.sample(), true);
            let at = inquiry.values(&sample.ball)?;
            for risk in risks(&at) {
                inquiry.side(&sample, &at, risk)?;
            }
            if inquiry.others.is_empty() && at.is_past_edge() {
                return at.defined().map(|_| false);
            } else if risk.edge.margin(at.ball(risk.argument), prec).sign().is_none() {
                return Ok(false);
            }
            let ([low, high], [part, _]) = (segment, inner.split());
            let cut = Spot::point(part.high, true);
            segments.extend([[low, cut.clone()], [cut, high]]);
        }
        Ok(segments.is_empty())
    }

    /// Segments that cover the points from `low` to `high` that are between the bounds.
    fn segments(&self, [low, high]: [A; 2]) -> VecDeque<Segment<A>> {
        let [a, b] = self.bounds.clone();
        if a.ball.overlaps(&b.ball) {
            return [[a.clone(), b.clone()], [b, a]].into();
        }
        let [first, last] = if a.ball.mid() < b.ball.mid() { [a, b] } else { [b, a] };
        let end = |x: A, bound: Spot<A>, inner_side: Ordering| {
            let is_inner = x.cmp(bound.ball.mid()) == inner_side && !bound.ball.contains(&x);
            if is_inner { Spot::point(x, false) } else { bound }
        };
        [[end(low, first, Ordering::Greater), end(high, last, Ordering::Less)]].into()
    }
}

/// An interval that surely lies within the segment.
fn between<A: AppRationals>([low, high]: &Segment<A>, prec: i64) -> Option<Interval<A>> {
    let ([_, low], [high, _]) = (low.ball.bounds(prec)?, high.ball.bounds(prec)?);
    (low < high).then_some(Interval { low, high })
}

/// The edges that these values do not keep clear of.
fn risks<'v, A: AppRationals>(values: &'v Values<A>) -> impl Iterator<Item = Risk> + 'v {
    values.near_edges().flat_map(|(node, Confined { argument, domain, .. })| {
        let risks = domain.edges().map(move |edge| Risk { node, argument, edge });
        risks.filter(|risk| !values.is_inside(risk.argument, risk.edge))
    })
}

impl<'i, A: AppRationals> Inquiry<'i, '_, A> {
    fn values(&self, x: &Ball<A>) -> Result<Values<'i, A>, Fault> {
        let inputs = [std::slice::from_ref(x), self.others].concat();
        Values::with_slopes(self.pass, &self.closer.tape, &inputs, [self.prec; 2])
    }

    fn first_unproven(
        &self,
        segment: &Segment<A>,
        over: &Values<'i, A>,
    ) -> Result<Option<Risk>, Fault> {
        let is_point = segment[0].ball.is_exact() && segment[0].ball.encloses(&segment[1].ball);
        let mut unproven = None;
        for risk in risks(over) {
            let mut is_proven = false;
            for (end, backward) in segment.iter().zip([false, true]) {
                let at = self.values(&end.ball)?;
                is_proven |= self.side(end, &at, risk)?.is_some_and(Ordering::is_ge)
                    && (is_point || is_proven || self.rises(end, backward, at, over, risk)?);
            }
            unproven = unproven.or((!is_proven).then_some(risk));
        }
        Ok(unproven)
    }

    /// The sign of `u` at a spot, if it is proven. It is an error if that shows a gap.
    fn side(&self, spot: &Spot<A>, at: &Values<A>, risk: Risk) -> Result<Option<Ordering>, Fault> {
        let by_ball = risk.edge.margin(at.ball(risk.argument), self.prec).sign();
        // The other inputs need not take these values at this very spot.
        let by_ball = by_ball.filter(|sign| sign.is_ge() || self.others.is_empty());
        let side = by_ball.or_else(|| self.by_formula(spot, risk, 0));
        match at.refusal(risk.node, risk.argument, risk.edge) {
            Some(error) if spot.counts && side == Some(Ordering::Less) => Err(error.into()),
            _ => Ok(side),
        }
    }

    /// Whether the terms from order 1 on show that `u` does not fall below its value at `end`.
    fn rises(
        &self,
        end: &Spot<A>,
        backward: bool,
        at: Values<A>,
        over: &Values<A>,
        risk: Risk,
    ) -> Result<bool, Fault> {
        if over.shape_of(risk.argument) > Shape::Smooth {
            return Ok(false);
        }
        let mut jets = [Jet::new(over.clone(), self.prec), Jet::new(at, self.prec)];
        let mut rates = vec![Ball::from(0); 1 + self.others.len()];
        for k in 1..=ORDER {
            rates[0] = Ball::from(i64::from(k == 1));
            jets.iter_mut().try_for_each(|jet| jet.advance(self.pass, &rates))?;
            let turned = backward && k % 2 == 1;
            let [anywhere, here] = jets.each_ref().map(|jet| {
                let term = jet.term(risk.argument, k).clone();
                if turned == risk.edge.inside.is_lt() { term } else { -term }
            });
            if anywhere.is_nonnegative() {
                return Ok(true);
            }
            let by_formula = || self.by_formula(end, risk, k);
            let sign = here.sign().or_else(|| by_formula().map(|sign| reversed(sign, turned)));
            if sign.is_none_or(Ordering::is_lt) {
                break;
            }
        }
        Ok(false)
    }

    /// The sign of a derivative of `u` by the variable, if a proof finds it.
    fn by_formula(&self, spot: &Spot<A>, risk: Risk, order: usize) -> Option<Ordering> {
        let Closer { tape, constants, .. } = self.closer;
        let at = spot.formula.as_ref()?;
        let mut value = formula::of_node(tape, constants, risk.argument, at)? - risk.edge.at;
        if order > 0 {
            let (mut tape, mut node) = (tape.clone(), risk.argument);
            let seed = (tape.push(Node::Input(0)), tape.push(Node::Integer(1)));
            for _ in 0..order {
                node = tape.derive(&[node], &[seed])[0];
                value = formula::of_node(&tape, constants, node, at)?;
            }
        }
        formula::sign(&value).map(|sign| reversed(sign, risk.edge.inside.is_lt()))
    }
}

fn reversed(sign: Ordering, is_reversed: bool) -> Ordering {
    if is_reversed { sign.reverse() } else { sign }
}
