//! Arithmetic on the completed line, lifted from the dense set by the monad.

use std::ops::{Add, Mul, Neg, Shl, Sub};
use std::sync::Arc;

use algebra::{ApartZero, Field, IntegralDomain, Ring, SemiRing};
use ops::AppRationals;
use order::{Lattice, PseudoSemiRingOrder};

use super::{Complete, in_range};
use crate::{Failure, Magnitude, Product, UniformlyContinuous};

impl<A: AppRationals> Complete<A> {
    /// Lifts `f`, which moves by at most `2^bits * ε` when both arguments move by `ε`.
    fn lift2(
        &self,
        other: &Self,
        bits: i64,
        f: impl Fn(&A, &A) -> A + Send + Sync + 'static,
    ) -> Self {
        self.map2(other, &UniformlyContinuous::lipschitz(bits, move |Product(x, y)| f(x, y)))
    }

    /// An `n` with `|self| <= 2^n`.
    fn bound(&self) -> Result<i64, Failure> {
        in_range((Magnitude::above(&self.approximate(0)?) + Magnitude::ONE).exponent())
    }
}

impl<A: AppRationals> SemiRing for Complete<A> {
    fn zero() -> Self {
        Self::unit(A::zero())
    }

    fn one() -> Self {
        Self::unit(A::one())
    }

    fn plus(&self, other: &Self) -> Self {
        self.lift2(other, 1, A::plus)
    }

    fn times(&self, other: &Self) -> Self {
        let (x, y) = (self.clone(), other.clone());
        Self::deferred(move || {
            // A product is uniformly continuous only on a bounded set, so the factors are clamped
            // to one that holds them. There it moves by at most (2^m + 2^n) ε.
            let (m, n) = (x.bound()?, y.bound()?);
            let clamp = |a: &A, bits| a.clone().clamp(-A::one() << bits, A::one() << bits);
            let (bits, times) = (m.max(n) + 1, move |a: &A, b: &A| clamp(a, m) * clamp(b, n));
            let product = if Arc::ptr_eq(&x.0, &y.0) {
                // A square asks its operand once, or a power would take exponential time.
                x.map(&UniformlyContinuous::lipschitz(bits, move |a| times(a, a)))
            } else {
                x.lift2(&y, bits, times)
            };
            Ok(product.compress())
        })
    }
}

impl<A: AppRationals> Ring for Complete<A> {
    fn minus(&self, other: &Self) -> Self {
        self.lift2(other, 1, A::minus)
    }
}

impl<A: AppRationals> IntegralDomain for Complete<A> {}

impl<A: AppRationals> Field for Complete<A> {
    fn reciprocal(x: &ApartZero<Self>) -> Self {
        let (x, k) = (x.value().clone(), x.resolution());
        Self::deferred(move || {
            // As |x| > 2^k, an approximation within 2^k has its sign. On that side of zero, and
            // beyond 2^k, the slope of 1/a is at most 2^(-2k).
            let (negative, edge) = (x.approximate(k)?.sign().is_lt(), A::one() << k);
            Ok(x.bind(&UniformlyContinuous::lipschitz(-2 * k, move |a: &A| {
                let a = if negative { a.clone().min(-edge.clone()) } else { a.max(&edge).clone() };
                Self::new(move |j| A::one().app_div(&a, j))
            })))
        })
    }
}

impl<A: AppRationals> PseudoSemiRingOrder for Complete<A> {
    fn partial_minus(&self, other: &Self) -> Option<Self> {
        Some(self.minus(other))
    }
}

impl<A: AppRationals> Lattice for Complete<A> {
    fn infimum(&self, other: &Self) -> Self {
        self.lift2(other, 0, A::infimum)
    }

    fn supremum(&self, other: &Self) -> Self {
        self.lift2(other, 0, A::supremum)
    }
}

impl<A: AppRationals> Neg for Complete<A> {
    type Output = Self;
    fn neg(self) -> Self {
        self.map(&UniformlyContinuous::lipschitz(0, |a: &A| -a.clone()))
    }
}

impl<A: AppRationals> Shl<i64> for Complete<A> {
    type Output = Self;
    fn shl(self, by: i64) -> Self {
        Self::deferred(move || {
            Ok(self
                .map(&UniformlyContinuous::lipschitz(in_range(by)?, move |a: &A| a.clone() << by)))
        })
    }
}

impl<A: AppRationals> From<i64> for Complete<A> {
    fn from(value: i64) -> Self {
        Self::unit(A::from(value))
    }
}

macro_rules! operators {
    ($($Op:ident $op:ident = $method:ident),*) => {$(
        impl<A: AppRationals> $Op<&Self> for Complete<A> {
            type Output = Self;
            fn $op(self, other: &Self) -> Self {
                self.$method(other)
            }
        }

        impl<A: AppRationals> $Op for Complete<A> {
            type Output = Self;
            fn $op(self, other: Self) -> Self {
                self.$method(&other)
            }
        }
    )*};
}

operators!(Add add = plus, Sub sub = minus, Mul mul = times);
