//! The vocabulary of the normal form in which equalities are proven.
//!
//! A function that is none of these takes part through its definition and its exact values.

/// A function that proofs know by name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Symbol {
    Constant(Constant),
    Unary(Unary),
    Binary(Binary),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Constant {
    Pi,
    E,
}

#[rustfmt::skip]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Unary {
    Neg, Abs, Sqrt, Cbrt, Exp, Expm1, Ln, Log1p, Log2, Log10,
    Sin, Cos, Tan, Asin, Acos, Atan, Sinh, Cosh, Tanh, Asinh, Acosh, Atanh,
    Floor, Ceil, Round, Trunc, Frac, Sign, Factorial,
}

#[rustfmt::skip]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Binary {
    Add, Sub, Mul, Div, Pow, Root, Log, Atan2, Hypot, Min, Max,
}
