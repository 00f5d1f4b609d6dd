//! Metric spaces, given by a ball relation.

use algebra::Setoid;
use ops::{Abs, AppRationals};

use crate::Failure;

/// A setoid with a relation `ball(ε, x, y)`, which says that `x` and `y` are within `ε`.
///
/// A distance would be a real number, and the reals are yet to be built; a relation needs only
/// exact radii. Laws, for all positive `ε`, `ε1`, `ε2`:
///
/// | Name | Statement |
/// |---|---|
/// | `msp_refl` | `ball(ε, x, x)` |
/// | `msp_sym` | `ball(ε, x, y)` gives `ball(ε, y, x)` |
/// | `msp_triangle` | `ball(ε1, x, y)` and `ball(ε2, y, z)` give `ball(ε1 + ε2, x, z)` |
/// | `msp_closed` | `ball(ε + δ, x, y)` for all `δ > 0` gives `ball(ε, x, y)` |
/// | `msp_eq` | `ball(ε, x, y)` for all `ε` gives `x = y` |
///
/// ```
/// # use dyadic_ibig::Dyadic;
/// # use exact_metric::*;
/// let [x, y, radius] = [1, 4, 3].map(Dyadic::from);
/// assert!(x.is_within(&radius, &y, 0)?);
/// # Ok::<(), exact_metric::Failure>(())
/// ```
pub trait MetricSpace: Setoid + Send + Sync + 'static {
    /// The numbers that radii are taken from.
    type Radius: AppRationals;

    /// Observes the ball relation at resolution `2^k`: yes if the points are within `radius`, and
    /// no if they are `radius + 2^k` or more apart. A space that can decide it ignores `k`.
    ///
    /// ```
    /// # use dyadic_ibig::Dyadic;
    /// # use exact_metric::*;
    /// let [x, y, radius] = [1, 4, 2].map(Dyadic::from);
    /// assert!(!x.is_within(&radius, &y, 0)?);
    /// # Ok::<(), exact_metric::Failure>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a point of a completion cannot be approximated.
    fn is_within(&self, radius: &Self::Radius, other: &Self, k: i64) -> Result<bool, Failure>;
}

/// A metric space without gaps: any way between two points can be cut anywhere, at a small cost.
///
/// A modulus of continuity then adds up over small steps, and so holds on the completion as well.
///
/// ```
/// # use dyadic_ibig::Dyadic;
/// # use exact_metric::*;
/// let [x, y, leg] = [0, 4, 3].map(Dyadic::from);
/// let between = x.waypoint(&y, &Dyadic::from(4), [&leg, &leg]);
/// assert!(between.is_within(&leg, &x, 0)? && between.is_within(&leg, &y, 0)?);
/// # Ok::<(), exact_metric::Failure>(())
/// ```
pub trait PrelengthSpace: MetricSpace {
    /// A point within `legs[0]` of `self` and within `legs[1]` of `other`, given that those two are
    /// within `radius`, and that the legs are positive and together longer than `radius`.
    ///
    /// ```
    /// # use dyadic_ibig::Dyadic;
    /// # use exact_metric::*;
    /// let [x, y, first, second] = [0, 4, 1, 4].map(Dyadic::from);
    /// assert_eq!(x.waypoint(&y, &Dyadic::from(4), [&first, &second]), Dyadic::from(1));
    /// ```
    fn waypoint(&self, other: &Self, radius: &Self::Radius, legs: [&Self::Radius; 2]) -> Self;
}

/// The line: `ball(ε, x, y)` is `|x - y| <= ε`.
impl<A: AppRationals> MetricSpace for A {
    type Radius = A;

    fn is_within(&self, radius: &A, other: &A, _: i64) -> Result<bool, Failure> {
        Ok(self.minus(other).abs() <= *radius)
    }
}

impl<A: AppRationals> PrelengthSpace for A {
    fn waypoint(&self, other: &A, _: &A, [first, _]: [&A; 2]) -> A {
        other.clone().min(self.plus(first)).max(self.minus(first))
    }
}

/// A pair of points, where two pairs are as far apart as their farther components.
///
/// ```
/// # use dyadic_ibig::Dyadic;
/// # use exact_metric::*;
/// let point = |x: i64, y: i64| Product(Dyadic::from(x), Dyadic::from(y));
/// assert!(point(0, 0).is_within(&Dyadic::from(4), &point(3, 4), 0)?);
/// # Ok::<(), exact_metric::Failure>(())
/// ```
#[derive(Clone, Debug)]
pub struct Product<X, Y>(pub X, pub Y);

impl<X: Setoid, Y: Setoid> Setoid for Product<X, Y> {
    fn equal_at(&self, other: &Self, k: i64) -> bool {
        self.0.equal_at(&other.0, k) && self.1.equal_at(&other.1, k)
    }
}

impl<X: MetricSpace, Y: MetricSpace<Radius = X::Radius>> MetricSpace for Product<X, Y> {
    type Radius = X::Radius;

    fn is_within(&self, radius: &X::Radius, other: &Self, k: i64) -> Result<bool, Failure> {
        Ok(self.0.is_within(radius, &other.0, k)? && self.1.is_within(radius, &other.1, k)?)
    }
}

impl<X: PrelengthSpace, Y: PrelengthSpace<Radius = X::Radius>> PrelengthSpace for Product<X, Y> {
    fn waypoint(&self, other: &Self, radius: &X::Radius, legs: [&X::Radius; 2]) -> Self {
        Self(self.0.waypoint(&other.0, radius, legs), self.1.waypoint(&other.1, radius, legs))
    }
}
