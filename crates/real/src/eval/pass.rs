//! One pass over a graph, at one precision.

use std::any::Any;
use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use std::sync::Arc;

use metric::{Ball, Magnitude};
use ops::AppRationals;
use series::Context;

use super::ladder::Patience;
use super::numeric::Numeric;
use super::{Evaluated, Fault, Number};
use crate::graph::{Compiled, Constant, Function, Halt, Op, Program};
use crate::ratio::Budget;
use crate::{Error, ErrorKind, Limits, Progress, Ratio, Real};

/// An operation that another crate adds to the graph, through [`Real::from_operator`].
pub trait Operator<A: AppRationals>: Any + Send + Sync {
    /// What messages call it.
    fn name(&self) -> &'static str;

    /// A ball that contains the result for the operands' true values, which lie in `operands`.
    /// Its radius must tend to zero as the pass's precision rises and the operands narrow.
    ///
    /// # Errors
    ///
    /// A doubt asks for another pass. Any other fault ends the request.
    fn enclose(&self, pass: &mut Pass<'_>, operands: &[Ball<A>]) -> Result<Ball<A>, Fault>;
}

/// One pass over a graph: its precision, and the limits of the request that it serves.
pub struct Pass<'a> {
    pub(crate) cx: &'a Context<'a>,
    limits: &'a Limits,
    pub(crate) prec: i64,
    /// Whether this pass serves a proof, and so spends more on exactness.
    pub(super) careful: bool,
    /// The exponent of the largest value met.
    pub(super) largest: i64,
    /// Whether a rational result went on as a ball.
    pub(super) spilled: bool,
    /// Whether a separation bound would have applied to a narrower ball.
    pub(crate) proof_in_sight: bool,
    /// The root's sign, if its form shows one.
    pub(crate) proven_sign: Option<Ordering>,
    /// The parts of an answer that a judge has found, and those still to find.
    pub(crate) partial_answer: Option<(u64, f64)>,
    /// The operations begun, those inside operators aside.
    pub(super) steps: u64,
    patience: Option<&'a Patience>,
    /// Operations until the next look at the clock.
    countdown: u32,
    /// How many operators this pass is inside.
    depth: u32,
}

/// Values above `2^LARGEST_EXPONENT` are errors. A product of two is still within a ball's range.
pub(super) const LARGEST_EXPONENT: i64 = 1 << 58;
/// Operators are evaluated by recursion, so they may nest only this deep.
const MAX_DEPTH: u32 = 24;
/// An operator sees a rational to this many bits at least, to tell it from the edge of a domain.
const RATIONAL_OPERAND_BITS: i64 = 2112;

impl<'a> Pass<'a> {
    pub(crate) fn new(cx: &'a Context<'a>, limits: &'a Limits, prec: i64, careful: bool) -> Self {
        Self {
            cx,
            limits,
            prec,
            careful,
            largest: 0,
            spilled: false,
            proof_in_sight: false,
            proven_sign: None,
            partial_answer: None,
            steps: 0,
            patience: None,
            countdown: 64,
            depth: 0,
        }
    }

    pub(super) fn with_patience(self, patience: &'a Patience) -> Self {
        Self { patience: Some(patience), ..self }
    }

    /// The number of significant bits to work with.
    pub fn prec(&self) -> i64 {
        self.prec
    }

    /// The context in which to call the kernels.
    pub fn context(&self) -> &'a Context<'a> {
        self.cx
    }

    /// The request's [limit on the size of a number](Limits::max_bits).
    pub fn max_bits(&self) -> i64 {
        self.limits.max_bits
    }

    /// The request's [limit on the rounds of a loop](Limits::max_iterations).
    pub fn max_iterations(&self) -> u64 {
        self.limits.max_iterations
    }

    /// A pass for the same request at another precision.
    ///
    /// # Errors
    ///
    /// If the precision is past the request's limit on size.
    pub fn at(&self, prec: i64) -> Result<Self, Fault> {
        self.check_size(prec)?;
        Ok(Self { prec: prec.max(8), ..*self })
    }

    /// Encloses a real that is not among an operator's operands, at this pass's precision.
    ///
    /// # Errors
    ///
    /// The first fault in its graph.
    pub fn evaluate<A: AppRationals>(&mut self, x: &Real<A>) -> Result<Ball<A>, Fault> {
        let value = self.run(x)?;
        Ok(self.ball(&value.number)?.into_owned())
    }

    /// Encloses the results of a function, for all points of `inputs`.
    ///
    /// # Errors
    ///
    /// The first fault in the function.
    pub fn apply<A: AppRationals>(
        &mut self,
        function: &Function<A>,
        inputs: &[Ball<A>],
    ) -> Result<Vec<Ball<A>>, Fault> {
        let inputs: Vec<Number<A>> = inputs
            .iter()
            .map(|ball| self.settle("a function", ball.clone()))
            .collect::<Result<_, _>>()?;
        let outputs = function.run(&mut Numeric::new(self), &inputs.iter().collect::<Vec<_>>())?;
        outputs.iter().map(|output| Ok(self.ball(output)?.into_owned())).collect()
    }

