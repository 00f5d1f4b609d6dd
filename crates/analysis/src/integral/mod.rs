//! Adaptive integration.
//!
//! The piece with the largest error is taken first. It is finished if its bounds are close enough
//! already, or if a Gauss rule of moderate degree is proven to do. Otherwise it is split: where a
//! step or a kink lies, if that can be found, and else near the middle.

mod gauss;
mod legendre;
mod switch;

use std::collections::BinaryHeap;
use std::rc::Rc;

use metric::{Ball, Magnitude};
use ops::AppRationals;
use real::{About, Error, ErrorKind, Fault, Function, Operands, Pass};

use crate::ball::roughly;
use crate::body::Body;
use crate::edges::Edges;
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

impl<A: AppRationals> Function<A> for Integral<A> {
    fn about(&self) -> &About {
        &self.body.about
    }

    fn enclose(&self, pass: &mut Pass<'_>, operands: &Operands<A>) -> Result<Ball<A>, Fault> {
        let edges = Edges::new(&self.body, operands);
        let tape = Rc::new(edges.record(pass)?);
        let (a, b, prec) = (&operands[0], &operands[1], pass.prec() + 32);
        let span = Span::new(pass, a, b)?;
        let mut sum = Sum { pass, edges: &edges, total: Ball::from(0), scale: Magnitude::ZERO };
        let Some(inner) = span.inner else {
            let values = sum.values(&tape, &span.fringes[0], prec)?;
            return match values.is_bounded() {
                true => {
                    edges.accept(pass, &values).map(|()| values.value().mul(&b.sub(a, prec), prec))
                }
                false => Err(values.doubt(NAME)),
            };
        };
        for fringe in span.fringes.iter().filter(|fringe| !fringe.is_exact()) {
            sum.add(&sum.on_fringe(&tape, fringe)?);
        }
        sum.run(Part { interval: inner, tape })?;
        Ok(if span.reversed { -sum.total } else { sum.total })
    }
}

struct Sum<'s, 'a, A: AppRationals> {
    pass: &'s Pass<'a>,
    edges: &'s Edges<'s, A>,
    /// The integral over the finished pieces.
    total: Ball<A>,
    /// An estimate of the largest part, against which errors are measured.
    scale: Magnitude,
}

/// An interval, and a function that is the integrand there, except perhaps at its ends.
struct Part<A: AppRationals> {
    interval: Interval<A>,
    tape: Rc<Tape<A>>,
}

/// What becomes of a piece.
enum Fate<A: AppRationals> {
    Done(Ball<A>),
    Cut(Vec<Part<A>>),
    Split,
}

struct Piece<A: AppRationals> {
    part: Part<A>,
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
    /// The germs on both sides of a point, or on the only side where the function is defined.
    Crossing {
        is_one_sided: bool,
    },
}

impl<A: AppRationals> Sum<'_, '_, A> {
    fn add(&mut self, part: &Ball<A>) {
        self.total = self.total.add(part, self.pass.prec() + 32);
    }

    fn tolerance(&self) -> Magnitude {
        self.scale << -self.pass.prec()
    }

