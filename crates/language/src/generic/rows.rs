//! The built-in names and signs. Each is one row, which serves the parser, completion and help.

use analysis::Analysis;
use ops::AppRationals;
use real::Real;

use super::recipe::{choice, constant, fold, form, function, sign, solver};
use crate::operation::Operation;

/// A row is the usage, a line of help, an example, and how to build the value.
#[rustfmt::skip]
pub fn builtins<A: AppRationals>() -> Vec<Operation> {
    vec![
        constant::<A>("pi", "The ratio of a circle's circumference to its diameter.", "pi", Real::pi),
        constant::<A>("e", "The base of the natural logarithm.", "e", Real::e),
        constant::<A>("tau", "2*pi.", "tau", Real::tau),
        constant::<A>("deg", "One degree, pi/180.", "atan(1)/deg", || Real::pi() / 180),
        function::<A>("sqrt(x)", "The square root, for x >= 0.", "sqrt(2)", |x| x[0].sqrt()),
        function::<A>("cbrt(x)", "The cube root, of either sign.", "cbrt(-8)", |x| x[0].cbrt()),
        function::<A>("root(x, n)", "The real root of integer degree n. An even one needs x >= 0.", "root(-32, 5)", |x| x[0].root(&x[1])),
        function::<A>("pow(x, y[, m])", "x^y, where 0^0 is 1 and a negative x takes only an integer y. With m, x^y mod m for integers, where a negative y takes the inverse.", "pow(2, 10^30, 1001)", |x| x.get(2).map_or_else(|| x[0].pow(&x[1]), |m| x[0].pow_mod(&x[1], m))),
        function::<A>("factorial(n)", "n!, for an integer n >= 0.", "factorial(20)", |x| x[0].factorial()),
        function::<A>("exp(x)", "e^x.", "exp(pi)", |x| x[0].exp()),
        function::<A>("expm1(x)", "e^x - 1.", "expm1(1e-9)", |x| x[0].expm1()),
        function::<A>("ln(x)", "The natural logarithm, for x > 0.", "ln(2)", |x| x[0].ln()),
        function::<A>("log(x[, base])", "The logarithm, for x > 0. It is the natural one if no base is given.", "log(125, 5)", |x| x.get(1).map_or_else(|| x[0].ln(), |base| x[0].log(base))),
        function::<A>("log1p(x)", "ln(1 + x), for x > -1.", "log1p(1e-9)", |x| x[0].log1p()),
        function::<A>("log2(x)", "The binary logarithm, for x > 0.", "log2(1024)", |x| x[0].log2()),
        function::<A>("log10(x)", "The decimal logarithm, for x > 0.", "log10(2)", |x| x[0].log10()),
        function::<A>("sin(x)", "The sine of an angle in radians.", "sin(pi/6)", |x| x[0].sin()),
        function::<A>("cos(x)", "The cosine of an angle in radians.", "cos(60 deg)", |x| x[0].cos()),
        function::<A>("tan(x)", "The tangent. Undefined at odd multiples of pi/2.", "tan(1)", |x| x[0].tan()),
        function::<A>("cot(x)", "cos(x)/sin(x).", "cot(1)", |x| x[0].cos() / x[0].sin()),
        function::<A>("sec(x)", "1/cos(x).", "sec(1)", |x| 1 / x[0].cos()),
        function::<A>("csc(x)", "1/sin(x).", "csc(1)", |x| 1 / x[0].sin()),
        function::<A>("asin(x)", "The inverse sine, in [-pi/2, pi/2], for -1 <= x <= 1.", "asin(1/2)", |x| x[0].asin()),
        function::<A>("acos(x)", "The inverse cosine, in [0, pi], for -1 <= x <= 1.", "acos(-1)", |x| x[0].acos()),
        function::<A>("atan(x)", "The inverse tangent, in (-pi/2, pi/2).", "4*atan(1)", |x| x[0].atan()),
        function::<A>("atan2(y, x)", "The angle of the point (x, y), in (-pi, pi]. Undefined at the origin.", "atan2(1, -1)", |x| x[0].atan2(&x[1])),
        function::<A>("sinh(x)", "The hyperbolic sine.", "sinh(1)", |x| x[0].sinh()),
        function::<A>("cosh(x)", "The hyperbolic cosine.", "cosh(1)", |x| x[0].cosh()),
        function::<A>("tanh(x)", "The hyperbolic tangent.", "tanh(1)", |x| x[0].tanh()),
        function::<A>("asinh(x)", "The inverse hyperbolic sine.", "asinh(1)", |x| x[0].asinh()),
        function::<A>("acosh(x)", "The inverse hyperbolic cosine, for x >= 1.", "acosh(2)", |x| x[0].acosh()),
        function::<A>("atanh(x)", "The inverse hyperbolic tangent, for -1 < x < 1.", "atanh(1/2)", |x| x[0].atanh()),
        function::<A>("abs(x)", "The absolute value.", "abs(3 - pi)", |x| x[0].abs()),
        fold::<A>("min(x, y, ...)", "The least of the arguments.", "min(pi, 22/7)", |x| x[0].min(&x[1])),
        fold::<A>("max(x, y, ...)", "The greatest of the arguments.", "max(e^pi, pi^e)", |x| x[0].max(&x[1])),
        fold::<A>("hypot(x, y, ...)", "The square root of the sum of the squares.", "hypot(3, 4)", |x| x[0].hypot(&x[1])),
        function::<A>("floor(x)", "The greatest integer not above x.", "floor(-pi)", |x| x[0].floor()),
        function::<A>("ceil(x)", "The least integer not below x.", "ceil(-pi)", |x| x[0].ceil()),
        function::<A>("round(x)", "The nearest integer, with a tie going to even.", "round(5/2)", |x| x[0].round()),
        function::<A>("trunc(x)", "The integer part, toward zero.", "trunc(-pi)", |x| x[0].trunc()),
        function::<A>("frac(x)", "x - trunc(x), which has the sign of x.", "frac(-5/4)", |x| x[0].frac()),
        function::<A>("sign(x)", "-1, 0 or 1.", "sign(pi - 22/7)", |x| x[0].signum()),
        function::<A>("mod(x, y)", "x - y*floor(x/y), which has the sign of y. It is also written x mod y.", "mod(2^100, 7)", |x| x[0].modulo(&x[1])),
        fold::<A>("gcd(m, n, ...)", "The greatest common divisor of integers.", "gcd(2^60 - 1, 2^84 - 1)", |x| x[0].gcd(&x[1])),
        fold::<A>("lcm(m, n, ...)", "The least common multiple of integers.", "lcm(4, 6, 10)", |x| x[0].lcm(&x[1])),
        function::<A>("binomial(n, k)", "n choose k: n(n - 1)...(n - k + 1)/k!, for any n and an integer k.", "binomial(49, 6)", |x| x[0].binomial(&x[1])),
        choice::<A>("if(condition, a, b)", "a if the condition holds, and b if not. Only the chosen one need be defined.", "if(3 < pi < 4 and e != 3, 1, 0)", |p, x| p.select(&x[0], &x[1])),
        form::<A>("sum(body, k, first, last)", "The sum of the body over the integers k from first to last.", "sum(1/k^2, k, 1, 1000)", 1, |x, f| Real::sum_over(&x[0], &x[1], |k| f(&[k]))),
        form::<A>("product(body, k, first, last)", "The product of the body over the integers k from first to last.", "product(1 + 1/k, k, 1, 99)", 1, |x, f| Real::product_over(&x[0], &x[1], |k| f(&[k]))),
        form::<A>("iterate(body, x, start, count)", "Replaces x by the body count times, beginning at start.", "iterate(cos(x), x, 1, 500)", 1, |x, f| x[0].iterate(&x[1], |t| f(&[t]))),
        solver::<A>("solve(body, x, a, b)", "A root of the body between a and b, at which its signs must differ. The body may be an equation.", "solve(cos(x) = x, x, 0, 1)", |x, f| Real::solve(&x[0], &x[1], |t| f(&[t]))),
        form::<A>("integrate(body, x, a, b)", "The integral of the body from a to b.", "integrate(exp(-x^2), x, 0, 2)", 1, |x, f| Real::integrate(&x[0], &x[1], |t| f(&[t]))),
        form::<A>("maximum(body, x, a, b)", "The greatest value of the body between a and b.", "maximum(x*exp(-x), x, 0, 5)", 1, |x, f| Real::maximum(&x[0], &x[1], |t| f(&[t]))),
        form::<A>("minimum(body, x, a, b)", "The least value of the body between a and b.", "minimum(x^x, x, 1/10, 1)", 1, |x, f| Real::minimum(&x[0], &x[1], |t| f(&[t]))),
        form::<A>("diff(body, x, at[, order])", "A derivative of the body at a point. It is the first if no order is given.", "diff(x^x, x, 2)", 1, |x, f| Real::diff(&x[0], x.get(1).map_or(Real::from(1), Real::clone), |t| f(&[t]))),
        form::<A>("ode(slope, t, y, t0, y0, t1)", "y(t1), where dy/dt is the slope and y(t0) is y0.", "ode(y*(1 - y), t, y, 0, 1/10, 2)", 2, |x, f| Real::ode(&x[0], &x[1], &x[2], |t, y| f(&[t, y]))),
    ]
}

