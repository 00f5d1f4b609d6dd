//! The greatest value on an interval, by branch and bound.

use std::cmp::Ordering;
use std::collections::BinaryHeap;

use metric::{Ball, Magnitude};
use ops::AppRationals;
use real::extension::{Fault, Function, Operator, Pass};

use crate::ball::{is_nonnegative, point};
use crate::enclose::{Jet, Shape, Values};
use crate::interval::{Budget, Interval, Ranked, Span, check_edge};
use crate::tape::Tape;

/// Its operands are the two bounds, and what the closure captured.
pub(crate) struct Maximum<A: AppRationals> {
    pub body: Function<A>,
    /// Whether the result is negated, to give the minimum of the body's opposite.
    pub negated: bool,
}

impl<A: AppRationals> Operator<A> for Maximum<A> {
    fn name(&self) -> &'static str {
        if self.negated { "minimum" } else { "maximum" }
    }

    fn enclose(&self, pass: &mut Pass<'_>, operands: &[Ball<A>]) -> Result<Ball<A>, Fault> {
        let tape = Tape::record(pass, self.name(), &self.body, 1, &operands[2..])?;
        let span = Span::new(pass, &operands[0], &operands[1])?;
        check_edge(pass, &tape, &operands[..2])?;
        let mut search =
            Search { pass, tape: &tape, name: self.name(), floor: None, ceiling: None, jump: None };
        for (bound, fringe) in operands.iter().zip(span.fringes.iter().cycle()) {
            search.attain(bound, pass.prec())?;
            let values = Values::on_interval(pass, &tape, fringe, pass.prec() + 32)?.defined()?;
            search.finish(&values)?;
        }
        if let Some(inner) = span.inner {
            search.run(inner)?;
        }
        search.result().map(|top| if self.negated { -top } else { top })
    }
}

struct Search<'s, 'a, A> {
    pass: &'s Pass<'a>,
    tape: &'s Tape<A>,
    name: &'static str,
    /// The function is at least this somewhere.
    floor: Option<A>,
    /// The function is at most this on the finished pieces.
    ceiling: Option<A>,
    /// Set if the ceiling comes from a piece with a jump.
    jump: Option<Fault>,
}

/// The order in which pieces are taken: the unbounded first, narrowest first, and then the highest.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Rank<A> {
    Below(A),
    Unbounded(i64),
}

