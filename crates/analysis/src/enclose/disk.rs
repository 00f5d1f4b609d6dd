//! A bound on the analytic continuation of a function to a complex disk.
//!
//! A ball here stands for the complex numbers within its radius of its real midpoint. The radii
//! of ball sums, products and quotients follow from the triangle inequality alone, so they hold
//! for disks. For any other function the centre goes to the centre, and the radius bounds
//! `|f(c + z) - f(c)|` for `|z| <= r`. Beside each disk goes a bound on the size from below,
//! since that of `exp` or `cosh` far from the origin holds zero long before the function does.

use metric::{Ball, Magnitude};
use ops::AppRationals;
use real::internal::{Extent, Fault, Pass, Unary};
use series::Context;

use super::{Shape, Values, rules};
use crate::ball::{is_positive, point};
use crate::tape::{Id, Node, small_integer};

const ONE: Magnitude = Magnitude::ONE;

/// Given a function that is smooth on an interval, and a disk around that interval: a bound on how
/// far its continuation to the disk is from some constant, which is infinite if there may be none.
pub(crate) fn bound_on_disk<A: AppRationals>(
    pass: &Pass,
    real: &Values<A>,
    disk: &Ball<A>,
    prec: i64,
) -> Result<Magnitude, Fault> {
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
            _ if node.operands().any(|operand| !disks[operand].is_finite()) => Ball::whole(),
            // The branch that holds on the interval is the one that is continued.
            Node::Max(x, y) => disks
                [if is_positive(&real.balls[x].sub(&real.balls[y], prec)) { x } else { y }]
            .clone(),
            Node::Call(Unary::Abs, x) if is_positive(&real.balls[x]) => disks[x].clone(),
            Node::Call(Unary::Abs, x) => -disks[x].clone(),
            Node::Call(op, x) => call(pass, op, &disks[x], prec)?,
            Node::Root(x, degree) => root(pass.context(), &disks[x], degree, prec)?,
            Node::Pow(x, y) if real.tape.is_integer[y] && real.balls[y].is_exact() => {
                integer_power(&disks[x], small_integer(&real.balls[y]), prec)
            }
            Node::Pow(x, y) => {
                let log = call(pass, Unary::Ln, &disks[x], prec)?;
                call(pass, Unary::Exp, &log.mul(&disks[y], prec), prec)?
            }
            Node::Angle(y, x) => {
                // The differential is (x dy - y dx) / (x² + y²). Any two points of a disk are
                // within twice its radius, and one of them may be taken over the interval.
                let (x, y) = (&disks[x], &disks[y]);
                let norm = x.mul(x, prec).add(&y.mul(y, prec), prec).abs_lower();
                let change = (x.abs_upper() * y.radius() + y.abs_upper() * x.radius()) / norm;
                real.balls[id].clone().widened(change << 1)
            }
        };
        // A sum, a product or an entire function is analytic however large it is. For anything
        // else, a finite bound is the proof.
        let is_analytic = match node {
            Node::Neg(_) | Node::Add(..) | Node::Sub(..) | Node::Mul(..) => true,
            Node::Call(Unary::Exp | Unary::Expm1 | Unary::Sinh | Unary::Cosh, _) => true,
            _ => disks[id].is_finite(),
        };
        if !is_analytic {
            return Ok(Magnitude::INFINITY);
        }
        lines[id] = Line::of_node(node, &lines, &disks, disk, prec);
        if let Some(closer) = lines[id].as_ref().map(|line| line.disk(disk.radius()))
            && closer.radius() < disks[id].radius()
        {
            disks[id] = closer;
        }
        least[id] = disks[id].abs_lower();
        if least[id] < disks[id].abs_upper() << -4 {
            least[id] = least[id].max(least_size(pass, node, &disks, &least)?);
        }
    }
    Ok(disks[real.tape.outputs[0]].radius())
}

fn narrower<A: AppRationals>(x: Ball<A>, y: Ball<A>) -> Ball<A> {
    if y.radius() < x.radius() { y } else { x }
}

/// A bound from below on a node's size, given those of the nodes before it.
fn least_size<A: AppRationals>(
    pass: &Pass,
    node: Node,
    disks: &[Ball<A>],
    least: &[Magnitude],
) -> Result<Magnitude, Fault> {
    let excess = |x: Id, y: Id| least[x].sub_down(disks[y].abs_upper());
    Ok(match node {
        Node::Neg(x) | Node::Parameter(x, _) => least[x],
        Node::Add(x, y) | Node::Sub(x, y) => excess(x, y).max(excess(y, x)),
        Node::Mul(x, y) => least[x].mul_down(least[y]),
        // |exp z| = exp(Re z), and so |exp z - 1| >= |exp(Re z) - 1|, while both |sinh z| and
        // |cosh z| are at least |sinh(Re z)|.
        Node::Call(op @ (Unary::Exp | Unary::Expm1 | Unary::Sinh | Unary::Cosh), x) => {
            let op = if op == Unary::Cosh { Unary::Sinh } else { op };
            Extent::of_ball(&disks[x], 64).unary::<A>(pass.context(), op)?.least()
        }
        _ => Magnitude::ZERO,
    })
}

