//! Finding the germ of a function on an interval where it is singular.

use metric::{Ball, Magnitude};
use ops::AppRationals;
use real::internal::Edge;
use real::{Fault, Pass};

use super::germ::{Found, PREC};
use super::verdict::SHARP_BITS;
use super::{Confined, Germ, Jet, Shape, Values};
use crate::ball::{is_positive, is_zero, upper_point};
use crate::interval::Interval;
use crate::tape::{Call, Id, Node, Tape};

/// The highest order of a zero that is recognised.
const ORDER: usize = 8;

/// An end of `piece` at which the function is not smooth, and its germ on the rest of the piece.
pub(crate) fn at_end<'p, A: AppRationals>(
    pass: &Pass,
    over: &Values<A>,
    piece: &'p Interval<A>,
    prec: i64,
) -> Result<Option<(&'p A, Germ<A>)>, Fault> {
    let Some(t) = Germ::distance(pass, &Ball::exact(piece.length()), prec)? else {
        return Ok(None);
    };
    for (end, backward) in [(&piece.low, false), (&piece.high, true)] {
        let at = Values::with_slopes(pass, over.tape, &[Ball::exact(end.clone())], [prec, PREC])?;
        if !at.is_smooth() {
            let (at, within) = (Jet::new(at, PREC), Jet::new(over.clone(), prec));
            if let Some(germ) = (End { at, within, backward, t: t.clone() }).germ(pass, over)? {
                return Ok(Some((end, germ)));
            }
        }
    }
    Ok(None)
}

/// The Taylor series at an end of a piece, and within the piece.
struct End<'t, A: AppRationals> {
    at: Jet<'t, A>,
    within: Jet<'t, A>,
    backward: bool,
    t: Germ<A>,
}

impl<A: AppRationals> End<'_, A> {
    fn germ(&mut self, pass: &Pass, over: &Values<A>) -> Found<A> {
        let is_smooth = |id: Id| over.shapes[id] <= Shape::Smooth;
        let is_logarithmic = |call: &Call<A>| {
            !call.function.about().habits.logarithms.is_empty() && is_smooth(call.operands[0])
        };
        let mut germs = vec![self.t.clone(); over.balls.len()];
        for (id, node) in over.steps() {
            let germ = match node {
                _ if is_smooth(id) => Some(self.smooth(pass, id, 0)?),
                Node::Apply(call) if is_logarithmic(&over.tape.calls[call]) => {
                    let Call { function, operands, .. } = &over.tape.calls[call];
                    self.logarithms(pass, operands[0], function.about().habits.logarithms)?
                }
                Node::Select(_, gap, ..) if is_smooth(gap) => {
                    over.needs.chosen(id).map(|branch| germs[branch].clone())
                }
                _ => Germ::of_node(pass, over.tape, id, &germs)?,
            };
            let Some(germ) = germ else { return Ok(None) };
            germs[id] = germ;
        }
        Ok(Some(germs.swap_remove(over.tape.outputs[0])))
    }

    /// The germ of a smooth node plus `offset`. By Taylor's theorem, a function whose first `k`
    /// terms vanish at the end is `(±t)^k` times term `k` somewhere on the piece.
    fn smooth(&mut self, pass: &Pass, id: Id, offset: i64) -> Result<Germ<A>, Fault> {
        let term = |jet: &Jet<A>, k: usize| match k {
            0 if offset != 0 => jet.term(id, 0).add(&Ball::from(offset), PREC),
            _ => jet.term(id, k).clone(),
        };
        let mut k = 0;
        while k < ORDER && is_zero(&term(&self.at, k)) {
            k += 1;
            self.at.reach(pass, k)?;
            self.within.reach(pass, k)?;
        }
        let c = term(&self.within, k);
        Ok(self.t.monomial(if self.backward && k % 2 == 1 { -c } else { c }, k))
    }

    /// The sum of the logarithms of the distances of `x` from some edges, each so many halves.
    fn logarithms(&mut self, pass: &Pass, x: Id, terms: &[(Edge, i64)]) -> Found<A> {
        let mut sum: Option<Germ<A>> = None;
        for &(edge, halves) in terms {
            let offset = self.smooth(pass, x, -edge.at)?;
            let distance = if edge.inside.is_lt() { offset.negated() } else { offset };
            let Some(log) = distance.ln(pass)? else { return Ok(None) };
            let term = log.product(&self.t.bounded(Ball::from(halves) << -1));
            sum = Some(sum.map_or(Ok(term.clone()), |sum| sum.sum(pass, &term))?);
        }
        Ok(sum)
    }
}

