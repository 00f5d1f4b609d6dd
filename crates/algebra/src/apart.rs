//! Witnesses of apartness, and the search for them.

use std::iter::successors;

use crate::{SemiRing, StrongSetoid};

/// Tries `observe` at resolutions from `2^0` down to `2^finest`, and returns its first answer.
///
/// This is the paper's constructive indefinite description. There a proof that an answer exists
/// ends the search; here `finest` does. Steps start at one bit and then grow with the depth, so a
/// search costs a constant multiple of its last observation.
///
/// ```
/// assert_eq!(exact_algebra::search(-100, |k| (k < -2).then_some(k)), Some(-3));
/// assert_eq!(exact_algebra::search(-100, |k| (k < -100).then_some(k)), None);
/// ```
pub fn search<W>(finest: i64, observe: impl FnMut(i64) -> Option<W>) -> Option<W> {
    let finer = |&k: &i64| (k > finest).then(|| k.saturating_add(k / 4 - 1).max(finest));
    successors(Some(finest.max(0)), finer).find_map(observe)
}

/// Which half of a disjunction holds, with the evidence.
///
/// ```
/// # use exact_algebra::*;
/// let one_two = Apart::given(&1, &2, 0).unwrap();
/// assert!(matches!(one_two.cotransitive(&1), Some(Side::Right(_))));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side<W> {
    /// The first half.
    Left(W),
    /// The second half.
    Right(W),
}

/// Evidence that `left # right`. Only an observation makes one, so it cannot be wrong.
///
/// ```
/// # use exact_algebra::*;
/// # type Real = real::Real<dyadic_ibig::Dyadic>;
/// assert!(Apart::search(&Real::pi(), &Real::ratio(22, 7), -100).is_some());
/// assert!(Apart::search(&Real::pi(), &Real::pi(), -100).is_none());
/// ```
#[derive(Clone, Debug)]
pub struct Apart<T> {
    left: T,
    right: T,
    resolution: i64,
}

impl<T: StrongSetoid> Apart<T> {
    /// Observes `left # right` once, at resolution `2^k`.
    ///
    /// ```
    /// # use exact_algebra::*;
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// let (x, y) = (Real::from(0), Real::ratio(1, 1000));
    /// assert!(Apart::at(&x, &y, -5).is_none() && Apart::at(&x, &y, -12).is_some());
    /// ```
    pub fn at(left: &T, right: &T, k: i64) -> Option<Self> {
        left.apart_at(right, k).then(|| Self {
            left: left.clone(),
            right: right.clone(),
            resolution: k,
        })
    }

    /// Checks the caller's claim that the points are at least `2^k` apart, without a search.
    ///
    /// ```
    /// # use exact_algebra::*;
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// assert!(Apart::given(&Real::pi(), &Real::from(3), -3).is_some());
    /// ```
    pub fn given(left: &T, right: &T, k: i64) -> Option<Self> {
        Self::at(left, right, k.saturating_sub(2))
    }

    /// Looks for evidence at resolutions down to `2^finest`.
    ///
    /// ```
    /// # use exact_algebra::*;
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// let (x, y) = (Real::pi(), Real::ratio(355, 113));
    /// assert!(Apart::search(&x, &y, -10).is_none() && Apart::search(&x, &y, -30).is_some());
    /// ```
    pub fn search(left: &T, right: &T, finest: i64) -> Option<Self> {
        search(finest, |k| Self::at(left, right, k))
    }

    /// The two points.
    ///
    /// ```
    /// # use exact_algebra::*;
    /// assert_eq!(Apart::at(&1, &2, 0).unwrap().points(), (&1, &2));
    /// ```
    pub fn points(&self) -> (&T, &T) {
        (&self.left, &self.right)
    }

    /// The `k` of the observation. Reals are then more than `2^k` apart.
    ///
    /// ```
    /// # use exact_algebra::*;
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// let apart = Apart::at(&Real::pi(), &Real::e(), -7).unwrap();
    /// assert_eq!(apart.resolution(), -7);
    /// ```
    pub fn resolution(&self) -> i64 {
        self.resolution
    }

