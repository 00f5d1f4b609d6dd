//! Remainders, and powers that are never formed.

use algebra::SemiRing;
use metric::{Ball, Magnitude};
use ops::{AppRationals, BigInteger};
use series::internal::div_rem_floor;

use super::euclid::inverse;
use super::{integers, is_integer, product};
use crate::eval::{Fault, Operands, Operator, Pass};
use crate::graph::{Binary, Op, Unary};
use crate::{Condition, Error, ErrorKind, Limit, Real};

const NAME: &str = "a modular power";
/// A power with an exponent up to this is simply formed.
const SMALL_EXPONENT: u64 = 64;
/// How many operations are searched for powers.
const MOST_OPERATIONS: u32 = 64;
/// A product modulo a number of this many bits costs about one round of a loop.
const ROUND_BITS: i64 = 128;

impl<A: AppRationals> Real<A> {
    /// `x - m floor(x / m)`, which has the sign of `m`. Undefined if `m` is zero.
    ///
    /// Where `x` is a short formula of sums, products and powers of integers, the powers are taken
    /// modulo `m`, so they may be far too large to form.
    ///
    /// ```
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// assert_eq!(Real::ratio(-15, 2).modulo(2).to_string(), "0.5");
    /// let googolplex = Real::from(10).pow(Real::from(10).pow(100));
    /// assert_eq!((googolplex + 1).modulo(7).to_string(), "5");
    /// ```
    #[must_use]
    #[doc(alias = "mod", alias = "rem")]
    pub fn modulo(&self, modulus: impl Into<Self>) -> Self {
        let modulus = modulus.into();
        let mut parts = Parts {
            modulus: &modulus,
            terms: Vec::new(),
            exponents: Vec::new(),
            left: MOST_OPERATIONS,
        };
        let x = match parts.reduce(self) {
            None => self.clone(),
            Some(reduced) => {
                let test = AreIntegers { exponents: parts.exponents.len() };
                let operands = parts.exponents.into_iter().chain([modulus.clone()]);
                let are_integers = Self::from_operator(test, operands.chain(parts.terms));
                Condition::greater(are_integers, 0).select(reduced, self)
            }
        };
        &x - &modulus * (&x / &modulus).floor()
    }

    /// `x^exponent` modulo `modulus`, with the sign of the modulus. Undefined unless all three are
    /// integers and the modulus is not zero. A negative exponent takes the inverse of `x`, and is
    /// undefined if there is none.
    ///
    /// ```
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// assert_eq!(Real::from(2).pow_mod(10, 1000).to_string(), "24");
    /// assert_eq!(Real::from(3).pow_mod(-1, 7).to_string(), "5");
    /// ```
    #[must_use]
    #[doc(alias = "modpow")]
    pub fn pow_mod(&self, exponent: impl Into<Self>, modulus: impl Into<Self>) -> Self {
        Self::from_operator(Power, [self.clone(), exponent.into(), modulus.into()])
    }
}

/// What must be integers for a formula to be reduced.
struct Parts<'m, A: AppRationals> {
    modulus: &'m Real<A>,
    terms: Vec<Real<A>>,
    /// These must not be negative either.
    exponents: Vec<Real<A>>,
    /// The operations still to be searched, which also bounds the recursion.
    left: u32,
}

impl<A: AppRationals> Parts<'_, A> {
    /// `x` with its large powers taken modulo the modulus, if it has any. Sums, products and
    /// powers of congruent integers are congruent.
    fn reduce(&mut self, x: &Real<A>) -> Option<Real<A>> {
        self.left = self.left.checked_sub(1)?;
        let operands = x.operands();
        match x.op() {
            Op::Unary(Unary::Neg) => self.reduce(&operands[0]).map(|x| -x),
            Op::Binary(Binary::Add | Binary::Sub | Binary::Mul) => {
                let [a, b] = [0, 1].map(|index| self.reduce(&operands[index]));
                (a.is_some() || b.is_some()).then(|| {
                    let reduced = [self.or_term(a, &operands[0]), self.or_term(b, &operands[1])];
                    Real::node(x.op().clone(), reduced)
                })
            }
            Op::Binary(Binary::Pow) => {
                let (base, exponent) = (self.reduce(&operands[0]), &operands[1]);
                let is_small =
                    matches!(exponent.op(), Op::Integer(n) if n.unsigned_abs() <= SMALL_EXPONENT);
                (base.is_some() || !is_small).then(|| {
                    self.exponents.push(exponent.clone());
                    self.or_term(base, &operands[0]).pow_mod(exponent, self.modulus)
                })
            }
            _ => None,
        }
    }

    fn or_term(&mut self, reduced: Option<Real<A>>, whole: &Real<A>) -> Real<A> {
        reduced.unwrap_or_else(|| {
            self.terms.push(whole.clone());
            whole.clone()
        })
    }
}

