//! The operator impls that every carrier would otherwise spell out.

/// Implements `+`, `-` and `*` on two owned operands, and their assigning forms, from the impls
/// of `T op &T` and from `Default`.
///
/// ```
/// # use exact_algebra::*;
/// use std::ops::{Add, Mul, Sub};
///
/// #[derive(Debug, Default, PartialEq)]
/// struct Bit(bool);
///
/// impl Add<&Self> for Bit {
///     type Output = Self;
///     fn add(self, other: &Self) -> Self { Self(self.0 ^ other.0) }
/// }
/// // And likewise `Sub<&Self>` and `Mul<&Self>`.
/// # impl Sub<&Self> for Bit {
/// #     type Output = Self;
/// #     fn sub(self, other: &Self) -> Self { self + other }
/// # }
/// # impl Mul<&Self> for Bit {
/// #     type Output = Self;
/// #     fn mul(self, other: &Self) -> Self { Self(self.0 & other.0) }
/// # }
/// exact_algebra::derive_operators!([] Bit);
///
/// assert_eq!(Bit(true) + Bit(true), Bit(false));
/// ```
#[macro_export]
macro_rules! derive_operators {
    ([$($generics:tt)*] $carrier:ty) => {
        $crate::derive_operators!(@[$($generics)*] $carrier, Add add AddAssign add_assign);
        $crate::derive_operators!(@[$($generics)*] $carrier, Sub sub SubAssign sub_assign);
        $crate::derive_operators!(@[$($generics)*] $carrier, Mul mul MulAssign mul_assign);
    };
    (@[$($generics:tt)*] $carrier:ty, $Op:ident $op:ident $Assign:ident $assign:ident) => {
        impl<$($generics)*> ::std::ops::$Op for $carrier {
            type Output = Self;
            #[inline]
            fn $op(self, other: Self) -> Self {
                ::std::ops::$Op::$op(self, &other)
            }
        }

        impl<$($generics)*> ::std::ops::$Assign<&Self> for $carrier {
            #[inline]
            fn $assign(&mut self, other: &Self) {
                *self = ::std::ops::$Op::$op(::std::mem::take(self), other);
            }
        }
    };
}

/// Makes a tuple struct around another crate's integer a [`Ring`](crate::Ring), with that
/// integer's operators, `Display` and conversions from `i64` and `u64`.
///
/// ```
/// # use exact_algebra::*;
/// #[derive(Clone, Default, PartialEq, Eq)]
/// struct Count(ibig::IBig);
/// exact_algebra::wrap_integer!(Count);
///
/// assert_eq!((Count::one() - Count::from(3_i64)).to_string(), "-2");
/// ```
#[macro_export]
macro_rules! wrap_integer {
    ($wrapper:ident) => {
        $crate::wrap_integer!(@ $wrapper, Add add, Sub sub, Mul mul);
        $crate::derive_operators!([] $wrapper);

        impl ::std::ops::Neg for $wrapper {
            type Output = Self;
            fn neg(self) -> Self {
                Self(-self.0)
            }
        }

        impl ::std::fmt::Display for $wrapper {
            fn fmt(&self, f: &mut ::std::fmt::Formatter<'_>) -> ::std::fmt::Result {
                ::std::fmt::Display::fmt(&self.0, f)
            }
        }

        impl From<i64> for $wrapper {
            fn from(value: i64) -> Self {
                Self(value.into())
            }
        }

        impl From<u64> for $wrapper {
            fn from(value: u64) -> Self {
                Self(value.into())
            }
        }

        impl $crate::SemiRing for $wrapper {
            fn zero() -> Self {
                Self::from(0_u64)
            }
            fn one() -> Self {
                Self::from(1_u64)
            }
            fn plus(&self, other: &Self) -> Self {
                Self(&self.0 + &other.0)
            }
            fn times(&self, other: &Self) -> Self {
                Self(&self.0 * &other.0)
            }
        }

        impl $crate::Ring for $wrapper {
            fn minus(&self, other: &Self) -> Self {
                Self(&self.0 - &other.0)
            }
        }
    };
    (@ $wrapper:ident, $($Op:ident $op:ident),*) => {$(
        impl ::std::ops::$Op<&Self> for $wrapper {
            type Output = Self;
            fn $op(self, other: &Self) -> Self {
                Self(::std::ops::$Op::$op(self.0, &other.0))
            }
        }
    )*};
}