/// What the parser applies by itself, with the most common first.
pub fn signs<A: AppRationals>() -> Vec<Operation> {
    vec![
        sign::<A>("+", 2, |x| &x[0] + &x[1]),
        sign::<A>("-", 2, |x| &x[0] - &x[1]),
        sign::<A>("*", 2, |x| &x[0] * &x[1]),
        sign::<A>("/", 2, |x| &x[0] / &x[1]),
        sign::<A>("^", 2, |x| x[0].pow(&x[1])),
        sign::<A>("mod", 2, |x| x[0].modulo(&x[1])),
        sign::<A>("-x", 1, |x| -&x[0]),
        sign::<A>("!", 1, |x| x[0].factorial()),
        sign::<A>("°", 1, |x| &x[0] / 180 * Real::pi()),
        sign::<A>("√", 1, |x| x[0].sqrt()),
        sign::<A>("∛", 1, |x| x[0].cbrt()),
        sign::<A>("∜", 1, |x| x[0].root(4)),
        sign::<A>("|x|", 1, |x| x[0].abs()),
        sign::<A>("⌊x⌋", 1, |x| x[0].floor()),
        sign::<A>("⌈x⌉", 1, |x| x[0].ceil()),
        choice::<A>("truth(condition)", "", "", |p, _| p.select(1, 0)),
    ]
}