/// A function that is singular only where one smooth and strictly monotone node `u` is zero, as
/// `ln(sin x)` is next to pi. Its germs are in `t = |u|`, so that point need not be known exactly.
pub(crate) struct Crossing<A> {
    node: Id,
    /// One for each sign of `u` for which the function is defined.
    sides: Vec<Germ<A>>,
    /// A positive bound on `|u'|` from below.
    least_slope: Magnitude,
}

impl<A: AppRationals> Crossing<A> {
    pub fn find(pass: &Pass, over: &Values<A>) -> Result<Option<Self>, Fault> {
        let (tape, may_vanish) = (over.tape, |id: Id| over.balls[id].sign().is_none());
        // Follow the operands that may be zero, down from the singular node.
        let next = |id: &Id| {
            tape.operands(*id).filter(|&x| may_vanish(x) && over.shapes[x] > Shape::Flat).last()
        };
        let node = std::iter::successors(Some(over.culprit), next).last().unwrap_or(over.culprit);
        let t = Germ::distance(pass, &upper_point(&over.balls[node]), pass.prec())?;
        let Some(t) = t.filter(|_| over.shapes[node] == Shape::Smooth) else { return Ok(None) };
        let mut jet = Jet::new(over.clone(), PREC);
        jet.reach(pass, 1)?;
        let mut crossing =
            Self { node, sides: Vec::new(), least_slope: jet.term(node, 1).abs_lower() };
        for u in [t.negated(), t] {
            if crossing.least_slope.is_zero() || !crossing.add_side(pass, over, u)? {
                return Ok(None);
            }
        }
        // A side on which the function is undefined is only left out if it is short.
        let is_sharp = over.balls[node].abs_upper() << SHARP_BITS <= Magnitude::ONE;
        Ok((crossing.sides.len() >= if is_sharp { 1 } else { 2 }).then_some(crossing))
    }

    /// Adds the germ for one sign of `u`, or shows that the function is undefined there, or fails.
    fn add_side(&mut self, pass: &Pass, over: &Values<A>, u: Germ<A>) -> Result<bool, Fault> {
        let mut germs = vec![u.clone(); over.balls.len()];
        for (id, _) in over.steps().filter(|&(id, _)| id != self.node) {
            let (ball, is_regular) = (&over.balls[id], over.shapes[id] <= Shape::Smooth);
            let is_outside = |confined: &Confined| {
                let mut edges = confined.domain.edges();
                confined.is_sure
                    && germs[confined.argument].is_negative()
                    && edges.any(|edge| edge.inside.is_gt() && edge.at >= 0)
            };
            if over.domains(id).iter().any(is_outside) {
                return Ok(true);
            }
            let is_plain = is_regular && ball.sign().is_some();
            let germ = if is_plain { None } else { Germ::of_node(pass, over.tape, id, &germs)? };
            let Some(germ) = germ.or_else(|| is_regular.then(|| u.bounded(ball.clone()))) else {
                return Ok(false);
            };
            germs[id] = germ;
        }
        self.sides.push(germs.swap_remove(over.tape.outputs[0]));
        Ok(true)
    }

    /// Whether the function is undefined on one side, which the form must keep clear of.
    pub fn is_one_sided(&self) -> bool {
        self.sides.len() < 2
    }

    /// A bound on the integral of the function's size, over the points where it is defined.
    /// Changing the variable to `u` divides by `|u'|`.
    pub fn integral(&self, pass: &Pass) -> Result<Magnitude, Fault> {
        let add =
            |sum: Magnitude, side: &Germ<A>| Ok::<_, Fault>(sum + side.integral(pass)?.abs_upper());
        Ok(self.sides.iter().try_fold(Magnitude::ZERO, add)? / self.least_slope)
    }

    /// Whether `u` changes sign within `piece`, at a point where the integral diverges.
    pub fn diverges(
        &self,
        pass: &Pass,
        tape: &Tape<A>,
        piece: &Interval<A>,
        prec: i64,
    ) -> Result<bool, Fault> {
        let u = |x: &A| {
            Values::new(pass, tape, &[Ball::exact(x.clone())], prec)
                .map(|at| at.balls[self.node].clone())
        };
        Ok(self.sides.iter().any(Germ::diverges)
            && is_positive(&-u(&piece.low)?.mul(&u(&piece.high)?, PREC)))
    }
}
