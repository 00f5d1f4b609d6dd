//! One validated step.
//!
//! Existence is by the test of Corliss and Rihm. Let `P` enclose the Taylor polynomials of degree
//! below `q` over the step, and let `R` bound term `q` for all solutions through a box `B` around
//! `P`. If `P ± R` is strictly inside `B`, then by Lagrange's remainder a solution that has stayed
//! in `B` so far is strictly inside it. So none ever reaches its boundary, and all last the step.

use metric::{Ball, Magnitude};
use ops::AppRationals;
use real::{Fault, Pass};

use super::flow::{Flow, with_time};
use super::state::{Matrix, State, identity, largest};
use crate::ball::from_zero;
use crate::enclose::{Shape, Values};
use crate::tape::{Id, Node, Role, Tape};

// These decide how long and how costly a step is. Whatever they are, its bounds are proven.

/// The Jacobian of a step is known to this many bits, or the step is shortened.
const JACOBIAN_BITS: i64 = 10;
/// The low order rises by one for this many bits, since the steps that it must bound get longer.
const BITS_PER_LOW_ORDER: usize = 20;
/// Below this order the test for existence, and not the accuracy, would limit a step.
const LEAST_LOW_ORDER: usize = 10;
/// The low order is paid for on every entry of the Jacobian, so it stops here.
const MOST_LOW_ORDER: usize = 40;
/// Added to the high order, so that steps are long at low precision too.
const SPARE_ORDERS: usize = 8;
/// About the least that a node of a tape takes, in bits, for the limit on size.
const NODE_BITS: i64 = 256;
/// Tubes and remainders are only bounds, so a word of precision is enough for a long step.
const ROUGH_BITS: i64 = 64;
/// After a step that was accurate enough the next is longer by at least 3.5%, so that none stays
/// too short.
const LEAST_GROWTH: f64 = 0.05;
/// It is at most four times as long, since a tube that fails is work lost.
const MOST_GROWTH: f64 = 2.0;
/// A step that must shrink by this many bits is refused: its tube says little of so short a one.
const MOST_SHRINK: f64 = 32.0;
/// A tube is tried with a guessed margin, then with a measured one. After that a shorter step is
/// likelier to work.
const TUBE_TRIES: usize = 2;
/// The first margin is this many bits below the spread of the polynomials, to keep the box tight.
const FIRST_MARGIN_BITS: i64 = 4;
/// The second is this many bits above the remainder, which grows with the box.
const SECOND_MARGIN_BITS: i64 = 2;
/// A remainder this many bits above the margin would outgrow the second margin too.
const HOPELESS_BITS: i64 = 4;
/// The test at order 1 starts from next to no margin, and each try is cheap, so it gets more.
const SLOPE_TRIES: usize = 4;

pub(super) struct System<A: AppRationals> {
    field: Tape<A>,
    /// The field, and after it `V' = (∂f/∂y) V` column by column. From `V = I`, that gives the
    /// derivative of the solution by its starting point.
    extended: Tape<A>,
    /// The nodes that must not jump, since they depend on the state.
    continuous: Vec<Id>,
}

/// Where a step starts.
pub(super) struct Start<'s, A> {
    pub time: Ball<A>,
    pub state: &'s State<A>,
    /// A box around the state.
    pub around: Vec<Ball<A>>,
    /// Errors are measured against this, or the state if that is larger.
    pub least_size: Magnitude,
}

/// A step that was taken.
pub(super) struct Step<A> {
    pub length: Ball<A>,
    pub state: State<A>,
    /// The binary logarithm of the factor by which the next may be longer.
    pub growth: f64,
}

/// A box that the extended solutions do not leave during a step, and their series at its start
/// and within the box.
struct Tube<'t, A: AppRationals> {
    bounds: Vec<Ball<A>>,
    first: Flow<'t, A>,
    within: Flow<'t, A>,
}

/// The order of the test for existence, and of the Jacobian.
fn low_order(pass: &Pass) -> usize {
    (pass.prec() as usize / BITS_PER_LOW_ORDER).clamp(LEAST_LOW_ORDER, MOST_LOW_ORDER)
}

/// A step of order `n` costs `n²` and covers `2^(-prec/n)` of the radius of convergence, which is
/// best at `n = prec ln 2 / 2`. The last terms are cheap here, which moves that up.
fn high_order(pass: &Pass) -> usize {
    pass.prec() as usize / 2 + SPARE_ORDERS
}

