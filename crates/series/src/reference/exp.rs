//! The exponential.

use algebra::{ApartZero, Field};
use metric::{Complete, Failure, UniformlyContinuous};
use ops::{AppRationals, BigInteger};

use super::stream::{factorials, powers};
use super::{REDUCED, alternating_sum, roughly, size, within_one};

/// `e^x`.
///
/// ```
/// # use exact_series::{self as series, reference::{self, Reference, stream}, *};
/// # use metric::Complete;
/// # use ops::Reals;
/// # use dyadic_ibig::Dyadic;
/// let value = reference::exp(&Complete::<Dyadic>::from(2));
/// assert_eq!(Reference(value).to_decimal(10)?, "7.3890560989");
/// # Ok::<(), metric::Failure>(())
/// ```
pub fn exp<A: AppRationals>(x: &Complete<A>) -> Complete<A> {
    let x = x.clone();
    Complete::deferred(move || {
        // Up to a ceiling c >= 0, the slope is at most e^c < 2^(3c/2), and 3c/2 <= 2c - floor(c/2).
        let rough = roughly(&x, 20)?.floor_scaled(0).to_i64().unwrap_or_default();
        let ceiling = (rough + 2).max(0);
        let bits = 2 * ceiling - ceiling / 2;
        Ok(x.bind(&UniformlyContinuous::lipschitz(bits, move |a: &A| {
            let a = a.clone().min(A::from(ceiling));
            if a.sign().is_le() { of_nonpositive(a) } else { of_positive(a, bits) }
        })))
    })
}

/// `exp a = 1 / exp(-a)`, given that `exp a <= 2^bits`. That supplies the witness.
fn of_positive<A: AppRationals>(a: A, bits: i64) -> Complete<A> {
    Complete::deferred(move || {
        let witness = ApartZero::given(&of_nonpositive(-a.clone()), -bits);
        witness
            .as_ref()
            .map(Complete::reciprocal)
            .ok_or(Failure::new("the exponential is too large"))
    })
}

/// `exp a = (exp(a/2))^2`, down to an argument where the series alternates and falls quickly.
fn of_nonpositive<A: AppRationals>(a: A) -> Complete<A> {
    let halvings = (size(&a) + REDUCED).max(0);
    let small = -a << -halvings;
    let series = alternating_sum(move || (powers(A::one(), small.clone()), factorials()));
    // Every value on the way back is at most 1, where squaring has slope at most 2.
    let square = UniformlyContinuous::lipschitz(1, |y: &A| {
        let y = within_one(y);
        y.times(&y)
    });
    (0..halvings).fold(series, |y, _| y.map(&square).compress())
}
