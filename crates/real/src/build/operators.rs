//! `+ - * /` on owned and borrowed reals and on primitive integers, and `Sum` and `Product`.

use std::iter::{Product, Sum};
use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use ops::AppRationals;

use crate::Real;
use crate::graph::Op;
use crate::pass::Arithmetic;

macro_rules! operator {
    ($Op:ident $op:ident, $Assign:ident $assign:ident) => {
        impl<A: AppRationals, T: Into<Real<A>>> $Op<T> for Real<A> {
            type Output = Real<A>;
            fn $op(self, other: T) -> Real<A> {
                Real::node(Op::Arithmetic(Arithmetic::$Op), [self, other.into()])
            }
        }

        impl<A: AppRationals, T: Into<Real<A>>> $Op<T> for &Real<A> {
            type Output = Real<A>;
            fn $op(self, other: T) -> Real<A> {
                self.clone().$op(other)
            }
        }

        impl<A: AppRationals, T: Into<Real<A>>> $Assign<T> for Real<A> {
            fn $assign(&mut self, other: T) {
                *self = self.clone().$op(other);
            }
        }

        // With a second integer type on the left, `(1 - &x).sqrt()` would need a type annotation.
        impl<A: AppRationals> $Op<Real<A>> for i64 {
            type Output = Real<A>;
            fn $op(self, other: Real<A>) -> Real<A> {
                Real::<A>::from(self).$op(other)
            }
        }

        impl<A: AppRationals> $Op<&Real<A>> for i64 {
            type Output = Real<A>;
            fn $op(self, other: &Real<A>) -> Real<A> {
                Real::<A>::from(self).$op(other)
            }
        }
    };
}

operator!(Add add, AddAssign add_assign);
operator!(Sub sub, SubAssign sub_assign);
operator!(Mul mul, MulAssign mul_assign);
operator!(Div div, DivAssign div_assign);

impl<A: AppRationals> Neg for Real<A> {
    type Output = Real<A>;
    fn neg(self) -> Real<A> {
        Real::node(Op::Neg, [self])
    }
}

impl<A: AppRationals> Neg for &Real<A> {
    type Output = Real<A>;
    fn neg(self) -> Real<A> {
        -self.clone()
    }
}

impl<A: AppRationals, T: Into<Real<A>>> Sum<T> for Real<A> {
    fn sum<I: Iterator<Item = T>>(terms: I) -> Self {
        terms.map(Into::into).reduce(Add::add).unwrap_or_default()
    }
}

impl<A: AppRationals, T: Into<Real<A>>> Product<T> for Real<A> {
    fn product<I: Iterator<Item = T>>(factors: I) -> Self {
        factors.map(Into::into).reduce(Mul::mul).unwrap_or_else(|| Self::from(1))
    }
}
