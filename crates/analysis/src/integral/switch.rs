//! Cutting a piece just where a step, a kink or a condition switches.
//!
//! Bisection would take a piece for each bit. But a switch is the zero of a smooth function, which
//! Newton's method finds. On each side the node is then replaced by what it is there, so that the
//! function is smooth right up to the cut, and beyond.

use std::cmp::Ordering;
use std::rc::Rc;

use metric::{Ball, Magnitude};
use ops::AppRationals;
use real::internal::{Branch, Signs};
use real::{Fault, Pass};

use super::Part;
use crate::enclose::{Jet, Shape, Values};
use crate::interval::Interval;
use crate::tape::{Id, Node, Tape};

/// A node that is one thing where `first - second` is negative, and another where it is positive.
struct Switch<A> {
    node: Id,
    first: Id,
    second: Term<A>,
    /// What it is on each of those sides.
    sides: [Term<A>; 2],
}

enum Term<A> {
    Node(Id),
    Negated(Id),
    Constant(A),
}

/// The parts of a piece on either side of its first switch, and between them one that is about
/// `finest` wide, unless the switch is found exactly.
pub(super) fn cut<A: AppRationals>(
    pass: &Pass,
    Part { interval, tape }: &Part<A>,
    values: Values<A>,
    finest: Magnitude,
) -> Result<Option<Vec<Part<A>>>, Fault> {
    let Some(switch) = values.reached().find_map(|(id, _)| Switch::of(tape, &values, id)) else {
        return Ok(None);
    };
    let (prec, mut jet) =
        (interval.prec(pass).max(interval.shared_bits() + 2 * pass.prec()), Jet::new(values, 64));
    jet.reach(pass, 1)?;
    let slope = switch.term(&jet, 1, 64);
    let Some(direction) = slope.sign().filter(|sign| sign.is_ne()) else { return Ok(None) };
    let mut tapes = switch.sides.each_ref().map(|side| Rc::new(pinned(tape, switch.node, side)));
    if tape.call(switch.node).is_some() && !matches!(switch.sides[0], Term::Constant(_)) {
        // In `sqrt(abs(x))` the kink is what keeps the root in its domain.
        for tape in &tapes {
            let values = Values::new(pass, tape, &[interval.ball()], prec)?;
            if values.edge || values.shape == Shape::Singular {
                return Ok(None);
            }
        }
    }
    let [from, to] = switch.locate(pass, tape, interval, &slope, finest, prec)?;
    if Magnitude::above(&to.minus(&from)) > interval.width() << -2 {
        return Ok(None);
    } else if direction.is_lt() {
        tapes.reverse();
    }
    let [before, after] = tapes;
    let (low, high) = (interval.low.clone(), interval.high.clone());
    let parts =
        [(low, from.clone(), before), (from, to.clone(), Rc::clone(tape)), (to, high, after)];
    let parts = parts.into_iter().filter(|(low, high, _)| low < high);
    Ok(Some(
        parts.map(|(low, high, tape)| Part { interval: Interval { low, high }, tape }).collect(),
    ))
}

impl<A: AppRationals> Switch<A> {
    /// The switch of a node, if it may have one among these values, and no more.
    fn of(tape: &Tape<A>, values: &Values<A>, id: Id) -> Option<Self> {
        let zero = || Term::Constant(A::zero());
        let is_smooth = |id: Id| values.shape_of(id) <= Shape::Smooth;
        let (first, second, sides) = match tape.nodes[id] {
            _ if is_smooth(id) => return None,
            Node::Select(signs, gap, a, b) if values.ball(gap).sign().is_none() => {
                let branch = |sign: Signs| if signs.admit(sign) == Some(true) { a } else { b };
                (gap, zero(), [Signs::NEGATIVE, Signs::POSITIVE].map(branch).map(Term::Node))
            }
            Node::Apply(call) => {
                let call = &tape.calls[call];
                let switch = call.function.switch(&values.operands(call))?;
                let term = |branch| match branch {
                    Branch::Operand(index) => Term::Node(call.operands[index]),
                    Branch::Negated(index) => Term::Negated(call.operands[index]),
                    Branch::Constant(value) => Term::Constant(value),
                };
                (call.operands[0], term(switch.level), switch.sides.map(term))
            }
            _ => return None,
        };
        let is_rough = matches!(second, Term::Node(id) | Term::Negated(id) if !is_smooth(id));
        (is_smooth(first) && !is_rough).then_some(Self { node: id, first, second, sides })
    }

    /// A Taylor term of the difference.
    fn term(&self, jet: &Jet<A>, k: usize, prec: i64) -> Ball<A> {
        let second = match &self.second {
            Term::Node(id) => jet.term(*id, k).clone(),
            Term::Negated(id) => -jet.term(*id, k).clone(),
            Term::Constant(level) => Ball::exact(if k == 0 { level.clone() } else { A::zero() }),
        };
        jet.term(self.first, k).sub(&second, prec)
    }

    /// Two points of the piece, where the difference `g` has the sign of its `slope` after the
    /// second, and the opposite before the first.
    ///
    /// By the mean value theorem `g(x) = s (x - (m - g(m)/s))` for some `s` among the slopes. So
    /// the sign is known on both sides of the ball of all `m - g(m)/s`.
    fn locate(
        &self,
        pass: &Pass,
        tape: &Tape<A>,
        piece: &Interval<A>,
        slope: &Ball<A>,
        finest: Magnitude,
        prec: i64,
    ) -> Result<[A; 2], Fault> {
        let (mut left, mut slope) = (piece.clone(), slope.clone());
        loop {
            // A short point is cheap, and may be the zero itself.
            let ([part, _], width) = (left.split(), left.width());
            let bits = prec.min(2 * left.shared_bits().max(-width.exponent()) + 128);
            let bits = if slope.accuracy() > bits { prec } else { bits };
            let middle = Ball::exact(part.high);
            let at = Values::new(pass, tape, std::slice::from_ref(&middle), bits)?;
            let value = self.term(&Jet::new(at, bits), 0, bits);
            let zeros = middle.sub(&series::div(pass.context(), &value, &slope, bits)?, prec);
            let Some(ends) = zeros.bounds(prec) else { return Ok([left.low, left.high]) };
            let [low, high] = ends.map(|end| end.clamp(left.low.clone(), left.high.clone()));
            let rest = Magnitude::above(&high.minus(&low));
            if rest <= finest || rest > width * Magnitude::up(7, -3) {
                return Ok([low, high]);
            }
            left = Interval { low, high };
            let over = Values::with_slopes(pass, tape, &[left.ball()], [bits; 2])?;
            let is_smooth = |id: Id| over.shape_of(id) <= Shape::Smooth;
            if is_smooth(self.first) && !matches!(self.second, Term::Node(id) if !is_smooth(id)) {
                let mut jet = Jet::new(over, bits);
                jet.reach(pass, 1)?;
                let closer = self.term(&jet, 1, bits);
                if closer.radius() < slope.radius() && closer.sign().is_some_and(Ordering::is_ne) {
                    slope = closer;
                }
            }
        }
    }
}

fn pinned<A: AppRationals>(tape: &Tape<A>, id: Id, term: &Term<A>) -> Tape<A> {
    let mut tape = tape.clone();
    let node = match term {
        Term::Node(x) => Node::Parameter(*x, id),
        Term::Negated(x) => Node::Neg(*x),
        Term::Constant(value) => tape.constant_node(Ball::exact(value.clone())),
    };
    tape.replace(id, node);
    tape
}
