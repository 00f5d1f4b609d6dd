//! The built-in names and signs. Each has one row, which serves the parser, completion and help.

use analysis::Analysis;
use ops::AppRationals;
use real::{FunctionRef, Real};

use super::recipe::{applying, choice, form, function, sign, solver};
use crate::operation::Operation;

/// The library's constants and functions, and then the language's own forms.
pub fn builtins<A: AppRationals>() -> Vec<Operation> {
    let row = |function: FunctionRef<A>| {
        let name = function.about().name();
        let wider = with_optional_arguments::<A>().into_iter().find(|row| row.name() == name);
        wider.unwrap_or_else(|| applying(function))
    };
    FunctionRef::built_in().map(row).chain(forms::<A>()).collect()
}

/// These take the place of the library's functions of the same names. A row is the usage, a line
/// of help, an example, and how to build the value.
#[rustfmt::skip]
fn with_optional_arguments<A: AppRationals>() -> [Operation; 2] {
    [
        function::<A>("pow(x, y[, m])", "x^y, where 0^0 is 1 and a negative x takes only an integer y. With m, x^y mod m for integers, where a negative y takes the inverse.", "pow(2, 10^30, 1001)", |x| x.get(2).map_or_else(|| x[0].pow(&x[1]), |m| x[0].pow_mod(&x[1], m))),
        function::<A>("log(x[, base])", "The logarithm, for x > 0. It is the natural one if no base is given.", "log(125, 5)", |x| x.get(1).map_or_else(|| x[0].ln(), |base| x[0].log(base))),
    ]
}

#[rustfmt::skip]
fn forms<A: AppRationals>() -> Vec<Operation> {
    vec![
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
