//! Adaptive integration.
//!
//! The piece with the largest error is taken first. It is finished if its bounds are close enough
//! already, or if a Gauss rule of moderate degree is proven to do. Otherwise it is split.

mod gauss;
mod legendre;

use std::collections::BinaryHeap;

use metric::{Ball, Magnitude};
use ops::AppRationals;
use real::internal::{Fault, Operator, Pass};
use real::{Error, ErrorKind};

use crate::ball::roughly;
use crate::body::Body;
use crate::enclose::{Crossing, Shape, Values, at_end};
use crate::interval::{Budget, Interval, Ranked, Resolution, Span};
use crate::tape::Tape;

/// Its operands are the two bounds, and what the closure captured.
pub(crate) struct Integral<A: AppRationals> {
    pub body: Body<A>,
}

const NAME: &str = "integrate";
/// A piece at a singular end may be this many bits less accurate than the pass, of its spare 56.
const END_SLACK_BITS: i64 = 32;

impl<A: AppRationals> Operator<A> for Integral<A> {
    fn name(&self) -> &'static str {
        self.body.form
    }

    fn enclose(&self, pass: &mut Pass<'_>, operands: &[Ball<A>]) -> Result<Ball<A>, Fault> {
        let tape = self.body.record_between(pass, operands)?;
        let (a, b, prec) = (&operands[0], &operands[1], pass.prec() + 32);
        let span = Span::new(pass, a, b)?;
        let mut sum = Sum { pass, tape: &tape, total: Ball::from(0), scale: Magnitude::ZERO };
        let Some(inner) = span.inner else {
            let values = sum.values(&span.fringes[0], prec)?;
            values.check_edge(NAME)?;
            return match values.is_bounded() {
                true => Ok(values.value().mul(&b.sub(a, prec), prec)),
                false => Err(values.doubt(NAME)),
            };
        };
        for fringe in span.fringes.iter().filter(|fringe| !fringe.is_exact()) {
            sum.add(&sum.on_fringe(fringe)?);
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
    basis: Basis,
}

/// What the bounds on a piece rest on.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Basis {
    Values,
    /// Values whose argument may pass the edge of a closed domain.
    Edge,
    /// The germ at one end.
    End,
    /// The germs on both sides of a point, on one of which the function may be undefined.
    Crossing,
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

    /// The integral over any part of a ball around a bound.
    fn on_fringe(&self, fringe: &Ball<A>) -> Result<Ball<A>, Fault> {
        let values = self.values(fringe, self.pass.prec() + 32)?;
        values.check_edge(NAME)?;
        let size = match values.is_bounded() {
            true => (values.value().abs_upper() * fringe.radius()) << 1,
            false => Crossing::find(self.pass, &values)?
                .map_or(Ok(Magnitude::INFINITY), |crossing| crossing.integral(self.pass))?,
        };
        if size.is_finite() { Ok(Ball::about_zero(size)) } else { Err(values.doubt(NAME)) }
    }

    fn run(&mut self, whole: Interval<A>) -> Result<(), Fault> {
        let resolution = Resolution::new(self.pass, &whole);
        let mut budget = Budget::new(self.pass, NAME);
        // Among pieces with no bound the narrowest is first, so that a pole is found at once.
        let ranked = |piece: Piece<A>| {
            Ranked((piece.rough.radius(), -piece.interval.width().exponent()), piece)
        };
        let mut heap = BinaryHeap::from([ranked(self.survey(whole)?)]);
        while let Some(Ranked(_, piece)) = heap.pop() {
            budget.spend(&piece.interval.low)?;
            match self.finish(&piece, resolution)? {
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
        let (pass, prec) = (self.pass, interval.prec(self.pass));
        let values = self.values(&interval.ball(), prec)?;
        let divergence = |place: &A| {
            Error::new(ErrorKind::Domain, format!("the integral diverges at {}", roughly(place)))
        };
        let (rough, basis) = if values.shape < Shape::Singular {
            let rough = values.value().mul(&Ball::exact(interval.length()), prec);
            (rough, if values.edge { Basis::Edge } else { Basis::Values })
        } else if let Some((end, germ)) = at_end(pass, &values, &interval, prec)? {
            if germ.diverges() {
                return Err(divergence(end).into());
            }
            (germ.integral(pass)?, Basis::End)
        } else if let Some(crossing) = Crossing::find(pass, &values)? {
            // The message places the point to seven digits.
            if interval.shared_bits() > 26 && crossing.diverges(pass, self.tape, &interval, prec)? {
                return Err(divergence(&interval.low).into());
            }
            (Ball::about_zero(crossing.integral(pass)?), Basis::Crossing)
        } else {
            (Ball::whole(), Basis::Values)
        };
        Ok(Piece { interval, rough, basis })
    }

    /// The integral over a piece, unless it should be split.
    fn finish(
        &mut self,
        piece: &Piece<A>,
        resolution: Resolution,
    ) -> Result<Option<Ball<A>>, Fault> {
        let Piece { interval, rough, basis } = piece;
        // A piece that may be partly undefined is narrowed whatever its size, to see whether it is.
        if matches!(basis, Basis::Values | Basis::End) && rough.radius() <= self.tolerance() {
            return Ok(Some(rough.clone()));
        }
        let (prec, width) = (interval.prec(self.pass), interval.width());
        let point = [Ball::exact(interval.sample())];
        let sample = Values::new(self.pass, self.tape, &point, prec)?.defined()?;
        let noise = self.measure(&sample, width);
        let is_narrow = resolution.is_reached(interval, *basis == Basis::Edge);
        if *basis == Basis::End && rough.is_finite() {
            // A steep pure power is known at once, and a far shorter piece would hold as much of it.
            let is_known = rough.accuracy() >= self.pass.prec() - END_SLACK_BITS;
            return Ok((is_known || (self.scale.is_zero() && is_narrow)).then(|| rough.clone()));
        }
        let values = self.values(&interval.ball(), prec)?;
        // A piece is blurred if its parts would be known no better, nor be more surely defined.
        let is_blurred = rough.is_finite()
            && if *basis == Basis::Crossing {
                let middle = [Ball::exact(interval.middle())];
                !sample.is_bounded()
                    && !Values::new(self.pass, self.tape, &middle, prec)?.is_bounded()
            } else {
                rough.radius() <= noise << 2 && values.edge_is_as_sharp_as(&sample)
            };
        if values.is_smooth() && !is_blurred {
            let tolerance = if self.scale.is_zero() {
                resolution.usual << -self.pass.prec()
            } else {
                self.tolerance()
            };
            return gauss::integrate(
                self.pass,
                self.tape,
                interval,
                &values,
                tolerance.max(noise << -4),
            );
        } else if !is_narrow && !is_blurred {
            return Ok(None);
        }
        // Narrowing is at an end. If that is because a jump cannot be placed, precision may not
        // help.
        let is_lost =
            values.shape == Shape::Jumpy && width > resolution.usual << (self.pass.prec() / 2);
        if rough.is_finite() && !is_lost {
            values.check_edge(NAME)?;
            Ok(Some(rough.clone()))
        } else {
            Err(values.doubt(NAME))
        }
    }

    /// Updates the scale from one value, and estimates the error that rounding leaves on a piece.
    fn measure(&mut self, sample: &Values<A>, width: Magnitude) -> Magnitude {
        if !sample.is_bounded() {
            return Magnitude::ZERO;
        }
        self.scale = self.scale.max(sample.value().abs_upper() * width);
        sample.value().radius() * width
    }
}
