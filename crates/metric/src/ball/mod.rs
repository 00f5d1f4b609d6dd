//! Balls: a midpoint in the dense set and a word-sized radius.

mod arithmetic;
mod lattice;

use std::cmp::Ordering;

use ops::AppRationals;

use crate::Magnitude;

/// The real numbers within a radius of a midpoint.
///
/// Every operation has one contract: whatever points are taken from the operands, the exact result
/// lies in the ball returned. A precision, `prec`, is the number of significant bits to keep, and
/// affects only how tight that ball is and what it costs. It is held between 1 and `2^40`. Nothing
/// else limits it here: a quotient takes as much memory as `prec` asks for.
///
/// A result above `2^(2^60)` becomes the whole line, and one below `2^-(2^60)` a ball about zero.
///
/// ```
/// # use exact_metric::Ball;
/// # use dyadic_ibig::Dyadic;
/// let third = Ball::<Dyadic>::from(1).div(&Ball::from(3), 64);
/// assert!(third.mul(&Ball::from(3), 64).contains(&Dyadic::from(1)));
/// assert!(third.accuracy() >= 60);
/// ```
#[derive(Clone, Debug)]
pub struct Ball<A> {
    mid: A,
    radius: Magnitude,
    /// The midpoint's leading bits, rounded down: nearly every operation needs them.
    size: Magnitude,
    /// Whether those are all its bits.
    short: bool,
}

/// Bits that a midpoint keeps below its radius. Rounding there widens a ball by a factor of at
/// most `1 + 2^-31`, as the radius's own rounding does.
const BITS_BELOW_RADIUS: i64 = 32;

impl<A: AppRationals> Ball<A> {
    /// The numbers within `radius` of `mid`.
    ///
    /// ```
    /// # use exact_metric::*;
    /// # type Ball = exact_metric::Ball<dyadic_ibig::Dyadic>;
    /// assert!(Ball::new(5.into(), Magnitude::ONE).contains(&4.into()));
    /// ```
    #[inline]
    pub fn new(mid: A, radius: Magnitude) -> Self {
        let Some((bits, exponent)) = mid.leading_bits() else {
            return Self::about_zero(radius);
        };
        if exponent >= Magnitude::INFINITY.exponent() - 34 || !radius.is_finite() {
            Self::whole()
        } else if exponent <= Magnitude::ZERO.exponent() - 31 {
            Self::about_zero(radius + Magnitude::above(&mid))
        } else {
            Self {
                size: Magnitude::normal(bits, exponent + 32),
                short: mid.lowest_bit() >= exponent,
                mid,
                radius,
            }
        }
    }

    /// A single point.
    ///
    /// ```
    /// # use dyadic_ibig::Dyadic;
    /// # type Ball = exact_metric::Ball<dyadic_ibig::Dyadic>;
    /// assert!(Ball::exact(Dyadic::from(3) << -1).is_exact());
    /// ```
    #[inline]
    pub fn exact(mid: A) -> Self {
        Self::new(mid, Magnitude::ZERO)
    }

    /// A single integer.
    ///
    /// ```
    /// # type Ball = exact_metric::Ball<dyadic_ibig::Dyadic>;
    /// assert!(Ball::integer(7_i64.into()).contains(&7.into()));
    /// ```
    #[inline]
    pub fn integer(value: A::Int) -> Self {
        Self::exact(A::from_scaled(value, 0))
    }

    /// The numbers within `radius` of zero.
    ///
    /// ```
    /// # use exact_metric::*;
    /// # type Ball = exact_metric::Ball<dyadic_ibig::Dyadic>;
    /// assert!(Ball::about_zero(Magnitude::ONE).contains(&(-1).into()));
    /// ```
    #[inline]
    pub fn about_zero(radius: Magnitude) -> Self {
        Self { mid: A::zero(), radius, size: Magnitude::ZERO, short: true }
    }

    /// The number that `size` is, or the whole line.
    #[doc(hidden)]
    pub fn of_magnitude(size: Magnitude) -> Self {
        size.to_dense().map_or_else(Self::whole, Self::exact)
    }

