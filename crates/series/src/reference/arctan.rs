//! The arctangent, and pi from it.

use metric::{Complete, UniformlyContinuous};
use ops::AppRationals;

use super::alternating_sum;
use super::stream::{odd_numbers, odd_powers, products};

/// The arctangent.
///
/// ```
/// # use exact_series::{self as series, reference::{self, Reference, stream}, *};
/// # use metric::Complete;
/// # use ops::Reals;
/// # use dyadic_ibig::Dyadic;
/// let value = reference::atan(&Complete::<Dyadic>::from(2));
/// assert_eq!(Reference(value).to_decimal(10)?, "1.1071487178");
/// # Ok::<(), metric::Failure>(())
/// ```
pub fn atan<A: AppRationals>(x: &Complete<A>) -> Complete<A> {
    x.bind(&UniformlyContinuous::lipschitz(0, of_dense))
}

/// Pi, by the paper's Machin-like formula.
///
/// ```
/// # use exact_series::{self as series, reference::{self, Reference, stream}, *};
/// # use ops::Reals;
/// # use dyadic_ibig::Dyadic;
/// assert_eq!(Reference(reference::pi::<Dyadic>()).to_decimal(10)?, "3.1415926536");
/// # Ok::<(), metric::Failure>(())
/// ```
pub fn pi<A: AppRationals>() -> Complete<A> {
    let term = |factor, d| Complete::from(factor) * of_quotient(A::one(), A::from(d));
    term(176, 57) + term(28, 239) - term(48, 682) + term(96, 12943)
}

/// Reduces the argument to at most 1/2 in size, where each term gains two bits.
fn of_dense<A: AppRationals>(a: &A) -> Complete<A> {
    let (a, one) = (a.clone(), A::one());
    if a.sign().is_lt() {
        -of_dense(&-a)
    } else if a <= A::one() << -1 {
        of_quotient(a, one)
    } else if a < A::from(2) {
        (pi() << -2) + of_quotient(a.minus(&one), a + one)
    } else {
        (pi() << -1) - of_quotient(one, a)
    }
}

/// `arctan(n/d) = n/d - n^3/(3 d^3) + ...`, for `|n| <= d`.
fn of_quotient<A: AppRationals>(n: A, d: A) -> Complete<A> {
    alternating_sum(move || (odd_powers(&n), products(odd_powers(&d), odd_numbers())))
}
