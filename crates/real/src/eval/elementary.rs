//! The functions of one number: their domains, and the kernels that enclose them.

use std::borrow::Cow;
use std::cmp::Ordering;

use metric::{Ball, Magnitude};
use ops::AppRationals;
use series::{Context, Stopped};

use super::pass::LARGEST_EXPONENT;
use super::{Fault, Number, Pass};
use crate::Error;
use crate::graph::Unary;

type Kernel<A> = fn(&Context, &Ball<A>, i64) -> Result<Ball<A>, Stopped>;

impl Pass<'_> {
    pub(crate) fn unary<A: AppRationals>(
        &mut self,
        op: Unary,
        x: &Number<A>,
    ) -> Result<Number<A>, Fault> {
        let name = op.name();
        let kernel: Kernel<A> = match op {
            Unary::Neg => return Ok(x.negated()),
            Unary::Abs => return Ok(x.abs()),
            Unary::Sqrt => return self.root(name, x, 2),
            Unary::Cbrt => return self.root(name, x, 3),
            Unary::Log2 => return self.log(name, x, &Number::integer(2_i64)),
            Unary::Log10 => return self.log(name, x, &Number::integer(10_i64)),
            Unary::Floor | Unary::Ceil | Unary::Round | Unary::Trunc => {
                return self.integer_part(op, x);
            }
            Unary::Frac => return self.frac(x),
            Unary::Sign => return Self::signum(x),
            Unary::Factorial => return self.factorial(x),
            Unary::Sin | Unary::Cos | Unary::Tan => return self.circular(op, x),
            Unary::Exp => series::exp,
            Unary::Expm1 => series::expm1,
            Unary::Ln => series::ln,
            Unary::Log1p => series::log1p,
            Unary::Asin => series::asin,
            Unary::Acos => series::acos,
            Unary::Atan => series::atan,
            Unary::Sinh => series::sinh,
            Unary::Cosh => series::cosh,
            Unary::Tanh => series::tanh,
            Unary::Asinh => series::asinh,
            Unary::Acosh => series::acosh,
            Unary::Atanh => series::atanh,
        };
        let ball = self.ball(x)?;
        match op {
            Unary::Exp | Unary::Expm1 => check_exponent(name, &ball)?,
            Unary::Sinh | Unary::Cosh => check_exponent(name, &ball.abs())?,
            _ => {}
        }
        if let Some(domain) = op.domain() {
            self.require(name, domain, x)?;
        }
        let value = kernel(self.cx, &ball, self.prec)?;
        self.settle(name, value)
    }

    fn circular<A: AppRationals>(&mut self, op: Unary, x: &Number<A>) -> Result<Number<A>, Fault> {
        if op == Unary::Tan {
            let (sin, cos) = self.sin_cos(op, x)?;
            // The distance to a pole is at most pi/2 times the cosine.
            cos.sign().ok_or_else(|| Fault::argument_near("tan", "a pole", cos.radius() << 1))?;
            return self.div(&sin, &cos);
        }
        let kernel: Kernel<A> = if op == Unary::Sin { series::sin } else { series::cos };
        let value = kernel(self.cx, &*self.angle(op, x)?, self.prec)?;
        self.settle(op.name(), value)
    }

    /// Both the sine and the cosine, on behalf of `op`.
    pub(super) fn sin_cos<A: AppRationals>(
        &mut self,
        op: Unary,
        x: &Number<A>,
    ) -> Result<(Number<A>, Number<A>), Fault> {
        let (sin, cos) = series::sin_cos(self.cx, &*self.angle(op, x)?, self.prec)?;
        Ok((self.settle(op.name(), sin)?, self.settle(op.name(), cos)?))
    }

    /// The argument of a circular function, if it can be reduced.
    fn angle<'x, A: AppRationals>(
        &mut self,
        op: Unary,
        x: &'x Number<A>,
    ) -> Result<Cow<'x, Ball<A>>, Fault> {
        let ball = self.ball(x)?;
        // Taking off whole turns needs pi to as many bits as the argument has before its point.
        let size = ball.abs_lower().exponent();
        self.check_size(size)?;
        self.largest = self.largest.max(size);
        if ball.radius() >= Magnitude::from(2) {
            return Err(Fault::argument_imprecise(op.name(), ball.radius()));
        }
        Ok(ball)
    }
}

/// Checks that `exp(x)` is in range, and that its ball will say something.
pub(super) fn check_exponent<A: AppRationals>(function: &str, x: &Ball<A>) -> Result<(), Fault> {
    let sign = x.sign();
    // exp(x) > 2^x for positive x.
    if sign == Some(Ordering::Greater) && x.abs_lower() >= Magnitude::from(LARGEST_EXPONENT as u64)
    {
        Err(Error::overflow(function).into())
    } else if sign != Some(Ordering::Less) && x.radius() > Magnitude::ONE {
        Err(Fault::argument_imprecise(function, x.radius()))
    } else {
        Ok(())
    }
}
