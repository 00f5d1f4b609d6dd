//! Functions of integers: divisors, binomials and remainders.

mod binomial;
mod divisors;
mod euclid;
mod modular;

use metric::Ball;
use ops::AppRationals;

use crate::eval::{Fault, Operands, Pass};

/// The integers that all the operands of `function` are proven to be.
fn integers<A: AppRationals, const N: usize>(
    pass: &Pass,
    function: &str,
    operands: &Operands<A>,
) -> Result<[A::Int; N], Fault> {
    let mut integers = [(); N].map(|()| A::Int::default());
    for (index, integer) in integers.iter_mut().enumerate() {
        *integer = pass.require_integer(function, "integers", operands.number(index)?)?;
    }
    Ok(integers)
}

/// Whether the ball is a single integer.
fn is_integer<A: AppRationals>(x: &Ball<A>) -> bool {
    x.is_exact() && x.mid().lowest_bit() >= 0
}

/// `a * b`, with a look at the clock if that is long.
fn product<Z: ops::BigInteger>(cx: &series::Context, a: &Z, b: &Z) -> Result<Z, series::Stopped> {
    if a.bit_len() + b.bit_len() > 1 << 13 {
        cx.check()?;
    }
    Ok(a.times(b))
}
