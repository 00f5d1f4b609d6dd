//! What the values of a tape's nodes say of the function as a whole.

use metric::{Ball, Magnitude};
use ops::AppRationals;
use real::internal::Edge;
use real::{Error, Fault};

use super::{Confined, Shape, Values};
use crate::tape::{Id, Node, Role};

/// An argument is only taken to stop at the edge of its domain if it is known to this many places.
pub(super) const SHARP_BITS: i64 = 32;

impl<A: AppRationals> Values<'_, A> {
    /// Fails if the function is undefined at every point.
    pub fn defined(self) -> Result<Self, Fault> {
        self.undefined.clone().map_or(Ok(self), |error| Err(error.into()))
    }

    /// Asks for more precision if an argument is too wide to be taken to stop at an edge. The
    /// result may be narrow all the same, as in `max(1, sqrt x)`.
    pub fn check_edge(&self, form: &str) -> Result<(), Fault> {
        // No precision narrows a jump, so it is judged by how well it is placed.
        let radius = match (self.shape, self.tape.operands(self.culprit).next()) {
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

    /// The nodes that may be reached and are not proven to be inside their domains, each with
    /// each of those.
    pub fn near_edges(&self) -> impl Iterator<Item = (Id, Confined)> {
        let reached = self.notes.iter().filter(|note| self.need(note.node).is_reached);
        reached.flat_map(|note| {
            self.domains(note.node).into_iter().map(|confined| (note.node, confined))
        })
    }

    /// The function's error if a node's argument is past an edge, where that is sure to matter.
    pub fn refusal(&self, id: Id, argument: Id, edge: Edge) -> Option<Error> {
        let is_broken = |confined: &Confined| {
            confined.is_sure
                && confined.argument == argument
                && confined.domain.edges().any(|own| own == edge)
        };
        let broken = self.domains(id).into_iter().find(is_broken)?;
        let matters = self.need(id).is_sure && self.tape.is_essential[id];
        matters.then(|| broken.domain.refusal(self.tape.name(id)))
    }

    /// Whether a node may jump, and not only because an operand does.
    pub fn jumps_at(&self, id: Id) -> bool {
        self.shapes[id] > Shape::Kinked && self.jumps.binary_search(&id).is_ok()
    }

    /// Why the function is undefined at every point, if it is known to be.
    pub fn undefined(&self) -> Option<&Error> {
        self.undefined.as_ref()
    }

    /// Whether it is undefined for more than being on the edge of an open domain, as `ln 0` is.
    pub fn is_past_edge(&self) -> bool {
        self.is_past_edge
    }

    /// The closure's inputs.
    pub fn inputs(&self) -> &[Ball<A>] {
        &self.balls[..self.tape.arity]
    }

    /// The first output.
    pub fn value(&self) -> &Ball<A> {
        self.output(0)
    }

    pub fn output(&self, index: usize) -> &Ball<A> {
        &self.balls[self.tape.outputs[index]]
    }

    pub fn ball(&self, id: Id) -> &Ball<A> {
        &self.balls[id]
    }

    pub fn shape_of(&self, id: Id) -> Shape {
        self.shapes[id]
    }

    /// The nodes that may be reached, in order.
    pub fn reached(&self) -> impl Iterator<Item = (Id, Node)> {
        self.tape.steps(Role::Value).filter(|&(id, _)| self.need(id).is_reached)
    }

    /// The nodes from which the outputs are made, in order. That leaves out conditions.
    pub(super) fn steps(&self) -> impl Iterator<Item = (Id, Node)> {
        self.tape.steps(Role::Value).filter(|&(id, _)| self.need(id).is_value)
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
        let deciding = if matches!(node, Node::Select(..)) { 1 } else { usize::MAX };
        let is_placed =
            self.tape.operands(self.culprit).take(deciding).all(|x| self.balls[x].is_exact());
        let matters = self.tape.is_essential[self.culprit] && self.need(self.culprit).is_sure;
        (self.tape.name(self.culprit), is_placed && matters)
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
            _ => (
                format!("the argument of {} in {form}", self.tape.name(self.culprit)),
                point,
                Magnitude::INFINITY,
            ),
        };
        Fault::near(
            subject,
            point,
            if radius <= Magnitude::ONE { radius } else { Magnitude::INFINITY },
        )
    }
}
