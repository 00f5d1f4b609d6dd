//! Balls as intervals: ends, hulls, containment, extrema.

use std::cmp::Ordering;

use ops::AppRationals;

use super::{Ball, clamped_prec};
use crate::Magnitude;

impl<A: AppRationals> Ball<A> {
    /// Narrow balls around the least and the greatest point, or the whole line twice.
    ///
    /// ```
    /// # use exact_metric::*;
    /// # type Ball = exact_metric::Ball<dyadic_ibig::Dyadic>;
    /// let [low, high] = Ball::new(5.into(), Magnitude::ONE).ends(64);
    /// assert!(low.contains(&4.into()) && high.contains(&6.into()));
    /// ```
    pub fn ends(&self, prec: i64) -> [Self; 2] {
        let Some(radius) = self.radius.to_dense() else {
            return [Self::whole(), Self::whole()];
        };
        let (center, radius) = (self.center(), Self::exact(radius));
        [center.sub(&radius, prec), center.add(&radius, prec)]
    }

    /// Two points between which the ball lies, of about `prec` bits, unless it is the whole line.
    ///
    /// ```
    /// # use exact_metric::*;
    /// # type Ball = exact_metric::Ball<dyadic_ibig::Dyadic>;
    /// let [low, high] = Ball::new(5.into(), Magnitude::ONE).bounds(64).unwrap();
    /// assert!(low <= 4.into() && high >= 6.into());
    /// assert!(Ball::whole().bounds(64).is_none());
    /// ```
    pub fn bounds(&self, prec: i64) -> Option<[A; 2]> {
        // A radius far below the last place is raised to it, so that no long gap is filled in.
        let slack = |end: &Self| match end.is_exact() {
            true => Some(A::zero()),
            false => end.radius.max(end.size << -clamped_prec(prec)).to_dense::<A>(),
        };
        let [low, high] = self.ends(prec);
        Some([low.mid.minus(&slack(&low)?), high.mid.plus(&slack(&high)?)])
    }

    /// A ball that contains both `self` and `other`.
    ///
    /// ```
    /// # type Ball = exact_metric::Ball<dyadic_ibig::Dyadic>;
    /// assert!(Ball::from(1).hull(&Ball::from(5), 64).contains(&2.into()));
    /// ```
    pub fn hull(&self, other: &Self, prec: i64) -> Self {
        let (Some([a, b]), Some([c, d])) = (self.bounds(prec), other.bounds(prec)) else {
            return Self::whole();
        };
        let (low, high) = (Self::exact(a.min(c)), Self::exact(b.max(d)));
        let half_width = high.sub(&low, 32).abs_upper() << -1;
        (low.add(&high, prec) << -1).widened(half_width).into_rounded(prec)
    }

    /// Whether `point` lies in the ball. The answer is exact.
    ///
    /// ```
    /// # use exact_metric::*;
    /// # type Ball = exact_metric::Ball<dyadic_ibig::Dyadic>;
    /// let x = Ball::new(5.into(), Magnitude::ONE);
    /// assert!(x.contains(&6.into()) && !x.contains(&7.into()));
    /// ```
    pub fn contains(&self, point: &A) -> bool {
        self.reaches(point, Magnitude::ZERO)
    }

    /// Whether the balls share a point. The answer is exact.
    ///
    /// ```
    /// # use exact_metric::*;
    /// # type Ball = exact_metric::Ball<dyadic_ibig::Dyadic>;
    /// let near = |n: i64| Ball::new(n.into(), Magnitude::ONE);
    /// assert!(near(0).overlaps(&near(2)) && !near(0).overlaps(&near(3)));
    /// ```
    pub fn overlaps(&self, other: &Self) -> bool {
        self.reaches(&other.mid, other.radius)
    }

