//! The built-in names: one table for the parser, completion, `help` and the manual page.

use std::ops::RangeInclusive;

use crate::code::{Binary as B, Constant as C, Form as F, Unary as U};
use Meaning::{Binary, Constant, Fold, Form, Log, Unary};

pub struct Builtin {
    /// The name, with its parameters if it has any.
    pub usage: &'static str,
    pub meaning: Meaning,
    pub about: &'static str,
    pub example: &'static str,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Meaning {
    Constant(C),
    Unary(U),
    Binary(B),
    /// Two arguments or more, combined in turn.
    Fold(B),
    /// The logarithm, with a base or without.
    Log,
    Form(F),
}

const fn row(
    usage: &'static str,
    meaning: Meaning,
    about: &'static str,
    example: &'static str,
) -> Builtin {
    Builtin { usage, meaning, about, example }
}

#[rustfmt::skip]
pub static BUILTINS: &[Builtin] = &[
    row("pi", Constant(C::Pi), "The ratio of a circle's circumference to its diameter.", "pi"),
    row("e", Constant(C::E), "The base of the natural logarithm.", "e"),
    row("tau", Constant(C::Tau), "2*pi.", "tau"),
    row("deg", Constant(C::Degree), "One degree, pi/180.", "atan(1)/deg"),
    row("sqrt(x)", Unary(U::Sqrt), "The square root, for x >= 0.", "sqrt(2)"),
    row("cbrt(x)", Unary(U::Cbrt), "The cube root, of either sign.", "cbrt(-8)"),
    row("root(x, n)", Binary(B::Root), "The real root of integer degree n. An even one needs x >= 0.", "root(-32, 5)"),
    row("pow(x, y)", Binary(B::Power), "x^y. A negative x takes only an integer y, and 0^0 is 1.", "pow(2, 100)"),
    row("factorial(n)", Unary(U::Factorial), "n!, for an integer n >= 0.", "factorial(20)"),
    row("exp(x)", Unary(U::Exp), "e^x.", "exp(pi)"),
    row("expm1(x)", Unary(U::Expm1), "e^x - 1.", "expm1(1e-9)"),
    row("ln(x)", Unary(U::Ln), "The natural logarithm, for x > 0.", "ln(2)"),
    row("log(x[, base])", Log, "The logarithm, for x > 0. It is the natural one if no base is given.", "log(125, 5)"),
    row("log1p(x)", Unary(U::Log1p), "ln(1 + x), for x > -1.", "log1p(1e-9)"),
    row("log2(x)", Unary(U::Log2), "The binary logarithm, for x > 0.", "log2(1024)"),
    row("log10(x)", Unary(U::Log10), "The decimal logarithm, for x > 0.", "log10(2)"),
    row("sin(x)", Unary(U::Sin), "The sine of an angle in radians.", "sin(pi/6)"),
    row("cos(x)", Unary(U::Cos), "The cosine of an angle in radians.", "cos(60 deg)"),
    row("tan(x)", Unary(U::Tan), "The tangent. Undefined at odd multiples of pi/2.", "tan(1)"),
    row("cot(x)", Unary(U::Cot), "cos(x)/sin(x).", "cot(1)"),
    row("sec(x)", Unary(U::Sec), "1/cos(x).", "sec(1)"),
    row("csc(x)", Unary(U::Csc), "1/sin(x).", "csc(1)"),
    row("asin(x)", Unary(U::Asin), "The inverse sine, in [-pi/2, pi/2], for -1 <= x <= 1.", "asin(1/2)"),
    row("acos(x)", Unary(U::Acos), "The inverse cosine, in [0, pi], for -1 <= x <= 1.", "acos(-1)"),
    row("atan(x)", Unary(U::Atan), "The inverse tangent, in (-pi/2, pi/2).", "4*atan(1)"),
    row("atan2(y, x)", Binary(B::Atan2), "The angle of the point (x, y), in (-pi, pi]. Undefined at the origin.", "atan2(1, -1)"),
    row("sinh(x)", Unary(U::Sinh), "The hyperbolic sine.", "sinh(1)"),
    row("cosh(x)", Unary(U::Cosh), "The hyperbolic cosine.", "cosh(1)"),
    row("tanh(x)", Unary(U::Tanh), "The hyperbolic tangent.", "tanh(1)"),
    row("asinh(x)", Unary(U::Asinh), "The inverse hyperbolic sine.", "asinh(1)"),
    row("acosh(x)", Unary(U::Acosh), "The inverse hyperbolic cosine, for x >= 1.", "acosh(2)"),
    row("atanh(x)", Unary(U::Atanh), "The inverse hyperbolic tangent, for -1 < x < 1.", "atanh(1/2)"),
    row("abs(x)", Unary(U::Abs), "The absolute value.", "abs(3 - pi)"),
    row("min(x, y, ...)", Fold(B::Min), "The least of the arguments.", "min(pi, 22/7)"),
    row("max(x, y, ...)", Fold(B::Max), "The greatest of the arguments.", "max(e^pi, pi^e)"),
    row("hypot(x, y, ...)", Fold(B::Hypot), "The square root of the sum of the squares.", "hypot(3, 4)"),
    row("floor(x)", Unary(U::Floor), "The greatest integer not above x.", "floor(-pi)"),
    row("ceil(x)", Unary(U::Ceil), "The least integer not below x.", "ceil(-pi)"),
    row("round(x)", Unary(U::Round), "The nearest integer, with a tie going to even.", "round(5/2)"),
    row("trunc(x)", Unary(U::Trunc), "The integer part, toward zero.", "trunc(-pi)"),
    row("frac(x)", Unary(U::Frac), "x - trunc(x), which has the sign of x.", "frac(-5/4)"),
    row("sign(x)", Unary(U::Sign), "-1, 0 or 1.", "sign(pi - 22/7)"),
    row("mod(x, y)", Binary(B::Mod), "x - y*floor(x/y), which has the sign of y.", "mod(2^100, 7)"),
    row("sum(body, k, first, last)", Form(F::Sum), "The sum of the body over the integers k from first to last.", "sum(1/k^2, k, 1, 1000)"),
    row("product(body, k, first, last)", Form(F::Product), "The product of the body over the integers k from first to last.", "product(1 + 1/k, k, 1, 99)"),
    row("iterate(body, x, start, count)", Form(F::Iterate), "Replaces x by the body count times, beginning at start.", "iterate(cos(x), x, 1, 500)"),
    row("solve(body, x, a, b)", Form(F::Solve), "A root of the body between a and b, at which its signs must differ.", "solve(cos(x) - x, x, 0, 1)"),
    row("integrate(body, x, a, b)", Form(F::Integrate), "The integral of the body from a to b.", "integrate(exp(-x^2), x, 0, 2)"),
    row("maximum(body, x, a, b)", Form(F::Maximum), "The greatest value of the body between a and b.", "maximum(x*exp(-x), x, 0, 5)"),
    row("minimum(body, x, a, b)", Form(F::Minimum), "The least value of the body between a and b.", "minimum(x^x, x, 1/10, 1)"),
    row("diff(body, x, at[, order])", Form(F::Diff), "A derivative of the body at a point. It is the first if no order is given.", "diff(x^x, x, 2)"),
    row("ode(slope, t, y, t0, y0, t1)", Form(F::Ode), "y(t1), where dy/dt is the slope and y(t0) is y0.", "ode(y*(1 - y), t, y, 0, 1/10, 2)"),
];

