//! The ladder of passes: each chooses its precision from how the last one ended.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::time::{Duration, Instant};

use metric::Magnitude;
use ops::AppRationals;
use series::Context;

use super::fault::{Cause, Doubt};
use super::pass::remember;
use super::{Evaluated, Fault, Number, Pass};
use crate::graph::Halt;
use crate::proof::Prover;
use crate::{Error, ErrorKind, Limit, Limits, Ratio, Real};

/// What a question makes of a value.
pub(crate) enum Verdict<T, Z> {
    Answer(T),
    /// The radius must shrink by this many bits.
    Short(i64),
    /// The ball reaches a point, named by the text, on which the answer turns.
    Near(Ratio<Z>, &'static str),
}

pub(crate) enum Outcome<T, Z> {
    Proven(T),
    /// The limits ran out with the value still next to this point.
    Unproven(Ratio<Z>, Error),
}

impl<T, Z> Outcome<T, Z> {
    pub fn proven(self) -> Result<T, Error> {
        match self {
            Self::Proven(answer) => Ok(answer),
            Self::Unproven(_, error) => Err(error),
        }
    }
}

/// How hard to try to settle whether a value is at a point.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Effort {
    /// Until the limits run out.
    Full,
    /// With proofs from the start, but past [`MODEST_BITS`] only while rationals are being rounded.
    Rational,
    /// With proofs from the start, and only up to [`MODEST_BITS`].
    Modest,
}

const MODEST_BITS: i64 = 1 << 13;
/// Bits beyond the goal in a first attempt.
const GUARD_BITS: i64 = 56;
/// A higher goal is approached by a cheap pass first, which finds sizes and lost bits.
const DIRECT_BITS: i64 = 4096;
const PROBE_BITS: i64 = 128;

/// One caller's limits, and the moment from which its time counts.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Request<'a> {
    pub limits: &'a Limits,
    deadline: Option<Instant>,
    /// What messages call the value asked about.
    pub subject: &'static str,
}

/// The state between passes.
struct Ladder<'a, Z> {
    limits: &'a Limits,
    goal: i64,
    effort: Effort,
    prec: i64,
    careful: bool,
    largest: i64,
    /// The precision of the last pass that failed, and how many operations it did.
    previous: Option<(i64, u64)>,
    /// The doubt that the last pass ended on, with the point if it was about the root.
    doubt: Option<(Doubt, Option<Ratio<Z>>)>,
    first_pass: Option<Duration>,
    /// When to give up, once passes have stopped getting any further.
    patience_ends: Option<Instant>,
}

/// How a pass fell short.
struct Setback<Z> {
    doubt: Doubt,
    point: Option<Ratio<Z>>,
    /// Operations done and left, or `u64::MAX` and 0 if the root has a value.
    done: u64,
    left: f64,
}

impl<'a> Request<'a> {
    pub fn new(limits: &'a Limits) -> Self {
        Self {
            limits,
            subject: "the value",
            deadline: limits.timeout.and_then(|timeout| Instant::now().checked_add(timeout)),
        }
    }

    /// Evaluates `x` until `judge` has an answer, which should take about `goal` significant bits.
    pub fn settle<A: AppRationals, T>(
        self,
        x: &Real<A>,
        goal: i64,
        effort: Effort,
        mut judge: impl FnMut(&mut Pass, &Number<A>) -> Result<Verdict<T, A::Int>, Fault>,
    ) -> Result<Outcome<T, A::Int>, Error> {
        let mut ladder = Ladder::new(self.limits, goal, effort);
        let mut known = x.best().clone();
        loop {
            self.interruption().map_or(Ok(()), Err)?;
            let patience_ends = ladder.patience_ends;
            let should_stop = move || {
                self.interruption().is_some()
                    || patience_ends.is_some_and(|end| Instant::now() >= end)
            };
            let cx = Context::default().with_stop(&should_stop);
            let cx = match self.limits.threads {
                Some(threads) => cx.with_threads(threads),
                None => cx,
            };
            let mut pass = Pass::new(&cx, self.limits, ladder.prec, ladder.careful);
            // What is already known of the root may be enough, whatever precision it came from.
            if let Some(known) = known.take()
                && let Ok(Verdict::Answer(answer)) =
                    judge(&mut Pass::new(&cx, self.limits, known.prec, false), &known.number)
            {
                return Ok(Outcome::Proven(answer));
            }
            let start = Instant::now();
            let (fault, point, done, left) = match attempt(&mut pass, x, self.subject, &mut judge) {
                Ok(Ok(answer)) => return Ok(Outcome::Proven(answer)),
                Ok(Err((fault, point))) => (fault, point, u64::MAX, 0.0),
                Err(Halt { fault, done, left }) => (fault, None, done, left),
            };
            let go_on = match fault.0 {
                Cause::Error(error) => return Err(error),
                Cause::Stopped => self.interruption().map_or(Ok(false), Err)?,
                Cause::Doubt(doubt) => ladder.climb(
                    &pass,
                    Setback { doubt: *doubt, point, done, left },
                    start.elapsed(),
                )?,
            };
            if !go_on {
                return ladder.give_up();
            }
        }
    }

    fn interruption(self) -> Option<Error> {
        if self.limits.cancel.as_ref().is_some_and(|flag| flag.load(Relaxed)) {
            Some(Error::new(ErrorKind::Cancelled, "cancelled"))
        } else if self.deadline.is_some_and(|deadline| Instant::now() >= deadline) {
            Some(Error::new(ErrorKind::TimedOut, "out of time").with_limit(Limit::Timeout))
        } else {
            None
        }
    }
}

