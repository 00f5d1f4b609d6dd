//! A second look at each node, with extents, which know what a wide ball forgets: that
//! `2 + exp(x)` is far from zero, and that `1 - x²` is not below it up to 1.

use metric::Ball;
use ops::AppRationals;
use real::internal::{Binary, Edge, Extent, Fault, Pass, Signs, Unary};

use super::rules::Image;
use super::{Shape, Values};
use crate::tape::{Id, Node};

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
        let extent = self.extent(pass, id)?.meet(Extent::of_ball(&image.ball, bits.max(prec)));
        let is_clear = match (node, node.domain()) {
            _ if image.undefined.is_some() => false,
            (Node::Div(_, y), _) => !x(y).least().is_zero(),
            (_, Some((argument, domain))) => {
                let mut edges = domain.edges();
                let is_plain = !matches!(node, Node::Pow(..)) || image.shape == Shape::Kinked;
                if is_plain && edges.clone().all(|edge| self.is_inside(argument, edge)) {
                    image.edge = false;
                }
                edges.all(|edge| x(argument).margin(edge).signs() == Signs::POSITIVE)
            }
            _ => false,
        };
        if is_clear {
            (image.shape, image.edge) = (image.shape.min(Shape::Smooth), false);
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
    fn extent(&self, pass: &Pass, id: Id) -> Result<Extent, Fault> {
        let (cx, x) = (pass.context(), |id: Id| self.extents[id]);
        Ok(match self.tape.nodes[id] {
            Node::Neg(a) => -x(a),
            Node::Add(a, b) => x(a) + x(b),
            Node::Sub(a, b) => x(a) - x(b),
            Node::Mul(a, b) if a == b => x(a).square(),
            Node::Mul(a, b) => x(a) * x(b),
            Node::Div(a, b) => x(a).quotient(x(b)),
            Node::Max(a, b) => x(a).max(x(b)),
            Node::Call(op, a) => x(a).unary::<A>(cx, op)?,
            Node::Root(a, 2) => x(a).unary::<A>(cx, Unary::Sqrt)?,
            Node::Root(a, degree) => {
                let is_even = degree.is_multiple_of(2);
                let base = if is_even { x(a).max(Extent::from(0)) } else { x(a) };
                base.binary::<A>(cx, Binary::Root, i64::from(degree).into())?
            }
            Node::Pow(a, b) => x(a).binary::<A>(cx, Binary::Pow, x(b))?,
            Node::Parameter(a, _) => x(a),
            Node::Select(_, _, a, b) => self.needs.chosen(id).map_or_else(|| x(a).join(x(b)), x),
            Node::Integer(_)
            | Node::Constant(_)
            | Node::Input(_)
            | Node::Angle(..)
            | Node::Derivative(..)
            | Node::Failed(_) => Extent::WHOLE,
        })
    }
}
