//! One pass over a graph, at one precision, and the numbers that it works on.

mod arithmetic;
mod edge;
mod integer;
mod leeway;
mod number;
mod patience;

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use std::time::Instant;

use metric::{Ball, Magnitude};
use ops::AppRationals;
use series::Context;

use crate::ratio::Budget;
use crate::sets::Extent;
use crate::{Error, Fault, Limits, Progress, Ratio};
pub use arithmetic::Arithmetic;
pub(crate) use arithmetic::is_lost;
pub(crate) use edge::MOST_BITS as MOST_EDGE_BITS;
pub(crate) use leeway::Leeway;
pub(crate) use number::Evaluated;
pub use number::Number;
pub(crate) use patience::{Deadline, Patience};

/// One pass over a graph: its precision, and the limits of the request that it serves.
///
/// A [`Function`](crate::Function) is given one to compute its enclosure in.
///
/// ```
/// # type Ball = metric::Ball<dyadic_ibig::Dyadic>;
/// use exact_real::{Fault, Pass};
///
/// fn enclose(pass: &Pass, x: &Ball) -> Result<Ball, Fault> {
///     Ok(series::exp(pass.context(), &x.mul(x, pass.prec()), pass.prec())?)
/// }
/// ```
pub struct Pass<'a> {
    pub(crate) cx: &'a Context<'a>,
    pub(crate) limits: &'a Limits,
    /// When the request runs out of time.
    pub(crate) deadline: Option<Instant>,
    pub(crate) prec: i64,
    /// Whether this pass serves a proof, and so spends more on exactness.
    pub(crate) with_proofs: bool,
    /// The exponent of the largest value met.
    pub(crate) largest: i64,
    /// Whether a rational result went on as a ball.
    pub(crate) spilled: bool,
    /// Whether a separation bound would have applied to a narrower ball.
    pub(crate) proof_in_sight: bool,
    /// The root's sign, if its form shows one.
    pub(crate) proven_sign: Option<Ordering>,
    /// The parts of an answer that a judge has found, and those still to find.
    pub(crate) partial_answer: Option<(u64, f64)>,
    /// The operations begun, those inside other functions aside.
    pub(crate) steps: u64,
    /// Whether one of them was a function that is not built in.
    pub(crate) has_unknown_cost: bool,
    patience: Option<&'a Patience>,
    /// Without this, nothing is assumed.
    pub(crate) leeway: Option<&'a Leeway>,
    /// Operations until the next look at the clock.
    countdown: u32,
    /// How many functions that are not built in this pass is inside.
    pub(crate) depth: u32,
}

/// Values above `2^LARGEST_EXPONENT` are errors. A product of two is still within a ball's range.
pub(crate) const LARGEST_EXPONENT: i64 = 1 << 58;

impl<'a> Pass<'a> {
    pub(crate) fn new(
        cx: &'a Context<'a>,
        limits: &'a Limits,
        prec: i64,
        with_proofs: bool,
    ) -> Self {
        Self {
            cx,
            limits,
            prec,
            with_proofs,
            largest: 0,
            spilled: false,
            proof_in_sight: false,
            proven_sign: None,
            partial_answer: None,
            steps: 0,
            has_unknown_cost: false,
            patience: None,
            leeway: None,
            deadline: None,
            countdown: 64,
            depth: 0,
        }
    }

    /// The same pass, as a rung of a request's ladder.
    pub(crate) fn serving(
        self,
        deadline: Option<Instant>,
        patience: &'a Patience,
        leeway: &'a Leeway,
    ) -> Self {
        Self { deadline, patience: Some(patience), leeway: Some(leeway), ..self }
    }

    /// The number of significant bits to work with.
    ///
    /// ```
    /// # use exact_real::*;
    /// # type Dyadic = dyadic_ibig::Dyadic;
    /// # type Ball = metric::Ball<Dyadic>;
    /// # struct F;
    /// # impl Function<Dyadic> for F {
    /// # fn about(&self) -> &About { &const { About::new("f()") } }
    /// fn enclose(&self, pass: &mut Pass, _: &Operands<Dyadic>) -> Result<Ball, Fault> {
    ///     Ok(Ball::from(1).div(&Ball::from(3), pass.prec()))
    /// }
    /// # }
    /// # let f = FunctionRef::new(F).apply([0; 0]);
    /// assert_eq!(format!("{f:.5}"), "0.33333");
    /// ```
    pub fn prec(&self) -> i64 {
        self.prec
    }

    /// The context in which to call the kernels.
    ///
    /// ```
    /// # use exact_real::*;
    /// # type Dyadic = dyadic_ibig::Dyadic;
    /// # type Ball = metric::Ball<Dyadic>;
    /// # struct F;
    /// # impl Function<Dyadic> for F {
    /// # fn about(&self) -> &About { &const { About::new("f()") } }
    /// fn enclose(&self, pass: &mut Pass, _: &Operands<Dyadic>) -> Result<Ball, Fault> {
    ///     Ok(series::pi(pass.context(), pass.prec())?)
    /// }
    /// # }
    /// # let f = FunctionRef::new(F).apply([0; 0]);
    /// assert_eq!(format!("{f:.5}"), "3.14159");
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    pub fn context(&self) -> &'a Context<'a> {
        self.cx
    }

