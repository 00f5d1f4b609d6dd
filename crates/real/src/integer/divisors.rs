//! Greatest common divisors and least common multiples.

use metric::Ball;
use ops::{AppRationals, BigInteger};
use series::internal::div_rem_floor;

use super::euclid::gcd;
use super::{integers, product};
use crate::Real;
use crate::eval::{Fault, Operands, Operator, Pass};

impl<A: AppRationals> Real<A> {
    /// The greatest common divisor, which is never negative. Undefined unless both are integers.
    ///
    /// ```
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// assert_eq!(Real::from(-12).gcd(18).to_string(), "6");
    /// ```
    #[must_use]
    pub fn gcd(&self, other: impl Into<Self>) -> Self {
        Self::from_operator(Gcd, [self.clone(), other.into()])
    }

    /// The least common multiple, which is never negative. Undefined unless both are integers.
    ///
    /// ```
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// assert_eq!(Real::from(-12).lcm(18).to_string(), "36");
    /// ```
    #[must_use]
    pub fn lcm(&self, other: impl Into<Self>) -> Self {
        Self::from_operator(Lcm, [self.clone(), other.into()])
    }
}

struct Gcd;
struct Lcm;

impl<A: AppRationals> Operator<A> for Gcd {
    fn name(&self) -> &'static str {
        "gcd"
    }

    fn enclose(&self, pass: &mut Pass<'_>, operands: &Operands<A>) -> Result<Ball<A>, Fault> {
        let [a, b] = integers(pass, "gcd", operands)?;
        Ok(Ball::integer(gcd(pass.cx, &a, &b)?))
    }
}

impl<A: AppRationals> Operator<A> for Lcm {
    fn name(&self) -> &'static str {
        "lcm"
    }

    fn enclose(&self, pass: &mut Pass<'_>, operands: &Operands<A>) -> Result<Ball<A>, Fault> {
        let [a, b] = integers(pass, "lcm", operands)?;
        if a.is_zero() || b.is_zero() {
            return Ok(Ball::from(0));
        }
        let rest = div_rem_floor(pass.cx, &a, &gcd(pass.cx, &a, &b)?)?.0;
        pass.check_size(rest.bit_len() + b.bit_len() - 1)?;
        Ok(Ball::integer(product(pass.cx, &rest, &b)?).abs())
    }
}
