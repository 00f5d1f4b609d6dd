//! How well each node behaves, given its operands, and what that says of the whole tape.

use ops::AppRationals;
use real::Fault;
use real::internal::{Image, Signs};

use super::note::Note;
use super::{Shape, Values};
use crate::tape::{Call, Id, Node};

impl<A: AppRationals> Values<'_, A> {
    /// The image of a choice, whose shape takes in those of its operands.
    pub(super) fn select(
        &mut self,
        id: Id,
        signs: Signs,
        gap: Id,
        [a, b]: [Id; 2],
        prec: i64,
    ) -> Image<A> {
        let possible = self.signs(gap);
        let chosen = signs.admit(possible).map(|holds| if holds { a } else { b });
        self.needs.choose(id, chosen);
        let Some(chosen) = chosen else {
            let shape =
                [gap, a, b].map(|id| self.shapes[id]).into_iter().fold(Shape::Jumpy, Ord::max);
            return Image::new(self.balls[a].hull(&self.balls[b], prec), shape);
        };
        // A gap that is not zero, and is continuous on a neighbourhood, keeps its sign on one.
        let is_apart = Signs::ZERO.admit(possible) == Some(false);
        let least = match self.shapes[gap] {
            Shape::Smooth | Shape::Kinked if is_apart && !self.is_one_sided(gap) => Shape::Flat,
            Shape::Smooth => Shape::Kinked,
            shape => shape,
        };
        Image::new(self.balls[chosen].clone(), self.shapes[chosen].max(least))
    }

    pub(super) fn store(&mut self, id: Id, node: Node, image: Image<A>, fault: Option<Fault>) {
        let Image { ball, shape, edge, undefined, on_boundary, .. } = image;
        if shape >= Shape::Jumpy {
            self.jumps.push(id);
        }
        if edge || shape == Shape::Singular || fault.is_some() {
            let fault = fault.filter(|_| undefined.is_none());
            self.notes.push(Note { node: id, edge, undefined, on_boundary, fault });
        }
        let is_placed = shape == Shape::Jumpy && ball.is_exact();
        // A node is as bad as its worst operand. Of constants, whatever is defined is constant.
        self.shapes[id] = match self.tape.operands(id).map(|operand| self.shapes[operand]).max() {
            _ if matches!(node, Node::Select(..)) => shape,
            Some(Shape::Flat) if matches!(node, Node::Parameter(..)) => Shape::Smooth,
            Some(Shape::Flat) if !edge && (shape <= Shape::Kinked || is_placed) => Shape::Flat,
            Some(Shape::Smooth) | None => shape,
            Some(operands) => shape.max(operands),
        };
        self.balls[id] = ball;
        if self.shapes[id] == Shape::Kinked {
            // A kink is known to have two sides only if its function says what they are.
            let has_sides = |call: &Call<A>| call.function.switch(&self.operands(call)).is_some();
            if (shape == Shape::Kinked && !self.tape.call(id).is_some_and(has_sides))
                || self.tape.operands(id).any(|operand| self.is_one_sided(operand))
            {
                self.one_sided.push(id);
            }
        }
    }

    fn is_one_sided(&self, id: Id) -> bool {
        self.one_sided.binary_search(&id).is_ok()
    }

    /// Gathers what the nodes that are reached say of the whole.
    pub(super) fn sum_up(&mut self) {
        let tape = self.tape;
        self.shape = tape.outputs.iter().map(|&id| self.shapes[id]).fold(Shape::Flat, Ord::max);
        if self.shape > Shape::Smooth {
            let mut worst = self.reached().filter(|&(id, _)| self.shapes[id] == self.shape);
            let culprit = worst.next().map_or(0, |(id, _)| id);
            drop(worst);
            self.culprit = culprit;
        }
        for note in &self.notes {
            let need = self.needs.of(tape, note.node);
            if note.edge && need.is_reached {
                self.edge = true;
                for confined in self.domains(note.node) {
                    self.edge_radius = self.edge_radius.max(self.balls[confined.argument].radius());
                }
            }
            if need.is_sure && tape.is_essential[note.node] {
                self.is_past_edge |= note.undefined.is_some() && !note.on_boundary;
                self.undefined = self.undefined.take().or(note.undefined.clone());
            }
        }
        // A condition that is taken to stop at an edge is not known on a neighbourhood.
        if self.edge {
            self.shape = self.shape.max(Shape::Kinked);
        }
    }
}
