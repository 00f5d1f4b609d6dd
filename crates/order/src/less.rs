//! Witnesses of strict inequality.

use algebra::{SemiRing, Side, search};

use crate::{PseudoOrder, StrictOrder};

/// Evidence that `lower < upper`: the paper's `<` in `Type`. Only an observation makes one, so it
/// cannot be wrong.
#[derive(Clone, Debug)]
pub struct Less<T> {
    lower: T,
    upper: T,
    resolution: i64,
}

impl<T: StrictOrder> Less<T> {
    /// Observes `lower < upper` once, at resolution `2^k`.
    pub fn at(lower: &T, upper: &T, k: i64) -> Option<Self> {
        lower.lt_at(upper, k).then(|| Self {
            lower: lower.clone(),
            upper: upper.clone(),
            resolution: k,
        })
    }

    /// Checks the caller's claim that `upper - lower >= 2^k`, without a search.
    pub fn given(lower: &T, upper: &T, k: i64) -> Option<Self> {
        Self::at(lower, upper, k.saturating_sub(2))
    }

    /// Looks for evidence at resolutions down to `2^finest`.
    pub fn search(lower: &T, upper: &T, finest: i64) -> Option<Self> {
        search(finest, |k| Self::at(lower, upper, k))
    }

    /// The lower point and the upper one.
    pub fn points(&self) -> (&T, &T) {
        (&self.lower, &self.upper)
    }

    /// The `k` of the observation. For reals, `2^k` is the paper's witness: `upper - lower > 2^k`.
    pub fn resolution(&self) -> i64 {
        self.resolution
    }
}

impl<R: StrictOrder + SemiRing> Less<R> {
    /// Looks for evidence that `0 < x`, the paper's `Pos x`, at resolutions down to `2^finest`.
    pub fn positive(x: &R, finest: i64) -> Option<Self> {
        Self::search(&R::zero(), x, finest)
    }
}

impl<T: PseudoOrder> Less<T> {
    /// Co-transitivity: says which of `lower < z` and `z < upper` holds.
    ///
    /// This is how to branch on a real: it needs no search, even when `z` equals one of the
    /// points. `None` only if `z` cannot be observed, as for a real that is undefined.
    pub fn cotransitive(&self, z: &T) -> Option<Side<Self>> {
        // z - lower and upper - z add up to the gap, so one of them exceeds half of it.
        let half = self.resolution.saturating_sub(1);
        Self::given(&self.lower, z, half)
            .map(Side::Left)
            .or_else(|| Self::given(z, &self.upper, half).map(Side::Right))
    }
}