/// `x^n` by products and a quotient, which hold for disks.
fn integer_power<A: AppRationals>(x: &Ball<A>, n: Option<i64>, prec: i64) -> Ball<A> {
    let Some(n) = n else { return Ball::whole() };
    let (one, size) = (Ball::from(1), n.unsigned_abs());
    let power = (0..u64::BITS - size.leading_zeros()).rev().fold(one.clone(), |power, bit| {
        let square = power.mul(&power, prec);
        if size >> bit & 1 == 1 { square.mul(x, prec) } else { square }
    });
    if n < 0 { one.div(&power, prec) } else { power }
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
            _ if node.operands().all(|operand| lines[operand].is_none()) => return None,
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

/// The bits at which a value at the centre is known well within what the radius adds.
fn centre_prec<A: AppRationals>(x: &Ball<A>, prec: i64) -> i64 {
    prec.min(40 + x.abs_upper().exponent().max(0) + 2 * (-x.radius().exponent()).clamp(0, prec))
}

fn call<A: AppRationals>(pass: &Pass, op: Unary, x: &Ball<A>, prec: i64) -> Result<Ball<A>, Fault> {
    let (cx, c, r, prec) = (pass.context(), x.center(), x.radius(), centre_prec(x, prec));
    cx.check()?;
    let is_far = x.abs_upper().exponent() > 56;
    if op == Unary::Exp && (is_far || r > ONE) {
        // |exp z| = exp(Re z).
        return Ok(Ball::about_zero(Extent::of_ball(x, 64).unary::<A>(cx, op)?.most()));
    } else if is_far && matches!(op, Unary::Expm1 | Unary::Sinh | Unary::Cosh) {
        return Ok(Ball::whole());
    }
    let at_centre = |op: Unary| rules::call(pass, op, &c, prec).map(|image| image.ball);
    let value = at_centre(op)?;
    let (size, gap_to_one) = (value.abs_upper(), Ball::from(1).sub(&c.abs(), prec).abs_lower());
    // How far the disk keeps from ±i, and from ±1.
    let below = c.abs_lower();
    let from_i = ONE.add_down(below.mul_down(below)).sqrt_down().sub_down(r);
    let from_ones = gap_to_one.sub_down(r).mul_down(ONE.add_down(below).sub_down(r));
    let change = match op {
        // |exp z - 1| <= exp r - 1.
        Unary::Exp => size * expm1::<A>(cx, r)?,
        Unary::Expm1 => at_centre(Unary::Exp)?.abs_upper() * expm1::<A>(cx, r)?,
        Unary::Sin | Unary::Cos | Unary::Sinh | Unary::Cosh => {
            let slope = at_centre(match op {
                Unary::Sin => Unary::Cos,
                Unary::Cos => Unary::Sin,
                Unary::Sinh => Unary::Cosh,
                _ => Unary::Sinh,
            })?;
            // The derivatives at c alternate between |f| and |f'| in size, so the Taylor series
            // is at most |f| (cosh r - 1) + |f'| sinh r, where cosh r - 1 = 2 sinh²(r/2).
            let sinh = |r: Magnitude| series::sinh(cx, &point::<A>(r), 32).map(|y| y.abs_upper());
            size * (sinh(r << -1)?.pow(2) << 1) + slope.abs_upper() * sinh(r)?
        }
        // Where |Re z| >= 1, both tanh z and tanh c are within 2e⁻² / (1 - e⁻²) < 1/2 of ±1.
        // That bound does not shrink with the disk, so a small disk takes the next.
        Unary::Tanh if x.abs_lower() >= ONE && r > ONE << -3 => ONE,
        Unary::Tan | Unary::Tanh if r <= ONE => {
            // By the addition formulas the change is τ (1 ± t²) / (1 ∓ tτ), for t = f(c) and
            // τ = f(z). The series of tan bounds both functions, and tan r <= 13r/8 up to 1.
            let tau = r * Magnitude::up(13, -3);
            tau * (ONE + size * size) / ONE.sub_down(size * tau)
        }
        // The rest have derivatives that are analytic on the disk, if these bounds are finite.
        Unary::Ln => r / x.abs_lower(),
        Unary::Log1p => r / x.add(&Ball::from(1), prec).abs_lower(),
        Unary::Atan => r / from_i.mul_down(from_i),
        Unary::Asinh => r / from_i,
        Unary::Atanh => r / from_ones,
        Unary::Asin | Unary::Acos | Unary::Acosh => r / from_ones.sqrt_down(),
        _ => Magnitude::INFINITY,
    };
    Ok(value.widened(change))
}

fn root<A: AppRationals>(
    cx: &Context,
    x: &Ball<A>,
    degree: u32,
    prec: i64,
) -> Result<Ball<A>, Fault> {
    // The series of (1 + z/c)^(1/n) - 1 is bounded term by term by that of -ln(1 - r/|c|) / n,
    // which is at most r / (n (|c| - r)).
    let value = series::root(cx, &x.center(), degree, prec.min(x.accuracy().max(0) + 40))?;
    let ratio = x.radius() / x.abs_lower().mul_down(Magnitude::down(degree.into(), 0));
    let change = if ratio.is_finite() { value.abs_upper() * ratio } else { ratio };
    Ok(value.widened(change))
}

fn expm1<A: AppRationals>(cx: &Context, r: Magnitude) -> Result<Magnitude, Fault> {
    Ok(series::expm1(cx, &point::<A>(r), 32)?.abs_upper())
}
