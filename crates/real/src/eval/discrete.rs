//! The functions that jump, and arguments that must be integers.

use metric::{Ball, Magnitude};
use ops::{AppRationals, BigInteger};

use super::{Fault, Number, Pass};
use crate::graph::{Binary, Unary};
use crate::query::Rounding;
use crate::{Error, ErrorKind, Limit};

impl Pass<'_> {
    pub(super) fn integer_part<A: AppRationals>(
        &mut self,
        op: Unary,
        x: &Number<A>,
    ) -> Result<Number<A>, Fault> {
        let rounding = match op {
            Unary::Floor => Rounding::Down,
            Unary::Ceil => Rounding::Up,
            Unary::Round => Rounding::Nearest,
            _ => Rounding::TowardZero,
        };
        match x {
            Number::Exact(x) => {
                Ok(Number::integer(rounding.quotient(self.cx, x.numerator(), x.denominator())?.0))
            }
            Number::Ball(ball) if ball.is_exact() && ball.mid().lowest_bit() >= 0 => Ok(x.clone()),
            Number::Ball(ball) if ball.radius() > Magnitude::power_of_two(-3) => {
                Err(Fault::argument_imprecise(op.name(), ball.radius() << 3))
            }
            Number::Ball(ball) if ball.abs_upper().exponent() > self.max_bits() => {
                Err(Error::too_many_bits(ball.abs_upper().exponent(), self.max_bits()).into())
            }
            Number::Ball(ball) => match rounding.of_ball(ball) {
                Ok(integer) => Ok(Number::integer(integer)),
                Err(_) => {
                    let point = if op == Unary::Round { "a tie" } else { "an integer" };
                    Err(Fault::argument_near(op.name(), point, ball.radius()))
                }
            },
        }
    }

    pub(super) fn frac<A: AppRationals>(&mut self, x: &Number<A>) -> Result<Number<A>, Fault> {
        let whole = self.integer_part(Unary::Frac, x)?;
        self.binary(Binary::Sub, x, &whole)
    }

    pub(super) fn signum<A: AppRationals>(x: &Number<A>) -> Result<Number<A>, Fault> {
        let sign = x.sign().ok_or_else(|| Fault::argument_near("sign", "zero", x.radius()))?;
        Ok(Number::integer(sign as i64))
    }

    pub(super) fn factorial<A: AppRationals>(&mut self, x: &Number<A>) -> Result<Number<A>, Fault> {
        let needs = "an integer that is not negative";
        let limit = self.max_iterations().min(u32::MAX.into());
        if x.sign().is_some_and(|sign| sign.is_lt()) {
            return Err(Error::domain("factorial", needs).into());
        } else if self.ball(x)?.abs_lower() > Magnitude::from(limit) {
            let message = format!("too large: a factorial has at most {limit} factors");
            return Err(Error::new(ErrorKind::TooLarge, message)
                .with_limit(Limit::MaxIterations)
                .into());
        }
        let n = self.require_integer("factorial", needs, x)?.word_at(0) as u32;
        // n! has fewer than n log2(n) bits, so at that precision it is exact.
        let exact_bits = i64::from(n) * i64::from(n.max(1).ilog2() + 1);
        let fits = exact_bits <= self.budget().bits;
        self.spilled |= !fits;
        let product =
            series::factorial(self.cx, n, if fits { exact_bits.max(1) } else { self.prec })?;
        self.settle("factorial", product)
    }

    pub(crate) fn loop_bound<A: AppRationals>(
        &mut self,
        function: &str,
        bound: &Number<A>,
    ) -> Result<A::Int, Fault> {
        self.require_integer(
            function,
            if function == "iterate" { "an integer count" } else { "integer bounds" },
            bound,
        )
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