    /// Whether some point of the ball is within `distance` of `point`.
    fn reaches(&self, point: &A, distance: Magnitude) -> bool {
        let (Some(r), Some(s)) = (self.radius.to_dense::<A>(), distance.to_dense::<A>()) else {
            return true;
        };
        let (low, high) = if self.mid <= *point { (&self.mid, point) } else { (point, &self.mid) };
        sign_of_sum([high.clone(), -low.clone(), -r, -s]).is_le()
    }

    /// Whether every point of `inner` lies in this ball. The answer is exact.
    ///
    /// ```
    /// # use exact_metric::*;
    /// # type Ball = exact_metric::Ball<dyadic_ibig::Dyadic>;
    /// let x = Ball::new(5.into(), Magnitude::ONE);
    /// assert!(x.encloses(&Ball::from(6)) && !Ball::from(6).encloses(&x));
    /// ```
    pub fn encloses(&self, inner: &Self) -> bool {
        let (Some(r), Some(s)) = (self.radius.to_dense::<A>(), inner.radius.to_dense::<A>()) else {
            return !self.is_finite();
        };
        let (low, high) = if self.mid <= inner.mid { (self, inner) } else { (inner, self) };
        sign_of_sum([high.mid.clone(), -low.mid.clone(), s, -r]).is_le()
    }

    /// Encloses `|self|`.
    ///
    /// ```
    /// # type Ball = exact_metric::Ball<dyadic_ibig::Dyadic>;
    /// assert!(Ball::from(-3).abs().contains(&3.into()));
    /// ```
    pub fn abs(&self) -> Self {
        match self.sign() {
            Some(Ordering::Less) => -self.clone(),
            Some(_) => self.clone(),
            None => Self::zero_to(self.abs_upper()),
        }
    }

    /// The interval from zero to `most`.
    ///
    /// ```
    /// # use exact_metric::*;
    /// # type Ball = exact_metric::Ball<dyadic_ibig::Dyadic>;
    /// let x = Ball::zero_to(Magnitude::from(4));
    /// assert!(x.contains(&0.into()) && x.contains(&4.into()) && !x.contains(&(-1).into()));
    /// ```
    pub fn zero_to(most: Magnitude) -> Self {
        let half = most << -1;
        half.to_dense().map_or_else(Self::whole, |mid| Self::new(mid, half))
    }

    /// Encloses the greater of a point of `self` and a point of `other`.
    ///
    /// ```
    /// # type Ball = exact_metric::Ball<dyadic_ibig::Dyadic>;
    /// assert!(Ball::from(2).max(&Ball::from(3), 64).contains(&3.into()));
    /// ```
    pub fn max(&self, other: &Self, prec: i64) -> Self {
        match self.sub(other, 64).sign() {
            Some(Ordering::Less) => other.rounded(prec),
            Some(_) => self.rounded(prec),
            None => {
                // Moving each operand by at most r moves their maximum by at most r.
                let mid = (&self.mid).max(&other.mid).clone();
                Self::new(mid, self.radius.max(other.radius)).into_rounded(prec)
            }
        }
    }

    /// Encloses the lesser of a point of `self` and a point of `other`.
    ///
    /// ```
    /// # type Ball = exact_metric::Ball<dyadic_ibig::Dyadic>;
    /// assert!(Ball::from(2).min(&Ball::from(3), 64).contains(&2.into()));
    /// ```
    pub fn min(&self, other: &Self, prec: i64) -> Self {
        -(-self.clone()).max(&-other.clone(), prec)
    }
}

/// The sign of a sum of four terms, without filling in the gaps between terms of unlike size.
fn sign_of_sum<A: AppRationals>(mut terms: [A; 4]) -> Ordering {
    terms.sort_by_key(|term| std::cmp::Reverse(Magnitude::above(term)));
    let mut sum = A::zero();
    for term in &terms {
        // This term and those after it add up to at most four times its size.
        if Magnitude::below(&sum) > Magnitude::above(term) << 2 {
            break;
        }
        sum = sum + term;
    }
    sum.sign()
}
