//! Arguments that are too large or too wide to go on with.

use std::cmp::Ordering;

use metric::{Ball, Magnitude};
use ops::AppRationals;

use crate::function::Operands;
use crate::pass::{LARGEST_EXPONENT, Pass};
use crate::{Error, Fault};

/// Checks that `exp(x)` is in range and, for a single number, that its ball will say something.
pub fn check_exponent<A: AppRationals>(
    function: &str,
    x: &Ball<A>,
    is_range: bool,
) -> Result<(), Fault> {
    let sign = x.sign();
    // exp(x) > 2^x for positive x.
    if sign == Some(Ordering::Greater) && x.abs_lower() >= Magnitude::from(LARGEST_EXPONENT as u64)
    {
        Err(Error::overflow(function).into())
    } else if !is_range && sign != Some(Ordering::Less) && x.radius() > Magnitude::ONE {
        Err(Fault::argument_imprecise(function, x.radius()))
    } else {
        Ok(())
    }
}

/// The argument of a circular function, if it can be reduced.
pub fn angle<'x, A: AppRationals>(
    pass: &mut Pass,
    function: &str,
    x: &'x Operands<A>,
) -> Result<&'x Ball<A>, Fault> {
    let (ball, size) = (&x[0], x[0].abs_lower().exponent());
    // Taking off whole turns needs pi to as many bits as the argument has before its point. A
    // range of more than a turn needs none.
    if !x.is_range() || ball.radius() < Magnitude::from(4) {
        pass.check_size(size)?;
    }
    pass.largest = pass.largest.max(size);
    if !x.is_range() && ball.radius() >= Magnitude::from(2) {
        return Err(Fault::argument_imprecise(function, ball.radius()));
    }
    Ok(ball)
}
