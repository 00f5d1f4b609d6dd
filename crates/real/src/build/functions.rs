//! Constants and functions.

use ops::AppRationals;

use crate::Real;
use crate::graph::{Binary, Constant, Op, Unary};

/// Declares methods that add one node. Each names an example and its value to three places, which
/// become a test in its documentation.
macro_rules! functions {
    ($($(#[$doc:meta])* $name:ident($($operand:ident)?) = $Kind:ident::$op:ident, $example:expr => $value:literal;)*) => {$(
        $(#[$doc])*
        ///
        /// ```
        /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
        #[doc = concat!("let y = ", stringify!($example), ";")]
        #[doc = concat!("assert_eq!(format!(\"{y:.3}\"), \"", $value, "\");")]
        /// ```
        #[must_use]
        pub fn $name(&self $(, $operand: impl Into<Self>)?) -> Self {
            Self::node(Op::$Kind($Kind::$op), [self.clone() $(, $operand.into())?])
        }
    )*};
}

impl<A: AppRationals> Real<A> {
    /// The ratio of a circle's circumference to its diameter.
    pub fn pi() -> Self {
        Self::node(Op::Constant(Constant::Pi), [])
    }

    /// `2 pi`.
    pub fn tau() -> Self {
        Self::pi() * 2
    }

    /// The base of the natural logarithm.
    pub fn e() -> Self {
        Self::node(Op::Constant(Constant::E), [])
    }

    functions! {
        /// The absolute value.
        abs() = Unary::Abs, Real::from(-2).abs() => "2.000";
        /// The square root. Undefined below zero.
        sqrt() = Unary::Sqrt, Real::from(2).sqrt() => "1.414";
        /// The cube root, of either sign.
        cbrt() = Unary::Cbrt, Real::from(-10).cbrt() => "-2.154";
        /// `e^x`.
        exp() = Unary::Exp, Real::from(2).exp() => "7.389";
        /// `e^x - 1`.
        #[doc(alias = "exp_m1")]
        expm1() = Unary::Expm1, Real::from(2).expm1() => "6.389";
        /// The natural logarithm. Undefined from zero down.
        ln() = Unary::Ln, Real::from(2).ln() => "0.693";
        /// `ln(1 + x)`. Undefined from -1 down.
        #[doc(alias = "ln_1p")]
        log1p() = Unary::Log1p, Real::from(1).log1p() => "0.693";
        /// The binary logarithm. Undefined from zero down.
        log2() = Unary::Log2, Real::from(10).log2() => "3.322";
        /// The decimal logarithm. Undefined from zero down.
        log10() = Unary::Log10, Real::from(2).log10() => "0.301";
        /// The sine of an angle in radians.
        sin() = Unary::Sin, Real::from(1).sin() => "0.841";
        /// The cosine of an angle in radians.
        cos() = Unary::Cos, Real::from(1).cos() => "0.540";
        /// The tangent. Undefined at odd multiples of `pi/2`.
        tan() = Unary::Tan, Real::from(1).tan() => "1.557";
        /// The inverse sine, in `[-pi/2, pi/2]`. Undefined outside `[-1, 1]`.
        asin() = Unary::Asin, Real::from(1).asin() => "1.571";
        /// The inverse cosine, in `[0, pi]`. Undefined outside `[-1, 1]`.
        acos() = Unary::Acos, Real::from(-1).acos() => "3.142";
        /// The inverse tangent, in `(-pi/2, pi/2)`.
        atan() = Unary::Atan, Real::from(1).atan() => "0.785";
        /// The hyperbolic sine.
        sinh() = Unary::Sinh, Real::from(1).sinh() => "1.175";
        /// The hyperbolic cosine.
        cosh() = Unary::Cosh, Real::from(1).cosh() => "1.543";
        /// The hyperbolic tangent.
        tanh() = Unary::Tanh, Real::from(1).tanh() => "0.762";
        /// The inverse hyperbolic sine.
        asinh() = Unary::Asinh, Real::from(1).asinh() => "0.881";
        /// The inverse hyperbolic cosine. Undefined below 1.
        acosh() = Unary::Acosh, Real::from(2).acosh() => "1.317";
        /// The inverse hyperbolic tangent. Undefined outside `(-1, 1)`.
        atanh() = Unary::Atanh, Real::ratio(1, 2).atanh() => "0.549";
        /// The greatest integer not above. Undecided where `x` cannot be told from an integer.
        floor() = Unary::Floor, Real::ratio(-5, 2).floor() => "-3.000";
        /// The least integer not below. Undecided where `x` cannot be told from an integer.
        ceil() = Unary::Ceil, Real::ratio(-5, 2).ceil() => "-2.000";
        /// The nearest integer, with a tie going to even. Undecided where a tie cannot be told.
        round() = Unary::Round, Real::ratio(5, 2).round() => "2.000";
        /// The integer part, toward zero. Undecided next to an integer other than zero.
        trunc() = Unary::Trunc, Real::ratio(-5, 2).trunc() => "-2.000";
        /// `x - trunc(x)`, which has the sign of `x`.
        #[doc(alias = "fract")]
        frac() = Unary::Frac, Real::ratio(-5, 2).frac() => "-0.500";
        /// -1, 0 or 1, as a real. Undecided where `x` cannot be told from zero.
        signum() = Unary::Sign, Real::from(-7).signum() => "-1.000";
        /// `x!`. Undefined unless `x` is an integer and not negative.
        factorial() = Unary::Factorial, Real::from(5).factorial() => "120.000";
        /// `x^exponent`, where `0^0` is 1. A negative base takes only integer exponents.
        #[doc(alias = "powi", alias = "powf")]
        pow(exponent) = Binary::Pow, Real::from(2).pow(Real::pi()) => "8.825";
        /// The real root of an integer degree other than zero. An even one is undefined below zero.
        root(degree) = Binary::Root, Real::from(-32).root(5) => "-2.000";
        /// The logarithm in a base. Both must be positive, and the base must not be 1.
        log(base) = Binary::Log, Real::from(125).log(5) => "3.000";
        /// The angle of the point `(x, self)`, in `(-pi, pi]`. Undefined at the origin.
        atan2(x) = Binary::Atan2, Real::from(1).atan2(-1) => "2.356";
        /// `sqrt(self² + other²)`.
        hypot(other) = Binary::Hypot, Real::from(3).hypot(4) => "5.000";
        /// The lesser of two values. It needs no decision, so they may be equal.
        min(other) = Binary::Min, Real::pi().min(3) => "3.000";
        /// The greater of two values. It needs no decision, so they may be equal.
        max(other) = Binary::Max, Real::pi().max(3) => "3.142";
    }
}
