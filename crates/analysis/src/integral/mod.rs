//! Adaptive integration.
//!
//! The piece with the largest error is taken first. It is finished if its bounds are close enough
//! already, or if a Gauss rule of moderate degree is proven to do. Otherwise it is split.

mod gauss;
mod legendre;

use std::collections::BinaryHeap;

use metric::{Ball, Magnitude};
use ops::AppRationals;
use real::extension::{Fault, Function, Operator, Pass};
use real::{Error, ErrorKind};

use crate::ball::roughly;
use crate::enclose::{Germ, Shape, Values};
use crate::interval::{Budget, Interval, Ranked, Span, check_edge};
use crate::tape::Tape;

/// Its operands are the two bounds, and what the closure captured.
pub(crate) struct Integral<A: AppRationals> {
    pub body: Function<A>,
}

const NAME: &str = "integrate";

impl<A: AppRationals> Operator<A> for Integral<A> {
    fn name(&self) -> &'static str {
        NAME
    }

    fn enclose(&self, pass: &mut Pass<'_>, operands: &[Ball<A>]) -> Result<Ball<A>, Fault> {
        let tape = Tape::record(pass, NAME, &self.body, 1, &operands[2..])?;
        let (a, b, prec) = (&operands[0], &operands[1], pass.prec() + 32);
        let span = Span::new(pass, a, b)?;
        let mut sum = Sum { pass, tape: &tape, total: Ball::from(0), scale: Magnitude::ZERO };
        let Some(inner) = span.inner else {
            return Ok(sum.on_fringe(&span.fringes[0], &operands[..2])?.mul(&b.sub(a, prec), prec));
        };
        let bounds = if span.reversed { [b, a] } else { [a, b] };
        for (fringe, bound) in
            span.fringes.iter().zip(bounds).filter(|(_, bound)| !bound.is_exact())
        {
            // Between the bound and the inner interval lies some part of the fringe.
            let values = sum.on_fringe(fringe, std::slice::from_ref(bound))?;
            sum.add(&values.mul(&Ball::zero_to(fringe.radius() << 1), 32));
        }
        sum.run(inner)?;
        Ok(if span.reversed { -sum.total } else { sum.total })
    }
}

struct Sum<'s, 'a, A> {
    pass: &'s Pass<'a>,
    tape: &'s Tape<A>,
    /// The integral over the finished pieces.
    total: Ball<A>,
    /// An estimate of the largest part, against which errors are measured.
    scale: Magnitude,
}

struct Piece<A> {
    interval: Interval<A>,
    /// Its integral, from bounds alone.
    rough: Ball<A>,
    /// Whether those bounds come from the germ at one end.
    improper: bool,
    edge: bool,
}

impl<A: AppRationals> Sum<'_, '_, A> {
    fn add(&mut self, part: &Ball<A>) {
        self.total = self.total.add(part, self.pass.prec() + 32);
    }

    fn tolerance(&self) -> Magnitude {
        self.scale << -self.pass.prec()
    }

