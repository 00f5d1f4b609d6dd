//! A second look at each node, with extents, which know what a wide ball forgets: that
//! `2 + exp(x)` is far from zero, and that `1 - x²` is not below it up to 1.

use metric::Ball;
use ops::AppRationals;
use real::internal::{Edge, Extent, Image, Signs};
use real::{Fault, Pass};

use super::{Confined, Shape, Values};
use crate::tape::{Call, Id, Node};

impl<A: AppRationals> Values<'_, A> {
    /// Whether a node is proven to be on an edge or inside it.
    pub fn is_inside(&self, id: Id, edge: Edge) -> bool {
        let by_extent = self.extents.get(id).map_or(Signs::ANY, |x| x.margin(edge).signs());
        Signs::NEGATIVE.admit(by_extent) == Some(false)
            || edge.margin(&self.balls[id], 64).is_nonnegative()
    }

    /// The signs that a node may have.
    pub(super) fn signs(&self, id: Id) -> Signs {
        match Signs::of_ball(&self.balls[id]) {
            Signs::ANY => self.extents.get(id).map_or(Signs::ANY, |x| x.signs()),
            signs => signs,
        }
    }

    /// Finds a node's extent, and mends what its rule could not tell from balls alone.
    pub(super) fn refine(
        &mut self,
        pass: &Pass,
        id: Id,
        image: &mut Image<A>,
        prec: i64,
    ) -> Result<(), Fault> {
        let (node, x) = (self.tape.nodes[id], |id: Id| self.extents[id]);
        // An end is only kept exactly by as many bits as tell it from the midpoint.
        let bits = image.ball.accuracy().clamp(0, 4 * prec) + 64;
        let domains = self.domains(id);
        let extent =
            self.extent(pass, id, &domains)?.meet(Extent::of_ball(&image.ball, bits.max(prec)));
        let edges = || {
            domains
                .iter()
                .flat_map(|confined| confined.domain.edges().map(|edge| (confined.argument, edge)))
        };
        if !domains.is_empty() && image.undefined.is_none() {
            image.edge &= !edges().all(|(argument, edge)| self.is_inside(argument, edge));
            if edges().all(|(argument, edge)| x(argument).margin(edge).signs() == Signs::POSITIVE) {
                image.shape = image.shape.min(image.inner_shape);
            }
        } else if matches!(node, Node::Div(_, y) if !x(y).least().is_zero()) {
            image.shape = image.shape.min(Shape::Smooth);
        }
        let ball: Ball<A> = extent.to_ball();
        if ball.radius() < image.ball.radius() << -1
            || (!image.ball.is_finite() && ball.is_finite())
        {
            image.ball = ball;
        }
        self.extents[id] = extent;
        Ok(())
    }

    /// Holds every value of a node that exists.
    fn extent(&self, pass: &Pass, id: Id, domains: &[Confined]) -> Result<Extent, Fault> {
        let (cx, x) = (pass.context(), |id: Id| self.extents[id]);
        Ok(match self.tape.nodes[id] {
            Node::Neg(a) => -x(a),
            Node::Add(a, b) => x(a) + x(b),
            Node::Sub(a, b) => x(a) - x(b),
            Node::Mul(a, b) if a == b => x(a).square(),
            Node::Mul(a, b) => x(a) * x(b),
            Node::Div(a, b) => x(a).quotient(x(b)),
            Node::Apply(call) => {
                let Call { function, operands, .. } = &self.tape.calls[call];
                let cut = |&id: &Id| {
                    let own = domains
                        .iter()
                        .filter(|confined| confined.is_sure && confined.argument == id);
                    own.flat_map(|confined| confined.domain.edges()).fold(x(id), Extent::clamped)
                };
                let extent = function.extent(cx, &Vec::from_iter(operands.iter().map(cut)))?;
                function.range().edges().fold(extent, Extent::clamped)
            }
            Node::Parameter(a, _) => x(a),
            Node::Select(_, _, a, b) => self.needs.chosen(id).map_or_else(|| x(a).join(x(b)), x),
            Node::Integer(_)
            | Node::Constant(_)
            | Node::Input(_)
            | Node::Derivative(..)
            | Node::Failed(_) => Extent::WHOLE,
        })
    }
}
