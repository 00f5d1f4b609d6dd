//! Bounds on a smooth piece, from its derivatives.

use std::cmp::Ordering;

use metric::{Ball, Magnitude};
use ops::AppRationals;
use real::Fault;

use super::{Search, gap};
use crate::enclose::{Jet, Values};
use crate::interval::Interval;

impl<'s, A: AppRationals> Search<'s, '_, A> {
    /// A bound on the function. The floor rises to the values that are met.
    pub(super) fn smooth_top(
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
            None if Ball::is_nonnegative(bend) => vec![&piece.low, &piece.high],
            None if bend.accuracy() >= 3 => return self.concave_top(piece, bend.abs_lower(), prec),
            None => return self.taylor_top(piece, over, noise, prec),
        };
        // A function that is monotone or convex is greatest at an end.
        let value = |end| Ok(self.jet(end, 0, prec)?.coefficient(0).clone());
        let values: Vec<_> = ends.into_iter().map(value).collect::<Result<_, Fault>>()?;
        values.iter().for_each(|value| self.raise(value));
        Ok(self.top_of_all(&values))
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
            let falls_away = (x == piece.low && Ball::is_nonnegative(&-slope.clone()))
                || (x == piece.high && Ball::is_nonnegative(slope));
            let rise =
                if falls_away { Magnitude::ZERO } else { (slope.abs_upper().pow(2) / bend) << -2 };
            let step = slope.div(jet.coefficient(2), bits) << -1;
            let next = Ball::exact(x.clone()).sub(&step.center(), bits).mid().clone();
            let next = next.clamp(piece.low.clone(), piece.high.clone());
            let moved = gap(&x, &next);
            let stalled = moved >= last_move << -1;
            if bits == prec && (stalled || rise <= self.tolerance(value.radius())) {
                self.raise(value);
                return Ok(self.upper_end(&value.add(&Ball::of_magnitude(rise), prec)));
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
        Ok(self.upper_end(&value.add(&Ball::of_magnitude(best), prec)))
    }
}
