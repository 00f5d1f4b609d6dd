//! The value of every node of a tape, for all points of some balls.

use metric::{Ball, Magnitude};
use ops::AppRationals;
use real::internal::{Extent, Image};
use real::{Error, Fault, Pass};

use super::needs::{Need, Needs};
use super::note::{Note, image_of_fault};
use super::{Jet, Shape};
use crate::tape::{Id, Node, Role, Tape};

#[derive(Clone)]
pub(crate) struct Values<'t, A: AppRationals> {
    pub(super) tape: &'t Tape<A>,
    pub(super) balls: Vec<Ball<A>>,
    pub(super) shapes: Vec<Shape>,
    /// Empty unless the balls alone left something in doubt.
    pub(super) extents: Vec<Extent>,
    pub(super) needs: Needs,
    pub(super) notes: Vec<Note>,
    /// The nodes that may jump of themselves, and not only because an operand does.
    pub(super) jumps: Vec<Id>,
    /// The nodes that are continuous on the balls, but may jump or be undefined just outside them.
    pub(super) one_sided: Vec<Id>,
    /// The worst shape of an output.
    pub shape: Shape,
    /// Whether some argument may pass the edge of a closed domain, where it is taken to stop.
    pub edge: bool,
    /// The largest radius of such an argument.
    pub(super) edge_radius: Magnitude,
    /// The first of the nodes that have the worst shape.
    pub(super) culprit: Id,
    pub(super) undefined: Option<Error>,
    pub(super) is_past_edge: bool,
}

/// What to evaluate, and how.
struct Plan<'a, A> {
    inputs: &'a [Ball<A>],
    prec: i64,
    /// The precision of the slopes, if they are wanted.
    slope_prec: Option<i64>,
    /// Other enclosures of the nodes, if there are any.
    hints: &'a [Ball<A>],
}

impl<'t, A: AppRationals> Values<'t, A> {
    /// Evaluates what the outputs need.
    pub fn new(
        pass: &Pass,
        tape: &'t Tape<A>,
        inputs: &[Ball<A>],
        prec: i64,
    ) -> Result<Self, Fault> {
        Self::with_second_look(pass, tape, &Plan { inputs, prec, slope_prec: None, hints: &[] })
    }

    /// Evaluates the slopes as well, at their own precision, so that a [`Jet`] can follow.
    pub fn with_slopes(
        pass: &Pass,
        tape: &'t Tape<A>,
        inputs: &[Ball<A>],
        [prec, slope_prec]: [i64; 2],
    ) -> Result<Self, Fault> {
        Self::with_second_look(
            pass,
            tape,
            &Plan { inputs, prec, slope_prec: Some(slope_prec), hints: &[] },
        )
    }

    /// Evaluates a function of one variable with its slopes, taking pains to show it smooth.
    ///
    /// Ball arithmetic forgets that two uses of `x` are one number, so it finds `x² - 2x + 1` far
    /// too wide near 1. The mean value theorem, applied to each smooth node, does not.
    pub fn on_interval(
        pass: &Pass,
        tape: &'t Tape<A>,
        x: &Ball<A>,
        prec: i64,
    ) -> Result<Self, Fault> {
        let inputs = std::slice::from_ref(x);
        let plan = Plan { inputs, prec, slope_prec: Some(prec), hints: &[] };
        let plain = Self::run(pass, tape, &plan, false)?;
        if plain.shape <= Shape::Smooth || plain.undefined.is_some() || x.is_exact() {
            return plain.again_if_unclear(pass, &plan);
        }
        let depth = (x.abs_upper().exponent().max(0) - x.radius().exponent()).max(0);
        let (centre, rough) = ([x.center()], prec.min(64 + 3 * depth));
        let at_centre = Plan { inputs: &centre, prec: rough, slope_prec: None, hints: &[] };
        let middle = Self::run(pass, tape, &at_centre, false)?;
        let mut jet = Jet::new(plain.clone(), prec);
        jet.reach(pass, 1)?;
        let hint = |id: Id| match plain.shapes[id] <= Shape::Smooth {
            true => middle.balls[id].clone().widened(jet.term(id, 1).abs_upper() * x.radius()),
            false => Ball::whole(),
        };
        let hints: Vec<Ball<A>> = (0..tape.nodes.len()).map(hint).collect();
        Self::run(pass, tape, &Plan { hints: &hints, ..plan }, plain.is_unclear())?.in_range()
    }

    fn with_second_look(pass: &Pass, tape: &'t Tape<A>, plan: &Plan<A>) -> Result<Self, Fault> {
        Self::run(pass, tape, plan, false)?.again_if_unclear(pass, plan)
    }

    /// Whether extents might show more.
    fn is_unclear(&self) -> bool {
        let is_finite = self.tape.outputs.iter().all(|&id| self.balls[id].is_finite());
        // The signs of its operands may show on which side of its cut `atan2` is.
        let is_on_cut = self.shape == Shape::Jumpy
            && self.tape.call(self.culprit).is_some_and(|call| call.operands.len() > 1);
        self.undefined.is_none()
            && (self.edge || self.shape == Shape::Singular || !is_finite || is_on_cut)
    }

    fn again_if_unclear(self, pass: &Pass, plan: &Plan<A>) -> Result<Self, Fault> {
        if self.is_unclear() { Self::run(pass, self.tape, plan, true)? } else { self }.in_range()
    }

