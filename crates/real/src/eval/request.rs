//! One question about one value: passes are run and judged until there is an answer.

use std::time::Instant;

use metric::Magnitude;
use ops::AppRationals;
use series::Context;

use super::ladder::{Effort, Ladder, Setback};
use crate::fault::{Cause, Doubt, Fault};
use crate::graph::Halt;
use crate::pass::{Leeway, Number, Pass};
use crate::proof::Prover;
use crate::{Error, ErrorKind, Limits, Ratio, Real};

/// What a question makes of a value.
pub(crate) enum Verdict<T, Z> {
    Answer(T),
    /// The radius must shrink by this many bits.
    Short(i64),
    /// The ball reaches a point, named by the text, on which the answer turns.
    Near(Ratio<Z>, &'static str),
}

/// How a request ended, if not with an error.
pub(crate) enum Settled<T, Z> {
    Proven(T),
    /// The answer rests on the rule for the edge of a domain.
    Assumed(T),
    /// The limits ran out with the value still next to this point.
    Unproven(Ratio<Z>, Error),
}

impl<T, Z> Settled<T, Z> {
    pub fn answer(self) -> Result<T, Error> {
        match self {
            Self::Proven(answer) | Self::Assumed(answer) => Ok(answer),
            Self::Unproven(_, error) => Err(error),
        }
    }
}

/// One caller's limits, and the moment from which its time counts.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Request<'a> {
    pub limits: &'a Limits,
    deadline: Option<Instant>,
    /// What messages call the value asked about.
    pub subject: &'static str,
}

type Judged<T, A> = Result<Verdict<T, <A as AppRationals>::Int>, Fault>;

impl<'a> Request<'a> {
    pub fn new(limits: &'a Limits) -> Self {
        let deadline = limits.timeout.and_then(|timeout| Instant::now().checked_add(timeout));
        Self { limits, deadline, subject: "the value" }
    }

    /// Evaluates `x` until `judge` has an answer, which should take about `goal` significant bits.
    pub fn settle<A: AppRationals, T>(
        self,
        x: &Real<A>,
        goal: i64,
        effort: Effort,
        mut judge: impl FnMut(&mut Pass, &Number<A>) -> Judged<T, A>,
    ) -> Result<Settled<T, A::Int>, Error> {
        let mut ladder = Ladder::new(self.limits, goal, effort);
        let mut known = x.best().clone();
        // Why the last pass gave no answer, and the point that the value was next to.
        let mut undecided: (Option<(Box<Doubt>, i64)>, _) = (None, None);
        let mut was_assumed = false;
        loop {
            self.interruption().map_or(Ok(()), Err)?;
            let patience = ladder.patience();
            let should_stop = || self.interruption().is_some() || patience.has_run_out();
            let cx = Context::default().with_stop(&should_stop);
            let cx = match self.limits.threads {
                Some(threads) => cx.with_threads(threads),
                None => cx,
            };
            // What is already known of the value may be enough, whatever precision it came from.
            if let Some(known) = known.take()
                && let Ok(Verdict::Answer(answer)) =
                    judge(&mut Pass::new(&cx, self.limits, known.prec, false), &known.number)
            {
                return Ok(Settled::Proven(answer));
            }
            let leeway = Leeway::new(ladder.edge_bits());
            let mut pass = Pass::new(&cx, self.limits, ladder.prec, ladder.with_proofs).serving(
                self.deadline,
                &patience,
                &leeway,
            );
            let start = Instant::now();
            let (fault, point, position) = match attempt(&mut pass, x, &mut judge) {
                Err(Halt { fault, done, left }) => (fault, None, Some((done, left))),
                Ok((Ok(Verdict::Answer(answer)), _)) if leeway.assumptions() > 0 => {
                    self.limits.note_assumption();
                    return Ok(Settled::Assumed(answer));
                }
                Ok((Ok(Verdict::Answer(answer)), _)) => return Ok(Settled::Proven(answer)),
                Ok((Ok(Verdict::Short(bits)), _)) => {
                    (Fault::imprecise(self.subject, Magnitude::power_of_two(bits)), None, None)
                }
                Ok((Ok(Verdict::Near(point, name)), radius)) => {
                    (Fault::near(self.subject, name, radius), Some(point), pass.partial_answer)
                }
                Ok((Err(fault), _)) => (fault, None, None),
            };
            match fault.0 {
                Cause::Error(error) => return Err(error),
                Cause::Huge(huge) => return Err(huge.0),
                Cause::Stopped => self.interruption().map_or(Ok(()), Err)?,
                Cause::Doubt(doubt) => {
                    let setback = Setback {
                        at_point: doubt.point.is_some(),
                        radius: doubt.radius,
                        position,
                        took: start.elapsed(),
                    };
                    undecided = (Some((doubt, pass.prec)), point);
                    was_assumed = leeway.assumptions() > 0;
                    if ladder.climb(&pass, &setback)? {
                        continue;
                    }
                }
            }
            let error = match undecided.0.take() {
                Some((doubt, prec)) if doubt.is_assumable => {
                    ladder.give_up_edge(prec);
                    continue;
                }
                Some((doubt, prec)) => doubt.undecided(prec),
                None => Error::new(ErrorKind::Undecided, "undecided: the effort ran out"),
            };
            let Some(point) = undecided.1 else { return Err(error) };
            if was_assumed {
                self.limits.note_assumption();
            }
            return Ok(Settled::Unproven(point, error));
        }
    }

    fn interruption(self) -> Option<Error> {
        self.limits.interruption(self.deadline)
    }
}

/// Runs one pass, and gives the verdict on its result with the result's radius.
fn attempt<A: AppRationals, T>(
    pass: &mut Pass,
    x: &Real<A>,
    judge: &mut impl FnMut(&mut Pass, &Number<A>) -> Judged<T, A>,
) -> Result<(Judged<T, A>, Magnitude), Halt> {
    if !pass.with_proofs {
        let value = pass.run(x)?;
        return Ok((judge(pass, &value.number), value.number.radius()));
    }
    let mut prover = Prover::new(pass);
    let fact = prover.run(x)?;
    pass.proven_sign = prover.sign(&fact);
    let mut verdict = judge(pass, &pass.memory().remember(x, fact.number.clone()).number);
    if let Ok(Verdict::Near(point, _)) = &verdict
        && fact.equals(pass, point)
    {
        verdict = judge(pass, &pass.memory().remember(x, Number::Exact(point.clone())).number);
    }
    Ok((verdict, fact.number.radius()))
}
