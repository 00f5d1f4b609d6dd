//! The size of a function next to a point where it is not defined.
//!
//! Throughout, `t` is the distance from that point, `0 < t <= h <= 1/4`, and `L = -ln t > 1`.

use metric::{Ball, Magnitude};
use ops::AppRationals;
use real::extension::{Fault, Pass, Unary};
use series::Stopped;

use super::rules::{self, Image};
use super::{Jet, Shape, Values};
use crate::ball::{is_nonnegative, is_positive, is_zero, lower_point};
use crate::tape::{Id, Node, Role, Tape};

/// The highest order of a zero that is recognised.
const ORDER: usize = 8;
/// The precision of everything but the values at the point itself.
const PREC: i64 = 64;

/// A function that is defined for each `t`, and equals `c t^p L^q` there, for some `c`, `p` and `q`
/// in these balls, which may vary with `t`.
#[derive(Clone)]
pub(crate) struct Germ<A> {
    c: Ball<A>,
    p: Ball<A>,
    q: Ball<A>,
    /// `L` at `h`, which is its least value.
    depth: Ball<A>,
}

type Found<A> = Result<Option<Germ<A>>, Fault>;

impl<A: AppRationals> Germ<A> {
    /// The germ of a function between `end` and `end + reach`, if one is found.
    pub fn new(pass: &Pass, tape: &Tape<A>, end: &A, reach: &A, prec: i64) -> Found<A> {
        let h = Ball::exact(reach.clone()).abs();
        if h.abs_upper() > Magnitude::power_of_two(-2) {
            return Ok(None);
        }
        let end = Ball::exact(end.clone());
        let half = Ball::exact(reach.clone()) << -1;
        let over =
            Values::on_interval(pass, tape, &end.add(&half, prec).widened(half.abs_upper()), prec)?;
        let at = Values::with_slopes(pass, tape, &[end], [prec, PREC])?;
        let shapes = over.shapes.clone();
        let mut jets = [Jet::new(at, PREC), Jet::new(over, PREC)];
        let depth = -series::ln(pass.context(), &h, PREC)?;
        let one = Self { c: Ball::from(1), p: Ball::from(0), q: Ball::from(0), depth };

        let mut germs = vec![one.clone(); tape.nodes.len()];
        for (id, node) in tape.steps(Role::Value) {
            let germ = match shapes[id] <= Shape::Smooth {
                true => Some(one.of_smooth(pass, &mut jets, id, reach.sign().is_lt())?),
                false => Self::of_node(pass, node, &germs)?,
            };
            match germ {
                Some(germ) if germ.c.is_finite() => germs[id] = germ,
                _ => return Ok(None),
            }
        }
        Ok(Some(germs.swap_remove(tape.outputs[0])))
    }

    /// Encloses the values, with the whole line if they may be unbounded.
    pub fn range(&self, pass: &Pass) -> Result<Ball<A>, Stopped> {
        if is_zero(&self.p) && is_zero(&self.q) {
            return Ok(self.c.clone());
        }
        // The logarithm of t^p L^q is q ln L - pL. Its slope in L is q/L - p, so it falls from
        // the least L on if p >= 0 and pL >= q there.
        let (cx, fall) = (pass.context(), self.p.mul(&self.depth, PREC));
        if !(is_nonnegative(&self.p) && is_nonnegative(&fall.sub(&self.q, PREC))) {
            return Ok(Ball::whole());
        }
        let log = self.q.mul(&series::ln(cx, &self.depth, PREC)?, PREC).sub(&fall, PREC);
        let top = series::exp(cx, &log, PREC)?.abs_upper();
        Ok(Ball::from(0).hull(&self.c.mul(&crate::ball::point(top), PREC), PREC))
    }

    /// Encloses the integral over `t`, with the whole line if it may not exist.
    pub fn integral(&self, pass: &Pass) -> Result<Ball<A>, Stopped> {
        let power = self.p.add(&Ball::from(1), PREC);
        if !is_positive(&power) {
            return Ok(Ball::whole());
        }
        // The function is t^(δ - 1) g(t), so its integral is h^δ / δ times a mean of g.
        let delta = if is_zero(&self.q) && power.is_exact() {
            power.clone()
        } else {
            lower_point(&power) << -1
        };
        let g = Self { p: power.sub(&delta, PREC), ..self.clone() };
        let weight = series::exp(pass.context(), &-delta.mul(&self.depth, PREC), PREC)?;
        Ok(g.range(pass)?.mul(&weight.div(&delta, PREC), PREC))
    }

    /// Whether the function keeps one sign and is at least a multiple of `1 / (tL)` in size.
    pub fn diverges(&self) -> bool {
        let one = Ball::from(1);
        let power = self.p.add(&one, PREC);
        let slow = is_zero(&power) && is_nonnegative(&self.q.add(&one, PREC));
        !self.c.abs_lower().is_zero() && (slow || is_positive(&-power))
    }

    /// By Taylor's theorem, a function whose first `k` terms vanish at the point is `(±t)^k` times
    /// term `k` somewhere on the interval.
    fn of_smooth(
        &self,
        pass: &Pass,
        [at, over]: &mut [Jet<A>; 2],
        id: Id,
        backward: bool,
    ) -> Result<Self, Fault> {
        let mut k = 0;
        while k < ORDER && is_zero(at.term(id, k)) {
            k += 1;
            at.reach(pass, k)?;
            over.reach(pass, k)?;
        }
        let c = over.term(id, k).clone();
        Ok(Self {
            c: if backward && k % 2 == 1 { -c } else { c },
            p: Ball::from(k as i64),
            ..self.clone()
        })
    }