    /// The whole real line.
    ///
    /// ```
    /// # type Ball = exact_metric::Ball<dyadic_ibig::Dyadic>;
    /// assert!(Ball::whole().contains(&i64::MAX.into()));
    /// ```
    pub fn whole() -> Self {
        Self::about_zero(Magnitude::INFINITY)
    }

    /// The midpoint.
    ///
    /// ```
    /// # use dyadic_ibig::Dyadic;
    /// # use exact_metric::*;
    /// # type Ball = exact_metric::Ball<dyadic_ibig::Dyadic>;
    /// assert_eq!(*Ball::new(5.into(), Magnitude::ONE).mid(), Dyadic::from(5));
    /// ```
    #[inline]
    pub fn mid(&self) -> &A {
        &self.mid
    }

    /// The radius.
    ///
    /// ```
    /// # use exact_metric::*;
    /// # type Ball = exact_metric::Ball<dyadic_ibig::Dyadic>;
    /// assert_eq!(Ball::from(5).radius(), Magnitude::ZERO);
    /// ```
    #[inline]
    pub fn radius(&self) -> Magnitude {
        self.radius
    }

    /// The midpoint, as a ball of its own.
    ///
    /// ```
    /// # use exact_metric::*;
    /// # type Ball = exact_metric::Ball<dyadic_ibig::Dyadic>;
    /// assert!(Ball::new(5.into(), Magnitude::ONE).center().is_exact());
    /// ```
    #[inline]
    pub fn center(&self) -> Self {
        Self { radius: Magnitude::ZERO, ..self.clone() }
    }

    /// Whether the ball is a single point.
    ///
    /// ```
    /// # type Ball = exact_metric::Ball<dyadic_ibig::Dyadic>;
    /// assert!(Ball::from(1).is_exact());
    /// assert!(!Ball::from(1).div(&Ball::from(3), 64).is_exact());
    /// ```
    #[inline]
    pub fn is_exact(&self) -> bool {
        self.radius.is_zero()
    }

    /// Whether the ball is not the whole line.
    ///
    /// ```
    /// # type Ball = exact_metric::Ball<dyadic_ibig::Dyadic>;
    /// assert!(Ball::from(1).is_finite() && !Ball::whole().is_finite());
    /// ```
    #[inline]
    pub fn is_finite(&self) -> bool {
        self.radius.is_finite()
    }

    /// A bound from above on the absolute value of every point.
    ///
    /// ```
    /// # use exact_metric::*;
    /// # type Ball = exact_metric::Ball<dyadic_ibig::Dyadic>;
    /// let x = Ball::new((-5).into(), Magnitude::ONE);
    /// assert!(x.abs_upper() >= Magnitude::from(6));
    /// ```
    #[inline]
    pub fn abs_upper(&self) -> Magnitude {
        self.size_above() + self.radius
    }

    /// A bound from below on the absolute value of every point.
    ///
    /// ```
    /// # use exact_metric::*;
    /// # type Ball = exact_metric::Ball<dyadic_ibig::Dyadic>;
    /// let x = Ball::new((-5).into(), Magnitude::ONE);
    /// assert!(Magnitude::from(3) < x.abs_lower() && x.abs_lower() <= Magnitude::from(4));
    /// ```
    #[inline]
    pub fn abs_lower(&self) -> Magnitude {
        self.size.sub_down(self.radius)
    }

    /// The sign that every point has, if leading bits are enough to show one.
    ///
    /// ```
    /// # use exact_metric::*;
    /// # type Ball = exact_metric::Ball<dyadic_ibig::Dyadic>;
    /// assert_eq!(Ball::from(-5).sign(), Some(std::cmp::Ordering::Less));
    /// assert_eq!(Ball::about_zero(Magnitude::ONE).sign(), None);
    /// ```
    #[inline]
    pub fn sign(&self) -> Option<Ordering> {
        (self.is_exact() || !self.abs_lower().is_zero()).then(|| self.mid.sign())
    }