impl<A: AppRationals> System<A> {
    pub fn new(pass: &Pass, field: Tape<A>) -> Result<Self, Fault> {
        let (dimension, mut extended) = (field.outputs.len(), field.clone());
        pass.check_size((field.nodes.len() * dimension) as i64 * NODE_BITS)?;
        let mut outputs = field.outputs.clone();
        for column in 1..=dimension {
            pass.context().check()?;
            let mut input = |index: usize| extended.push(Node::Input(1 + index));
            let seeds: Vec<_> =
                (0..dimension).map(|i| (input(i), input(column * dimension + i))).collect();
            outputs.extend(extended.derive(&field.outputs, &seeds));
        }
        extended.set_outputs(outputs);
        let of_state = field.dependents(|node| matches!(node, Node::Input(1..)));
        let may_jump = |&(id, node): &(Id, Node)| match node {
            Node::Select(_, gap, ..) => of_state[gap],
            _ => of_state[id] && matches!(node, Node::Apply(_)),
        };
        let continuous = field.steps(Role::Value).filter(may_jump).map(|(id, _)| id).collect();
        Ok(Self { field, extended, continuous })
    }

    /// The field on a box.
    pub fn values(
        &self,
        pass: &Pass,
        time: Ball<A>,
        state: &[Ball<A>],
        prec: i64,
    ) -> Result<Values<'_, A>, Fault> {
        Values::new(pass, &self.field, &with_time(time, state), prec)
    }

    /// A step of high order, of length `h` or shorter, if the field is smooth enough for one.
    pub fn taylor_step(
        &self,
        pass: &Pass,
        start: &Start<A>,
        h: &Ball<A>,
        prec: i64,
    ) -> Result<Option<Step<A>>, Fault> {
        let depth = start.time.abs_upper().exponent().max(0) - h.abs_upper().exponent();
        let rough = prec.min(ROUGH_BITS + 2 * depth.max(0));
        // An argument may be too near an edge for so few bits to tell it from there.
        let is_enough = rough == prec
            || self.values(pass, start.time.clone(), &start.around, rough)?.is_smooth();
        let rough = if is_enough { rough } else { prec };
        let times = start.time.add(&from_zero(h), prec);
        let Some(tube) = self.tube(pass, start, &times, h, rough)? else { return Ok(None) };
        let bounds = &tube.bounds[..start.around.len()];
        let Some(jacobian) = tube.jacobian(pass, bounds.len(), h, rough) else { return Ok(None) };

        // Lagrange's remainder is term `order` of some solution through the tube.
        let Some(mut tail) = Flow::new(pass, &self.field, &times, bounds, rough)? else {
            return Ok(None);
        };
        let size = largest(bounds.iter().map(Ball::abs_upper)).max(start.least_size);
        let tolerance = size << -pass.prec();
        let excess = |tail: &Flow<A>, k: usize, h: &Ball<A>| tail.size(k, h) / tolerance;
        let mut order = 0;
        while order == 0 || (order < high_order(pass) && excess(&tail, order, h) > Magnitude::ONE) {
            // On a wide box the radii soon outgrow the midpoints.
            tail.advance(pass, if order < low_order(pass) { rough } else { 0 })?;
            order += 1;
        }
        let shrink = excess(&tail, order, h).log2() / order as f64;
        let (h, jacobian, growth) = if shrink <= 0.0 {
            let spare = pass.prec() as f64 * (1.0 / order as f64 - 1.0 / high_order(pass) as f64);
            (h.clone(), jacobian, (spare / 2.0).clamp(LEAST_GROWTH, MOST_GROWTH))
        } else {
            // The tube holds for a shorter step as well.
            let h = scaled(h, -shrink.min(MOST_SHRINK));
            let jacobian = tube.jacobian(pass, bounds.len(), &h, rough);
            let Some(jacobian) = jacobian.filter(|_| shrink < MOST_SHRINK) else { return Ok(None) };
            (h, jacobian, shrink / 2.0)
        };

        let Some(mut centre) =
            Flow::new(pass, &self.field, &start.time, &start.state.centre, prec)?
        else {
            return Ok(None);
        };
        centre.follow(pass, &tail, &h, tolerance, prec)?;
        let remainders = tail.sizes(order, h.abs_upper());
        let image: Vec<_> =
            centre.sum(&h, prec).into_iter().zip(remainders).map(|(y, r)| y.widened(r)).collect();
        let state = start.state.mapped(pass.context(), &image, &jacobian)?;
        Ok(Some(Step { length: h, state, growth }))
    }

    fn tube(
        &self,
        pass: &Pass,
        start: &Start<A>,
        times: &Ball<A>,
        h: &Ball<A>,
        prec: i64,
    ) -> Result<Option<Tube<'_, A>>, Fault> {
        let order = low_order(pass);
        let origin = [start.around.clone(), identity(start.around.len()).concat()].concat();
        let Some(mut first) = Flow::new(pass, &self.extended, &start.time, &origin, prec)? else {
            return Ok(None);
        };
        first.reach(pass, order - 1, prec)?;
        let polynomials = first.sum(&from_zero(h), prec);
        let tiny = least_margin(pass, &start.around);
        let mut margins: Vec<Magnitude> =
            polynomials.iter().map(|p| (p.radius() << -FIRST_MARGIN_BITS) + tiny).collect();
        for _ in 0..TUBE_TRIES {
            let bounds: Vec<_> =
                polynomials.iter().zip(&margins).map(|(p, &m)| p.clone().widened(m)).collect();
            let Some(mut within) = Flow::new(pass, &self.extended, times, &bounds, prec)? else {
                break;
            };
            within.reach(pass, order, prec)?;
            let remainders = within.sizes(order, h.abs_upper());
            if remainders.iter().zip(&margins).all(|(r, margin)| r < margin && margin.is_finite()) {
                return Ok(Some(Tube { bounds, first, within }));
            } else if largest(remainders.iter().copied())
                > largest(margins.iter().copied()) << HOPELESS_BITS
            {
                break;
            }
            margins = margins
                .into_iter()
                .zip(remainders)
                .map(|(margin, r)| margin.max(r << SECOND_MARGIN_BITS))
                .collect();
        }
        Ok(None)
    }

    /// Bounds on the field along every solution during a step, by the test for existence at
    /// order 1. It needs only a field that is bounded, and continuous in the state.
    pub fn slopes(
        &self,
        pass: &Pass,
        start: &Start<A>,
        h: &Ball<A>,
        prec: i64,
    ) -> Result<Option<Values<'_, A>>, Fault> {
        let (times, tiny) =
            (start.time.add(&from_zero(h), prec), least_margin(pass, &start.around));
        let mut margins = vec![tiny; start.around.len()];
        for _ in 0..SLOPE_TRIES {
            let bounds: Vec<_> =
                start.around.iter().zip(&margins).map(|(y, &m)| y.clone().widened(m)).collect();
            let values = self.values(pass, times.clone(), &bounds, prec)?;
            if values.shape == Shape::Singular
                || self.continuous.iter().any(|&id| values.jumps_at(id))
            {
                break;
            }
            let moves: Vec<_> = (0..bounds.len())
                .map(|index| values.output(index).abs_upper() * h.abs_upper())
                .collect();
            if moves
                .iter()
                .zip(&margins)
                .all(|(moved, margin)| moved < margin && margin.is_finite())
            {
                return Ok(Some(values));
            }
            margins = vec![(largest(moves) << 1) + tiny; bounds.len()];
        }
        Ok(None)
    }
}

