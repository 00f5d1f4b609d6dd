//! The size of a function next to a point where it is not defined.
//!
//! Throughout, `t` is the distance from that point, `0 < t <= h <= 1/4`, and `L = -ln t > 1`.

use metric::{Ball, Magnitude};
use ops::AppRationals;
use real::internal::Singularity;
use real::{Fault, Operands, Pass};
use series::Stopped;

use super::Shape;
use crate::ball::{is_positive, is_zero, lower_point};
use crate::tape::{Call, Id, Node, Tape};

/// Sizes need few bits.
pub(super) const PREC: i64 = 64;

/// A function that is defined for each `t`, and equals `c t^p L^q` there, for some `c`, `p` and `q`
/// in these balls, which may vary with `t`.
#[derive(Clone)]
pub(crate) struct Germ<A> {
    c: Ball<A>,
    p: Ball<A>,
    q: Ball<A>,
    /// `L` at `h`, which is its least value.
    depth: Ball<A>,
    prec: i64,
}

pub(super) type Found<A> = Result<Option<Germ<A>>, Fault>;

impl<A: AppRationals> Germ<A> {
    /// `t` itself, if `h` is small enough.
    pub(super) fn distance(pass: &Pass, h: &Ball<A>, prec: i64) -> Found<A> {
        if h.abs_upper() > Magnitude::power_of_two(-2) || !is_positive(h) {
            return Ok(None);
        }
        let depth = -series::ln(pass.context(), h, prec)?;
        Ok(Some(Self { c: Ball::from(1), p: Ball::from(1), q: Ball::from(0), depth, prec }))
    }

    /// `c t^p`, on the same interval.
    pub(super) fn monomial(&self, c: Ball<A>, p: usize) -> Self {
        Self { p: Ball::from(p as i64), ..self.bounded(c) }
    }

    pub(super) fn is_negative(&self) -> bool {
        is_positive(&-self.c.clone())
    }

    /// Encloses the values, with the whole line if they may be unbounded.
    pub fn range(&self, pass: &Pass) -> Result<Ball<A>, Stopped> {
        if self.is_plain() {
            return Ok(self.c.clone());
        }
        // The logarithm of t^p L^q is q ln L - pL. Its slope in L is q/L - p, so it falls from
        // the least L on if p >= 0 and pL >= q there.
        let (cx, fall) = (pass.context(), self.p.mul(&self.depth, PREC));
        if !(Ball::is_nonnegative(&self.p) && Ball::is_nonnegative(&fall.sub(&self.q, PREC))) {
            return Ok(Ball::whole());
        }
        let log = self.q.mul(&series::ln(cx, &self.depth, PREC)?, PREC).sub(&fall, PREC);
        let most = series::exp(cx, &log, PREC)?.abs_upper();
        Ok(Ball::from(0).hull(&self.c.mul(&Ball::of_magnitude(most), PREC), PREC))
    }

    /// Encloses the integral over `t`, with the whole line if it may not exist.
    pub fn integral(&self, pass: &Pass) -> Result<Ball<A>, Stopped> {
        let power = self.p.add(&Ball::from(1), self.prec);
        // The integral of t^(δ - 1), which is h^δ / δ.
        let weight = |delta: &Ball<A>, prec: i64| {
            let most = series::exp(pass.context(), &-delta.mul(&self.depth, prec), prec)?;
            series::div(pass.context(), &most, delta, prec)
        };
        if !is_positive(&power) {
            Ok(Ball::whole())
        } else if is_zero(&self.q) {
            // t^p falls as p rises, so however p varies, its integral is that for one fixed p.
            Ok(self.c.mul(&weight(&power, self.prec)?, self.prec))
        } else {
            // The function is t^(δ - 1) g(t), so its integral is the weight times a mean of g.
            let delta = lower_point(&power) << -1;
            let g = Self { p: power.sub(&delta, PREC), ..self.clone() };
            Ok(g.range(pass)?.mul(&weight(&delta, PREC)?, PREC))
        }
    }

    /// Whether the function keeps one sign and is at least a multiple of `1 / (tL)` in size.
    pub fn diverges(&self) -> bool {
        let one = Ball::from(1);
        let power = self.p.add(&one, PREC);
        let slow = is_zero(&power) && Ball::is_nonnegative(&self.q.add(&one, PREC));
        !self.c.abs_lower().is_zero() && (slow || is_positive(&-power))
    }

    /// The germ of a node from those of the nodes before it.
    pub(super) fn of_node(pass: &Pass, tape: &Tape<A>, id: Id, germs: &[Self]) -> Found<A> {
        let germ = match tape.nodes[id] {
            Node::Parameter(x, _) => Some(germs[x].clone()),
            Node::Neg(x) => Some(germs[x].negated()),
            Node::Add(x, y) => Some(germs[x].sum(pass, &germs[y])?),
            Node::Sub(x, y) => Some(germs[x].sum(pass, &germs[y].negated())?),
            Node::Mul(x, y) => Some(germs[x].product(&germs[y])),
            Node::Div(x, y) => germs[y].reciprocal().map(|inverse| germs[x].product(&inverse)),
            Node::Apply(call) => Self::of_call(pass, &tape.calls[call], germs)?,
            _ => None,
        };
        Ok(germ.filter(|germ| germ.c.is_finite()))
    }