/// Other spellings, in lower case, with the names that they stand for.
#[rustfmt::skip]
const ALIASES: &[(&str, &str)] = &[
    ("π", "pi"), ("τ", "tau"), ("ℯ", "e"), ("log₂", "log2"), ("log₁₀", "log10"),
    ("log_2", "log2"), ("log_10", "log10"),
    ("arcsin", "asin"), ("arccos", "acos"), ("arctan", "atan"), ("arctan2", "atan2"),
    ("arcsinh", "asinh"), ("arccosh", "acosh"), ("arctanh", "atanh"),
    ("arsinh", "asinh"), ("arcosh", "acosh"), ("artanh", "atanh"),
    ("cosec", "csc"), ("sgn", "sign"), ("signum", "sign"), ("ceiling", "ceil"), ("fabs", "abs"),
    ("prod", "product"),
];

/// The names that people often define for themselves, and so may.
const YIELDING: [&str; 7] = ["deg", "pow", "factorial", "cot", "sec", "csc", "mod"];

/// What comes before a name that is pasted from a program, in lower case.
pub const MODULES: [&str; 3] = ["math.", "np.", "numpy."];

impl Builtin {
    /// The built-in with this name, in any case and any spelling.
    pub fn find(name: &str) -> Option<&'static Self> {
        let lower = name.to_lowercase();
        let name = MODULES.iter().find_map(|module| lower.strip_prefix(module)).unwrap_or(&lower);
        let name = ALIASES.iter().find(|(alias, _)| *alias == name).map_or(name, |row| row.1);
        BUILTINS.iter().find(|builtin| builtin.name() == name)
    }

    /// Whether a definition may not take this name.
    pub fn is_reserved(name: &str) -> bool {
        BUILTINS.iter().any(|builtin| builtin.name() == name) && !YIELDING.contains(&name)
    }

    pub fn name(&self) -> &'static str {
        self.usage.split_once('(').map_or(self.usage, |(name, _)| name)
    }

    /// How many arguments it takes.
    pub fn arity(&self) -> RangeInclusive<usize> {
        match self.meaning {
            Constant(_) => 0..=0,
            Unary(_) => 1..=1,
            Binary(_) => 2..=2,
            Fold(_) => 2..=usize::MAX,
            Log => 1..=2,
            Form(F::Diff) => 3..=4,
            Form(F::Ode) => 6..=6,
            Form(_) => 4..=4,
        }
    }
}
