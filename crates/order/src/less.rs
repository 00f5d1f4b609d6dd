//! Witnesses of strict inequality.

use algebra::{SemiRing, Side, search};

use crate::{PseudoOrder, StrictOrder};

/// Evidence that `lower < upper`: the paper's `<` in `Type`. Only an observation makes one, so it
/// cannot be wrong.
///
/// ```
/// # use {algebra::*, exact_order::*};
/// # type Real = real::Real<dyadic_ibig::Dyadic>;
/// assert!(Less::search(&Real::e(), &Real::pi(), -100).is_some());
/// assert!(Less::search(&Real::pi(), &Real::e(), -100).is_none());
/// ```
#[derive(Clone, Debug)]
pub struct Less<T> {
    lower: T,
    upper: T,
    resolution: i64,
}

impl<T: StrictOrder> Less<T> {
    /// Observes `lower < upper` once, at resolution `2^k`.
    ///
    /// ```
    /// # use {algebra::*, exact_order::*};
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// let (x, y) = (Real::pi(), Real::ratio(22, 7));
    /// assert!(Less::at(&x, &y, -9).is_none() && Less::at(&x, &y, -12).is_some());
    /// ```
    pub fn at(lower: &T, upper: &T, k: i64) -> Option<Self> {
        lower.lt_at(upper, k).then(|| Self {
            lower: lower.clone(),
            upper: upper.clone(),
            resolution: k,
        })
    }

    /// Checks the caller's claim that `upper - lower >= 2^k`, without a search.
    ///
    /// ```
    /// # use {algebra::*, exact_order::*};
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// assert!(Less::given(&Real::from(3), &Real::pi(), -3).is_some());
    /// ```
    pub fn given(lower: &T, upper: &T, k: i64) -> Option<Self> {
        Self::at(lower, upper, k.saturating_sub(2))
    }

    /// Looks for evidence at resolutions down to `2^finest`.
    ///
    /// ```
    /// # use {algebra::*, exact_order::*};
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// let (x, y) = (Real::pi(), Real::ratio(355, 113));
    /// assert!(Less::search(&x, &y, -10).is_none() && Less::search(&x, &y, -30).is_some());
    /// ```
    pub fn search(lower: &T, upper: &T, finest: i64) -> Option<Self> {
        search(finest, |k| Self::at(lower, upper, k))
    }

    /// The lower point and the upper one.
    ///
    /// ```
    /// # use {algebra::*, exact_order::*};
    /// assert_eq!(Less::at(&1, &2, 0).unwrap().points(), (&1, &2));
    /// ```
    pub fn points(&self) -> (&T, &T) {
        (&self.lower, &self.upper)
    }

    /// The `k` of the observation. For reals, `2^k` is the paper's witness: `upper - lower > 2^k`.
    ///
    /// ```
    /// # use {algebra::*, exact_order::*};
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// let less = Less::search(&Real::from(0), &Real::ratio(1, 1000), -100).unwrap();
    /// assert!(less.resolution() <= -10);
    /// ```
    pub fn resolution(&self) -> i64 {
        self.resolution
    }
}

impl<R: StrictOrder + SemiRing> Less<R> {
    /// Looks for evidence that `0 < x`, the paper's `Pos x`, at resolutions down to `2^finest`.
    ///
    /// ```
    /// # use {algebra::*, exact_order::*};
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// assert!(Less::positive(&Real::from(3).sin(), -100).is_some());
    /// assert!(Less::positive(&Real::pi().sin(), -100).is_none());
    /// ```
    pub fn positive(x: &R, finest: i64) -> Option<Self> {
        Self::search(&R::zero(), x, finest)
    }
}

impl<T: PseudoOrder> Less<T> {
    /// Co-transitivity: says which of `lower < z` and `z < upper` holds.
    ///
    /// This is how to branch on a real: it needs no search, even when `z` equals one of the
    /// points. `None` only if `z` cannot be observed, as for a real that is undefined.
    ///
    /// ```
    /// # use {algebra::*, exact_order::*};
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// let less = Less::given(&Real::from(0), &Real::from(1), 0).unwrap();
    /// assert!(matches!(less.cotransitive(&Real::pi().sin()), Some(Side::Right(_))));
    /// ```
    pub fn cotransitive(&self, z: &T) -> Option<Side<Self>> {
        // z - lower and upper - z add up to the gap, so one of them exceeds half of it.
        let half = self.resolution.saturating_sub(1);
        Self::given(&self.lower, z, half)
            .map(Side::Left)
            .or_else(|| Self::given(z, &self.upper, half).map(Side::Right))
    }
}
