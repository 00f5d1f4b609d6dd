//! The naturals, integers and rationals, specified by their maps rather than their bits.

use crate::{DecField, Frac, IntegralDomain, Ring, SemiRing};

/// The initial semiring.
///
/// Laws: [`to_semiring`](Self::to_semiring) is a semiring morphism, and the only one; in particular
/// into `Self` it is the identity. No element is below zero.
///
/// ```
/// # use exact_algebra::*;
/// # use dyadic_ibig::Integer;
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// fn successor<N: Naturals>(n: N) -> N {
///     n + N::one()
/// }
/// assert_eq!(successor(NonNeg::<Integer>::zero()).value(), &int(1));
/// ```
pub trait Naturals: SemiRing + Ord {
    /// `1 + 1 + ...` in `R`, `self` times.
    ///
    /// ```
    /// # use exact_algebra::*;
    /// # use dyadic_ibig::Dyadic;
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// let six = NonNeg::new(int(6)).unwrap();
    /// assert_eq!(six.to_semiring::<Dyadic>(), Dyadic::from(6));
    /// ```
    fn to_semiring<R: SemiRing>(&self) -> R;
}

/// The initial ring.
///
/// Laws: [`to_ring`](Self::to_ring) is a semiring morphism, and the only one; in particular into
/// `Self` it is the identity.
///
/// ```
/// # use exact_algebra::*;
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// fn distance<Z: Integers>(x: &Z, y: &Z) -> Z {
///     x.minus(y).max(y.minus(x))
/// }
/// assert_eq!(distance(&int(-2), &int(5)), int(7));
/// ```
pub trait Integers: IntegralDomain + Ord {
    /// `±(1 + 1 + ...)` in `R`, `|self|` times.
    ///
    /// ```
    /// # use exact_algebra::*;
    /// # use dyadic_ibig::Dyadic;
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// assert_eq!(int(-6).to_ring::<Dyadic>(), Dyadic::from(-6));
    /// ```
    fn to_ring<R: Ring>(&self) -> R {
        if *self < Self::zero() { -binary::<Self, R>(-self.clone()) } else { binary(self.clone()) }
    }
}

/// A field that contains the integers and embeds in their field of fractions.
///
/// Laws: [`to_frac`](Self::to_frac) is an injective semiring morphism, and
/// [`Integers::to_ring`] into `Self` is injective.
///
/// ```
/// # use exact_algebra::*;
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// fn mean<Q: Rationals>(x: Q, y: Q) -> Q {
///     (x + y) * (Q::one() + Q::one()).dec_recip()
/// }
/// assert_eq!(mean(Frac::zero(), Frac::one()), Frac::new(int(1), int(2)).unwrap());
/// ```
pub trait Rationals: DecField + Ord {
    /// `self` as a fraction of any integers.
    ///
    /// ```
    /// # use exact_algebra::*;
    /// # use dyadic_ibig::Integer;
    /// # use rational_num::Rational;
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// let fraction: Frac<Integer> = Rational::from(4).dec_recip().to_frac();
    /// assert_eq!(fraction, Frac::new(int(1), int(4)).unwrap());
    /// ```
    fn to_frac<Z: Integers>(&self) -> Frac<Z>;

    /// The inverse of [`to_frac`](Self::to_frac).
    ///
    /// ```
    /// # use exact_algebra::*;
    /// # use rational_num::Rational;
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// assert_eq!(Rational::from_frac(&Frac::new(int(6), int(-3)).unwrap()), Rational::from(-2));
    /// ```
    fn from_frac<Z: Integers>(fraction: &Frac<Z>) -> Self {
        fraction.numerator().to_ring::<Self>()
            * fraction.denominator().to_ring::<Self>().dec_recip()
    }
}

/// Maps `n >= 0` into a semiring by its binary digits, which `+`, `-` and `<` suffice to read.
pub(crate) fn binary<Z: Integers, R: SemiRing>(mut n: Z) -> R {
    let (mut bound, mut length) = (Z::one(), 0_u64);
    while bound <= n {
        (bound, length) = (bound.plus(&bound), length + 1);
    }
    // Doubling n pushes its digits past the bound, the most significant first.
    let mut image = R::zero();
    for _ in 0..length {
        (n, image) = (n.plus(&n), image.plus(&image));
        if n >= bound {
            (n, image) = (n - &bound, image + R::one());
        }
    }
    image
}
