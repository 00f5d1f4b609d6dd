//! The naturals, integers and rationals, specified by their maps rather than their bits.

use crate::{DecField, Frac, IntegralDomain, Ring, SemiRing};

/// The initial semiring.
///
/// Laws: [`to_semiring`](Self::to_semiring) is a semiring morphism, and the only one; in particular
/// into `Self` it is the identity. No element is below zero.
pub trait Naturals: SemiRing + Ord {
    /// `1 + 1 + ...` in `R`, `self` times.
    fn to_semiring<R: SemiRing>(&self) -> R;
}

/// The initial ring.
///
/// Laws: [`to_ring`](Self::to_ring) is a semiring morphism, and the only one; in particular into
/// `Self` it is the identity.
pub trait Integers: IntegralDomain + Ord {
    /// `±(1 + 1 + ...)` in `R`, `|self|` times.
    fn to_ring<R: Ring>(&self) -> R {
        if *self < Self::zero() { -binary::<Self, R>(-self.clone()) } else { binary(self.clone()) }
    }
}

/// A field that contains the integers and embeds in their field of fractions.
///
/// Laws: [`to_frac`](Self::to_frac) is an injective semiring morphism, and
/// [`Integers::to_ring`] into `Self` is injective.
pub trait Rationals: DecField + Ord {
    /// `self` as a fraction of any integers.
    fn to_frac<Z: Integers>(&self) -> Frac<Z>;

    /// The inverse of [`to_frac`](Self::to_frac).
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
