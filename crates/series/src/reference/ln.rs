//! The logarithm. The paper times it but does not define it; this one uses the same parts.

use algebra::SemiRing;
use metric::{Complete, Failure, UniformlyContinuous};
use ops::AppRationals;
use order::Less;

use super::stream::{odd_numbers, odd_powers, products};
use super::sum::sum;
use super::{FINEST, REDUCED, size};

/// The natural logarithm, for `x > 0`.
///
/// ```
/// # use exact_series::{self as series, reference::{self, Reference, stream}, *};
/// # use metric::Complete;
/// # use ops::Reals;
/// # use dyadic_ibig::Dyadic;
/// let value = reference::ln(&Complete::<Dyadic>::from(2));
/// assert_eq!(Reference(value).to_decimal(10)?, "0.6931471806");
/// # Ok::<(), metric::Failure>(())
/// ```
pub fn ln<A: AppRationals>(x: &Complete<A>) -> Complete<A> {
    let x = x.clone();
    Complete::deferred(move || {
        // An undefined argument fails here, once, and not at each step of the search.
        x.approximate(0)?;
        let unseen = || Failure::new("the argument of ln is not seen to be positive");
        let k = Less::positive(&x, FINEST).ok_or_else(unseen)?.resolution();
        // Above the witness 2^k, the slope is at most 2^-k.
        let from_witness = move |a: &A| of_dense(a.clone().max(A::one() << k));
        Ok(x.bind(&UniformlyContinuous::lipschitz(-k, from_witness)))
    })
}

/// With `a = 2^e m` for `m` in `[1, 2)`, and `c` a short number near `m`:
/// `ln a = e ln 2 + ln c + ln(m/c)`. The long `m` then meets only a quick series.
fn of_dense<A: AppRationals>(a: A) -> Complete<A> {
    let e = size(&a) - 1;
    let m = a << -e;
    let c = m.app_approx(-REDUCED / 4);
    let ln_2 = of_quotient(A::from(2), A::one());
    let twos = if e == 0 { Complete::zero() } else { Complete::from(e) * ln_2 };
    twos + of_quotient(c.clone(), A::one()) + of_quotient(m, c)
}

/// `ln(p/q) = 2 artanh z = 2 (z + z^3/3 + ...)` with `z = (p - q)/(p + q)`, for `p/q` between
/// 1/3 and 3.
fn of_quotient<A: AppRationals>(p: A, q: A) -> Complete<A> {
    // As |z| <= 1/2, each term is at most a quarter of the last, and a tail 4/3 of its first term.
    let (n, d) = (p.minus(&q), p + q);
    sum(move || (odd_powers(&n), products(odd_powers(&d), odd_numbers()))) << 1
}
