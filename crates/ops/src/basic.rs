//! Absolute values, shifts and powers, each specified by its behaviour.

use std::ops::Shl;

use algebra::{DecField, Field, Monoid, Multiplicative, Ring, SemiRing};
use order::{Lattice, SemiRingOrder};

/// The absolute value.
///
/// Laws: `|x| = x` if `0 <= x`, and `|x| = -x` if `x <= 0`.
pub trait Abs: Ring + SemiRingOrder {
    /// `|self|`.
    fn abs(&self) -> Self;
}

impl<R: Ring + SemiRingOrder + Lattice> Abs for R {
    fn abs(&self) -> Self {
        self.supremum(&-self.clone())
    }
}

/// A semiring whose `<<` doubles: the paper's `ShiftLSpec`.
///
/// Integers shift by `u64`. Dyadics, rationals and reals shift by `i64`, where a negative count
/// halves, so they need no right shift.
///
/// Laws: `<<` respects `=`, `x << 0 = x`, and `x << (1 + n) = 2 * (x << n)`.
pub trait ShiftL<B>: SemiRing + Shl<B, Output = Self> {}

impl<B, R: SemiRing + Shl<B, Output = R>> ShiftL<B> for R {}

/// Powers with a natural exponent.
///
/// Laws: the power respects `=`, `x^0 = 1`, and `x^(1 + n) = x * x^n`.
pub trait NatPow: SemiRing {
    /// `self^n`.
    fn nat_pow(&self, n: u64) -> Self;
}

impl<R: SemiRing> NatPow for R {
    fn nat_pow(&self, n: u64) -> Self {
        Monoid::<Multiplicative>::repeated(self, n)
    }
}

/// Powers with an integer exponent.
///
/// Laws: `x^0 = 1`, and `x^(1 + n) = x * x^n` if `x # 0`. A negative power of zero is zero in a
/// [`DecField`], and undefined in the reals.
pub trait IntPow: Field {
    /// `self^n`.
    fn int_pow(&self, n: i64) -> Self;
}

impl<F: DecField> IntPow for F {
    fn int_pow(&self, n: i64) -> Self {
        let power = self.nat_pow(n.unsigned_abs());
        if n < 0 { power.dec_recip() } else { power }
    }
}
