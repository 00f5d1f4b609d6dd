//! Arguments that must be integers.

use metric::{Ball, Magnitude};
use ops::{AppRationals, BigInteger};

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
            Number::Exact(x) if x.is_integer() => {
                self.cx.check_before_pass(x.numerator().bit_len())?;
                return Ok(x.numerator().clone());
            }
            Number::Exact(_) => return Err(Error::domain(function, needs).into()),
            Number::Ball(ball) => ball,
        };
        self.check_size(ball.abs_lower().exponent())?;
        if ball.radius() > Magnitude::power_of_two(-3) {
            return Err(Fault::argument_imprecise(function, ball.radius() << 3));
        }
        // Each step from here on copies the whole integer.
        let poll = || self.cx.check_before_pass(ball.abs_upper().exponent());
        poll()?;
        let mut integer = ball.mid().floor_scaled(0);
        poll()?;
        if x.is_integer() {
            return Ok(integer);
        }
        // Only the integers on either side of the midpoint can be in so narrow a ball.
        for _ in 0..2 {
            match ball.contains(&A::from_scaled(integer.clone(), 0)) {
                true if ball.is_exact() => return Ok(integer),
                true => return Err(Fault::argument_near(function, "an integer", ball.radius())),
                false => poll()?,
            }
            integer += &A::Int::from(1_u64);
        }
        Err(Error::domain(function, needs).into())
    }
}
