//! Intervals with short ends, of which either may be infinite.
//!
//! A ball that reaches from 2 to `2^1000` also holds zero, one around `[0, 1]` may stick out of it,
//! and none holds a half line. An extent keeps each end on its own, to 32 bits, rounded outward.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Sub};

use metric::{Ball, Magnitude};
use ops::AppRationals;

use super::end::End;
use super::{Edge, Signs};

/// The real numbers between two ends. An operation's result holds its value for all of them at
/// which it is defined.
#[derive(Clone, Copy, Debug)]
pub struct Extent {
    pub(super) low: End,
    pub(super) high: End,
}

/// No precision reaches `2^-FAR_BITS`, and no number that can be written out reaches `2^FAR_BITS`.
const FAR_BITS: i64 = 1 << 40;

impl Extent {
    /// All real numbers.
    pub const WHOLE: Self = Self { low: End::INFINITY.negated(), high: End::INFINITY };

    /// The points of a ball. An end that has at most 32 bits is kept exactly, if `prec` bits tell
    /// it from the midpoint.
    pub fn of_ball<A: AppRationals>(x: &Ball<A>, prec: i64) -> Self {
        let above = |x: &Ball<A>| End::above(x.mid()).add_up(End::from(x.radius()));
        let [low, high] = x.ends(prec);
        Self { low: above(&-low).negated(), high: above(&high) }
    }

    /// A ball that holds the extent, and is not negative if the extent is not.
    pub fn to_ball<A: AppRationals>(self) -> Ball<A> {
        let (least, most) = (self.least(), self.most());
        let size = match (least.to_dense(), most.to_dense()) {
            _ if self.signs() == Signs::ANY => return Ball::about_zero(most),
            (Some(low), Some(high)) if least > most << -16 => {
                Ball::exact(low).hull(&Ball::exact(high), 64)
            }
            _ => Ball::zero_to(most),
        };
        if self.low.sign().is_lt() { -size } else { size }
    }

    /// A bound from below on the size of every point.
    pub fn least(self) -> Magnitude {
        self.abs().low.size
    }

    /// A bound from above on the size of every point.
    pub fn most(self) -> Magnitude {
        self.low.size.max(self.high.size)
    }

    /// The signs that its points have.
    pub fn signs(self) -> Signs {
        match (self.low.sign(), self.high.sign()) {
            (Ordering::Less, Ordering::Greater) => Signs::ANY,
            (low, high) => Signs::from(low) | Signs::from(high),
        }
    }

    /// Whether every point is too large ever to be written out.
    pub fn is_huge(self) -> bool {
        self.least().exponent() > FAR_BITS
    }

    /// Whether every point is too small for any precision to show.
    pub fn is_tiny(self) -> bool {
        self.most().exponent() < -FAR_BITS
    }

    /// How far the points are on the inner side of an edge.
    pub fn margin(self, edge: Edge) -> Self {
        let offset = self - Self::from(edge.at);
        if edge.inside.is_lt() { -offset } else { offset }
    }

    /// Each point, moved to the edge if it is outside.
    #[must_use]
    pub fn clamped(self, edge: Edge) -> Self {
        let at = Self::from(edge.at);
        if edge.inside.is_lt() { self.min(at) } else { self.max(at) }
    }

    /// What is known of a number that lies in both.
    #[must_use]
    pub fn meet(self, other: Self) -> Self {
        let (low, high) = (self.low.max(other.low), self.high.min(other.high));
        if low <= high { Self { low, high } } else { self }
    }

    /// What is known of a number that lies in either.
    #[must_use]
    pub fn join(self, other: Self) -> Self {
        Self { low: self.low.min(other.low), high: self.high.max(other.high) }
    }

    /// The greater of two points.
    #[must_use]
    pub fn max(self, other: Self) -> Self {
        Self { low: self.low.max(other.low), high: self.high.max(other.high) }
    }

    /// The lesser of two points.
    #[must_use]
    pub fn min(self, other: Self) -> Self {
        -(-self).max(-other)
    }

    /// The size of a point.
    #[must_use]
    pub fn abs(self) -> Self {
        self.max(-self).max(Self::from(0))
    }

    /// The square of a point.
    #[must_use]
    pub fn square(self) -> Self {
        self.abs() * self.abs()
    }

    /// The quotient of two points, of which the second is not zero.
    #[must_use]
    pub fn quotient(self, divisor: Self) -> Self {
        let (least, most) = (divisor.least(), divisor.most());
        // An upper end grows most with the least divisor if it is positive, and else the greatest.
        let upper_end = |end: End| match end.sign() {
            Ordering::Greater => End::from(end.size / least),
            _ => End::from(end.size.div_down(most)).negated(),
        };
        let size =
            Self { low: upper_end(self.low.negated()).negated(), high: upper_end(self.high) };
        match divisor.signs() {
            Signs::ANY => Self::WHOLE,
            _ if divisor.low.sign().is_lt() => -size,
            _ => size,
        }
    }
}

impl From<i64> for Extent {
    fn from(value: i64) -> Self {
        let size = value.unsigned_abs();
        let size =
            Self { low: Magnitude::down(size, 0).into(), high: Magnitude::from(size).into() };
        if value < 0 { -size } else { size }
    }
}

impl Neg for Extent {
    type Output = Self;
    fn neg(self) -> Self {
        Self { low: self.high.negated(), high: self.low.negated() }
    }
}

impl Add for Extent {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        let upper_end = |x: Self, y: Self| x.high.add_up(y.high);
        Self { low: upper_end(-self, -other).negated(), high: upper_end(self, other) }
    }
}

impl Sub for Extent {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Extent {
    type Output = Self;
    /// A product is linear in each factor, so it is greatest at a corner.
    fn mul(self, other: Self) -> Self {
        let upper_end = |x: Self| {
            let row = |end: End| end.mul_up(other.low).max(end.mul_up(other.high));
            row(x.low).max(row(x.high))
        };
        Self { low: upper_end(-self).negated(), high: upper_end(self) }
    }
}