    /// Evaluates `root`, starting from what earlier passes left in its graph.
    pub(super) fn run<A: AppRationals>(
        &mut self,
        root: &Real<A>,
    ) -> Result<Arc<Evaluated<A>>, Halt> {
        let (prec, mut known) = (self.prec, Vec::new());
        let compiled = Program::compile(std::slice::from_ref(root), |node| {
            if matches!(node.op(), Op::Integer(_) | Op::Ratio(_)) {
                return None;
            }
            let best = node.best().clone().filter(|best| best.serves(prec))?;
            known.push(match &best.number {
                Number::Ball(ball) if !ball.is_exact() => Number::Ball(ball.rounded(prec + 32)),
                exact => exact.clone(),
            });
            Some(known.len() - 1)
        });
        let inputs: Vec<&Number<A>> = known.iter().collect();
        let mut outputs =
            compiled.program.run(&mut Numeric::new(self), &inputs, compiled.keeper(prec))?;
        Ok(remember(root, outputs.remove(0), prec))
    }

    /// How much this pass spends on exact rationals.
    #[inline]
    pub(crate) fn budget(&self) -> Budget<'a> {
        let gcd_bits = if self.careful { 1 << 18 } else { 1 << 13 };
        Budget { cx: self.cx, bits: (4096 + 2 * self.prec).min(self.limits.max_bits), gcd_bits }
    }

    pub(crate) fn check_size(&self, bits: i64) -> Result<(), Fault> {
        match bits > self.limits.max_bits {
            true => Err(Error::too_many_bits(bits, self.limits.max_bits).into()),
            false => Ok(()),
        }
    }

    #[inline]
    pub(crate) fn ball<'x, A: AppRationals>(
        &self,
        x: &'x Number<A>,
    ) -> Result<Cow<'x, Ball<A>>, Fault> {
        Ok(x.to_ball(self.cx, self.prec)?)
    }

    /// A number as an operator receives it.
    pub(super) fn operand<A: AppRationals>(&self, x: &Number<A>) -> Result<Ball<A>, Fault> {
        Ok(x.to_ball(self.cx, self.prec.max(RATIONAL_OPERAND_BITS))?.into_owned())
    }

    /// Takes in the result of `function`: checks its size, and keeps a single point exact.
    #[inline]
    pub(crate) fn settle<A: AppRationals>(
        &mut self,
        function: &str,
        ball: Ball<A>,
    ) -> Result<Number<A>, Fault> {
        let size = ball.abs_lower().exponent();
        if size > LARGEST_EXPONENT {
            return Err(Error::overflow(function).into());
        } else if ball.abs_upper().exponent() > 2 * LARGEST_EXPONENT - 2 {
            return Err(Fault::imprecise(format!("the result of {function}"), Magnitude::ONE));
        }
        self.largest = self.largest.max(size);
        if ball.is_exact() {
            match ball.mid().lowest_bit() {
                i64::MAX => return Ok(Number::integer(0_i64)),
                i64::MIN => {}
                lowest if size.max(0) - 2 * lowest.min(0) <= self.budget().bits => {
                    return Ok(Number::Exact(Ratio::dyadic(
                        &ball.mid().floor_scaled(lowest),
                        lowest,
                    )));
                }
                _ => self.spilled = true,
            }
        }
        Ok(Number::Ball(ball))
    }

    pub(crate) fn constant<A: AppRationals>(
        &mut self,
        constant: Constant,
    ) -> Result<Number<A>, Fault> {
        Ok(Number::Ball(match constant {
            Constant::Pi => series::pi(self.cx, self.prec)?,
            Constant::E => series::e(self.cx, self.prec)?,
        }))
    }

    pub(crate) fn custom<A: AppRationals>(
        &mut self,
        operator: &dyn Operator<A>,
        operands: &[&Number<A>],
    ) -> Result<Number<A>, Fault> {
        if self.depth >= MAX_DEPTH {
            let message =
                format!("too large: {} is nested more than {MAX_DEPTH} deep", operator.name());
            return Err(Error::new(ErrorKind::TooLarge, message).into());
        }
        let operands: Vec<Ball<A>> =
            operands.iter().map(|x| self.operand(x)).collect::<Result<_, _>>()?;
        self.depth += 1;
        let result = operator.enclose(self, &operands);
        self.depth -= 1;
        self.settle(operator.name(), result?)
    }

    /// Looks at the clock and reports progress: rarely enough to be free, often enough to be prompt.
    #[inline]
    pub(crate) fn advance(&mut self, done: f64) -> Result<(), Fault> {
        self.steps += u64::from(self.depth == 0);
        self.countdown = self.countdown.saturating_sub(1 + (self.prec >> 8).min(64) as u32);
        if self.countdown == 0 {
            self.countdown = 64;
            self.patience.inspect(|patience| patience.reached(self.steps));
            self.cx.check()?;
            if let (Some(report), 0) = (&self.limits.progress, self.depth) {
                report(Progress { bits: self.prec as u64, done });
            }
        }
        Ok(())
    }
}

impl<A: AppRationals> Compiled<'_, A> {
    /// Watches the steps of a pass at `prec`, and keeps the values of the nodes that are held.
    pub fn keeper(&self, prec: i64) -> impl FnMut(usize, &Number<A>) {
        let mut held = self.held.iter().peekable();
        move |step, number| {
            if let Some((_, node)) = held.next_if(|(at, _)| *at == step) {
                remember(node, number.clone(), prec);
            }
        }
    }
}

/// Keeps `number` as the node's best value, unless it has a better one.
pub(super) fn remember<A: AppRationals>(
    node: &Real<A>,
    number: Number<A>,
    prec: i64,
) -> Arc<Evaluated<A>> {
    let (fresh, mut best) = (Arc::new(Evaluated { number, prec }), node.best());
    if fresh.number.exact().is_some() || !best.as_ref().is_some_and(|old| old.serves(prec + 1)) {
        *best = Some(Arc::clone(&fresh));
    }
    fresh
}

impl fmt::Debug for Pass<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Pass").field("prec", &self.prec).finish_non_exhaustive()
    }
}
