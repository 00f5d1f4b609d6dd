//! Where a form's function comes to the edge of a domain: a proof that it stays inside, a point at
//! which it does not, or else an assumption that the request is told of.

mod closer;
mod segment;

use std::cell::{Cell, OnceCell};

use metric::{Ball, Magnitude};
use ops::AppRationals;
use real::internal::Given;
use real::{Fault, Operands, Pass};

use crate::body::Body;
use crate::enclose::{Shape, Values};
use crate::formula;
use crate::tape::Tape;
use closer::Closer;

/// An edge is looked at with this many bits. That is far cheaper than a whole pass with as many.
pub(crate) const EDGE_BITS: i64 = 2112;
/// How many parts one piece may be cut into.
const PARTS: u32 = 48;
/// After so many pieces without a proof, the rest are not looked at.
const MOST_FAILURES: u32 = 8;
/// So many points that cannot be told from an edge are not just the last few before it.
const MANY_POINTS: u32 = 256;

/// Serves one form in one pass. The form's first two operands are its bounds.
pub(crate) struct Edges<'f, A: AppRationals> {
    body: &'f Body<A>,
    balls: &'f [Ball<A>],
    numbers: &'f [Given<'f, A>],
    closer: OnceCell<Option<Closer<A>>>,
    failures: Cell<u32>,
    unclear_points: Cell<u32>,
}

impl<'f, A: AppRationals> Edges<'f, A> {
    pub fn new(body: &'f Body<A>, operands: &'f Operands<A>) -> Self {
        Self {
            body,
            balls: operands,
            numbers: operands.numbers,
            closer: OnceCell::new(),
            failures: Cell::new(0),
            unclear_points: Cell::new(0),
        }
    }

    /// Records a function of one variable, and fails if it is seen to be past an edge at a bound.
    pub fn record(&self, pass: &mut Pass) -> Result<Tape<A>, Fault> {
        let tape = self.body.record(pass, self.numbers)?;
        for (index, bound) in self.balls[..2].iter().enumerate() {
            let values = Values::new(pass, &tape, &[bound.rounded(64)], 64)?;
            if (values.edge || !values.is_bounded())
                && let Some(closer) = self.closer(pass)?
            {
                let at = std::slice::from_ref(&closer.bounds[index].ball);
                let values = Values::new(pass, &closer.tape, at, closer.prec)?;
                if values.is_past_edge() {
                    values.defined()?;
                }
            }
        }
        Ok(tape)
    }

    /// Whether the function is proven to be zero at one of the bounds.
    pub fn is_zero_at(&self, pass: &Pass, bound: usize) -> Result<bool, Fault> {
        let value = self.closer(pass)?.and_then(|closer| {
            let (tape, at) = (&closer.tape, closer.bounds[bound].formula.as_ref()?);
            formula::of_node(tape, &closer.constants, tape.outputs[0], at)
        });
        Ok(value.and_then(|value| formula::sign(&value)).is_some_and(|sign| sign.is_eq()))
    }

    /// Lets a form go on with values that may rest on an edge. `inputs[0]` is the variable, of
    /// which only the points between the bounds count.
    pub fn accept(&self, pass: &Pass, values: &Values<A>) -> Result<(), Fault> {
        values.check_edge(self.body.form)?;
        if values.edge { self.settle(pass, values.inputs()) } else { Ok(()) }
    }

    /// Asks for twice the bits if many single points cannot be told from an edge, but a closer
    /// look can tell them. Splitting would go on for ever where that is so on a whole interval.
    pub fn check_point(&self, pass: &Pass, point: &Values<A>) -> Result<(), Fault> {
        let count = self.unclear_points.get() + u32::from(point.shape == Shape::Kinked);
        self.unclear_points.set(count % MANY_POINTS);
        if count == MANY_POINTS
            && let Some(closer) = self.closer(pass)?.filter(|closer| closer.prec > pass.prec())
            && Values::new(pass, &closer.tape, point.inputs(), closer.prec)?.is_smooth()
        {
            let subject = format!("the edge of a domain in {}", self.body.form);
            return Err(Fault::imprecise(subject, Magnitude::power_of_two(pass.prec())));
        }
        Ok(())
    }

    /// Proves that no argument passes an edge, open or closed, or else assumes it.
    pub fn settle(&self, pass: &Pass, inputs: &[Ball<A>]) -> Result<(), Fault> {
        if self.failures.get() < MOST_FAILURES
            && let Some(closer) = self.closer(pass)?
            && closer.is_inside(pass, inputs, PARTS)?
        {
            return Ok(());
        }
        self.failures.set(self.failures.get().saturating_add(1));
        pass.assume(|| format!("the function in {} stays in its domain", self.body.form))
    }

    fn closer(&self, pass: &Pass) -> Result<Option<&Closer<A>>, Fault> {
        if let Some(closer) = self.closer.get() {
            return Ok(closer.as_ref());
        }
        let closer = match Closer::new(pass, self.body, self.numbers, self.balls) {
            Err(fault) if fault.is_doubt() => None,
            closer => Some(closer?),
        };
        Ok(self.closer.get_or_init(|| closer).as_ref())
    }
}
