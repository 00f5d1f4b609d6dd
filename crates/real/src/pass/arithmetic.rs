//! The operations of the field.

use metric::{Ball, Magnitude};
use ops::{AppRationals, BigInteger};

use super::{Number, Pass};
use crate::{Error, Fault, Ratio};

/// An operation of the field on two numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Arithmetic {
    /// `x + y`.
    Add,
    /// `x - y`.
    Sub,
    /// `x * y`.
    Mul,
    /// `x / y`.
    Div,
}

impl Pass<'_> {
    /// `op` on two numbers.
    #[doc(hidden)]
    #[inline]
    pub fn arithmetic<A: AppRationals>(
        &mut self,
        op: Arithmetic,
        x: &Number<A>,
        y: &Number<A>,
    ) -> Result<Number<A>, Fault> {
        match op {
            Arithmetic::Add | Arithmetic::Sub => self.add(op == Arithmetic::Sub, x, y),
            Arithmetic::Mul => self.mul(x, y),
            Arithmetic::Div => self.div(x, y),
        }
    }

    /// An exact result if there is one within the budget.
    #[inline]
    pub(crate) fn kept<A: AppRationals>(
        &mut self,
        result: Option<Ratio<A::Int>>,
    ) -> Option<Number<A>> {
        self.spilled |= result.is_none();
        result.map(Number::Exact)
    }

    fn add<A: AppRationals>(
        &mut self,
        subtract: bool,
        x: &Number<A>,
        y: &Number<A>,
    ) -> Result<Number<A>, Fault> {
        if let (Number::Exact(x), Number::Exact(y)) = (x, y) {
            let sum =
                if subtract { self.budget().add(x, &-y.clone()) } else { self.budget().add(x, y) };
            if let Some(sum) = self.kept(sum) {
                return Ok(sum);
            }
        }
        let (x, y) = (self.ball(x)?, self.ball(y)?);
        self.largest = self.largest.max(x.abs_lower().exponent());
        match subtract {
            true => self.settle("subtraction", x.sub(&y, self.prec)),
            false => self.settle("addition", x.add(&y, self.prec)),
        }
    }

    fn mul<A: AppRationals>(&mut self, x: &Number<A>, y: &Number<A>) -> Result<Number<A>, Fault> {
        let product = match (x, y) {
            (Number::Exact(a), Number::Exact(b)) => match self.kept(self.budget().mul(a, b)) {
                Some(product) => return Ok(product),
                None => self.scale(&*self.ball(x)?, b)?,
            },
            (Number::Ball(ball), Number::Exact(ratio))
            | (Number::Exact(ratio), Number::Ball(ball)) => self.scale(ball, ratio)?,
            // From here on a radius would square at each step, and say nothing of the bits lost.
            (Number::Ball(x), Number::Ball(y)) if is_lost(x) && is_lost(y) => {
                return Err(Fault::imprecise("a factor", x.radius().min(y.radius())));
            }
            (Number::Ball(x), Number::Ball(y)) => self.cx.mul(x, y, self.prec)?,
        };
        self.settle("multiplication", product)
    }

    /// `ball * ratio`, term by term, which takes linear time if the terms are short.
    fn scale<A: AppRationals>(
        &self,
        ball: &Ball<A>,
        ratio: &Ratio<A::Int>,
    ) -> Result<Ball<A>, Fault> {
        let (numerator, denominator) =
            (Ball::integer(ratio.numerator().clone()), ratio.denominator());
        let (product, twos) =
            (self.cx.mul(ball, &numerator, self.prec)?, denominator.bit_len() - 1);
        if denominator.trailing_zeros() == Some(twos) {
            return Ok(if twos == 0 { product } else { product << -twos });
        }
        Ok(series::div(self.cx, &product, &Ball::integer(denominator.clone()), self.prec)?)
    }

    pub(crate) fn div<A: AppRationals>(
        &mut self,
        x: &Number<A>,
        y: &Number<A>,
    ) -> Result<Number<A>, Fault> {
        match y {
            Number::Exact(divisor) => {
                let reciprocal = divisor.reciprocal().ok_or_else(Error::division_by_zero)?;
                self.mul(x, &Number::Exact(reciprocal))
            }
            Number::Ball(divisor) if divisor.sign().is_none() => {
                Err(Fault::near("a divisor", "zero", divisor.radius()))
            }
            Number::Ball(divisor) => {
                let quotient = series::div(self.cx, &*self.ball(x)?, divisor, self.prec)?;
                self.settle("division", quotient)
            }
        }
    }
}

/// Whether a ball is wide both in itself and for its size.
#[inline]
pub(crate) fn is_lost<A: AppRationals>(x: &Ball<A>) -> bool {
    x.radius() > Magnitude::ONE && x.sign().is_none()
}