    /// The request's [limit on the size of a number](Limits::max_bits).
    ///
    /// ```
    /// # use exact_real::*;
    /// # type Dyadic = dyadic_ibig::Dyadic;
    /// # type Ball = metric::Ball<Dyadic>;
    /// # struct F;
    /// # impl Function<Dyadic> for F {
    /// # fn about(&self) -> &About { &const { About::new("f()") } }
    /// fn enclose(&self, pass: &mut Pass, _: &Operands<Dyadic>) -> Result<Ball, Fault> {
    ///     Ok(Ball::from(pass.max_bits()))
    /// }
    /// # }
    /// # let f = FunctionRef::new(F).apply([0; 0]);
    /// assert!(f.within(&Limits::default().max_bits(5000)).compare(5000)?.is_eq());
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    pub fn max_bits(&self) -> i64 {
        self.limits.max_bits
    }

    /// The request's [limit on the rounds of a loop](Limits::max_iterations).
    ///
    /// ```
    /// # use exact_real::*;
    /// # type Dyadic = dyadic_ibig::Dyadic;
    /// # type Ball = metric::Ball<Dyadic>;
    /// # struct F;
    /// # impl Function<Dyadic> for F {
    /// # fn about(&self) -> &About { &const { About::new("f()") } }
    /// fn enclose(&self, pass: &mut Pass, _: &Operands<Dyadic>) -> Result<Ball, Fault> {
    ///     Ok(Ball::from(pass.max_iterations() as i64))
    /// }
    /// # }
    /// # let f = FunctionRef::new(F).apply([0; 0]);
    /// assert!(f.within(&Limits::default().max_iterations(50)).compare(50)?.is_eq());
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    pub fn max_iterations(&self) -> u64 {
        self.limits.max_iterations
    }

    /// A pass for the same request at another precision.
    ///
    /// ```
    /// # use exact_real::*;
    /// # type Dyadic = dyadic_ibig::Dyadic;
    /// # type Ball = metric::Ball<Dyadic>;
    /// # struct F;
    /// # impl Function<Dyadic> for F {
    /// # fn about(&self) -> &About { &const { About::new("f()") } }
    /// fn enclose(&self, pass: &mut Pass, _: &Operands<Dyadic>) -> Result<Ball, Fault> {
    ///     let finer = pass.at(pass.prec() + 20)?;
    ///     Ok(series::pi(finer.context(), finer.prec())?)
    /// }
    /// # }
    /// # let f = FunctionRef::new(F).apply([0; 0]);
    /// assert_eq!(format!("{f:.5}"), "3.14159");
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the precision is past the request's limit on size.
    pub fn at(&self, prec: i64) -> Result<Self, Fault> {
        self.check_size(prec)?;
        Ok(self.beside(prec))
    }

    /// The same, for a caller that sees to the limit itself.
    #[doc(hidden)]
    #[inline]
    pub fn beside(&self, prec: i64) -> Self {
        Self { prec: prec.max(8), ..*self }
    }

    /// How much this pass spends on exact rationals.
    #[inline]
    pub(crate) fn budget(&self) -> Budget<'a> {
        let gcd_bits = if self.with_proofs { 1 << 18 } else { 1 << 13 };
        Budget { cx: self.cx, bits: (4096 + 2 * self.prec).min(self.limits.max_bits), gcd_bits }
    }

    /// Fails if a number of this many bits is past the request's limit on size.
    ///
    /// ```
    /// # use exact_real::*;
    /// # type Dyadic = dyadic_ibig::Dyadic;
    /// # type Ball = metric::Ball<Dyadic>;
    /// # struct F;
    /// # impl Function<Dyadic> for F {
    /// # fn about(&self) -> &About { &const { About::new("f()") } }
    /// fn enclose(&self, pass: &mut Pass, _: &Operands<Dyadic>) -> Result<Ball, Fault> {
    ///     pass.check_size(1 << 40)?;
    ///     Ok(Ball::from(1) << (1 << 40))
    /// }
    /// # }
    /// # let f = FunctionRef::new(F).apply([0; 0]);
    /// assert_eq!(f.sign().unwrap_err().limit(), Some(Limit::MaxBits));
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    pub fn check_size(&self, bits: i64) -> Result<(), Fault> {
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

    pub(crate) fn extent<A: AppRationals>(&self, x: &Number<A>) -> Result<Extent, Fault> {
        Ok(Extent::of_ball(&*x.to_ball(self.cx, 64)?, 64))
    }

    /// Takes in the result of `function`: checks its size, and keeps a single point exact.
    #[inline]
    #[doc(hidden)]
    pub fn settle<A: AppRationals>(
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

    /// Looks at the clock and reports progress: rarely enough to be free, often enough to be prompt.
    #[inline]
    #[doc(hidden)]
    pub fn advance(&mut self, done: f64) -> Result<(), Fault> {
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

impl fmt::Debug for Pass<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Pass").field("prec", &self.prec).finish_non_exhaustive()
    }
}
