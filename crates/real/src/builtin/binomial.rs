//! Binomial coefficients.

use algebra::{Ring, SemiRing};
use metric::{Ball, Magnitude};
use ops::{AppRationals, BigInteger};
use series::{Context, Stopped};

use crate::function::{About, Function, FunctionRef};
use crate::pass::{Number, Pass};
use crate::{Condition, Error, ErrorKind, Fault, Limit, Real};

const NAME: &str = "binomial";

impl<A: AppRationals> Real<A> {
    /// `x (x - 1) ... (x - k + 1) / k!`, for any real `x`. Undefined unless `k` is an integer, and
    /// 0 if it is negative.
    ///
    /// ```
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// assert_eq!(Real::from(49).binomial(6).to_string(), "13983816");
    /// assert_eq!(Real::ratio(1, 2).binomial(2).to_string(), "-0.125");
    /// ```
    #[must_use]
    #[doc(alias = "comb", alias = "nCr")]
    pub fn binomial(&self, k: impl Into<Self>) -> Self {
        FunctionRef::of(Binomial).apply([self.clone(), k.into()])
    }
}

pub(super) struct Binomial;

impl<A: AppRationals> Function<A> for Binomial {
    fn about(&self) -> &About {
        const HELP: &str = "n choose k: n(n - 1)...(n - k + 1)/k!, for any n and an integer k.";
        &const { About::new("binomial(n, k)").help(HELP, "binomial(49, 6)").shorthand() }
    }

    fn definition(&self, x: &[Real<A>]) -> Option<Real<A>> {
        let (n, k) = (&x[0], &x[1]);
        // As a loop it can be differentiated, and reasoned about. The top must be defined even if
        // the loop is empty.
        let looped = Real::product_over(1, k, |j| (n - j + 1) / j);
        let general = Condition::less(k, 0).select(0, looped) * n.pow(0);
        let is_whole = Condition::greater(FunctionRef::new(HasWholeTop).apply(x), 0);
        Some(is_whole.select(FunctionRef::new(OfIntegers).apply(x), general))
    }
}

/// 1 if the top is seen to be an integer, and else 0. Either way leads to the same value.
struct HasWholeTop;
struct OfIntegers;

impl<A: AppRationals> Function<A> for HasWholeTop {
    fn about(&self) -> &About {
        &const { About::new("binomial(n, k)").costing(About::LINEAR) }
    }

    fn evaluate(&self, pass: &mut Pass, x: &[&Number<A>]) -> Result<Option<Number<A>>, Fault> {
        pass.require_integer(NAME, "an integer below", x[1])?;
        let is_whole = x[0].is_integer() && pass.require_integer(NAME, "", x[0]).is_ok();
        Ok(Some(Number::integer(i64::from(is_whole))))
    }

    fn written_out(
        &self,
        pass: &Pass,
        _: &[Real<A>],
        fixed: &[Option<&Number<A>>],
    ) -> Result<Option<Real<A>>, Fault> {
        // Without a formula, a `k` that varies is refused.
        let Some(k) = fixed[1] else { return Ok(None) };
        pass.require_integer(NAME, "an integer below", k)?;
        Ok(Some(Real::from(0)))
    }
}

impl<A: AppRationals> Function<A> for OfIntegers {
    fn about(&self) -> &About {
        &const { About::new("binomial(n, k)").costing(About::SERIES) }
    }

    fn evaluate(&self, pass: &mut Pass, x: &[&Number<A>]) -> Result<Option<Number<A>>, Fault> {
        let [n, k] = pass.integers(NAME, x)?;
        // Negating each factor turns the top -n into n + k - 1.
        let is_negated = n.sign().is_lt() && k.word_at(0) & 1 == 1;
        let n = if n.sign().is_lt() { k.minus(&n) - A::Int::one() } else { n };
        let k = n.minus(&k).min(k);
        if k.sign().is_lt() {
            return Ok(Some(Number::integer(0_i64)));
        }
        let limit = pass.max_iterations().min(u32::MAX.into());
        let Some(k) = k.to_i64().filter(|&k| k as u64 <= limit) else {
            let message = format!("too large: a binomial has at most {limit} factors");
            return Err(Error::new(ErrorKind::TooLarge, message)
                .with_limit(Limit::MaxIterations)
                .into());
        };
        // The result is at most n^k, and at most 2^n.
        let size = k.saturating_mul(n.bit_len()).min(n.to_i64().unwrap_or(i64::MAX));
        let prec = if size <= pass.budget().bits { size.max(pass.prec) } else { pass.prec };
        // Fewer than 2^34 results are rounded.
        let (cx, prec) = (pass.cx, prec + 40);
        let above: Ball<A> = falling(cx, &Ball::integer(n), 0..k, prec)?;
        let mut value = series::div(cx, &above, &series::factorial(cx, k as u32, prec)?, prec)?;
        if value.radius() < Magnitude::power_of_two(-1) {
            // It is an integer, and no other is as near to the midpoint.
            value = Ball::integer(value.mid().round_scaled(0));
        } else {
            pass.spilled = true;
        }
        pass.settle(NAME, if is_negated { -value } else { value }).map(Some)
    }
}

/// The product of `n - j` over the range.
fn falling<A: AppRationals>(
    cx: &Context,
    n: &Ball<A>,
    range: std::ops::Range<i64>,
    prec: i64,
) -> Result<Ball<A>, Stopped> {
    if range.end - range.start <= 8 {
        let mut factors = range.map(|j| n.sub(&Ball::from(j), prec));
        return factors.try_fold(Ball::from(1), |product, factor| cx.mul(&product, &factor, prec));
    }
    cx.check()?;
    let middle = range.start.midpoint(range.end);
    let first = falling(cx, n, range.start..middle, prec)?;
    cx.mul(&first, &falling(cx, n, middle..range.end, prec)?, prec)
}