    /// Co-transitivity: says which of `left # z` and `z # right` holds.
    ///
    /// `None` only if `z` cannot be observed, as for a real that is undefined.
    ///
    /// ```
    /// # use exact_algebra::*;
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// let apart = Apart::given(&Real::from(0), &Real::from(1), 0).unwrap();
    /// assert!(matches!(apart.cotransitive(&Real::pi().sin()), Some(Side::Right(_))));
    /// ```
    pub fn cotransitive(&self, z: &T) -> Option<Side<Self>> {
        // z is more than half the gap from one of the points.
        let half = self.resolution.saturating_sub(1);
        Self::given(&self.left, z, half)
            .map(Side::Left)
            .or_else(|| Self::given(z, &self.right, half).map(Side::Right))
    }
}

/// An element with evidence that it is apart from zero: the paper's `{ x | x # 0 }`.
///
/// ```
/// # use exact_algebra::*;
/// # type Real = real::Real<dyadic_ibig::Dyadic>;
/// let pi = ApartZero::given(&Real::pi(), 1).unwrap();
/// assert_eq!(format!("{:.5}", Real::reciprocal(&pi)), "0.31831");
/// ```
#[derive(Clone, Debug)]
pub struct ApartZero<R> {
    pub(crate) value: R,
    pub(crate) resolution: i64,
}

impl<R: SemiRing + StrongSetoid> ApartZero<R> {
    /// Checks the caller's claim that `|value| >= 2^k`, without a search.
    ///
    /// ```
    /// # use exact_algebra::*;
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// assert!(ApartZero::given(&Real::ratio(-1, 8), -3).is_some());
    /// assert!(ApartZero::given(&Real::from(0), -3).is_none());
    /// ```
    pub fn given(value: &R, k: i64) -> Option<Self> {
        Apart::given(value, &R::zero(), k).map(Self::from_left)
    }

    /// Looks for evidence at resolutions down to `2^finest`.
    ///
    /// ```
    /// # use exact_algebra::*;
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// let tiny = Real::from(-100).exp();
    /// assert!(ApartZero::search(&tiny, -100).is_none());
    /// assert!(ApartZero::search(&tiny, -200).is_some());
    /// ```
    pub fn search(value: &R, finest: i64) -> Option<Self> {
        Apart::search(value, &R::zero(), finest).map(Self::from_left)
    }

    fn from_left(apart: Apart<R>) -> Self {
        Self { value: apart.left, resolution: apart.resolution }
    }

    /// The element.
    ///
    /// ```
    /// # use exact_algebra::*;
    /// # use dyadic_ibig::Dyadic;
    /// assert_eq!(ApartZero::new(Dyadic::from(7)).unwrap().value(), &Dyadic::from(7));
    /// ```
    pub fn value(&self) -> &R {
        &self.value
    }

    /// The `k` of the observation. A real then has `|value| > 2^k`.
    ///
    /// ```
    /// # use exact_algebra::*;
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// let thousandth = ApartZero::search(&Real::ratio(1, 1000), -100).unwrap();
    /// assert!(thousandth.resolution() <= -10);
    /// ```
    pub fn resolution(&self) -> i64 {
        self.resolution
    }
}

impl<R: SemiRing + Eq> ApartZero<R> {
    /// Decides whether `value` is apart from zero.
    ///
    /// ```
    /// # use exact_algebra::*;
    /// # use dyadic_ibig::Dyadic;
    /// assert!(ApartZero::new(Dyadic::from(0)).is_none());
    /// ```
    pub fn new(value: R) -> Option<Self> {
        (value != R::zero()).then_some(Self { value, resolution: 0 })
    }
}

/// The evidence plays no part in equality.
impl<R: PartialEq> PartialEq for ApartZero<R> {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl<R: Eq> Eq for ApartZero<R> {}