    /// Whether leading bits are enough to show that no point is negative.
    #[doc(hidden)]
    #[inline]
    pub fn is_nonnegative(&self) -> bool {
        self.mid.sign().is_ge() && self.size >= self.radius
    }

    /// Whether no point is an integer.
    #[doc(hidden)]
    pub fn is_fractional(&self) -> bool {
        // A midpoint that is no integer has all its leading bits written out already.
        self.mid.lowest_bit() < 0 && !self.contains(&A::from_scaled(self.mid.round_scaled(0), 0))
    }

    /// About how many leading bits of the midpoint are right; about `2^60` for a point.
    ///
    /// ```
    /// # use exact_metric::*;
    /// # type Ball = exact_metric::Ball<dyadic_ibig::Dyadic>;
    /// let x = Ball::new(1.into(), Magnitude::power_of_two(-50));
    /// assert!((48..=52).contains(&x.accuracy()));
    /// ```
    #[inline]
    pub fn accuracy(&self) -> i64 {
        if self.is_exact() {
            return -Magnitude::ZERO.exponent();
        }
        self.size.exponent() - self.radius.exponent()
    }

    /// `prec`, or less if the ball's accuracy cannot justify that many bits in a result.
    #[doc(hidden)]
    #[inline]
    pub fn justified_bits(&self, prec: i64) -> i64 {
        prec.min(self.accuracy().max(0) + BITS_BELOW_RADIUS)
    }

    /// The ball with `error` added to its radius.
    ///
    /// ```
    /// # use exact_metric::*;
    /// # type Ball = exact_metric::Ball<dyadic_ibig::Dyadic>;
    /// assert!(Ball::from(5).widened(Magnitude::ONE).contains(&6.into()));
    /// ```
    #[inline]
    pub fn widened(self, error: Magnitude) -> Self {
        let radius = self.radius + error;
        if radius.is_finite() { Self { radius, ..self } } else { Self::whole() }
    }

    /// A ball around this one whose midpoint has `prec` bits, or fewer if the radius is large.
    ///
    /// ```
    /// # type Ball = exact_metric::Ball<dyadic_ibig::Dyadic>;
    /// let x = Ball::from(1_000_001).rounded(8);
    /// assert!(x.contains(&1_000_001.into()) && !x.is_exact());
    /// ```
    #[inline]
    pub fn rounded(&self, prec: i64) -> Self {
        self.shortened(prec).unwrap_or_else(|| self.clone())
    }

    /// Like [`rounded`](Self::rounded), without a copy when there is nothing to drop.
    ///
    /// ```
    /// # type Ball = exact_metric::Ball<dyadic_ibig::Dyadic>;
    /// assert!(Ball::from(3).into_rounded(8).is_exact());
    /// ```
    #[inline]
    pub fn into_rounded(self, prec: i64) -> Self {
        self.shortened(prec).unwrap_or(self)
    }

    /// A bound from above on the size of the midpoint.
    #[inline]
    fn size_above(&self) -> Magnitude {
        if self.short { self.size } else { self.size.next_up() }
    }

    #[inline]
    fn shortened(&self, prec: i64) -> Option<Self> {
        let unit = last_place(self.size.exponent(), self.radius, prec);
        (self.mid.lowest_bit() < unit).then(|| {
            Self::new(self.mid.app_approx(unit), self.radius + Magnitude::power_of_two(unit))
        })
    }
}

/// A precision from 1 to `2^40`, which is beyond any memory and far from overflowing an exponent.
#[inline]
pub fn clamped_prec(prec: i64) -> i64 {
    prec.clamp(1, 1 << 40)
}

/// The exponent of the last bit worth keeping in a midpoint of about `2^size_exponent`.
#[inline]
fn last_place(size_exponent: i64, radius: Magnitude, prec: i64) -> i64 {
    (size_exponent - clamped_prec(prec)).max(radius.exponent() - BITS_BELOW_RADIUS)
}

impl<A: AppRationals> From<i64> for Ball<A> {
    #[inline]
    fn from(value: i64) -> Self {
        Self::exact(A::from(value))
    }
}
