//! The completion monad (section 3.2 of the paper).

mod field;
mod relations;
pub(crate) mod stack;
pub(crate) mod supervisor;

use std::fmt;
use std::sync::{Arc, OnceLock};

use algebra::Cast;
use ops::AppRationals;

use crate::{Failure, MetricSpace, PrelengthSpace, Product, UniformlyContinuous};
use supervisor::{check_supervisor, supervised};

/// Resolutions beyond `2^±LIMIT` are refused, which keeps all arithmetic on them in range.
const LIMIT: i64 = 1 << 30;

/// A point of the completion of `X`: a function from each `k` to a point of `X` within `2^k`.
///
/// The function is *regular*: its values at `j` and `k` are within `2^j + 2^k` of each other. For
/// `A: AppRationals`, `Complete<A>` is the paper's real numbers, a pseudo-ordered field.
///
/// This is the definition as it stands. Nothing is cached, a part used twice is computed twice, and
/// evaluation recurses as deep as the expression, up to 1 MiB of stack: a thousand operations or
/// so. `Real` has none of those limits.
///
/// ```
/// # use exact_metric::{Complete, UniformlyContinuous};
/// # use dyadic_ibig::Dyadic;
/// use ops::{Abs, AppDiv};
///
/// let third = Complete::new(|k| Dyadic::from(1).app_div(&Dyadic::from(3), k));
/// let triple = UniformlyContinuous::lipschitz(2, |x: &Dyadic| Dyadic::from(3) * x);
/// let error = third.map(&triple).approximate(-100)? - Dyadic::from(1);
/// assert!(error.abs() <= Dyadic::from(1) << -100);
/// # Ok::<(), exact_metric::Failure>(())
/// ```
#[derive(Clone)]
pub struct Complete<X>(Arc<dyn Fn(i64) -> Result<X, Failure> + Send + Sync>);

impl<X: MetricSpace> Complete<X> {
    /// The limit of `approximate`, with the promise that it is regular.
    ///
    /// ```
    /// # use dyadic_ibig::Dyadic;
    /// # use exact_metric::*;
    /// // 1 is the limit of 1 - 2^k.
    /// let one = Complete::new(|k| Dyadic::from(1) - (Dyadic::from(1) << k));
    /// assert_eq!(one.approximate(-2)?, Dyadic::from(3) << -2);
    /// # Ok::<(), exact_metric::Failure>(())
    /// ```
    pub fn new(approximate: impl Fn(i64) -> X + Send + Sync + 'static) -> Self {
        Self::try_new(move |k| Ok(supervised(None, || approximate(k))))
    }

    /// Like [`new`](Self::new), for approximations that can fail.
    ///
    /// ```
    /// # use dyadic_ibig::Dyadic;
    /// # use exact_metric::*;
    /// let x = Complete::<Dyadic>::try_new(|_| Err(Failure::new("no such number")));
    /// assert_eq!(x.approximate(0).unwrap_err().to_string(), "no such number");
    /// ```
    pub fn try_new(
        approximate: impl Fn(i64) -> Result<X, Failure> + Send + Sync + 'static,
    ) -> Self {
        let approximate = stack::Flat::new(approximate);
        Self(Arc::new(move |k| approximate.get()(k)))
    }

    /// The point that `build` makes when it is first needed. This is for a construction that has
    /// to look at its operands, for a bound or a witness. A failure is not remembered.
    ///
    /// ```
    /// # use dyadic_ibig::Dyadic;
    /// # use exact_metric::*;
    /// let x = Complete::deferred(|| Ok(Complete::unit(Dyadic::from(3))));
    /// assert_eq!(x.approximate(-10)?, Dyadic::from(3));
    /// # Ok::<(), exact_metric::Failure>(())
    /// ```
    pub fn deferred(build: impl Fn() -> Result<Self, Failure> + Send + Sync + 'static) -> Self {
        let built = OnceLock::<Self>::new();
        Self::try_new(move |k| match built.get() {
            Some(point) => point.approximate(k),
            None => build().and_then(|point| built.get_or_init(|| point).approximate(k)),
        })
    }

    /// A point of `X` within `2^k`.
    ///
    /// ```
    /// # use dyadic_ibig::Dyadic;
    /// # use exact_metric::*;
    /// let zero = Complete::new(|k| Dyadic::from(1) << k);
    /// assert!(zero.approximate(-10)? <= Dyadic::from(1) << -10);
    /// assert!(zero.approximate(i64::MIN).is_err());
    /// # Ok::<(), exact_metric::Failure>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the point is undefined or nested too deeply, or `k` is below `-2^30`. Also if the
    /// approximation serves a question about a `Real`, and that request is stopped.
    pub fn approximate(&self, k: i64) -> Result<X, Failure> {
        // A finer answer is as good, and a very coarse one could be a very large number.
        let k = in_range(k.min(0))?;
        check_supervisor()?;
        stack::within_budget(|| (self.0)(k))
    }