    /// Fails if a node that is surely reached has a fault, unless it is a value too large to hold
    /// that leaves the outputs bounded.
    fn in_range(self) -> Result<Self, Fault> {
        let is_finite = self.tape.outputs.iter().all(|&id| self.balls[id].is_finite());
        for note in self.notes.iter().filter(|note| self.need(note.node).is_sure) {
            let is_mended = is_finite && self.shapes[note.node] < Shape::Singular;
            if let Some(fault) = note.fault.as_ref().filter(|_| !is_mended) {
                return Err(fault.clone());
            }
        }
        Ok(self)
    }

    pub(super) fn need(&self, id: Id) -> Need {
        self.needs.of(self.tape, id)
    }

    fn run(
        pass: &Pass,
        tape: &'t Tape<A>,
        plan: &Plan<A>,
        with_extents: bool,
    ) -> Result<Self, Fault> {
        pass.context().check()?;
        // All the balls together may take as much room as eight of the largest number.
        let mut stored = 0;
        let mut values = Self {
            tape,
            balls: vec![Ball::whole(); tape.nodes.len()],
            shapes: vec![Shape::Singular; tape.nodes.len()],
            extents: vec![Extent::WHOLE; if with_extents { tape.nodes.len() } else { 0 }],
            needs: Needs::default(),
            notes: Vec::new(),
            jumps: Vec::new(),
            one_sided: Vec::new(),
            shape: Shape::Flat,
            edge: false,
            edge_radius: Magnitude::ZERO,
            culprit: 0,
            undefined: None,
            is_past_edge: false,
        };
        values.balls[..tape.arity].clone_from_slice(&plan.inputs[..tape.arity]);
        let least = if plan.slope_prec.is_some() { Role::Slope } else { Role::Value };
        for (id, node) in tape.steps(least) {
            stored += plan.prec / 8;
            if id % 64 == 63 {
                pass.check_size(stored)?;
                pass.context().check()?;
            }
            let (mut image, fault) = match values.image(pass, id, plan, least) {
                Ok(image) => (image, None),
                Err(fault) if fault.is_stop() => return Err(fault),
                Err(fault) => (image_of_fault(&fault, tape.call(id)), Some(fault)),
            };
            if let Some(hint) = plan.hints.get(id)
                && hint.radius() < image.ball.radius() << -1
            {
                image.ball = hint.clone();
            }
            if with_extents {
                values.refine(pass, id, &mut image, plan.prec)?;
            }
            values.store(id, node, image, fault);
        }
        values.needs.settle(tape);
        values.sum_up();
        Ok(values)
    }

    fn image(
        &mut self,
        pass: &Pass,
        id: Id,
        plan: &Plan<A>,
        least: Role,
    ) -> Result<Image<A>, Fault> {
        let (cx, tape, balls) = (pass.context(), self.tape, &self.balls);
        let prec_of =
            |id: Id| plan.slope_prec.filter(|_| tape.roles[id] == Role::Slope).unwrap_or(plan.prec);
        let prec = prec_of(id);
        Ok(Image::smooth(match tape.nodes[id] {
            Node::Integer(n) => return Ok(Image::new(Ball::from(n), Shape::Flat)),
            Node::Constant(index) => {
                return Ok(Image::new(tape.constants[index].rounded(prec), Shape::Flat));
            }
            Node::Input(index) => plan.inputs[index].clone(),
            Node::Parameter(x, _) => balls[x].clone(),
            Node::Derivative(x, function) if self.shapes[function] <= Shape::Smooth => {
                balls[x].clone()
            }
            Node::Derivative(..) => return Ok(Image::singular()),
            Node::Neg(x) => -balls[x].clone(),
            Node::Add(x, y) => balls[x].add(&balls[y], prec),
            Node::Sub(x, y) if x == y => return Ok(Image::new(Ball::from(0), Shape::Flat)),
            Node::Sub(x, y) => balls[x].sub(&balls[y], prec),
            Node::Mul(x, y) if x == y && balls[x].sign().is_none() => {
                Ball::zero_to(balls[x].abs_upper().pow(2))
            }
            Node::Mul(x, y) if x == y => series::nat_pow(cx, &balls[x], 2, prec)?,
            Node::Mul(x, y) => cx.mul(&balls[x], &balls[y], prec)?,
            Node::Div(x, y) => return Ok(Image::quotient(cx, &balls[x], &balls[y], prec)?),
            Node::Apply(call) => {
                return self.applied(pass, (id, &tape.calls[call]), least, prec_of);
            }
            Node::Select(signs, gap, a, b) => return Ok(self.select(id, signs, gap, [a, b], prec)),
            Node::Failed(index) => return Err(tape.faults[index].clone()),
        }))
    }

    /// Balls that between them hold the first output. Where the node that jumps takes two or three
    /// values, there is one for each, which keeps `x - floor(x)` out of `[0, 1 + ε]`.
    pub fn cases(&self, pass: &Pass, x: &Ball<A>, prec: i64) -> Result<Vec<Ball<A>>, Fault> {
        let cases = match self.tape.nodes[self.culprit] {
            Node::Apply(call) => {
                let (call, all) = (&self.tape.calls[call], &self.balls[self.culprit]);
                call.function.cases(&pass.beside(prec), &self.operands(call), all)?
            }
            Node::Select(_, _, a, b) => vec![self.balls[a].clone(), self.balls[b].clone()],
            _ => Vec::new(),
        };
        if cases.is_empty() {
            return Ok(vec![self.value().clone()]);
        }
        let mut hints = vec![Ball::whole(); self.balls.len()];
        let case = |case| {
            hints[self.culprit] = case;
            let plan =
                Plan { inputs: std::slice::from_ref(x), prec, slope_prec: None, hints: &hints };
            Ok(Self::with_second_look(pass, self.tape, &plan)?.value().clone())
        };
        cases.into_iter().map(case).collect()
    }
}
