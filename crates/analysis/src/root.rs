//! A root in a bracket.
//!
//! Of several roots, the same one must be found at every precision. So the root is defined as the
//! limit of a bisection whose cuts are fixed shares of the way between the true bounds, and which
//! goes on only by proven signs. Newton's method takes over once a bracket has just one root.

use std::cmp::Ordering;

use metric::{Ball, Magnitude};
use ops::AppRationals;
use real::{About, Error, ErrorKind, Fault, Function, Operands, Pass};

use crate::body::Body;
use crate::edges::Edges;
use crate::enclose::{Jet, Shape, Values};
use crate::interval::GAP_BITS;
use crate::tape::Tape;

/// Its operands are the two bounds, and what the closure captured.
pub(crate) struct Root<A: AppRationals> {
    pub body: Body<A>,
}

/// The first cut, in units of `2^-32`. The later ones halve, and none is then a simple fraction,
/// where a function might have a zero that cannot be proven.
const FIRST_CUT: i64 = 0x7a5f_31c7;
/// The precision at which a sign or a slope is first sought.
const ROUGH_BITS: i64 = 64;
/// A value at a bound that a pass of this many bits cannot tell from zero is taken to be zero.
const EDGE_BITS: i64 = 4096;

impl<A: AppRationals> Function<A> for Root<A> {
    fn about(&self) -> &About {
        &self.body.about
    }

    fn enclose(&self, pass: &mut Pass<'_>, operands: &Operands<A>) -> Result<Ball<A>, Fault> {
        let edges = Edges::new(&self.body, operands);
        let tape = edges.record(pass)?;
        let search = Search { pass, tape: &tape, edges: &edges, a: &operands[0], b: &operands[1] };
        let sign_at = |bound: usize| {
            let sign = search.sign(|_| operands[bound].clone(), ROUGH_BITS)?;
            let is_zero = sign.is_none() && edges.is_zero_at(pass, bound)?;
            Ok::<_, Fault>(if is_zero { Some(Ordering::Equal) } else { sign })
        };
        let first = sign_at(0)?;
        if first == Some(Ordering::Equal) {
            return Ok(search.a.clone());
        }
        match (first, sign_at(1)?) {
            (Some(_), Some(Ordering::Equal)) => Ok(search.b.clone()),
            (Some(first), Some(last)) if first != last => search.bisect(first),
            (Some(_), Some(_)) => {
                let message = "solve needs a function that changes sign between the bounds";
                Err(Error::new(ErrorKind::Domain, message).into())
            }
            (None, last) => search.at_bound(search.a, last.map(Ordering::reverse)),
            (first, None) => search.at_bound(search.b, first),
        }
    }
}

struct Search<'s, 'a, A: AppRationals> {
    edges: &'s Edges<'s, A>,
    pass: &'s Pass<'a>,
    tape: &'s Tape<A>,
    a: &'s Ball<A>,
    b: &'s Ball<A>,
}

impl<A: AppRationals> Search<'_, '_, A> {
    /// The point that is `share` of the way from the first bound to the second.
    fn point(&self, share: &A, prec: i64) -> Ball<A> {
        let way = self.b.sub(self.a, prec).mul(&Ball::exact(share.clone()), prec);
        self.a.add(&way, prec)
    }

    /// The sign of the function at a point, sought from `prec` bits up to twice the pass's.
    fn sign(
        &self,
        point: impl Fn(i64) -> Ball<A>,
        mut prec: i64,
    ) -> Result<Option<Ordering>, Fault> {
        loop {
            let values = Values::new(self.pass, self.tape, &[point(prec)], prec)?.defined()?;
            // An argument that seems to be at an edge is looked at as closely as can be.
            let last = prec >= 2 * self.pass.prec();
            match values.value().sign() {
                Some(sign) if values.is_bounded() && (last || !values.edge) => {
                    self.edges.accept(self.pass, &values)?;
                    return Ok(Some(sign));
                }
                _ if !last => prec = (2 * prec).min(2 * self.pass.prec()),
                _ if values.shape > Shape::Kinked || !values.is_bounded() => {
                    return Err(values.doubt("solve"));
                }
                _ => return Ok(None),
            }
        }
    }

    /// The function has the sign `first` at the first bound, and the opposite at the second.
    fn bisect(&self, first: Ordering) -> Result<Ball<A>, Fault> {
        let (mut low, mut high, mut cut) = (A::zero(), A::one(), A::from(FIRST_CUT) << -32);
        let shared = self
            .pass
            .prec()
            .min(self.a.abs_upper().exponent() - self.b.sub(self.a, 32).abs_upper().exponent());
        let mut depth = 0;
        loop {
            let prec = ROUGH_BITS + depth + shared.max(0);
            let bracket = self.point(&low, prec).hull(&self.point(&high, prec), prec);
            let sign = self.sign(|prec| self.point(&cut, prec), prec)?;
            let last = sign.is_none() || depth >= self.pass.prec();
            if (last || depth < ROUGH_BITS || depth % 16 == 0)
                && self.is_simple(&bracket, prec)?
                && let Some(root) = self.newton(bracket.clone())?
            {
                return Ok(root);
            } else if last {
                return self.settle(bracket, depth, prec);
            } else if sign == Some(Ordering::Equal) {
                return Ok(self.point(&cut, self.pass.prec()));
            }
            *(if sign == Some(first) { &mut low } else { &mut high }) = cut;
            cut = low.plus(&high) << -1;
            depth += 1;
        }
    }