impl<A: AppRationals> Tube<'_, A> {
    /// Encloses the derivative of a step by its starting point, if that can be done closely.
    fn jacobian(&self, pass: &Pass, dimension: usize, h: &Ball<A>, prec: i64) -> Option<Matrix<A>> {
        let (sums, remainders) =
            (self.first.sum(h, prec), self.within.sizes(low_order(pass), h.abs_upper()));
        let (sums, remainders) = (&sums[dimension..], &remainders[dimension..]);
        let entries: Vec<_> =
            sums.iter().zip(remainders).map(|(sum, &r)| sum.clone().widened(r)).collect();
        let is_close = largest(remainders.iter().copied())
            <= largest(sums.iter().map(Ball::abs_upper)) << -JACOBIAN_BITS;
        is_close.then(|| entries.chunks(dimension).map(<[_]>::to_vec).collect())
    }
}

/// A positive margin that is far below the errors of a step.
fn least_margin<A: AppRationals>(pass: &Pass, state: &[Ball<A>]) -> Magnitude {
    let size = largest(state.iter().map(Ball::abs_upper));
    (if size.is_zero() { Magnitude::ONE } else { size.min(Magnitude::ONE) }) << (-2 * pass.prec())
}

/// A short number of the sign of `h`, about `2^bits` times it, and nearer to zero if `bits < 0`.
pub(super) fn scaled<A: AppRationals>(h: &Ball<A>, bits: f64) -> Ball<A> {
    let factor =
        Magnitude::down((255.0 * (bits - bits.floor()).exp2()) as u64, bits.floor() as i64 - 8);
    let size = Ball::of_magnitude(h.abs_lower().mul_down(factor));
    if h.mid().sign().is_lt() { -size } else { size }
}