impl<'s, A: AppRationals> Search<'s, '_, A> {
    fn run(&mut self, whole: Interval<A>) -> Result<(), Fault> {
        let narrow = whole.width() << -self.pass.prec();
        let mut budget = Budget::new(self.pass, self.name);
        let mut heap = BinaryHeap::from([Ranked(Rank::Unbounded(0), whole)]);
        while let Some(Ranked(_, piece)) = heap.pop() {
            budget.spend(&piece.low)?;
            let prec = piece.prec(self.pass);
            let values =
                Values::on_interval(self.pass, self.tape, &piece.ball(), prec)?.defined()?;
            let mut top = self.top(values.value()).filter(|_| values.is_bounded());
            if !values.edge && top.as_ref().is_some_and(|top| self.is_settled(top, Magnitude::ZERO))
            {
                self.cap(top);
                continue;
            }
            let noise = self.attain(&Ball::exact(piece.sample()), prec)?;
            if values.is_smooth() {
                let closer = self.smooth_top(&piece, values.clone(), noise, prec)?;
                top = top.into_iter().chain(closer).min();
                if top.as_ref().is_some_and(|top| self.is_settled(top, noise)) {
                    self.cap(top);
                    continue;
                }
            }
            if piece.width() <= narrow
                || (values.is_bounded() && values.value().radius() <= noise << 2)
            {
                if values.edge {
                    check_edge(self.pass, self.tape, &[piece.low, piece.high].map(Ball::exact))?;
                }
                self.finish(&values)?;
                continue;
            }
            let parts = piece.split();
            self.attain(&Ball::exact(parts[0].high.clone()), prec)?;
            let rank =
                || top.clone().map_or(Rank::Unbounded(-piece.width().exponent()), Rank::Below);
            heap.extend(parts.map(|part| Ranked(rank(), part)));
        }
        Ok(())
    }

    fn top(&self, values: &Ball<A>) -> Option<A> {
        values.bounds(self.pass.prec() + 32).map(|[_, top]| top)
    }

    /// Raises the floor to the value at a point of the interval that lies in `x`, and says how
    /// well that value is known.
    fn attain(&mut self, x: &Ball<A>, prec: i64) -> Result<Magnitude, Fault> {
        let values = Values::new(self.pass, self.tape, std::slice::from_ref(x), prec)?.defined()?;
        self.raise(values.value());
        Ok(if values.is_bounded() { values.value().radius() } else { Magnitude::ZERO })
    }

    fn raise(&mut self, attained: &Ball<A>) {
        let least = attained.bounds(self.pass.prec() + 32).map(|[least, _]| least);
        self.floor = self.floor.take().max(least);
    }

    fn cap(&mut self, top: Option<A>) {
        if top > self.ceiling {
            (self.ceiling, self.jump) = (top, None);
        }
    }

    /// Takes a piece as it is.
    fn finish(&mut self, values: &Values<A>) -> Result<(), Fault> {
        let top = self.top(values.value()).filter(|_| values.is_bounded());
        let top = Some(top.ok_or_else(|| values.doubt(self.name))?);
        if top > self.ceiling {
            self.ceiling = top;
            self.jump = (values.shape == Shape::Jumpy).then(|| values.doubt(self.name));
        }
        Ok(())
    }

    fn tolerance(&self, noise: Magnitude) -> Magnitude {
        (self.floor.as_ref().map_or(Magnitude::ZERO, Magnitude::above) << -self.pass.prec())
            + (noise << 3)
    }

    /// Whether values up to `top` would add next to nothing to the floor.
    fn is_settled(&self, top: &A, noise: Magnitude) -> bool {
        self.floor
            .as_ref()
            .is_some_and(|floor| top <= floor || gap(floor, top) <= self.tolerance(noise))
    }

    /// A bound on a smooth function, from its derivatives.
    fn smooth_top(
        &mut self,
        piece: &Interval<A>,
        values: Values<'s, A>,
        noise: Magnitude,
        prec: i64,
    ) -> Result<Option<A>, Fault> {
        let mut over = Jet::new(values, prec);
        over.reach(self.pass, 2)?;
        let (slope, bend) = (over.coefficient(1), over.coefficient(2));
        let ends = match slope.sign() {
            Some(Ordering::Less) => vec![&piece.low],
            Some(_) => vec![&piece.high],
            None if is_nonnegative(bend) => vec![&piece.low, &piece.high],
            None if bend.accuracy() >= 3 => return self.concave_top(piece, bend.abs_lower(), prec),
            None => return self.taylor_top(piece, over, noise, prec),
        };
        // A function that is monotone or convex is greatest at an end.
        let mut tops = Vec::new();
        for end in ends {
            let value = self.jet(end, 0, prec)?.coefficient(0).clone();
            self.raise(&value);
            tops.push(self.top(&value));
        }
        Ok(tops.into_iter().collect::<Option<Vec<A>>>().and_then(|tops| tops.into_iter().max()))
    }

    fn jet(&self, x: &A, order: usize, prec: i64) -> Result<Jet<'s, A>, Fault> {
        let values =
            Values::with_slopes(self.pass, self.tape, &[Ball::exact(x.clone())], [prec; 2])?;
        let mut jet = Jet::new(values, prec);
        jet.reach(self.pass, order)?;
        Ok(jet)
    }

    /// A bound on a function with `f''/2 <= -bend < 0`. Newton's method only picks the point `x`.
    fn concave_top(
        &mut self,
        piece: &Interval<A>,
        bend: Magnitude,
        prec: i64,
    ) -> Result<Option<A>, Fault> {
        let (mut x, mut last_move) = (piece.middle(), piece.width() << 1);
        let mut bits = prec.min(128 + piece.shared_bits());
        loop {
            let jet = self.jet(&x, 2, bits)?;
            let (value, slope) = (jet.coefficient(0), jet.coefficient(1));
            // f(x + δ) <= f(x) + f'(x) δ - bend δ² <= f(x) + f'(x)² / (4 bend). At an end that the
            // function falls away from, the middle term is not positive.
            let falls_away = (x == piece.low && is_nonnegative(&-slope.clone()))
                || (x == piece.high && is_nonnegative(slope));
            let rise =
                if falls_away { Magnitude::ZERO } else { (slope.abs_upper().pow(2) / bend) << -2 };
            let step = slope.div(jet.coefficient(2), bits) << -1;
            let next = Ball::exact(x.clone()).sub(&step.center(), bits).mid().clone();
            let next = next.clamp(piece.low.clone(), piece.high.clone());
            let moved = Magnitude::above(&next.minus(&x));
            let stalled = moved >= last_move << -1;
            if bits == prec && (stalled || rise <= self.tolerance(value.radius())) {
                self.raise(value);
                return Ok(self.top(&value.add(&point(rise), prec)));
            }
            let gained = (piece.width().exponent() - moved.exponent()).clamp(0, prec);
            let more = if stalled { 2 * bits } else { 128 + piece.shared_bits() + 4 * gained };
            last_move = if more > bits && bits < prec { piece.width() << 1 } else { moved };
            (x, bits) = (next, more.clamp(bits, prec));
        }
    }

    /// A bound from the Taylor polynomial at the middle, of an order at which the remainder no
    /// longer outweighs it. That order is high only where the function is nearly constant.
    fn taylor_top(
        &mut self,
        piece: &Interval<A>,
        mut over: Jet<A>,
        noise: Magnitude,
        prec: i64,
    ) -> Result<Option<A>, Fault> {
        let (mut at, reach) = (self.jet(&piece.middle(), 0, prec)?, piece.ball().radius());
        let value = at.coefficient(0).clone();
        self.raise(&value);
        let (mut change, mut best, mut best_order) = (Magnitude::ZERO, Magnitude::INFINITY, 0);
        for k in 1..=prec as usize / 2 {
            over.reach(self.pass, k)?;
            // Lagrange's remainder is term k somewhere on the piece, times δ^k.
            let remainder = over.coefficient(k).abs_upper() * reach.pow(k as u64);
            if change + remainder < best << -1 {
                best_order = k;
            }
            best = best.min(change + remainder);
            if remainder <= change.max(self.tolerance(noise) << -2) || k > best_order + 3 {
                break;
            }
            at.reach(self.pass, k)?;
            change = change + at.coefficient(k).abs_upper() * reach.pow(k as u64);
        }
        Ok(self.top(&value.add(&point(best), prec)))
    }

    fn result(self) -> Result<Ball<A>, Fault> {
        let (Some(floor), Some(ceiling)) = (self.floor, self.ceiling) else {
            return Err(Fault::imprecise(format!("the function in {}", self.name), Magnitude::ONE));
        };
        let prec = self.pass.prec();
        let size = Magnitude::above(&ceiling).max(Magnitude::ONE);
        match self.jump {
            // No precision closes a gap that is the height of a jump.
            Some(doubt) if gap(&floor, &ceiling) > size << (-prec / 4) => Err(doubt),
            _ => Ok(Ball::exact(floor).hull(&Ball::exact(ceiling), prec)),
        }
    }
}

/// A bound on `|high - low|`.
fn gap<A: AppRationals>(low: &A, high: &A) -> Magnitude {
    Ball::exact(high.clone()).sub(&Ball::exact(low.clone()), 32).abs_upper()
}
