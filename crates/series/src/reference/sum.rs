//! Infinite sums over two streams, with approximate division.

use metric::Complete;
use ops::{Abs, AppRationals};

/// `n0/d0 - n1/d1 + n2/d2 - ...`: the paper's `InfiniteAlternatingSum n d`.
///
/// `streams` starts the numerators and the denominators afresh. Keeping them apart postpones the
/// divisions, which are inexact, until the accuracy is known. The quotients must have one sign and
/// fall in size toward zero; if they do not, an approximation may be wrong or never end.
///
/// ```
/// use dyadic_ibig::Dyadic;
/// use exact_series::reference::{alternating_sum, stream::powers};
/// use ops::Abs;
///
/// // 1 - 1/3 + 1/9 - ... = 3/4
/// let n = Dyadic::from;
/// let sum = alternating_sum(move || (powers(n(1), n(1)), powers(n(1), n(3))));
/// assert!((sum.approximate(-99)? - (n(3) << -2)).abs() <= n(1) << -99);
/// # Ok::<(), metric::Failure>(())
/// ```
pub fn alternating_sum<A, N, D>(streams: impl Fn() -> (N, D) + Send + Sync + 'static) -> Complete<A>
where
    A: AppRationals,
    N: Iterator<Item = A>,
    D: Iterator<Item = A>,
{
    // The tail of such a series is at most its first term.
    sum(move || {
        let (numerators, denominators) = streams();
        (numerators.enumerate().map(|(i, n)| if i % 2 == 0 { n } else { -n }), denominators)
    })
}

/// `n0/d0 + n1/d1 + ...`, for a series in which every tail is at most twice its first term.
///
/// The paper divides term `i` within about `ε / 2^i` to find the length of the sum, and then
/// divides again to add. Here the first quotients are kept, since their errors have a small sum.
pub(super) fn sum<A, N, D>(streams: impl Fn() -> (N, D) + Send + Sync + 'static) -> Complete<A>
where
    A: AppRationals,
    N: Iterator<Item = A>,
    D: Iterator<Item = A>,
{
    Complete::new(move |k| {
        let (numerators, denominators) = streams();
        let mut total = A::zero();
        for ((n, d), i) in numerators.zip(denominators).zip(0..) {
            // The divisions err by less than 2^(k-2) + 2^(k-3) + ... = 2^(k-1) in all.
            let error = k - 2 - i;
            let term = n.app_div(&d, error);
            // From a term of at most 2^(k-2) on, the tail is at most the other 2^(k-1).
            if term.abs() + (A::one() << error) <= A::one() << (k - 2) {
                break;
            }
            total = total + term;
        }
        total
    })
}
