//! Lazy streams. An endless iterator is one: each element is computed on demand, from the last.

use algebra::SemiRing;

/// `first, first * ratio, first * ratio^2, ...`: the paper's `powers_help`.
///
/// ```
/// # use exact_series::{self as series, reference::{self, Reference, stream}, *};
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// assert!(stream::powers(int(3), int(2)).take(3).eq([3, 6, 12].map(int)));
/// ```
pub fn powers<A: SemiRing>(first: A, ratio: A) -> impl Iterator<Item = A> {
    // Unlike `successors`, this does not multiply until the next element is asked for.
    let mut last: Option<A> = None;
    std::iter::repeat_with(move || {
        let next = last.take().map_or_else(|| first.clone(), |last| last * &ratio);
        last.insert(next).clone()
    })
}

/// `0!, 1!, 2!, ...`
///
/// ```
/// # use exact_series::{self as series, reference::{self, Reference, stream}, *};
/// # use dyadic_ibig::Integer;
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// assert!(stream::factorials::<Integer>().take(5).eq([1, 1, 2, 6, 24].map(int)));
/// ```
pub fn factorials<A: SemiRing + From<i64>>() -> impl Iterator<Item = A> {
    (0..).scan(A::one(), |factorial, n: i64| {
        *factorial = factorial.times(&A::from(n.max(1)));
        Some(factorial.clone())
    })
}

/// `x, x^3, x^5, ...`
///
/// ```
/// # use exact_series::{self as series, reference::{self, Reference, stream}, *};
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// assert!(stream::odd_powers(&int(2)).take(3).eq([2, 8, 32].map(int)));
/// ```
pub fn odd_powers<A: SemiRing>(x: &A) -> impl Iterator<Item = A> + use<A> {
    powers(x.clone(), x.times(x))
}

/// `1, 3, 5, ...`
///
/// ```
/// # use exact_series::{self as series, reference::{self, Reference, stream}, *};
/// # use dyadic_ibig::Integer;
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// assert!(stream::odd_numbers::<Integer>().take(3).eq([1, 3, 5].map(int)));
/// ```
pub fn odd_numbers<A: From<i64>>() -> impl Iterator<Item = A> {
    (1..).step_by(2).map(A::from)
}

/// Two streams multiplied element by element.
///
/// ```
/// # use exact_series::{self as series, reference::{self, Reference, stream}, *};
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// let terms = stream::products(stream::odd_numbers(), stream::powers(int(1), int(10)));
/// assert!(terms.take(3).eq([1, 30, 500].map(int)));
/// ```
pub fn products<A: SemiRing>(
    left: impl Iterator<Item = A>,
    right: impl Iterator<Item = A>,
) -> impl Iterator<Item = A> {
    left.zip(right).map(|(x, y)| x * y)
}
