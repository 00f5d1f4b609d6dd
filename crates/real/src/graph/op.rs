//! The operations that a node can be.

use std::sync::Arc;

use ops::AppRationals;

use super::{Function, Signs};
use crate::Ratio;
use crate::eval::Operator;

/// What a node does with its operands.
#[derive(Clone)]
pub(crate) enum Op<A: AppRationals> {
    Integer(i64),
    Ratio(Arc<Ratio<A::Int>>),
    Constant(Constant),
    Unary(Unary),
    Binary(Binary),
    /// Its second operand if the first has one of these signs, and else its third.
    Select(Signs),
    /// Its operands are the two that its kind names, and then what its body captured.
    Loop(Arc<Loop<A>>),
    Custom(Arc<dyn Operator<A>>),
    /// The parameter of a closure that is being traced.
    Variable,
    /// In a program only: the input with this index.
    Input(usize),
}

impl<A: AppRationals> Op<A> {
    /// A rough share of a program's time, for reports of progress.
    #[inline]
    pub fn weight(&self) -> f64 {
        match self {
            Self::Integer(_) | Self::Ratio(_) | Self::Variable | Self::Input(_) => 0.01,
            Self::Select(_) => 0.1,
            Self::Unary(Unary::Neg | Unary::Abs) | Self::Binary(Binary::Add | Binary::Sub) => 0.1,
            Self::Unary(Unary::Sqrt) | Self::Binary(Binary::Mul | Binary::Div) => 2.0,
            Self::Constant(_) => 20.0,
            Self::Unary(_) | Self::Binary(_) => 60.0,
            Self::Loop(_) | Self::Custom(_) => 10_000.0,
        }
    }

    /// How many of its `count` operands are needed whatever their values.
    pub fn required(&self, count: usize) -> usize {
        match self {
            Self::Select(_) => 1,
            Self::Loop(_) => 2,
            Self::Custom(operator) => operator.required().min(count),
            _ => count,
        }
    }

    /// Whether it is a built-in function of one number or two.
    pub fn is_arithmetic(&self) -> bool {
        matches!(self, Self::Unary(_) | Self::Binary(_))
    }
}

pub(crate) struct Loop<A: AppRationals> {
    pub kind: LoopKind,
    pub body: Function<A>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum LoopKind {
    /// From a first index to a last.
    Sum,
    /// From a first index to a last.
    Product,
    /// From a start, a count of times.
    Iterate,
}

impl LoopKind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Sum => "sum",
            Self::Product => "product",
            Self::Iterate => "iterate",
        }
    }
}

/// Declares an enum of operations with their names.
macro_rules! operations {
    ($(#[$doc:meta])* $Kind:ident { $($Variant:ident = $name:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum $Kind {
            $(#[doc = concat!("`", $name, "`.")] $Variant,)*
        }

        impl $Kind {
            /// What messages call it.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$Variant => $name,)*
                }
            }
        }
    };
}

operations! {
    /// The built-in operations with no operand.
    Constant { Pi = "pi", E = "e", }
}

operations! {
    /// The built-in operations with one operand.
    Unary {
        Neg = "negation", Abs = "abs", Sqrt = "sqrt", Cbrt = "cbrt",
        Exp = "exp", Expm1 = "expm1", Ln = "ln", Log1p = "log1p", Log2 = "log2", Log10 = "log10",
        Sin = "sin", Cos = "cos", Tan = "tan", Asin = "asin", Acos = "acos", Atan = "atan",
        Sinh = "sinh", Cosh = "cosh", Tanh = "tanh", Asinh = "asinh", Acosh = "acosh", Atanh = "atanh",
        Floor = "floor", Ceil = "ceil", Round = "round", Trunc = "trunc", Frac = "frac", Sign = "sign",
        Factorial = "factorial",
    }
}

operations! {
    /// The built-in operations with two operands, in the order that `Real`'s methods take them.
    Binary {
        Add = "addition", Sub = "subtraction", Mul = "multiplication", Div = "division",
        Pow = "a power", Root = "root", Log = "log", Atan2 = "atan2", Hypot = "hypot",
        Min = "min", Max = "max",
    }
}
