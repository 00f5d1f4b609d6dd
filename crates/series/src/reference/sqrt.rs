//! Two square roots: Wolfram's, a bit a step, and Newton's, which doubles the bits.

use std::iter::successors;

use algebra::SemiRing;
use metric::{Complete, Failure, UniformlyContinuous};
use ops::AppRationals;
use order::StrictOrder;

use super::size;

/// The square root by Wolfram's algorithm. An argument that is not seen to be negative at
/// resolution `2^-64` counts as at least zero.
///
/// ```
/// # use exact_series::{self as series, reference::{self, Reference, stream}, *};
/// # use metric::Complete;
/// # use ops::Reals;
/// # use dyadic_ibig::Dyadic;
/// let value = reference::sqrt_wolfram(&Complete::<Dyadic>::from(2));
/// assert_eq!(Reference(value).to_decimal(10)?, "1.4142135624");
/// # Ok::<(), metric::Failure>(())
/// ```
pub fn sqrt_wolfram<A: AppRationals>(x: &Complete<A>) -> Complete<A> {
    extended(x, wolfram)
}

/// The square root by Newton's iteration, on the same domain as [`sqrt_wolfram`].
///
/// ```
/// # use exact_series::{self as series, reference::{self, Reference, stream}, *};
/// # use metric::Complete;
/// # use ops::Reals;
/// # use dyadic_ibig::Dyadic;
/// let value = reference::sqrt_newton(&Complete::<Dyadic>::from(2));
/// assert_eq!(Reference(value).to_decimal(10)?, "1.4142135624");
/// # Ok::<(), metric::Failure>(())
/// ```
pub fn sqrt_newton<A: AppRationals>(x: &Complete<A>) -> Complete<A> {
    extended(x, newton)
}

/// The pairs `(r_n, s_n)` of the paper's `AQroot_loop`. For `1 <= a <= 4` they satisfy:
///
/// - `s_n^2 + 4 r_n = 4^(n+1) a`
/// - `r_n <= 2 s_n + 4`
/// - `2^m s_n <= s_(n+m) <= 2^m (s_n + 4) - 4`
/// - `r_n <= 2^(3+n)`
///
/// ```
/// # use exact_series::{self as series, reference::{self, Reference, stream}, *};
/// # use dyadic_ibig::Dyadic;
/// // The second terms tend to 2^(n+1) sqrt(a).
/// let (_, s) = reference::wolfram_steps(Dyadic::from(2)).nth(9).unwrap();
/// assert!(Dyadic::from(1444) <= s && s <= Dyadic::from(1448));
/// ```
pub fn wolfram_steps<A: AppRationals>(a: A) -> impl Iterator<Item = (A, A)> {
    successors(Some((a, A::zero())), |(r, s)| {
        let next = s.plus(&A::one());
        Some(if next <= *r {
            (r.minus(&next) << 2, (next + A::one()) << 1)
        } else {
            (r.clone() << 2, s.clone() << 1)
        })
    })
}

/// The root of `a` in `[1, 4]`, as the limit of `s_n / 2^(n+1)`.
fn wolfram<A: AppRationals>(a: A) -> Complete<A> {
    Complete::new(move |k| {
        // By the third invariant, every later quotient is within 4 / 2^(n+1) of this one.
        let n = (1 - k).max(0);
        let (_, s) = wolfram_steps(a.clone()).nth(n as usize).expect("the stream is endless");
        s << -(n + 1)
    })
}

/// The root of `a` in `[1, 4]`, as the limit of reals: `3/2` under `r ↦ (r + a/r) / 2`.
fn newton<A: AppRationals>(a: A) -> Complete<A> {
    // Every iterate is at least 1, where the slope (1 - a/r^2) / 2 is at most 3/2 in size.
    let step = UniformlyContinuous::lipschitz(1, move |r: &A| {
        let (a, r) = (a.clone(), r.clone().max(A::one()));
        Complete::new(move |k| (a.app_div(&r, k) + &r) << -1)
    });
    let iterates = Complete::new(move |k| {
        // A step takes an error e to e^2 / 2r <= e^2 / 2.
        let (mut r, mut error) = (Complete::unit(A::from(3) << -1), -1);
        while error > k {
            (r, error) = (r.bind(&step), 2 * error - 1);
        }
        r
    });
    iterates.join()
}

/// Extends a root from `[1, 4]` to the dense set by `sqrt a = 2 sqrt(a/4)`, and then to the reals.
fn extended<A: AppRationals>(x: &Complete<A>, root: fn(A) -> Complete<A>) -> Complete<A> {
    let of_dense = move |a: &A| {
        if a.sign().is_le() {
            return Complete::zero();
        }
        let quarters = (size(a) - 1).div_euclid(2);
        root(a.clone() << (-2 * quarters)) << quarters
    };
    let x = x.clone();
    Complete::deferred(move || {
        if x.lt_at(&Complete::zero(), -64) {
            return Err(Failure::new("the argument of sqrt is negative"));
        }
        // |sqrt a - sqrt b| <= sqrt |a - b|
        Ok(x.bind(&UniformlyContinuous::new(of_dense, |k| 2 * k)))
    })
}
