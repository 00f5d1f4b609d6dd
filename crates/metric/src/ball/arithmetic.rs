//! The field operations on balls.

use std::convert::Infallible;
use std::ops::{Neg, Shl};

use ops::AppRationals;

use super::{Ball, last_place};
use crate::Magnitude;

impl<A: AppRationals> Ball<A> {
    /// Encloses `self + other`.
    ///
    /// ```
    /// # type Ball = exact_metric::Ball<dyadic_ibig::Dyadic>;
    /// assert!(Ball::from(2).add(&Ball::from(3), 64).contains(&5.into()));
    /// ```
    #[inline]
    pub fn add(&self, other: &Self, prec: i64) -> Self {
        self.combine(other, prec, A::plus)
    }

    /// Encloses `self - other`.
    ///
    /// ```
    /// # type Ball = exact_metric::Ball<dyadic_ibig::Dyadic>;
    /// assert!(Ball::from(2).sub(&Ball::from(3), 64).contains(&(-1).into()));
    /// ```
    #[inline]
    pub fn sub(&self, other: &Self, prec: i64) -> Self {
        self.combine(other, prec, A::minus)
    }

    /// A sum or difference: the radii add.
    #[inline]
    fn combine(&self, other: &Self, prec: i64, operation: impl Fn(&A, &A) -> A) -> Self {
        let radius = self.radius + other.radius;
        let (left, right) = (self.size_above(), other.size_above());
        // A term wholly below the last place joins the radius, so that no long gap is filled in.
        let negligible = last_place(left.max(right).exponent() - 2, radius, prec);
        let sum = if right.exponent() < negligible {
            Self::new(self.mid.clone(), radius + right)
        } else if left.exponent() < negligible {
            Self::new(operation(&A::zero(), &other.mid), radius + left)
        } else {
            Self::new(operation(&self.mid, &other.mid), radius)
        };
        sum.into_rounded(prec)
    }

    /// Encloses `self * other`.
    ///
    /// ```
    /// # use exact_metric::*;
    /// # type Ball = exact_metric::Ball<dyadic_ibig::Dyadic>;
    /// let x = Ball::new(3.into(), Magnitude::ONE);
    /// assert!(x.mul(&x, 64).contains(&4.into()) && x.mul(&x, 64).contains(&16.into()));
    /// ```
    #[inline]
    pub fn mul(&self, other: &Self, prec: i64) -> Self {
        self.mul_threaded(other, prec, 1)
    }

    /// Encloses `self * other`, on at most `threads` threads.
    ///
    /// ```
    /// # type Ball = exact_metric::Ball<dyadic_ibig::Dyadic>;
    /// assert!(Ball::from(6).mul_threaded(&Ball::from(7), 64, 2).contains(&42.into()));
    /// ```
    pub fn mul_threaded(&self, other: &Self, prec: i64, threads: usize) -> Self {
        let (left, right) = (self.size_above(), other.size_above());
        // |(a + s)(b + t) - ab| <= |a||t| + (|b| + |t|)|s|.
        let radius = left * other.radius + (right + other.radius) * self.radius;
        if left.is_zero() || right.is_zero() || !radius.is_finite() {
            return Self::about_zero(radius);
        }
        let unit = last_place(left.exponent() + right.exponent() - 1, radius, prec);
        if self.mid.lowest_bit().saturating_add(other.mid.lowest_bit()) >= unit {
            return Self::new(self.mid.mul_threaded(&other.mid, threads), radius);
        }
        let mid = self.mid.app_mul(&other.mid, unit, threads);
        Self::new(mid, radius + Magnitude::power_of_two(unit))
    }

    /// Encloses `self / other`, which is the whole line if `other` may be zero.
    ///
    /// A quotient of two dyadic points is a point, if it is dyadic and has under `prec - 3` bits.
    ///
    /// ```
    /// # type Ball = exact_metric::Ball<dyadic_ibig::Dyadic>;
    /// assert!(Ball::from(3).div(&Ball::from(4), 64).is_exact());
    /// assert!(!Ball::from(3).div(&Ball::from(0), 64).is_finite());
    /// ```
    pub fn div(&self, other: &Self, prec: i64) -> Self {
        let Ok(quotient) = self.div_using::<Infallible>(other, prec, |a, b, k| Ok(a.app_div(b, k)));
        quotient
    }

    /// Encloses `self / other`, given a `divide(a, b, k)` that is within `2^k` of `a / b`.
    ///
    /// # Errors
    ///
    /// Those of `divide`.
    #[doc(hidden)]
    #[inline]
    pub fn div_using<E>(
        &self,
        other: &Self,
        prec: i64,
        divide: impl FnOnce(&A, &A, i64) -> Result<A, E>,
    ) -> Result<Self, E> {
        let size = self.size_above() / other.size;
        // |(a + s)/(b + t) - a/b| = |s - t a/b| / |b + t|, which is infinite if b + t may be zero.
        let radius = (self.radius + size * other.radius) / other.abs_lower();
        if size.is_zero() || !(size + radius).is_finite() {
            return Ok(Self::about_zero(size + radius));
        }
        let unit = last_place(size.exponent(), radius, prec);
        let mid = divide(&self.mid, &other.mid, unit)?;
        if radius.is_zero()
            && let Some(quotient) = self.exact_quotient(other, &mid, unit)
        {
            return Ok(Self::exact(quotient));
        }
        Ok(Self::new(mid, radius + Magnitude::power_of_two(unit)))
    }

    /// The quotient of the midpoints, which is within `2^unit` of `near`, if it is short.
    #[inline]
    fn exact_quotient(&self, other: &Self, near: &A, unit: i64) -> Option<A> {
        // A dyadic quotient of odd integers is odd, which places its last bit.
        let lowest = [self, other].map(|x| Some(x.mid.lowest_bit()).filter(|&bit| bit > i64::MIN));
        let last = lowest[0]? - lowest[1]?;
        if last < unit + 2 || last > self.size.exponent() - other.size.exponent() {
            return None;
        }
        // The product is only formed if it is likely to agree.
        let guess = A::from_scaled(near.round_scaled(last), last);
        let is_near = Magnitude::below(&guess.minus(near)) <= Magnitude::power_of_two(unit);
        (is_near && guess.times(&other.mid) == self.mid).then_some(guess)
    }
}

impl<A: AppRationals> Neg for Ball<A> {
    type Output = Self;
    #[inline]
    fn neg(self) -> Self {
        Self { mid: -self.mid, ..self }
    }
}

impl<A: AppRationals> Shl<i64> for Ball<A> {
    type Output = Self;
    /// Multiplies by `2^by`.
    #[inline]
    fn shl(self, by: i64) -> Self {
        if by.unsigned_abs() > 1 << 61 {
            return Self::about_zero(self.abs_upper() << by);
        }
        Self::new(self.mid << by, self.radius << by)
    }
}
