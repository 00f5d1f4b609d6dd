//! Arguments that must be integers.

use metric::{Ball, Magnitude};
use ops::AppRationals;

use super::{Number, Pass};
use crate::{Error, Fault};

impl Pass<'_> {
    /// The integer that a bound of the loop named `function` is.
    #[doc(hidden)]
    pub fn loop_bound<A: AppRationals>(
        &self,
        function: &str,
        bound: &Number<A>,
    ) -> Result<A::Int, Fault> {
        let needs = if function == "iterate" { "an integer count" } else { "integer bounds" };
        self.require_integer(function, needs, bound)
    }

    /// The integers that all the operands of `function` are proven to be.
    pub(crate) fn integers<A: AppRationals, const N: usize>(
        &self,
        function: &str,
        x: &[&Number<A>],
    ) -> Result<[A::Int; N], Fault> {
        let mut integers = [(); N].map(|()| A::Int::default());
        for (integer, x) in integers.iter_mut().zip(x) {
            *integer = self.require_integer(function, "integers", x)?;
        }
        Ok(integers)
    }

    /// The integer that `x` is proven to be.
    pub(crate) fn require_integer<A: AppRationals>(
        &self,
        function: &str,
        needs: &str,
        x: &Number<A>,
    ) -> Result<A::Int, Fault> {
        let ball: &Ball<A> = match x {
            Number::Exact(x) if x.is_integer() => return Ok(x.numerator().clone()),
            Number::Exact(_) => return Err(Error::domain(function, needs).into()),
            Number::Ball(ball) => ball,
        };
        self.check_size(ball.abs_lower().exponent())?;
        if ball.radius() > Magnitude::power_of_two(-3) {
            return Err(Fault::argument_imprecise(function, ball.radius() << 3));
        }
        let below = ball.mid().floor_scaled(0);
        let above = below.clone() + A::Int::from(1_u64);
        match [below, above].into_iter().find(|n| ball.contains(&A::from_scaled(n.clone(), 0))) {
            Some(integer) if ball.is_exact() => Ok(integer),
            Some(_) => Err(Fault::argument_near(function, "an integer", ball.radius())),
            None => Err(Error::domain(function, needs).into()),
        }
    }
}