    /// Ends a bisection that found no simple root. A change of sign is a root only if the function
    /// is continuous across it.
    fn settle(&self, bracket: Ball<A>, depth: i64, prec: i64) -> Result<Ball<A>, Fault> {
        let prec = prec.max(self.pass.prec());
        let values = Values::on_interval(self.pass, self.tape, &bracket, prec)?.defined()?;
        if values.shape > Shape::Kinked {
            Err(values.doubt("solve"))
        } else if values.edge && self.pass.prec() < GAP_BITS {
            // The change of sign may be a gap in the domain.
            let missing = Magnitude::power_of_two(GAP_BITS - self.pass.prec());
            Err(Fault::imprecise("the edge of a domain in solve", missing))
        } else if depth < self.pass.prec() / 64 {
            Err(Fault::near("the function in solve", "zero", Magnitude::INFINITY))
        } else {
            if values.edge {
                self.edges.settle(self.pass, values.inputs())?;
            }
            Ok(bracket)
        }
    }

    /// Whether the function is smooth on `x`, with a slope that is known to a few bits. It is then
    /// strictly monotone, and Newton's method converges.
    fn is_simple(&self, x: &Ball<A>, prec: i64) -> Result<bool, Fault> {
        Ok(self.jet(x, 1, prec)?.is_some_and(|jet| {
            jet.coefficient(1).accuracy() >= 4 && !jet.coefficient(1).abs_lower().is_zero()
        }))
    }

    fn jet(&self, x: &Ball<A>, order: usize, prec: i64) -> Result<Option<Jet<'_, A>>, Fault> {
        let values = Values::on_interval(self.pass, self.tape, x, prec)?.defined()?;
        if !values.is_smooth() {
            return Ok(None);
        }
        let mut jet = Jet::new(values, prec);
        jet.reach(self.pass, order)?;
        Ok(Some(jet))
    }

    /// Narrows a ball in which the function has just one root, as far as rounding allows. It gives
    /// up if the ball is still too wide for that, as it may be next to a singularity.
    fn newton(&self, mut x: Ball<A>) -> Result<Option<Ball<A>>, Fault> {
        let mut rising = vec![self.pass.prec() + 8];
        while let Some(&prec) = rising.last().filter(|&&prec| prec > 4 * ROUGH_BITS) {
            rising.push(prec / 2 + ROUGH_BITS / 2);
        }
        // Bounds on f' and f''/2, and the ball on which they hold.
        let mut known: Option<(Ball<A>, Ball<A>, Magnitude)> = None;
        let scale = x.abs_upper();
        for &prec in rising.iter().rev() {
            while x.radius() > scale << -prec {
                let middle = Ball::exact(x.mid().app_approx(x.radius().exponent() - 8));
                let reach = middle.sub(&x, 32).abs_upper();
                let both = middle.clone().widened(reach);
                if prec <= 4 * ROUGH_BITS
                    || !known.as_ref().is_some_and(|(on, ..)| on.encloses(&both))
                {
                    let on = both.widened(reach << -4);
                    let Some(jet) = self.jet(&on, 2, prec)? else { return Ok(None) };
                    known = Some((on, jet.coefficient(1).clone(), jet.coefficient(2).abs_upper()));
                }
                let Some((_, slopes, bend)) = &known else { return Ok(None) };
                let (next, noise) = self.step(&middle, slopes, (*bend * reach) << 1, prec)?;
                let has_halved = next.radius() <= x.radius() << -1;
                if has_halved {
                    x = next;
                }
                if noise.is_finite() && x.radius() <= noise << 4 {
                    break;
                } else if !has_halved {
                    return Ok(None);
                }
            }
        }
        Ok(Some(x))
    }

    /// One step from `middle`, and the part of its radius that is due to rounding. Between `middle`
    /// and the root, `f'` lies in `slopes` and within `drift` of `f'(middle)`.
    fn step(
        &self,
        middle: &Ball<A>,
        slopes: &Ball<A>,
        drift: Magnitude,
        prec: i64,
    ) -> Result<(Ball<A>, Magnitude), Fault> {
        let half = if prec > 4 * ROUGH_BITS { prec / 2 + ROUGH_BITS } else { prec };
        let values =
            Values::with_slopes(self.pass, self.tape, std::slice::from_ref(middle), [prec, half])?;
        let mut jet = Jet::new(values, half);
        jet.reach(self.pass, 1)?;
        let close = jet.coefficient(1).clone().widened(drift);
        let slope = if close.radius() < slopes.radius() { &close } else { slopes };
        // By the mean value theorem, f(middle) = f'(ξ) (middle - root) for some ξ between them.
        let value = jet.coefficient(0);
        let next = middle.sub(&series::div(self.pass.context(), value, slope, prec)?, prec);
        Ok((next, value.radius() / slope.abs_lower() + (middle.abs_upper() << -prec)))
    }

    /// The function cannot be told from zero at `bound`. As at the edge of any closed domain, a
    /// modest effort ends the doubt, provided that it leaves no choice of roots: if the signs do
    /// differ, with `first` at the first bound, the bisection must lead to this bound as well.
    fn at_bound(&self, bound: &Ball<A>, first: Option<Ordering>) -> Result<Ball<A>, Fault> {
        let prec = self.pass.prec();
        let values = Values::new(self.pass, self.tape, std::slice::from_ref(bound), prec)?;
        if let Some(first) = first.filter(|first| first.is_ne())
            && prec >= EDGE_BITS
            && values.value().abs_upper() <= Magnitude::power_of_two(-EDGE_BITS / 2)
        {
            let root = self.bisect(first)?;
            if root.overlaps(bound) {
                self.pass.assume(|| "the function in solve is zero at a bound".to_owned())?;
                return Ok(root.hull(bound, prec));
            }
        }
        Err(Fault::near("the function at a bound of solve", "zero", values.value().radius()))
    }
}