/// An answer, or why the root's value does not give one, with the point that it is next to.
type Judged<T, Z> = Result<T, (Fault, Option<Ratio<Z>>)>;

/// Runs one pass and judges its result.
fn attempt<A: AppRationals, T>(
    pass: &mut Pass,
    x: &Real<A>,
    subject: &str,
    judge: &mut impl FnMut(&mut Pass, &Number<A>) -> Result<Verdict<T, A::Int>, Fault>,
) -> Result<Judged<T, A::Int>, Halt> {
    let prec = pass.prec;
    let (value, fact): (Arc<Evaluated<A>>, _) = match pass.careful {
        true => {
            let fact = Prover::new(pass).run(x)?;
            (remember(x, fact.number.clone(), prec), Some(fact))
        }
        false => (pass.run(x)?, None),
    };
    let mut verdict = judge(pass, &value.number);
    if let (Ok(Verdict::Near(point, _)), Some(fact)) = (&verdict, fact)
        && fact.equals(pass, point)
    {
        verdict = judge(pass, &remember(x, Number::Exact(point.clone()), prec).number);
    }
    Ok(match verdict {
        Ok(Verdict::Answer(answer)) => Ok(answer),
        Ok(Verdict::Short(bits)) => {
            Err((Fault::imprecise(subject, Magnitude::power_of_two(bits)), None))
        }
        Ok(Verdict::Near(point, name)) => {
            Err((Fault::near(subject, name, value.number.radius()), Some(point)))
        }
        Err(fault) => Err((fault, None)),
    })
}

impl<'a, Z> Ladder<'a, Z> {
    fn new(limits: &'a Limits, goal: i64, effort: Effort) -> Self {
        let prec = if goal <= DIRECT_BITS { goal.max(8) + GUARD_BITS } else { PROBE_BITS };
        Self {
            limits,
            goal,
            effort,
            prec: prec.min(limits.max_bits).max(8),
            careful: effort != Effort::Full,
            largest: 0,
            previous: None,
            doubt: None,
            first_pass: None,
            patience_ends: None,
        }
    }

    /// Plans the next pass, and says whether there is to be one.
    fn climb(&mut self, pass: &Pass, setback: Setback<Z>, took: Duration) -> Result<bool, Error> {
        let (prec, radius) = (self.prec, setback.doubt.radius);
        let first_pass = *self.first_pass.get_or_insert(took);
        self.largest = self.largest.max(pass.largest);
        // A ball that reaches a point but is wider than 1 has simply lost its bits.
        let at_point =
            setback.doubt.point.is_some() && (radius <= Magnitude::ONE || !radius.is_finite());
        let lost = if radius.is_finite() { radius.exponent().max(0) } else { 0 };
        let next = self.next_prec(&setback, lost, at_point);
        let stalled = at_point && self.previous.is_some_and(|(_, done)| setback.done <= done);
        self.previous = Some((prec, setback.done));
        self.doubt = Some((setback.doubt, setback.point));

        let modest =
            self.effort == Effort::Modest || (self.effort == Effort::Rational && !pass.spilled);
        let extra =
            if modest { self.limits.extra_bits.min(MODEST_BITS) } else { self.limits.extra_bits };
        let ceiling = (self.goal + self.largest + extra + GUARD_BITS).min(self.limits.max_bits);
        let too_large =
            !at_point && (prec + lost > self.limits.max_bits || prec >= self.limits.max_bits);
        if too_large || prec >= ceiling {
            // A proof may yet show that the large parts cancel.
            if !std::mem::replace(&mut self.careful, true) {
                return Ok(true);
            }
            return if too_large {
                Err(Error::too_many_bits(prec + lost, self.limits.max_bits))
            } else {
                Ok(false)
            };
        }
        self.patience_ends = match self.patience_ends {
            _ if !(at_point && self.careful && (stalled || self.effort != Effort::Full)) => None,
            None => Instant::now().checked_add(self.limits.patience.max(8 * first_pass)),
            running => running,
        };
        self.careful |= at_point;
        self.prec = next.min(ceiling);
        Ok(true)
    }

    fn next_prec(&self, setback: &Setback<Z>, lost: i64, at_point: bool) -> i64 {
        let prec = self.prec;
        let mended = prec + lost + lost / 1024 + 32;
        if setback.done == u64::MAX && !at_point {
            // The loss is known. Should it not be linear in the precision, the excess doubles.
            let repeated = self.previous.is_some_and(|(_, done)| done == u64::MAX);
            return if repeated { mended.max(2 * prec - self.goal.min(prec)) } else { mended };
        }
        let doubled = mended.max(2 * prec);
        match self.previous {
            // Each bit has bought the same number of operations, as in a chaotic iteration. So
            // extrapolate to the end, but by no more than a factor that the sample can support.
            Some((before, done))
                if setback.done > done && setback.done != u64::MAX && prec > before =>
            {
                let rate = (prec - before) as f64 / (setback.done - done) as f64;
                let to_the_end = (1.03 * rate * setback.left) as i64;
                let wanted = prec.saturating_add(to_the_end).saturating_add(self.goal);
                doubled.max(if wanted <= 24 * prec {
                    wanted
                } else {
                    (wanted / 16).clamp(prec, 16 * prec)
                })
            }
            _ => doubled,
        }
    }

    fn give_up<T>(self) -> Result<Outcome<T, Z>, Error> {
        match self.doubt {
            Some((doubt, Some(point))) => Ok(Outcome::Unproven(point, doubt.undecided(self.prec))),
            Some((doubt, None)) => Err(doubt.undecided(self.prec)),
            // An operator reported a stop of its own.
            None => Err(Error::new(ErrorKind::Cancelled, "cancelled")),
        }
    }
}
