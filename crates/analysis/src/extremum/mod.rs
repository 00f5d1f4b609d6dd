//! The greatest value on an interval, by branch and bound.

mod smooth;

use std::collections::BinaryHeap;

use metric::{Ball, Magnitude};
use ops::AppRationals;
use real::{About, Fault, Function, Operands, Pass};

use crate::body::Body;
use crate::edges::Edges;
use crate::enclose::{Shape, Values, at_end};
use crate::interval::{Budget, Interval, Ranked, Resolution, Span};
use crate::tape::Tape;

/// Its operands are the two bounds, and what the closure captured.
pub(crate) struct Maximum<A: AppRationals> {
    pub body: Body<A>,
    /// Whether the result is negated, to give the minimum of the body's opposite.
    pub negated: bool,
}

impl<A: AppRationals> Function<A> for Maximum<A> {
    fn about(&self) -> &About {
        &self.body.about
    }

    fn enclose(&self, pass: &mut Pass<'_>, operands: &Operands<A>) -> Result<Ball<A>, Fault> {
        let edges = Edges::new(&self.body, operands);
        let tape = edges.record(pass)?;
        let span = Span::new(pass, &operands[0], &operands[1])?;

        let mut search = Search {
            pass,
            tape: &tape,
            edges: &edges,
            name: self.body.form,
            floor: None,
            ceiling: None,
            jump: None,
        };
        for (bound, fringe) in operands[..2].iter().zip(span.fringes.iter().cycle()) {
            search.attain(bound, pass.prec())?;
            let values = Values::on_interval(pass, &tape, fringe, pass.prec() + 32)?.defined()?;
            search.finish(search.rough_top(&values, fringe, pass.prec() + 32)?, &values)?;
        }
        if let Some(inner) = span.inner {
            search.run(inner)?;
        }
        search.result().map(|upper| if self.negated { -upper } else { upper })
    }
}

struct Search<'s, 'a, A: AppRationals> {
    edges: &'s Edges<'s, A>,
    pass: &'s Pass<'a>,
    tape: &'s Tape<A>,
    name: &'static str,
    /// The function is at least this somewhere.
    floor: Option<A>,
    /// The function is at most this on the finished pieces.
    ceiling: Option<A>,
    /// Set if the ceiling comes from a piece with a jump or a singular point.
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
        let resolution = Resolution::new(self.pass, &whole);
        let mut budget = Budget::new(self.pass, self.name);
        let mut heap = BinaryHeap::from([Ranked(Rank::Unbounded(0), whole)]);
        while let Some(Ranked(_, piece)) = heap.pop() {
            budget.spend(&piece.low)?;
            let prec = piece.prec(self.pass);
            let values =
                Values::on_interval(self.pass, self.tape, &piece.ball(), prec)?.defined()?;
            let mut upper = match values.shape {
                Shape::Singular => self.singular_top(&values, &piece, prec)?,
                _ => self.rough_top(&values, &piece.ball(), prec)?,
            };
            if !values.edge
                && upper.as_ref().is_some_and(|upper| self.is_settled(upper, Magnitude::ZERO))
            {
                self.cap(upper);
                continue;
            }
            let sample = self.attain(&Ball::exact(piece.sample()), prec)?;
            let noise = if sample.is_bounded() { sample.value().radius() } else { Magnitude::ZERO };
            if values.is_smooth() {
                let closer = self.smooth_top(&piece, values.clone(), noise, prec)?;
                upper = upper.into_iter().chain(closer).min();
                if upper.as_ref().is_some_and(|upper| self.is_settled(upper, noise)) {
                    self.cap(upper);
                    continue;
                }
            }
            // A piece at an edge is narrowed whatever its values, unless that could show no gap.
            let is_low =
                values.edge && upper.as_ref().is_some_and(|upper| self.is_settled(upper, noise));
            let is_blurred = values.is_bounded()
                && (is_low || values.value().radius() <= noise << 2)
                && values.edge_is_as_sharp_as(&sample);
            if is_blurred || resolution.is_reached(&piece, values.edge) {
                self.finish(upper, &values)?;
                continue;
            }
            let parts = piece.split();
            self.attain(&Ball::exact(parts[0].high.clone()), prec)?;
            let rank =
                || upper.clone().map_or(Rank::Unbounded(-piece.width().exponent()), Rank::Below);
            heap.extend(parts.map(|part| Ranked(rank(), part)));
        }
        Ok(())
    }

    fn upper_end(&self, values: &Ball<A>) -> Option<A> {
        values.bounds(self.pass.prec() + 32).map(|[_, upper]| upper)
    }

    /// A bound from the values on `x` alone.
    fn rough_top(&self, values: &Values<A>, x: &Ball<A>, prec: i64) -> Result<Option<A>, Fault> {
        Ok(match values.shape {
            Shape::Singular => None,
            Shape::Jumpy => self.top_of_all(&values.cases(self.pass, x, prec)?),
            _ => self.upper_end(values.value()),
        })
    }

    fn top_of_all(&self, balls: &[Ball<A>]) -> Option<A> {
        balls.iter().map(|ball| self.upper_end(ball)).collect::<Option<Vec<A>>>()?.into_iter().max()
    }

    /// A bound on a function such as `x^x`, which is defined at an end but hard to bound next to it.
    fn singular_top(
        &self,
        values: &Values<A>,
        piece: &Interval<A>,
        prec: i64,
    ) -> Result<Option<A>, Fault> {
        let Some((end, germ)) = at_end(self.pass, values, piece, prec)? else { return Ok(None) };
        let at = Values::new(self.pass, self.tape, &[Ball::exact(end.clone())], prec)?.defined()?;
        if at.is_bounded() {
            self.edges.accept(self.pass, &at)?;
        }
        Ok(self
            .top_of_all(&[germ.range(self.pass)?, at.value().clone()])
            .filter(|_| at.is_bounded()))
    }

    /// Raises the floor to the value at a point of the interval that lies in `x`.
    fn attain(&mut self, x: &Ball<A>, prec: i64) -> Result<Values<'s, A>, Fault> {
        let values = Values::new(self.pass, self.tape, std::slice::from_ref(x), prec)?.defined()?;
        if values.is_bounded() {
            self.raise(values.value());
        }
        Ok(values)
    }

    fn raise(&mut self, attained: &Ball<A>) {
        let least = attained.bounds(self.pass.prec() + 32).map(|[least, _]| least);
        self.floor = self.floor.take().max(least);
    }

    fn cap(&mut self, upper: Option<A>) {
        if upper > self.ceiling {
            (self.ceiling, self.jump) = (upper, None);
        }
    }

    /// Takes a piece as it is.
    fn finish(&mut self, upper: Option<A>, values: &Values<A>) -> Result<(), Fault> {
        values.check_edge(self.name)?;
        let upper = Some(upper.ok_or_else(|| values.doubt(self.name))?);
        self.edges.accept(self.pass, values)?;
        if upper > self.ceiling {
            self.ceiling = upper;
            self.jump = (values.shape >= Shape::Jumpy).then(|| values.doubt(self.name));
        }
        Ok(())
    }

    fn tolerance(&self, noise: Magnitude) -> Magnitude {
        (self.floor.as_ref().map_or(Magnitude::ZERO, Magnitude::above) << -self.pass.prec())
            + (noise << 3)
    }

    /// Whether values up to `upper` would add next to nothing to the floor.
    fn is_settled(&self, upper: &A, noise: Magnitude) -> bool {
        self.floor
            .as_ref()
            .is_some_and(|floor| upper <= floor || gap(floor, upper) <= self.tolerance(noise))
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