    fn of_node(pass: &Pass, node: Node, germs: &[Self]) -> Found<A> {
        Ok(match node {
            Node::Neg(x) => Some(germs[x].negated()),
            Node::Add(x, y) => Some(germs[x].sum(pass, &germs[y])?),
            Node::Sub(x, y) => Some(germs[x].sum(pass, &germs[y].negated())?),
            Node::Mul(x, y) => Some(germs[x].product(&germs[y])),
            Node::Div(x, y) => germs[y].reciprocal().map(|inverse| germs[x].product(&inverse)),
            Node::Call(op, x) => germs[x].call(pass, op)?,
            Node::Root(x, degree) => {
                let (x, share) =
                    (&germs[x], Ball::from(1).div(&Ball::from(i64::from(degree)), PREC));
                let share = if degree.is_power_of_two() {
                    Ball::from(1) << -i64::from(degree.ilog2())
                } else {
                    share
                };
                accepted(rules::root(pass, &x.c, degree, PREC)?).map(|c| x.raised(c, &share))
            }
            Node::Pow(x, y) if is_zero(&germs[y].p) && is_zero(&germs[y].q) => {
                let (x, y) = (&germs[x], &germs[y].c);
                accepted(rules::pow(pass, &x.c, y, PREC)?).map(|c| x.raised(c, y))
            }
            Node::Pow(x, y) => match germs[x].call(pass, Unary::Ln)? {
                Some(log) => log.product(&germs[y]).call(pass, Unary::Exp)?,
                None => None,
            },
            Node::Max(x, y) => {
                Some(germs[x].bounded(germs[x].range(pass)?.max(&germs[y].range(pass)?, PREC)))
            }
            _ => None,
        })
    }

    fn bounded(&self, c: Ball<A>) -> Self {
        Self { c, p: Ball::from(0), q: Ball::from(0), depth: self.depth.clone() }
    }

    /// `c (t^p L^q)^power`.
    fn raised(&self, c: Ball<A>, power: &Ball<A>) -> Self {
        Self { p: self.p.mul(power, PREC), q: self.q.mul(power, PREC), ..self.bounded(c) }
    }

    fn negated(&self) -> Self {
        Self { c: -self.c.clone(), ..self.clone() }
    }

    fn reciprocal(&self) -> Option<Self> {
        let c = Ball::from(1).div(&self.c, PREC);
        c.is_finite().then(|| self.raised(c, &Ball::from(-1)))
    }

    fn product(&self, other: &Self) -> Self {
        let (p, q) = (self.p.add(&other.p, PREC), self.q.add(&other.q, PREC));
        Self { p, q, ..self.bounded(self.c.mul(&other.c, PREC)) }
    }

    /// Takes out the power of one term, or failing that a power that is larger than both.
    fn sum(&self, pass: &Pass, other: &Self) -> Result<Self, Stopped> {
        let over = |term: &Self, p: &Ball<A>, q: &Ball<A>| {
            Self { p: term.p.sub(p, PREC), q: term.q.sub(q, PREC), ..term.clone() }.range(pass)
        };
        for (large, small) in [(self, other), (other, self)] {
            let rest = over(small, &large.p, &large.q)?;
            if rest.is_finite() {
                return Ok(Self { c: large.c.add(&rest, PREC), ..large.clone() });
            }
        }
        let p = self.p.min(&other.p, PREC).center().sub(&(Ball::from(1) << -8), PREC);
        let q = self.q.max(&other.q, PREC).center();
        let c = over(self, &p, &q)?.add(&over(other, &p, &q)?, PREC);
        Ok(Self { p, q, ..self.bounded(c) })
    }

    fn call(&self, pass: &Pass, op: Unary) -> Found<A> {
        use Unary::*;
        let (cx, range) = (pass.context(), self.range(pass)?);
        let small = range.abs_upper() <= Magnitude::power_of_two(-2);
        Ok(match op {
            Abs => Some(Self { c: self.c.abs(), ..self.clone() }),
            Sign => self.c.sign().map(|sign| self.bounded(Ball::from(sign as i64))),
            Ln if is_positive(&self.c) && !(is_zero(&self.p) && is_zero(&self.q)) => {
                // The logarithm is L (-p + q ln L / L + ln c / L), and 0 < ln L / L < 1 / sqrt L.
                let least = self.depth.abs_lower();
                let slow = self.q.abs_upper() / least.sqrt_down();
                let rest = series::ln(cx, &self.c, PREC)?.abs_upper() / least;
                Some(Self {
                    q: Ball::from(1),
                    ..self.bounded((-self.p.clone()).widened(slow + rest))
                })
            }
            // Each of these is u (1 + θu) with |θ| <= 1, for |u| <= 1/4.
            Sin | Tan | Asin | Atan | Sinh | Tanh | Asinh | Atanh | Expm1 | Log1p if small => {
                let factor = Ball::from(1).widened(range.abs_upper());
                Some(Self { c: self.c.mul(&factor, PREC), ..self.clone() })
            }
            Exp if !range.is_finite() && is_positive(&-self.c.clone()) => {
                // exp(-u) <= 8! / u^8 for u > 0.
                let top = Magnitude::from(40_320) * (Magnitude::ONE / self.c.abs_lower()).pow(8);
                Some(self.raised(Ball::zero_to(top), &Ball::from(-8)))
            }
            _ => accepted(rules::call(pass, op, &range, PREC)?).map(|c| self.bounded(c)),
        })
    }
}

/// The values, if they are proven to exist.
fn accepted<A>(image: Image<A>) -> Option<Ball<A>> {
    (image.shape < Shape::Singular && !image.edge).then_some(image.ball)
}
