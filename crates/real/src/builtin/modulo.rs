//! Remainders, with powers that are never formed.

use metric::Magnitude;
use ops::AppRationals;

use super::pow::Pow;
use crate::function::{About, Function, FunctionRef};
use crate::graph::Op;
use crate::pass::{Arithmetic, Number, Pass};
use crate::{Condition, Fault, Real};

/// A power with an exponent up to this is simply formed.
const SMALL_EXPONENT: u64 = 64;
/// How many operations are searched for powers.
const MOST_OPERATIONS: u32 = 64;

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
        FunctionRef::of(Modulo).apply([self.clone(), modulus.into()])
    }
}

pub(super) struct Modulo;

impl<A: AppRationals> Function<A> for Modulo {
    fn about(&self) -> &About {
        const HELP: &str = "x - y*floor(x/y), which has the sign of y. It is also written x mod y.";
        &const { About::new("mod(x, y)").help(HELP, "mod(2^100, 7)").shorthand() }
    }

    fn definition(&self, x: &[Real<A>]) -> Option<Real<A>> {
        let (x, modulus) = (&x[0], &x[1]);
        let mut parts =
            Parts { modulus, terms: Vec::new(), exponents: Vec::new(), left: MOST_OPERATIONS };
        let x = match parts.reduce(x) {
            None => x.clone(),
            Some(reduced) => {
                let test = FunctionRef::new(AreIntegers { exponents: parts.exponents.len() });
                let operands = parts.exponents.into_iter().chain([modulus.clone()]);
                let are_integers = Real::node(Op::Apply(test), operands.chain(parts.terms));
                Condition::greater(are_integers, 0).select(reduced, x)
            }
        };
        Some(&x - modulus * (&x / modulus).floor())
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
            Op::Neg => self.reduce(&operands[0]).map(|x| -x),
            Op::Arithmetic(Arithmetic::Add | Arithmetic::Sub | Arithmetic::Mul) => {
                let [a, b] = [0, 1].map(|index| self.reduce(&operands[index]));
                (a.is_some() || b.is_some()).then(|| {
                    let reduced = [self.or_term(a, &operands[0]), self.or_term(b, &operands[1])];
                    Real::node(x.op().clone(), reduced)
                })
            }
            Op::Apply(function) if function.is::<Pow>() => {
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

impl<A: AppRationals> Function<A> for AreIntegers {
    fn about(&self) -> &About {
        &const { About::new("mod").costing(About::LINEAR) }
    }

    fn evaluate(&self, pass: &mut Pass, x: &[&Number<A>]) -> Result<Option<Number<A>>, Fault> {
        let (exponents, modulus) = (&x[..self.exponents], x[self.exponents]);
        let size = |x: &Number<A>| pass.extent(x).map_or(Magnitude::INFINITY, |x| x.most());
        let may_fit = |x: &&Number<A>| !x.is_fractional() && size(x).exponent() <= pass.max_bits();
        let may_fit = x.iter().all(|x| x.is_integer() && x.exact().is_some() || may_fit(x))
            && !exponents.iter().any(|n| n.sign().is_some_and(|sign| sign.is_lt()))
            && !modulus.sign().is_some_and(|sign| sign.is_eq());
        let unclear = x.iter().find(|x| !x.is_integer());
        // A long integer is a ball until the precision reaches its size, and is worth waiting for
        // if the powers are large.
        if let Some(unclear) =
            unclear.filter(|x| may_fit && x.radius() > Magnitude::power_of_two(-3))
            && exponents.iter().any(|n| size(n) > Magnitude::from(SMALL_EXPONENT))
        {
            return Err(Fault::argument_imprecise("mod", unclear.radius() << 3));
        }
        Ok(Some(Number::integer(i64::from(may_fit && unclear.is_none()))))
    }

    fn written_out(
        &self,
        _: &Pass,
        _: &[Real<A>],
        _: &[Option<&Number<A>>],
    ) -> Result<Option<Real<A>>, Fault> {
        Ok(Some(Real::from(0)))
    }
}
