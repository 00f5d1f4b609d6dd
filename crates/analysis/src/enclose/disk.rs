//! A bound on the analytic continuation of a function to a complex disk.
//!
//! A ball here stands for the complex numbers within its radius of its real midpoint. The radii
//! of ball sums, products and quotients follow from the triangle inequality alone, so they hold
//! for disks. Any other function has a rule of its own.
//! Beside each disk goes a bound on the size from below,
//! since that of `exp` or `cosh` far from the origin holds zero long before the function does.

use metric::{Ball, Magnitude};
use ops::AppRationals;
use real::internal::Extent;
use real::{Fault, Pass};

use super::{Shape, Values};
use crate::tape::{Id, Node};

/// Given a function that is smooth on an interval, and a disk around that interval: a bound on how
/// far its continuation to the disk is from some constant, which is infinite if there may be none.
/// There is no bound if a part has no rule for disks.
pub(crate) fn bound_on_disk<A: AppRationals>(
    pass: &Pass,
    real: &Values<A>,
    disk: &Ball<A>,
    prec: i64,
) -> Result<Option<Magnitude>, Fault> {
    let mut disks: Vec<Ball<A>> = vec![Ball::whole(); real.balls.len()];
    let mut lines: Vec<Option<Line<A>>> = vec![None; real.balls.len()];
    let mut least = vec![Magnitude::ZERO; real.balls.len()];
    pass.context().check()?;
    for (id, node) in real.steps() {
        disks[id] = match node {
            _ if real.shapes[id] == Shape::Flat => real.balls[id].clone(),
            Node::Integer(_) | Node::Constant(_) => real.balls[id].clone(),
            Node::Input(_) => disk.clone(),
            Node::Parameter(x, _) | Node::Derivative(x, _) => disks[x].clone(),
            Node::Neg(x) => -disks[x].clone(),
            Node::Add(x, y) => disks[x].add(&disks[y], prec),
            Node::Sub(x, y) => disks[x].sub(&disks[y], prec),
            Node::Mul(x, y) => disks[x].mul(&disks[y], prec),
            Node::Div(x, y) => {
                let far = Ball::about_zero(disks[x].abs_upper() / least[y]);
                narrower(disks[x].div(&disks[y], prec), far)
            }
            Node::Select(..) => {
                real.needs.chosen(id).map_or_else(Ball::whole, |x| disks[x].clone())
            }
            Node::Failed(_) => Ball::whole(),
            _ if real.tape.operands(id).any(|operand| !disks[operand].is_finite()) => Ball::whole(),
            Node::Apply(call) => {
                let call = &real.tape.calls[call];
                let (function, mut x) = (&call.function, real.operands_in(call, &disks));
                x.on_line = Some(&real.balls[id]);
                match pass.beside(prec).inside(function, |pass| function.on_disk(pass, &x)) {
                    Ok(Some(disk)) => disk,
                    Ok(None) => return Ok(None),
                    Err(fault) if fault.is_doubt() => Ball::whole(),
                    Err(fault) => return Err(fault),
                }
            }
        };
        // A sum, a product or an entire function is analytic however large it is. For anything
        // else, a finite bound is the proof.
        let is_analytic = match node {
            Node::Neg(_) | Node::Add(..) | Node::Sub(..) | Node::Mul(..) => true,
            _ => {
                disks[id].is_finite()
                    || least_size(pass, real, id, &disks, &least)?
                        .is_some_and(|_| real.tape.call(id).is_some())
            }
        };
        if !is_analytic {
            return Ok(Some(Magnitude::INFINITY));
        }
        lines[id] = Line::of_node(node, &lines, &disks, disk, prec);
        if let Some(closer) = lines[id].as_ref().map(|line| line.disk(disk.radius()))
            && closer.radius() < disks[id].radius()
        {
            disks[id] = closer;
        }
        least[id] = disks[id].abs_lower();
        if least[id] < disks[id].abs_upper() << -4 {
            least[id] = least[id]
                .max(least_size(pass, real, id, &disks, &least)?.unwrap_or(Magnitude::ZERO));
        }
    }
    Ok(Some(disks[real.tape.outputs[0]].radius()))
}

fn narrower<A: AppRationals>(x: Ball<A>, y: Ball<A>) -> Ball<A> {
    if y.radius() < x.radius() { y } else { x }
}

/// A bound from below on a node's size, given those of the nodes before it. Among functions,
/// just the entire ones have one.
fn least_size<A: AppRationals>(
    pass: &Pass,
    real: &Values<A>,
    id: Id,
    disks: &[Ball<A>],
    least: &[Magnitude],
) -> Result<Option<Magnitude>, Fault> {
    let excess = |x: Id, y: Id| least[x].sub_down(disks[y].abs_upper());
    Ok(Some(match real.tape.nodes[id] {
        Node::Neg(x) | Node::Parameter(x, _) => least[x],
        Node::Add(x, y) | Node::Sub(x, y) => excess(x, y).max(excess(y, x)),
        Node::Mul(x, y) => least[x].mul_down(least[y]),
        Node::Apply(call) => {
            let call = &real.tape.calls[call];
            let x = Extent::of_ball(&disks[call.operands[0]], 64);
            return Ok(call.function.least_size(pass.context(), x)?);
        }
        _ => Magnitude::ZERO,
    }))
}

/// The function `rest + slope z` of the offset `z` from the centre, where `rest` lies in a disk.
/// Sums and products keep this form, so that the slopes in `x² - 2x + 1` can cancel.
#[derive(Clone)]
struct Line<A> {
    rest: Ball<A>,
    slope: Ball<A>,
}

impl<A: AppRationals> Line<A> {
    fn of_node(
        node: Node,
        lines: &[Option<Self>],
        disks: &[Ball<A>],
        input: &Ball<A>,
        prec: i64,
    ) -> Option<Self> {
        let line = |id: usize| {
            lines[id]
                .clone()
                .unwrap_or_else(|| Self { rest: disks[id].clone(), slope: Ball::from(0) })
        };
        let (rest, slope) = match node {
            Node::Input(_) => (input.center(), Ball::from(1)),
            Node::Neg(x) if lines[x].is_none() => return None,
            Node::Add(x, y) | Node::Sub(x, y) | Node::Mul(x, y) | Node::Div(x, y)
                if lines[x].is_none() && lines[y].is_none() =>
            {
                return None;
            }
            Node::Neg(x) => (-line(x).rest, -line(x).slope),
            Node::Add(x, y) | Node::Sub(x, y) => {
                let (x, y) = (line(x), line(y));
                let join = if matches!(node, Node::Add(..)) { Ball::add } else { Ball::sub };
                (join(&x.rest, &y.rest, prec), join(&x.slope, &y.slope, prec))
            }
            Node::Mul(x, y) => {
                let (x, y) = (line(x), line(y));
                let square = x.slope.abs_upper() * y.slope.abs_upper() * input.radius().pow(2);
                let slope = x.rest.mul(&y.slope, prec).add(&x.slope.mul(&y.rest, prec), prec);
                (x.rest.mul(&y.rest, prec).widened(square), slope)
            }
            Node::Div(x, y) if lines[y].is_none() => {
                let x = line(x);
                (x.rest.div(&disks[y], prec), x.slope.div(&disks[y], prec))
            }
            _ => return None,
        };
        Some(Self { rest, slope })
    }

    /// The values for `|z| <= reach`.
    fn disk(&self, reach: Magnitude) -> Ball<A> {
        self.rest.clone().widened(self.slope.abs_upper() * reach)
    }
}
