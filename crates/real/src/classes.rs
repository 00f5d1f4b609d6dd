//! `Real` in the hierarchy: a pseudo-ordered field, a prelength space, and the `Reals`.

use std::cmp::Ordering;
use std::ops::Shl;

use algebra::{ApartZero, Cast, Field, IntegralDomain, Ring, SemiRing, Setoid, StrongSetoid};
use metric::{Failure, MetricSpace, PrelengthSpace};
use ops::{AppRationals, IntPow, Reals};
use order::{
    FullPseudoOrder, Lattice, PartialOrder, PseudoOrder, PseudoSemiRingOrder, StrictOrder,
};

use crate::{Error, ErrorKind, Format, Real};

impl<A: AppRationals> Real<A> {
    /// The paper's test for positivity, `1 << -n < x(1 << (-n - 1))`, with `k = -n - 1`. It passes
    /// only if `x > 2^k`, and always if `x > 3 * 2^k`.
    fn exceeds(&self, k: i64) -> Result<bool, Error> {
        if k.unsigned_abs() > 1 << 56 {
            return Err(Error::new(ErrorKind::TooLarge, "a resolution lies within 2^±(2^56)"));
        }
        // Clamping to [0, 4 * 2^k] keeps both promises, and spares computing all of a large value.
        let clamped = self.max(0).min(Self::one() << (k + 2));
        Ok(A::one() << (k + 1) < clamped.approximate(k)?)
    }
}

// Each observation runs under the default limits, and says no if they stop it.

impl<A: AppRationals> Setoid for Real<A> {
    fn equal_at(&self, other: &Self, k: i64) -> bool {
        (self - other).abs().exceeds(k) == Ok(false)
    }
}

impl<A: AppRationals> StrongSetoid for Real<A> {
    fn apart_at(&self, other: &Self, k: i64) -> bool {
        (self - other).abs().exceeds(k) == Ok(true)
    }
}

impl<A: AppRationals> PartialOrder for Real<A> {
    fn le_at(&self, other: &Self, k: i64) -> bool {
        (self - other).exceeds(k) == Ok(false)
    }
}

impl<A: AppRationals> StrictOrder for Real<A> {
    fn lt_at(&self, other: &Self, k: i64) -> bool {
        (other - self).exceeds(k) == Ok(true)
    }
}

impl<A: AppRationals> PseudoOrder for Real<A> {}

impl<A: AppRationals> FullPseudoOrder for Real<A> {}

impl<A: AppRationals> Lattice for Real<A> {
    fn infimum(&self, other: &Self) -> Self {
        self.min(other)
    }

    fn supremum(&self, other: &Self) -> Self {
        self.max(other)
    }
}

impl<A: AppRationals> SemiRing for Real<A> {
    fn zero() -> Self {
        Self::from(0)
    }

    fn one() -> Self {
        Self::from(1)
    }
}

impl<A: AppRationals> Ring for Real<A> {}

impl<A: AppRationals> IntegralDomain for Real<A> {}

impl<A: AppRationals> Field for Real<A> {
    fn reciprocal(x: &ApartZero<Self>) -> Self {
        Self::one() / x.value()
    }
}

impl<A: AppRationals> PseudoSemiRingOrder for Real<A> {
    fn partial_minus(&self, other: &Self) -> Option<Self> {
        Some(self - other)
    }
}

impl<A: AppRationals> IntPow for Real<A> {
    fn int_pow(&self, n: i64) -> Self {
        self.pow(n)
    }
}

impl<A: AppRationals> Shl<i64> for Real<A> {
    type Output = Self;

    /// `self * 2^by`, for `by` of either sign.
    fn shl(self, by: i64) -> Self {
        self.times(&Self::from(2).pow(by))
    }
}

impl<A: AppRationals> Cast<A> for Real<A> {
    fn cast(x: &A) -> Self {
        Self::from_dense(x)
    }
}

impl<A: AppRationals> MetricSpace for Real<A> {
    type Radius = A;

    fn is_within(&self, radius: &A, other: &Self, k: i64) -> Result<bool, Failure> {
        let excess = (self - other).abs() - Self::from_dense(radius);
        Ok(!excess.exceeds(k.saturating_sub(2)).map_err(Failure::new)?)
    }
}

impl<A: AppRationals> PrelengthSpace for Real<A> {
    fn waypoint(&self, other: &Self, _: &A, [first, _]: [&A; 2]) -> Self {
        let first = Self::from_dense(first);
        other.min(self + &first).max(self - first)
    }
}

/// Implements functions of `Reals` by `Real`'s own of the same name.
macro_rules! own_functions {
    ($($name:ident)*) => {$(
        fn $name(&self) -> Self {
            Real::$name(self)
        }
    )*};
}

impl<A: AppRationals> Reals for Real<A> {
    type Dense = A;
    type Error = Error;

    fn from_dense(value: &A) -> Self {
        Real::from_dense(value)
    }

    fn approximate(&self, k: i64) -> Result<A, Error> {
        Real::approximate(self, k)
    }

    fn compare(&self, other: &Self) -> Result<Ordering, Error> {
        Real::compare(self, other)
    }

    fn to_decimal(&self, places: usize) -> Result<String, Error> {
        Ok(self.digits(Format::places(places))?.to_string())
    }

    fn pi() -> Self {
        Real::pi()
    }

    fn e() -> Self {
        Real::e()
    }

    fn pow(&self, exponent: &Self) -> Self {
        Real::pow(self, exponent)
    }

    own_functions!(sqrt exp ln sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh);
}
