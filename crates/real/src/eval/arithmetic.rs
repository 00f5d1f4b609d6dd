//! The operations on two numbers.

use std::cmp::Ordering;

use metric::{Ball, Magnitude};
use ops::{AppRationals, BigInteger};

use super::{Fault, Number, Pass};
use crate::graph::{Binary, Domain, Unary};
use crate::{Error, Ratio};

impl Pass<'_> {
    #[inline]
    pub(crate) fn binary<A: AppRationals>(
        &mut self,
        op: Binary,
        x: &Number<A>,
        y: &Number<A>,
    ) -> Result<Number<A>, Fault> {
        match op {
            Binary::Add | Binary::Sub => self.add(op, x, y),
            Binary::Mul => self.mul(x, y),
            Binary::Div => self.div(x, y),
            Binary::Pow => self.pow(x, y),
            Binary::Root => self.root_of_degree(x, y),
            Binary::Log => self.log("log", x, y),
            Binary::Atan2 => self.atan2(x, y),
            Binary::Hypot => self.hypot(x, y),
            Binary::Min | Binary::Max => self.extremum(op, x, y),
        }
    }

    /// An exact result if there is one within the budget.
    #[inline]
    pub(super) fn kept<A: AppRationals>(
        &mut self,
        result: Option<Ratio<A::Int>>,
    ) -> Option<Number<A>> {
        self.spilled |= result.is_none();
        result.map(Number::Exact)
    }

    fn add<A: AppRationals>(
        &mut self,
        op: Binary,
        x: &Number<A>,
        y: &Number<A>,
    ) -> Result<Number<A>, Fault> {
        let subtract = op == Binary::Sub;
        if let (Number::Exact(x), Number::Exact(y)) = (x, y) {
            let sum =
                if subtract { self.budget().add(x, &-y.clone()) } else { self.budget().add(x, y) };
            if let Some(sum) = self.kept(sum) {
                return Ok(sum);
            }
        }
        let (x, y) = (self.ball(x)?, self.ball(y)?);
        self.largest = self.largest.max(x.abs_lower().exponent());
        self.settle(op.name(), if subtract { x.sub(&y, self.prec) } else { x.add(&y, self.prec) })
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
        self.settle(Binary::Mul.name(), product)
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

    pub(super) fn div<A: AppRationals>(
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
                self.settle(Binary::Div.name(), quotient)
            }
        }
    }

    pub(super) fn log<A: AppRationals>(
        &mut self,
        function: &str,
        x: &Number<A>,
        base: &Number<A>,
    ) -> Result<Number<A>, Fault> {
        self.require(function, Domain::POSITIVE, x)?;
        self.require(function, Domain::POSITIVE_BASE, base)?;
        let below = self.unary(Unary::Ln, base)?;
        match below.sign() {
            Some(Ordering::Equal) => Err(Error::domain(function, "a base other than 1").into()),
            None => Err(Fault::near("the logarithm of the base", "zero", below.radius())),
            Some(_) => {
                let above = self.unary(Unary::Ln, x)?;
                self.div(&above, &below)
            }
        }
    }

    fn atan2<A: AppRationals>(&mut self, y: &Number<A>, x: &Number<A>) -> Result<Number<A>, Fault> {
        match (y.sign(), x.sign()) {
            (Some(Ordering::Equal), Some(Ordering::Equal)) => {
                Err(Error::domain("atan2", "a point other than the origin").into())
            }
            (Some(Ordering::Equal), None) => Err(Fault::near("the x of atan2", "zero", x.radius())),
            (None, side) if side != Some(Ordering::Greater) => {
                Err(Fault::near("the y of atan2", "zero", y.radius()))
            }
            _ => {
                let angle = series::atan2(self.cx, &*self.ball(y)?, &*self.ball(x)?, self.prec)?;
                self.settle("atan2", angle)
            }
        }
    }

    fn hypot<A: AppRationals>(&mut self, x: &Number<A>, y: &Number<A>) -> Result<Number<A>, Fault> {
        let two = Number::integer(2_i64);
        let squares = [self.pow(x, &two)?, self.pow(y, &two)?];
        let sum = self.add(Binary::Add, &squares[0], &squares[1])?;
        self.root_in_domain(&sum, 2)
    }

    fn extremum<A: AppRationals>(
        &mut self,
        op: Binary,
        x: &Number<A>,
        y: &Number<A>,
    ) -> Result<Number<A>, Fault> {
        let wanted = if op == Binary::Max { Ordering::Greater } else { Ordering::Less };
        let order = match (x, y) {
            (Number::Exact(x), Number::Exact(y)) => Some(x.cmp(y)),
            _ => self.ball(x)?.sub(&*self.ball(y)?, 64).sign(),
        };
        if let Some(order) = order {
            return Ok(if order == wanted { x } else { y }.clone());
        }
        let (x, y) = (self.ball(x)?, self.ball(y)?);
        let pick = if op == Binary::Max { Ball::max } else { Ball::min };
        self.settle(op.name(), pick(&x, &y, self.prec))
    }
}

/// Whether a ball is wide both in itself and for its size.
#[inline]
pub(super) fn is_lost<A: AppRationals>(x: &Ball<A>) -> bool {
    x.radius() > Magnitude::ONE && x.sign().is_none()
}