    /// The embedding of `X` in its completion: the monad's `return`.
    ///
    /// ```
    /// # use dyadic_ibig::Dyadic;
    /// # use exact_metric::*;
    /// assert_eq!(Complete::unit(Dyadic::from(3)).approximate(-10)?, Dyadic::from(3));
    /// # Ok::<(), exact_metric::Failure>(())
    /// ```
    pub fn unit(x: X) -> Self {
        Self::new(move |_| x.clone())
    }
}

impl<X: MetricSpace> Cast<X> for Complete<X> {
    fn cast(x: &X) -> Self {
        Self::unit(x.clone())
    }
}

impl<X: MetricSpace> Complete<Complete<X>> {
    /// A limit of limits is a limit: completing twice adds nothing.
    ///
    /// ```
    /// # use dyadic_ibig::Dyadic;
    /// # use exact_metric::*;
    /// let twice = Complete::unit(Complete::unit(Dyadic::from(3)));
    /// assert_eq!(twice.join().approximate(-10)?, Dyadic::from(3));
    /// # Ok::<(), exact_metric::Failure>(())
    /// ```
    pub fn join(&self) -> Complete<X> {
        let outer = self.clone();
        Complete::try_new(move |k| outer.approximate(k - 1)?.approximate(k - 1))
    }
}

impl<X: PrelengthSpace> Complete<X> {
    /// Extends `f` to the completion.
    ///
    /// ```
    /// # use dyadic_ibig::Dyadic;
    /// # use exact_metric::*;
    /// let double = UniformlyContinuous::lipschitz(1, |x: &Dyadic| x.clone() << 1);
    /// let six = Complete::unit(Dyadic::from(3)).map(&double);
    /// assert_eq!(six.approximate(-10)?, Dyadic::from(6));
    /// # Ok::<(), exact_metric::Failure>(())
    /// ```
    pub fn map<Y: MetricSpace>(&self, f: &UniformlyContinuous<X, Y>) -> Complete<Y> {
        let (x, f) = (self.clone(), f.clone());
        Complete::try_new(move |k| {
            let near = x.approximate(f.modulus(k))?;
            check_supervisor()?;
            Ok(supervised(None, || f.apply(&near)))
        })
    }

    /// Extends `f`, whose values are limits already, to the completion: `f(x(μ(ε/2)))(ε/2)`.
    ///
    /// ```
    /// # use dyadic_ibig::Dyadic;
    /// # use exact_metric::*;
    /// let double = UniformlyContinuous::lipschitz(1, |x: &Dyadic| Complete::unit(x.clone() << 1));
    /// let six = Complete::unit(Dyadic::from(3)).bind(&double);
    /// assert_eq!(six.approximate(-10)?, Dyadic::from(6));
    /// # Ok::<(), exact_metric::Failure>(())
    /// ```
    pub fn bind<Y: MetricSpace>(&self, f: &UniformlyContinuous<X, Complete<Y>>) -> Complete<Y> {
        self.map(f).join()
    }

    /// Extends a function of two arguments to the completions.
    ///
    /// ```
    /// # use dyadic_ibig::Dyadic;
    /// # use exact_metric::*;
    /// let add = |x: &Product<Dyadic, Dyadic>| x.0.clone() + &x.1;
    /// let add = UniformlyContinuous::lipschitz(1, add);
    /// let [two, three] = [2, 3].map(|n| Complete::unit(Dyadic::from(n)));
    /// assert_eq!(two.map2(&three, &add).approximate(-10)?, Dyadic::from(5));
    /// # Ok::<(), exact_metric::Failure>(())
    /// ```
    pub fn map2<Y: PrelengthSpace<Radius = X::Radius>, Z: MetricSpace>(
        &self,
        other: &Complete<Y>,
        f: &UniformlyContinuous<Product<X, Y>, Z>,
    ) -> Complete<Z> {
        let (x, y) = (self.clone(), other.clone());
        Complete::try_new(move |k| Ok(Product(x.approximate(k)?, y.approximate(k)?))).map(f)
    }
}

impl<A: AppRationals> Complete<A> {
    /// The same number, with approximations no longer than their accuracy warrants.
    ///
    /// ```
    /// # use dyadic_ibig::Dyadic;
    /// # use exact_metric::*;
    /// use ops::AppRationals;
    ///
    /// let long = Complete::unit(Dyadic::from(1) + (Dyadic::from(1) << -1000));
    /// assert!(long.compress().approximate(-10)?.lowest_bit() > -20);
    /// # Ok::<(), exact_metric::Failure>(())
    /// ```
    pub fn compress(&self) -> Self {
        self.bind(&UniformlyContinuous::lipschitz(0, |x: &A| {
            let x = x.clone();
            Self::new(move |k| x.app_approx(k))
        }))
    }
}

fn in_range(k: i64) -> Result<i64, Failure> {
    if (-LIMIT..=LIMIT).contains(&k) {
        Ok(k)
    } else {
        Err(Failure::new(format!("the resolution 2^{k} is beyond 2^±{LIMIT}")))
    }
}

impl<X> fmt::Debug for Complete<X> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Complete").finish_non_exhaustive()
    }
}
