//! `Real` and the completion monad: conversions both ways, `map` and `bind`.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use metric::internal::{Supervisor, supervised};
use metric::{Ball, Complete, Failure, Magnitude, UniformlyContinuous};
use ops::AppRationals;

use crate::limits::Outer;
use crate::{About, Error, ErrorKind, Fault, Function, FunctionRef, Limits, Operands, Pass, Real};

impl<A: AppRationals> Real<A> {
    /// Extends a uniformly continuous function from the dense set to the reals.
    ///
    /// The digits are right if the function's modulus is.
    ///
    /// ```
    /// # use dyadic_ibig::Dyadic;
    /// # type Real = exact_real::Real<Dyadic>;
    /// use metric::UniformlyContinuous;
    /// use ops::AppRationals;
    ///
    /// // The distance to the nearest integer is continuous, though `floor` is not.
    /// let sawtooth = UniformlyContinuous::lipschitz(0, |x: &Dyadic| {
    ///     let part = x.clone() - Dyadic::from_scaled(x.floor_scaled(0), 0);
    ///     (Dyadic::from(1) - &part).min(part)
    /// });
    /// assert_eq!(format!("{:.5}", Real::e().map(&sawtooth)), "0.28172");
    /// ```
    #[must_use]
    pub fn map(&self, f: &UniformlyContinuous<A, A>) -> Self {
        FunctionRef::new(Map(f.clone())).apply([self])
    }

    /// Extends a uniformly continuous function with real values from the dense set to the reals.
    ///
    /// The digits are right if the function's modulus is. The function is called in every pass.
    ///
    /// ```
    /// # use dyadic_ibig::Dyadic;
    /// # type Real = exact_real::Real<Dyadic>;
    /// use metric::UniformlyContinuous;
    /// use ops::AppRationals;
    ///
    /// // On the dense set a sign can be decided, so a function may be defined by cases.
    /// let elu = UniformlyContinuous::lipschitz(0, |x: &Dyadic| {
    ///     let real = Real::from_dense(x);
    ///     if x.sign().is_lt() { real.expm1() } else { real }
    /// });
    /// assert_eq!(format!("{:.5}", (-Real::pi()).bind(&elu)), "-0.95679");
    /// ```
    #[must_use]
    pub fn bind(&self, f: &UniformlyContinuous<A, Self>) -> Self {
        FunctionRef::new(Bind(f.clone())).apply([self])
    }
}

impl<A: AppRationals> From<Complete<A>> for Real<A> {
    /// The same number. A request that is stopped also stops the approximation under way, except
    /// inside a closure of your own that cannot fail.
    fn from(x: Complete<A>) -> Self {
        FunctionRef::new(Completed(x)).apply(None::<Self>)
    }
}

impl<A: AppRationals> From<Real<A>> for Complete<A> {
    /// The same number, approximated under the default limits. A [`Failure`] wraps an [`Error`].
    fn from(x: Real<A>) -> Self {
        Self::try_new(move |k| {
            x.within(&Limits::default().nested()).approximate(k).map_err(Failure::new)
        })
    }
}

struct Completed<A>(Complete<A>);
struct Map<A>(UniformlyContinuous<A, A>);
struct Bind<A: AppRationals>(UniformlyContinuous<A, Real<A>>);

impl Supervisor for Outer {
    fn check(&self) -> Result<(), Failure> {
        self.limits.interruption(self.deadline).map_or(Ok(()), |error| Err(Failure::new(error)))
    }
}

impl<A: AppRationals> Function<A> for Completed<A> {
    fn about(&self) -> &About {
        &const { About::form("complete", 0) }
    }

    fn enclose(&self, pass: &mut Pass<'_>, _: &Operands<A>) -> Result<Ball<A>, Fault> {
        let k = -pass.prec();
        let assumed = Arc::new(AtomicBool::new(false));
        let limits = pass.limits.clone().strict(pass.is_strict()).assumption_flag(assumed.clone());
        let outer = Arc::new(Outer { limits, deadline: pass.deadline });
        let near = supervised(Some(outer), || self.0.approximate(k));
        if assumed.load(Relaxed) {
            pass.assume(String::new)?;
        }
        let near = near.map_err(|failure| {
            let other = || Error::new(ErrorKind::Undecided, format!("undecided: {failure}"));
            failure.downcast_ref().cloned().unwrap_or_else(other)
        })?;
        Ok(Ball::new(near, Magnitude::power_of_two(k)).into_rounded(pass.prec()))
    }
}

impl<A: AppRationals> Function<A> for Map<A> {
    fn about(&self) -> &About {
        &const { About::form("map", 1) }
    }

    fn enclose(&self, pass: &mut Pass<'_>, operands: &Operands<A>) -> Result<Ball<A>, Fault> {
        let (point, error) = sample(pass, &operands[0], |k| self.0.modulus(k))?;
        Ok(Ball::new(self.0.apply(&point), error).into_rounded(pass.prec()))
    }
}

impl<A: AppRationals> Function<A> for Bind<A> {
    fn about(&self) -> &About {
        &const { About::form("bind", 1) }
    }

    fn enclose(&self, pass: &mut Pass<'_>, operands: &Operands<A>) -> Result<Ball<A>, Fault> {
        let (point, error) = sample(pass, &operands[0], |k| self.0.modulus(k))?;
        Ok(pass.evaluate(&self.0.apply(&point))?.widened(error))
    }
}

/// A point at which to call a function with this modulus, and how far its value there may be from
/// its value anywhere in `x`. The monad runs a modulus backward; a ball needs it forward.
fn sample<A: AppRationals>(
    pass: &Pass<'_>,
    x: &Ball<A>,
    modulus: impl Fn(i64) -> i64,
) -> Result<(A, Magnitude), Fault> {
    // The function computes exactly, so its argument must be of a size that can be written out.
    let finest = -2 * pass.prec();
    let x = if x.mid().lowest_bit() < finest {
        Ball::new(x.mid().app_approx(finest), x.radius() + Magnitude::power_of_two(finest))
    } else {
        x.clone()
    };
    let too_wide = || Fault::imprecise("the argument of a continuous function", x.radius());
    pass.check_size(x.abs_lower().exponent())?;
    pass.check_size(x.abs_upper().exponent()).map_err(|_| too_wide())?;

    // The radius is below 2^exponent, so any k whose modulus reaches that bounds the error.
    let error = if x.is_exact() {
        Magnitude::ZERO
    } else {
        let k = least(finest, |k| modulus(k) >= x.radius().exponent()).ok_or_else(too_wide)?;
        Magnitude::power_of_two(k)
    };
    Ok((x.mid().clone(), error))
}

/// A `k` that passes the test, and the least from `lowest < 0` up if the test is monotone. The
/// search moves outward from zero, so as not to ask a modulus about needlessly extreme values.
fn least(lowest: i64, passes: impl Fn(i64) -> bool) -> Option<i64> {
    let steps = || (0..40).map(|bits| 1_i64 << bits);
    let mut high = std::iter::once(0).chain(steps()).find(|&k| passes(k))?;
    let mut below = steps().map(|step| high - step).take_while(|&k| k >= lowest);
    let mut low = below.find(|&k| !passes(k)).unwrap_or(lowest - 1);
    while high - low > 1 {
        let middle = low.midpoint(high);
        if passes(middle) { high = middle } else { low = middle }
    }
    Some(high)
}
