//! Powers and roots.

use std::cmp::Ordering;

use metric::Ball;
use ops::{AppRationals, BigInteger};
use series::internal::ln_pow;

use super::arithmetic::is_lost;
use super::elementary::check_exponent;
use super::{Fault, Number, Pass};
use crate::graph::Domain;
use crate::ratio::exact_root;
use crate::{Error, Ratio};

const POWER: &str = "a power";

impl Pass<'_> {
    pub(super) fn pow<A: AppRationals>(
        &mut self,
        x: &Number<A>,
        y: &Number<A>,
    ) -> Result<Number<A>, Fault> {
        if let Some(n) = y.exact().and_then(Ratio::to_i64) {
            return self.int_pow(x, n);
        }
        match (x.sign(), y.sign()) {
            (Some(Ordering::Greater), _) => self.positive_pow(x, y),
            (Some(Ordering::Less), _) => {
                let odd = self.is_odd(y)?;
                let size = self.positive_pow(&x.negated(), y)?;
                Ok(if odd { size.negated() } else { size })
            }
            (Some(Ordering::Equal), Some(Ordering::Greater)) => Ok(x.clone()),
            (Some(Ordering::Equal), Some(_)) => Err(Error::division_by_zero().into()),
            (Some(Ordering::Equal), None) => {
                Err(Fault::near("an exponent of zero", "zero", y.radius()))
            }
            (None, Some(Ordering::Greater)) => {
                // For y > 0 the power rises with |x| from 0, so its value at the far end bounds it.
                let integer = y.exact().is_some_and(Ratio::is_integer);
                if !integer {
                    self.require(POWER, Domain::BASE, x)?;
                }
                let end =
                    self.ball(x)?.abs_upper().to_dense().map_or_else(Ball::whole, Ball::exact);
                let top = series::pow(self.cx, &end, &*self.ball(y)?, 64)?.abs_upper();
                self.settle(POWER, Ball::about_zero(top))
            }
            (None, _) => Err(Fault::near("the base of a power", "zero", x.radius())),
        }
    }

    /// Whether the exponent of a negative base, which must be an integer, is odd.
    fn is_odd<A: AppRationals>(&mut self, y: &Number<A>) -> Result<bool, Fault> {
        match y {
            Number::Ball(ball) if ball.is_exact() && ball.mid().lowest_bit() >= 0 => {
                Ok(ball.mid().lowest_bit() == 0)
            }
            _ if y.is_fractional() => Err(Domain::BASE.refusal(POWER).into()),
            _ => {
                let n = self.require_integer("a power of a negative number", "an integer", y)?;
                Ok(n.word_at(0) & 1 == 1)
            }
        }
    }

    fn positive_pow<A: AppRationals>(
        &mut self,
        x: &Number<A>,
        y: &Number<A>,
    ) -> Result<Number<A>, Fault> {
        let short = |y: &Ratio<A::Int>| {
            Some((y.numerator().to_i64()?, u32::try_from(y.denominator().to_i64()?).ok()?))
        };
        if let Some((n, degree)) = y.exact().and_then(short) {
            let root = self.root_in_domain(x, degree)?;
            return self.int_pow(&root, n);
        }
        let exponent = ln_pow(self.cx, &*self.ball(x)?, &*self.ball(y)?, self.prec)?;
        check_exponent(POWER, &exponent)?;
        let power = series::exp(self.cx, &exponent, self.prec)?;
        self.settle(POWER, power)
    }

    fn int_pow<A: AppRationals>(&mut self, x: &Number<A>, n: i64) -> Result<Number<A>, Fault> {
        match (x.sign(), n) {
            (_, 0) => return Ok(Number::integer(1_i64)),
            (_, 1) => return Ok(x.clone()),
            (Some(Ordering::Equal), ..0) => return Err(Error::division_by_zero().into()),
            (None, ..0) => {
                return Err(Fault::near("the base of a negative power", "zero", x.radius()));
            }
            _ => {}
        }
        if let Some(power) = x.exact().and_then(|x| self.kept(self.budget().pow(x, n))) {
            return Ok(power);
        }
        let working = self.prec + i64::from(n.unsigned_abs().ilog2());
        let mut base = x.to_ball(self.cx, working)?.into_owned();
        if is_lost(&base) {
            return Err(Fault::imprecise("the base of a power", base.radius()));
        }
        // A power of a short number is cheap, so the division comes last unless that could overflow.
        let invert_first =
            base.abs_upper().exponent().abs().saturating_mul(n.saturating_abs()) > 1 << 57;
        let one = Ball::from(1);
        if n < 0 && invert_first {
            base = series::div(self.cx, &one, &base, working)?;
        }
        let mut power = series::nat_pow(self.cx, &base, n.unsigned_abs(), self.prec)?;
        if n < 0 && !invert_first {
            power = series::div(self.cx, &one, &power, self.prec)?;
        }
        if !power.is_finite() && x.sign().is_some() {
            // The power is either out of range or too imprecise, and its logarithm shows which.
            let log = series::ln(self.cx, &x.to_ball(self.cx, working)?.abs(), working)?;
            check_exponent(POWER, &log.mul(&Ball::from(n), 64))?;
        }
        self.settle(POWER, power)
    }

    pub(super) fn root_of_degree<A: AppRationals>(
        &mut self,
        x: &Number<A>,
        degree: &Number<A>,
    ) -> Result<Number<A>, Fault> {
        let n = self.require_integer("root", "an integer degree", degree)?;
        let reciprocal = Ratio::integer(n.clone())
            .reciprocal()
            .ok_or_else(|| Error::domain("root", "a degree other than 0"))?;
        let root = match u32::try_from(n.word_at(0)).ok().filter(|_| n.bit_len() <= 32) {
            Some(short) => self.root("root", x, short)?,
            None if x.sign() != Some(Ordering::Less) => {
                self.pow(x, &Number::Exact(reciprocal.abs()))?
            }
            None if n.word_at(0) & 1 == 1 => {
                self.pow(&x.negated(), &Number::Exact(reciprocal.abs()))?.negated()
            }
            None => return Err(Domain::EVEN_ROOT.refusal("root").into()),
        };
        if n.sign().is_lt() { self.div(&Number::integer(1_i64), &root) } else { Ok(root) }
    }

    pub(super) fn root<A: AppRationals>(
        &mut self,
        function: &str,
        x: &Number<A>,
        degree: u32,
    ) -> Result<Number<A>, Fault> {
        if let Some(domain) = Domain::of_root(degree) {
            self.require(function, domain, x)?;
        }
        self.root_in_domain(x, degree)
    }

    /// A root of positive degree, of a number that is known or taken to be in its domain.
    pub(super) fn root_in_domain<A: AppRationals>(
        &mut self,
        x: &Number<A>,
        degree: u32,
    ) -> Result<Number<A>, Fault> {
        if let Number::Exact(ratio) = x
            && let Some(below) = exact_root::<A>(self.cx, ratio.denominator(), degree)?
            && let Some(above) = exact_root::<A>(self.cx, ratio.abs().numerator(), degree)?
        {
            return Ok(Number::Exact(Ratio::coprime(
                if ratio.sign().is_lt() { -above } else { above },
                below,
            )));
        }
        let root = series::root(self.cx, &*self.ball(x)?, degree, self.prec)?;
        self.settle("root", root)
    }
}