/// 1 if the exponents, the modulus and the terms are seen to be fit for reduction, and else 0.
/// Either way leads to the same remainder.
struct AreIntegers {
    exponents: usize,
}

struct Power;

impl<A: AppRationals> Operator<A> for AreIntegers {
    fn name(&self) -> &'static str {
        "mod"
    }

    fn enclose(&self, pass: &mut Pass<'_>, operands: &Operands<A>) -> Result<Ball<A>, Fault> {
        let exponents = &operands[..self.exponents];
        let may_fit = |index: usize| {
            let x = &operands[index];
            let is_fractional = operands.number(index).is_ok_and(|x| x.is_fractional());
            !is_fractional && pass.check_size(x.abs_upper().exponent()).is_ok()
        };
        if !(0..operands.len()).all(may_fit)
            || exponents.iter().any(|n| n.sign().is_some_and(|sign| sign.is_lt()))
            || operands[self.exponents].sign().is_some_and(|sign| sign.is_eq())
        {
            return Ok(Ball::from(0));
        }
        let Some(unclear) = operands.iter().find(|x| !is_integer(x)) else {
            return Ok(Ball::from(1));
        };
        // A long integer is a ball until the precision reaches its size, and is worth waiting for
        // if the powers are large.
        let is_large = |n: &Ball<A>| n.abs_upper() > Magnitude::from(SMALL_EXPONENT);
        if unclear.radius() > Magnitude::power_of_two(-3) && exponents.iter().any(is_large) {
            return Err(Fault::argument_imprecise("mod", unclear.radius() << 3));
        }
        Ok(Ball::from(0))
    }

    fn when_varying(&self) -> Option<i64> {
        Some(0)
    }
}

impl<A: AppRationals> Operator<A> for Power {
    fn name(&self) -> &'static str {
        NAME
    }

    fn enclose(&self, pass: &mut Pass<'_>, operands: &Operands<A>) -> Result<Ball<A>, Fault> {
        let ([base, exponent, modulus], cx) = (integers(pass, NAME, operands)?, pass.cx);
        if modulus.is_zero() {
            return Err(Error::division_by_zero().into());
        }
        let cost = (modulus.bit_len() / ROUND_BITS + 1).saturating_mul(exponent.bit_len());
        if cost as u64 > pass.max_iterations() {
            let message = format!("too large: {NAME} takes too many products");
            return Err(Error::new(ErrorKind::TooLarge, message)
                .with_limit(Limit::MaxIterations)
                .into());
        }
        let reduced = |x: &A::Int| div_rem_floor(cx, x, &modulus).map(|(_, rest)| rest);
        let mut base = reduced(&base)?;
        if exponent.sign().is_lt() {
            let needs = "a base with no factor in common with the modulus, for a negative exponent";
            base = inverse(cx, &base, &modulus)?.ok_or_else(|| Error::domain(NAME, needs))?;
        }
        let (mut power, mut word) = (reduced(&A::Int::one())?, 0);
        for bit in (0..exponent.bit_len()).rev() {
            if bit % 64 == 63 || bit + 1 == exponent.bit_len() {
                cx.check()?;
                word = exponent.word_at(bit - bit % 64);
            }
            power = reduced(&product(cx, &power, &power)?)?;
            if word >> (bit % 64) & 1 == 1 {
                power = reduced(&product(cx, &power, &base)?)?;
            }
        }
        Ok(Ball::integer(power))
    }
}