    fn values<'t>(
        &self,
        tape: &'t Tape<A>,
        x: &Ball<A>,
        prec: i64,
    ) -> Result<Values<'t, A>, Fault> {
        Values::on_interval(self.pass, tape, x, prec)?.defined()
    }

    /// The integral over any part of a ball around a bound.
    fn on_fringe(&self, tape: &Tape<A>, fringe: &Ball<A>) -> Result<Ball<A>, Fault> {
        let values = self.values(tape, fringe, self.pass.prec() + 32)?;
        let (size, is_one_sided) = if values.is_bounded() {
            ((values.value().abs_upper() * fringe.radius()) << 1, false)
        } else if let Some(crossing) = Crossing::find(self.pass, &values)? {
            (crossing.integral(self.pass)?, crossing.is_one_sided())
        } else {
            (Magnitude::INFINITY, false)
        };
        if !size.is_finite() {
            values.check_edge(NAME)?;
            return Err(values.doubt(NAME));
        }
        self.accept(&values, is_one_sided).map(|()| Ball::about_zero(size))
    }

    /// Makes sure of the domain, where the bounds on a piece have left a part of it out.
    fn accept(&self, values: &Values<A>, is_one_sided: bool) -> Result<(), Fault> {
        match values.shape {
            Shape::Singular if is_one_sided => self.edges.settle(self.pass, values.inputs()),
            Shape::Singular => Ok(()),
            _ => self.edges.accept(self.pass, values),
        }
    }

    fn run(&mut self, whole: Part<A>) -> Result<(), Fault> {
        let resolution = Resolution::new(self.pass, &whole.interval);
        let mut budget = Budget::new(self.pass, NAME);
        // Among pieces with no bound the narrowest is first, so that a pole is found at once.
        let ranked = |piece: Piece<A>| {
            Ranked((piece.rough.radius(), -piece.part.interval.width().exponent()), piece)
        };
        let mut heap = BinaryHeap::from([ranked(self.survey(whole)?)]);
        while let Some(Ranked(_, piece)) = heap.pop() {
            let Part { interval, tape } = &piece.part;
            budget.spend(&interval.low)?;
            let parts = match self.finish(&piece, resolution)? {
                Fate::Done(integral) => {
                    self.add(&integral);
                    continue;
                }
                Fate::Cut(parts) => parts,
                Fate::Split => {
                    interval.split().map(|interval| Part { interval, tape: Rc::clone(tape) }).into()
                }
            };
            for part in parts {
                heap.push(ranked(self.survey(part)?));
            }
        }
        Ok(())
    }

    fn survey(&self, part: Part<A>) -> Result<Piece<A>, Fault> {
        let Part { interval, tape } = &part;
        let (pass, prec) = (self.pass, interval.prec(self.pass));
        let values = self.values(tape, &interval.ball(), prec)?;
        let divergence = |place: &A| {
            Error::new(ErrorKind::Domain, format!("the integral diverges at {}", roughly(place)))
        };
        let (rough, basis) = if values.shape < Shape::Singular {
            let rough = values.value().mul(&Ball::exact(interval.length()), prec);
            (rough, if values.edge { Basis::Edge } else { Basis::Values })
        } else if let Some((end, germ)) = at_end(pass, &values, interval, prec)? {
            if germ.diverges() {
                return Err(divergence(end).into());
            }
            (germ.integral(pass)?, Basis::End)
        } else if let Some(crossing) = Crossing::find(pass, &values)? {
            // The message places the point to seven digits.
            if interval.shared_bits() > 26 && crossing.diverges(pass, tape, interval, prec)? {
                return Err(divergence(&interval.low).into());
            }
            (
                Ball::about_zero(crossing.integral(pass)?),
                Basis::Crossing { is_one_sided: crossing.is_one_sided() },
            )
        } else {
            (Ball::whole(), Basis::Values)
        };
        Ok(Piece { part, rough, basis })
    }

    fn finish(&mut self, piece: &Piece<A>, resolution: Resolution) -> Result<Fate<A>, Fault> {
        let Piece { part: part @ Part { interval, tape }, rough, basis } = piece;
        // A piece that may be partly undefined is narrowed whatever its size, to see whether it is.
        if matches!(basis, Basis::Values | Basis::End) && rough.radius() <= self.tolerance() {
            return Ok(Fate::Done(rough.clone()));
        }
        let (prec, width) = (interval.prec(self.pass), interval.width());
        let point = [Ball::exact(interval.sample())];
        let sample = Values::new(self.pass, tape, &point, prec)?.defined()?;
        self.edges.check_point(self.pass, &sample)?;
        let noise = self.measure(&sample, width);
        let is_narrow = resolution.is_reached(interval, *basis == Basis::Edge);
        if *basis == Basis::End && rough.is_finite() {
            // A steep pure power is known at once, and a far shorter piece would hold as much of it.
            let is_known = rough.accuracy() >= self.pass.prec() - END_SLACK_BITS;
            let is_done = is_known || (self.scale.is_zero() && is_narrow);
            return Ok(if is_done { Fate::Done(rough.clone()) } else { Fate::Split });
        }
        let values = self.values(tape, &interval.ball(), prec)?;
        // A piece is blurred if its parts would be known no better, nor be more surely defined.
        let is_blurred = rough.is_finite()
            && if matches!(basis, Basis::Crossing { .. }) {
                let middle = [Ball::exact(interval.middle())];
                !sample.is_bounded() && !Values::new(self.pass, tape, &middle, prec)?.is_bounded()
            } else {
                rough.radius() <= noise << 2 && values.edge_is_as_sharp_as(&sample)
            };
        if values.is_smooth() && !is_blurred {
            let tolerance = if self.scale.is_zero() {
                resolution.usual << -self.pass.prec()
            } else {
                self.tolerance()
            };
            let tolerance = tolerance.max(noise << -4);
            let integral = gauss::integrate(self.pass, tape, interval, &values, tolerance)?;
            return Ok(integral.map_or(Fate::Split, Fate::Done));
        } else if !is_narrow && !is_blurred {
            let parts = switch::cut(self.pass, part, values, resolution.usual << -8)?;
            return Ok(parts.map_or(Fate::Split, Fate::Cut));
        }
        // Narrowing is at an end. If that is because a jump cannot be placed, precision may not
        // help.
        let is_lost =
            values.shape == Shape::Jumpy && width > resolution.usual << (self.pass.prec() / 2);
        if rough.is_finite() && !is_lost {
            self.accept(&values, *basis == Basis::Crossing { is_one_sided: true })?;
            Ok(Fate::Done(rough.clone()))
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