    fn values(&self, x: &Ball<A>, prec: i64) -> Result<Values<'_, A>, Fault> {
        Values::on_interval(self.pass, self.tape, x, prec)?.defined()
    }

    fn on_fringe(&self, fringe: &Ball<A>, bounds: &[Ball<A>]) -> Result<Ball<A>, Fault> {
        let values = self.values(fringe, self.pass.prec() + 32)?;
        if values.edge {
            check_edge(self.pass, self.tape, bounds)?;
        }
        if values.is_bounded() { Ok(values.value().clone()) } else { Err(values.doubt(NAME)) }
    }

    fn run(&mut self, whole: Interval<A>) -> Result<(), Fault> {
        let narrow = whole.width() << -self.pass.prec();
        let mut budget = Budget::new(self.pass, NAME);
        // Among pieces with no bound the narrowest is first, so that a pole is found at once.
        let ranked = |piece: Piece<A>| {
            Ranked((piece.rough.radius(), -piece.interval.width().exponent()), piece)
        };
        let mut heap = BinaryHeap::from([ranked(self.survey(whole)?)]);
        while let Some(Ranked(_, piece)) = heap.pop() {
            budget.spend(&piece.interval.low)?;
            match self.finish(&piece, narrow)? {
                Some(part) => self.add(&part),
                None => {
                    for part in piece.interval.split() {
                        heap.push(ranked(self.survey(part)?));
                    }
                }
            }
        }
        Ok(())
    }

    fn survey(&self, interval: Interval<A>) -> Result<Piece<A>, Fault> {
        let prec = interval.prec(self.pass);
        let values = self.values(&interval.ball(), prec)?;
        if values.shape < Shape::Singular {
            let rough = values.value().mul(&Ball::exact(interval.length()), prec);
            return Ok(Piece { interval, rough, improper: false, edge: values.edge });
        }
        let rough = self.improper(&interval, prec)?;
        Ok(Piece { interval, improper: rough.is_finite(), rough, edge: false })
    }

    /// The integral over an interval at one end of which the function may be undefined.
    fn improper(&self, interval: &Interval<A>, prec: i64) -> Result<Ball<A>, Fault> {
        for (end, other) in [(&interval.low, &interval.high), (&interval.high, &interval.low)] {
            let at = Values::new(self.pass, self.tape, &[Ball::exact(end.clone())], prec)?;
            if !at.is_smooth()
                && let Some(germ) = Germ::new(self.pass, self.tape, end, &other.minus(end), prec)?
            {
                if germ.diverges() {
                    let message = format!("the integral diverges at {}", roughly(end));
                    return Err(Error::new(ErrorKind::Domain, message).into());
                }
                return Ok(germ.integral(self.pass)?);
            }
        }
        Ok(Ball::whole())
    }

    /// The integral over a piece, unless it should be split.
    fn finish(&mut self, piece: &Piece<A>, narrow: Magnitude) -> Result<Option<Ball<A>>, Fault> {
        let (interval, rough) = (&piece.interval, &piece.rough);
        // A piece that may pass an edge is narrowed whatever its size, to see whether it does.
        if !piece.edge && rough.radius() <= self.tolerance() {
            return Ok(Some(rough.clone()));
        }
        let (prec, width) = (interval.prec(self.pass), interval.width());
        let sample = Values::new(self.pass, self.tape, &[Ball::exact(interval.sample())], prec)?
            .defined()?;
        let mut noise = Magnitude::ZERO;
        if sample.is_bounded() {
            self.scale = self.scale.max(sample.value().abs_upper() * width);
            noise = sample.value().radius() * width;
        }
        if piece.improper {
            let negligible = self.scale.is_zero() && width <= narrow;
            return Ok(negligible.then(|| rough.clone()));
        }
        let values = Values::on_interval(self.pass, self.tape, &interval.ball(), prec)?;
        let is_blurred = rough.radius() <= noise << 2;
        if values.is_smooth() && !is_blurred {
            let tolerance =
                if self.scale.is_zero() { narrow << -self.pass.prec() } else { self.tolerance() };
            return gauss::integrate(
                self.pass,
                self.tape,
                interval,
                &values,
                tolerance.max(noise << -4),
            );
        } else if width > narrow && !is_blurred {
            return Ok(None);
        }
        // Narrowing is at an end. If that is because a jump cannot be placed, precision may not help.
        let is_lost = values.shape == Shape::Jumpy && width > narrow << (self.pass.prec() / 2);
        if !rough.is_finite() || (is_lost && !rough.is_exact()) {
            return Err(values.doubt(NAME));
        } else if piece.edge {
            let ends = [&interval.low, &interval.high].map(|end| Ball::exact(end.clone()));
            check_edge(self.pass, self.tape, &ends)?;
        }
        Ok(Some(rough.clone()))
    }
}
