//! Sine and cosine.

use algebra::SemiRing;
use metric::{Complete, UniformlyContinuous};
use ops::{Abs, AppRationals, NatPow};

use super::stream::{factorials, odd_powers, products};
use super::{REDUCED, alternating_sum, roughly, within_one};

/// The sine.
///
/// ```
/// # use exact_series::{self as series, reference::{self, Reference, stream}, *};
/// # use metric::Complete;
/// # use ops::Reals;
/// # use dyadic_ibig::Dyadic;
/// let value = reference::sin(&Complete::<Dyadic>::from(2));
/// assert_eq!(Reference(value).to_decimal(10)?, "0.9092974268");
/// # Ok::<(), metric::Failure>(())
/// ```
pub fn sin<A: AppRationals>(x: &Complete<A>) -> Complete<A> {
    let x = x.clone();
    Complete::deferred(move || {
        roughly(&x, 1000)?;
        Ok(x.bind(&UniformlyContinuous::lipschitz(0, of_dense)))
    })
}

/// The cosine: `1 - 2 sin(x/2)^2`.
///
/// ```
/// # use exact_series::{self as series, reference::{self, Reference, stream}, *};
/// # use metric::Complete;
/// # use ops::Reals;
/// # use dyadic_ibig::Dyadic;
/// let value = reference::cos(&Complete::<Dyadic>::from(2));
/// assert_eq!(Reference(value).to_decimal(10)?, "-0.4161468365");
/// # Ok::<(), metric::Failure>(())
/// ```
pub fn cos<A: AppRationals>(x: &Complete<A>) -> Complete<A> {
    // On [-1, 1] the slope of 2y^2 is at most 4.
    let twice_square = UniformlyContinuous::lipschitz(2, |y: &A| within_one(y).nat_pow(2) << 1);
    (Complete::one() - sin(&(x.clone() << -1)).map(&twice_square)).compress()
}

/// `sin a = 3 sin(a/3) - 4 sin(a/3)^3`, down to a small argument `a / 3^thirds`. The dense set
/// cannot divide by three, so the power goes into the stream of denominators.
fn of_dense<A: AppRationals>(a: &A) -> Complete<A> {
    let (mut divisor, mut thirds) = (A::one(), 0);
    while a.abs() << REDUCED >= divisor {
        (divisor, thirds) = (divisor * A::from(3), thirds + 1);
    }
    let a = a.clone();
    let series = alternating_sum(move || {
        (odd_powers(&a), products(odd_powers(&divisor), factorials().skip(1).step_by(2)))
    });
    // A loop, since hundreds of nested maps would outgrow the stack. On [-1, 1] the slope 3 - 12y^2
    // is at most 9 in size, so a step takes an error of 2^j to 16 * 2^j, and its rounding to
    // 2^(j+5).
    Complete::try_new(move |k| {
        let first = k.min(0).saturating_sub(5 * thirds);
        Ok((0..thirds).fold(series.approximate(first)?, |y, step| {
            let y = within_one(&y);
            ((A::from(3) - (y.nat_pow(2) << 2)) * y).app_approx(first + 5 * step + 4)
        }))
    })
}
