//! The value of every node of a tape, for all points of some balls.

use metric::{Ball, Magnitude};
use ops::AppRationals;
use real::Error;
use real::internal::{Fault, Pass, Unary};

use super::rules::{self, Image};
use super::{Jet, Shape};
use crate::tape::{Id, Node, Role, Tape};

/// An argument is only taken to stop at the edge of its domain if it is known to this many places.
pub(super) const SHARP_BITS: i64 = 32;

#[derive(Clone)]
pub(crate) struct Values<'t, A> {
    pub(super) tape: &'t Tape<A>,
    pub(super) balls: Vec<Ball<A>>,
    pub(super) shapes: Vec<Shape>,
    /// The worst shape of an output.
    pub shape: Shape,
    /// Whether some argument may pass the edge of a closed domain, where it is taken to stop.
    pub edge: bool,
    /// The largest radius of such an argument.
    edge_radius: Magnitude,
    /// The first of the nodes that have the worst shape.
    pub(super) culprit: Id,
    undefined: Option<Error>,
    is_past_edge: bool,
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
        Self::run(pass, tape, &Plan { inputs, prec, slope_prec: None, hints: &[] })
    }

    /// Evaluates the slopes as well, at their own precision, so that a [`Jet`] can follow.
    pub fn with_slopes(
        pass: &Pass,
        tape: &'t Tape<A>,
        inputs: &[Ball<A>],
        [prec, slope_prec]: [i64; 2],
    ) -> Result<Self, Fault> {
        Self::run(pass, tape, &Plan { inputs, prec, slope_prec: Some(slope_prec), hints: &[] })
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
        let plain = Self::with_slopes(pass, tape, inputs, [prec; 2])?;
        if plain.shape <= Shape::Smooth || plain.undefined.is_some() || x.is_exact() {
            return Ok(plain);
        }
        let depth = (x.abs_upper().exponent().max(0) - x.radius().exponent()).max(0);
        let middle = Self::new(pass, tape, &[x.center()], prec.min(64 + 3 * depth))?;
        let mut jet = Jet::new(plain.clone(), prec);
        jet.reach(pass, 1)?;
        let hint = |id: Id| match plain.shapes[id] <= Shape::Smooth {
            true => middle.balls[id].clone().widened(jet.term(id, 1).abs_upper() * x.radius()),
            false => Ball::whole(),
        };
        let hints: Vec<Ball<A>> = (0..tape.nodes.len()).map(hint).collect();
        Self::run(pass, tape, &Plan { inputs, prec, slope_prec: Some(prec), hints: &hints })
    }

    fn run(pass: &Pass, tape: &'t Tape<A>, plan: &Plan<A>) -> Result<Self, Fault> {
        pass.context().check()?;
        // All the balls together may take as much room as eight of the largest number.
        let mut stored = 0;
        let mut values = Self {
            tape,
            balls: vec![Ball::whole(); tape.nodes.len()],
            shapes: vec![Shape::Singular; tape.nodes.len()],
            shape: Shape::Flat,
            edge: false,
            edge_radius: Magnitude::ZERO,
            culprit: 0,
            undefined: None,
            is_past_edge: false,
        };
        let least = if plan.slope_prec.is_some() { Role::Slope } else { Role::Value };
        for (id, node) in tape.steps(least) {
            stored += plan.prec / 8;
            if id % 64 == 63 {
                pass.check_size(stored)?;
                pass.context().check()?;
            }
            let image = values.image(pass, id, plan, least)?;
            values.store(id, node, image, plan.hints.get(id));
        }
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
        let prec = plan.slope_prec.filter(|_| tape.roles[id] == Role::Slope).unwrap_or(plan.prec);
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
            Node::Div(x, y) => return rules::div(pass, &balls[x], &balls[y], prec),
            Node::Max(x, y) => {
                return Ok(rules::max(
                    (&balls[x], self.shapes[x]),
                    (&balls[y], self.shapes[y]),
                    prec,
                ));
            }
            Node::Call(Unary::Sin, x) if tape.roles[id + 1] >= least => {
                let prec = if tape.roles[id + 1] == Role::Value { plan.prec } else { prec };
                let (sin, cos) = series::sin_cos(cx, rules::angle(pass, &balls[x])?, prec)?;
                self.balls[id + 1] = cos;
                sin
            }
            Node::Call(Unary::Cos, _) if tape.roles[id - 1] >= least => balls[id].clone(),
            Node::Call(op, x) => return rules::call(pass, op, &balls[x], prec),
            Node::Root(x, degree) => return rules::root(pass, &balls[x], degree, prec),
            Node::Pow(x, y) => return rules::pow(pass, &balls[x], &balls[y], prec),
            Node::Angle(y, x) => return rules::atan2(pass, &balls[y], &balls[x], prec),
        }))
    }

    fn store(&mut self, id: Id, node: Node, image: Image<A>, hint: Option<&Ball<A>>) {
        let Image { ball, mut shape, edge, undefined, on_boundary } = image;
        // A node is as bad as its worst operand. Of constants, whatever is defined is constant.
        shape = match node.operands().map(|operand| self.shapes[operand]).max() {
            Some(Shape::Flat) if matches!(node, Node::Parameter(..)) => Shape::Smooth,
            Some(Shape::Flat) if !edge && (shape <= Shape::Kinked || ball.is_exact()) => {
                Shape::Flat
            }
            Some(Shape::Smooth) | None => shape,
            Some(operands) => shape.max(operands),
        };
        if self.tape.roles[id] == Role::Value {
            if shape > self.shape {
                (self.shape, self.culprit) = (shape, id);
            }
            if let Some(argument) = node.operands().next().filter(|_| edge) {
                self.edge = true;
                self.edge_radius = self.edge_radius.max(self.balls[argument].radius());
            }
        }
        if self.tape.is_essential[id] {
            self.is_past_edge |= undefined.is_some() && !on_boundary;
            self.undefined = self.undefined.take().or(undefined);
        }
        self.shapes[id] = shape;
        self.balls[id] = match hint {
            Some(hint) if hint.radius() < ball.radius() << -1 => hint.clone(),
            _ => ball,
        };
    }

    /// Fails if the function is undefined at every point.
    pub fn defined(self) -> Result<Self, Fault> {
        self.undefined.clone().map_or(Ok(self), |error| Err(error.into()))
    }

    /// Asks for more precision if an argument is too wide to be taken to stop at an edge. The
    /// result may be narrow all the same, as in `max(1, sqrt x)`.
    pub fn check_edge(&self, form: &str) -> Result<(), Fault> {
        // No precision narrows a jump, so it is judged by how well it is placed.
        let radius = match (self.shape, self.tape.nodes[self.culprit].operands().next()) {
            (Shape::Jumpy, Some(argument)) => self.edge_radius.min(self.balls[argument].radius()),
            _ => self.edge_radius,
        };
        let excess = radius << SHARP_BITS;
        match excess > Magnitude::ONE && self.shape < Shape::Singular {
            true => Err(Fault::imprecise(format!("the edge of a domain in {form}"), excess)),
            false => Ok(()),
        }
    }

    /// Whether any edge is nearly as well placed as by the values at one point, so that splitting
    /// could not show a gap in the domain.
    pub fn edge_is_as_sharp_as(&self, point: &Self) -> bool {
        self.edge_radius <= point.edge_radius << 8
    }

    /// Why the function is undefined at every point, if it is known to be.
    pub fn undefined(&self) -> Option<&Error> {
        self.undefined.as_ref()
    }

    /// Whether it is undefined for more than being on the edge of an open domain, as `ln 0` is.
    pub fn is_past_edge(&self) -> bool {
        self.is_past_edge
    }

    /// Balls that between them hold the first output. Where a function that goes in steps takes two
    /// or three values, there is one for each, which keeps `x - floor(x)` out of `[0, 1 + ε]`.
    pub fn cases(&self, pass: &Pass, x: &Ball<A>, prec: i64) -> Result<Vec<Ball<A>>, Fault> {
        let (node, steps) = (self.tape.nodes[self.culprit], &self.balls[self.culprit]);
        let is_few = matches!(node, Node::Call(..))
            && node.may_jump()
            && steps.radius() <= Magnitude::ONE
            && steps.abs_upper().exponent() < prec;
        if !is_few || steps.is_exact() {
            return Ok(vec![self.value().clone()]);
        }
        let middle = Ball::integer(steps.mid().floor_scaled(0));
        let levels = (-1..=1).map(|n| middle.add(&Ball::from(n), prec + 64));
        let mut hints = vec![Ball::whole(); self.balls.len()];
        let case = |level| {
            hints[self.culprit] = level;
            let plan =
                Plan { inputs: std::slice::from_ref(x), prec, slope_prec: None, hints: &hints };
            Ok(Self::run(pass, self.tape, &plan)?.value().clone())
        };
        levels.filter(|level| level.overlaps(steps)).map(case).collect()
    }

    /// The first output.
    pub fn value(&self) -> &Ball<A> {
        self.output(0)
    }

    pub fn output(&self, index: usize) -> &Ball<A> {
        &self.balls[self.tape.outputs[index]]
    }

    pub fn shape_of(&self, id: Id) -> Shape {
        self.shapes[id]
    }

    /// Whether the function is analytic on a neighbourhood.
    pub fn is_smooth(&self) -> bool {
        self.shape <= Shape::Smooth
    }

    /// Whether the function is defined, save for an edge, and the first output has a bound.
    pub fn is_bounded(&self) -> bool {
        self.shape < Shape::Singular && self.value().is_finite()
    }

    /// The operation to blame for the shape, and whether it is surely at fault: it is a part of the
    /// function itself, and its operands are single points.
    pub fn culprit(&self) -> (&'static str, bool) {
        let node = self.tape.nodes[self.culprit];
        let is_placed = node.operands().all(|operand| self.balls[operand].is_exact());
        (node.name(), is_placed && self.tape.is_essential[self.culprit])
    }

    /// The doubt to raise when the shape is too bad for `form`, and narrowing has not mended it.
    pub fn doubt(&self, form: &str) -> Fault {
        let point = match self.shape {
            Shape::Flat | Shape::Smooth => {
                return Fault::imprecise(format!("the function in {form}"), Magnitude::ONE);
            }
            Shape::Kinked => "a point where it has no derivative",
            Shape::Jumpy => "a jump",
            Shape::Singular => "a point where it is undefined",
        };
        let (subject, point, radius) = match self.tape.nodes[self.culprit] {
            Node::Div(_, y) => (format!("a divisor in {form}"), "zero", self.balls[y].radius()),
            node => {
                (format!("the argument of {} in {form}", node.name()), point, Magnitude::INFINITY)
            }
        };
        Fault::near(
            subject,
            point,
            if radius <= Magnitude::ONE { radius } else { Magnitude::INFINITY },
        )
    }
}