    pub(super) fn bounded(&self, c: Ball<A>) -> Self {
        Self { c, p: Ball::from(0), q: Ball::from(0), depth: self.depth.clone(), prec: self.prec }
    }

    /// `c (t^p L^q)^power`.
    fn raised(&self, c: Ball<A>, power: &Ball<A>) -> Self {
        Self { p: self.p.mul(power, self.prec), q: self.q.mul(power, self.prec), ..self.bounded(c) }
    }

    pub(super) fn negated(&self) -> Self {
        Self { c: -self.c.clone(), ..self.clone() }
    }

    fn reciprocal(&self) -> Option<Self> {
        let c = Ball::from(1).div(&self.c, self.prec);
        c.is_finite().then(|| self.raised(c, &Ball::from(-1)))
    }

    pub(super) fn product(&self, other: &Self) -> Self {
        let (p, q) = (self.p.add(&other.p, self.prec), self.q.add(&other.q, self.prec));
        Self { p, q, ..self.bounded(self.c.mul(&other.c, self.prec)) }
    }

    /// Takes out the power of one term, or failing that a power that is larger than both.
    pub(super) fn sum(&self, pass: &Pass, other: &Self) -> Result<Self, Stopped> {
        let over = |term: &Self, p: &Ball<A>, q: &Ball<A>| {
            Self { p: term.p.sub(p, self.prec), q: term.q.sub(q, self.prec), ..term.clone() }
                .range(pass)
        };
        for (large, small) in [(self, other), (other, self)] {
            let rest = over(small, &large.p, &large.q)?;
            if rest.is_finite() {
                return Ok(Self { c: large.c.add(&rest, self.prec), ..large.clone() });
            }
        }
        let p = self.p.min(&other.p, self.prec).center().sub(&(Ball::from(1) << -8), self.prec);
        let q = self.q.max(&other.q, self.prec).center();
        let c = over(self, &p, &q)?.add(&over(other, &p, &q)?, self.prec);
        Ok(Self { p, q, ..self.bounded(c) })
    }

    fn of_call(pass: &Pass, call: &Call<A>, germs: &[Self]) -> Found<A> {
        let u = &germs[call.operands[0]];
        let ranges = call.operands.iter().map(|&id| germs[id].range(pass));
        let ranges = ranges.collect::<Result<Vec<_>, _>>()?;
        // The values with this first operand, if they are proven to exist.
        let with = |first: &Ball<A>| {
            let mut x: Operands<A> = [first].into_iter().chain(&ranges[1..]).cloned().collect();
            x.result = call.result;
            let image = pass.beside(u.prec).image(&call.function, &x, None)?;
            Ok::<_, Fault>((image.shape < Shape::Singular && !image.edge).then_some(image.ball))
        };
        Ok(match call.function.singularity(&ranges.iter().cloned().collect(), u.prec) {
            Singularity::LikeArgument if ranges[0].abs_upper() <= Magnitude::power_of_two(-2) => {
                let factor = Ball::from(1).widened(ranges[0].abs_upper());
                Some(Self { c: u.c.mul(&factor, u.prec), ..u.clone() })
            }
            Singularity::Homogeneous(power) => with(&u.c)?.map(|c| u.raised(c, &power)),
            Singularity::Power => match &germs[call.operands[1]] {
                y if y.is_plain() => with(&u.c)?.map(|c| u.raised(c, &y.c)),
                y => u.ln(pass)?.map(|log| log.product(y).exp(pass)).transpose()?,
            },
            Singularity::Logarithm => u.ln(pass)?,
            Singularity::Exponential => Some(u.exp(pass)?),
            Singularity::LikeArgument | Singularity::Unknown => {
                with(&ranges[0])?.map(|c| u.bounded(c))
            }
        })
    }

    /// Whether it is just `c`.
    fn is_plain(&self) -> bool {
        is_zero(&self.p) && is_zero(&self.q)
    }

    pub(super) fn ln(&self, pass: &Pass) -> Found<A> {
        if !is_positive(&self.c) {
            return Ok(None);
        }
        let log = series::ln(pass.context(), &self.c, self.prec)?;
        if self.is_plain() {
            return Ok(Some(self.bounded(log)));
        }
        // The logarithm is L (-p + q ln L / L + ln c / L), and 0 < ln L / L < 1 / sqrt L.
        let least = self.depth.abs_lower();
        let rest = self.q.abs_upper() / least.sqrt_down() + log.abs_upper() / least;
        Ok(Some(Self { q: Ball::from(1), ..self.bounded((-self.p.clone()).widened(rest)) }))
    }

    fn exp(&self, pass: &Pass) -> Result<Self, Stopped> {
        let range = self.range(pass)?;
        if range.is_finite() || !self.is_negative() {
            return Ok(self.bounded(series::exp(pass.context(), &range, self.prec)?));
        }
        // exp(-u) <= 8! / u^8 for u > 0.
        let most = Magnitude::from(40_320) * (Magnitude::ONE / self.c.abs_lower()).pow(8);
        Ok(self.raised(Ball::zero_to(most), &Ball::from(-8)))
    }
}
