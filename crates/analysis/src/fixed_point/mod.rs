//! Banach's theorem on the completion monad, and Picard's iteration as an instance of it.

mod picard;
mod polynomial;

use metric::internal::supervised;
use metric::{Complete, Failure, Magnitude, MetricSpace};
use ops::AppRationals;
use real::{Error, ErrorKind};

pub use picard::picard;
pub use polynomial::Polynomial;

/// The most rounds for one approximation.
const MOST_ROUNDS: u32 = 1 << 22;
/// The first step may be this many bits long.
const MOST_DISTANCE_BITS: i64 = 1 << 16;

/// The fixed point of a contraction, in the completion of any metric space.
///
/// The caller promises that `step` brings any two points closer by `factor` at least, where
/// `0 <= factor < 1`. It is enough if it does so on a closed set that holds `start` and every
/// approximation of a step from within it. An approximation fails, with an [`Error`] inside the
/// [`Failure`], if the promise is seen to be false or more than `2^22` rounds would be needed.
///
/// ```
/// # use dyadic_ibig::Dyadic;
/// # type Real = real::Real<Dyadic>;
/// use metric::Complete;
///
/// let step = |x: &Dyadic| Complete::from(Real::from_dense(x).cos() / 2);
/// let point = exact_analysis::fixed_point(Dyadic::from(0), &(Dyadic::from(1) << -1), step);
/// assert_eq!(format!("{:.15}", Real::from(point)), "0.450183611294874");
/// ```
pub fn fixed_point<X: MetricSpace>(
    start: X,
    factor: &X::Radius,
    step: impl Fn(&X) -> Complete<X> + Send + Sync + 'static,
) -> Complete<X> {
    let is_valid = factor.sign().is_ge() && *factor < X::Radius::from(1);
    let factor = Magnitude::above(factor);
    let step = move |x: &X| supervised(None, || step(x));
    Complete::try_new(move |k| match is_valid {
        true => iterate(&start, factor, &step, k),
        false => Err(failure(ErrorKind::Invalid, "a contraction needs a factor from 0 to below 1")),
    })
}

/// A point within `2^k` of the fixed point `p`.
fn iterate<X: MetricSpace>(
    start: &X,
    factor: Magnitude,
    step: &impl Fn(&X) -> Complete<X>,
    k: i64,
) -> Result<X, Failure> {
    // d(x, p) <= d(x, f x) + c d(x, p), so d(x, p) <= d(x, f x) / (1 - c).
    let (room, goal) = (Magnitude::ONE.sub_down(factor), Magnitude::power_of_two(k));
    let mut error = first_step(start, step(start))? / room;
    let shrink = factor + (room << -2);
    if !(0.0..f64::from(MOST_ROUNDS)).contains(&((error / goal).log2().max(1.0) / -shrink.log2())) {
        let message = format!("too large: a fixed point needs more than {MOST_ROUNDS} rounds");
        return Err(failure(ErrorKind::TooLarge, message));
    }
    let mut point = start.clone();
    while error > goal {
        // A step takes the error down by c, and its approximation gives back a quarter of the gain.
        let resolution = error.mul_down(room).exponent() - 3;
        let next = step(&point).approximate(resolution)?;
        let next_error = error * factor + Magnitude::power_of_two(resolution);
        // Both points are near p, and so near each other.
        if !is_within(&point, error + next_error, &next, resolution)? {
            return Err(failure(
                ErrorKind::Invalid,
                "the factor of a contraction is false: its steps shrink more slowly",
            ));
        }
        (point, error) = (next, next_error);
    }
    Ok(point)
}

/// A bound on the distance from `start` to `next`.
fn first_step<X: MetricSpace>(start: &X, next: Complete<X>) -> Result<Magnitude, Failure> {
    const FINEST: i64 = -8;
    let next = next.approximate(FINEST)?;
    let mut bits = FINEST;
    while !is_within(start, Magnitude::power_of_two(bits), &next, bits)? {
        bits += 1 + bits.max(0) / 4;
        if bits > MOST_DISTANCE_BITS {
            return Err(failure(ErrorKind::TooLarge, "too large: the first step of a contraction"));
        }
    }
    // The test and the approximation each blur the distance by at most 2^bits.
    Ok(Magnitude::up(3, bits))
}

fn is_within<X: MetricSpace>(x: &X, radius: Magnitude, y: &X, k: i64) -> Result<bool, Failure> {
    radius.to_dense().map_or(Ok(true), |radius| x.is_within(&radius, y, k))
}

fn failure(kind: ErrorKind, message: impl Into<String>) -> Failure {
    Failure::new(Error::new(kind, message.into()))
}
