//! The form of each operation's result. Its number is already known, so the operands are in the
//! operation's domain. Where no rule applies, the result is an atom named by the operation.

use std::cmp::Ordering;

use ops::AppRationals;

use super::atom::Key;
use super::form::{Exponent, Form};
use super::separation::Bound;
use super::{Fact, Prover};
use crate::Ratio;
use crate::function::{Binary, Unary};
use crate::pass::{Arithmetic, Number};

const POSITIVE: Option<Ordering> = Some(Ordering::Greater);

/// Pairs `(f, g)` with `f(g(x)) = x` wherever `g(x)` is defined.
const UNDOES: [(Unary, Unary); 6] = [
    (Unary::Sin, Unary::Asin),
    (Unary::Cos, Unary::Acos),
    (Unary::Tan, Unary::Atan),
    (Unary::Sinh, Unary::Asinh),
    (Unary::Cosh, Unary::Acosh),
    (Unary::Tanh, Unary::Atanh),
];

impl<A: AppRationals> Prover<'_, '_, A> {
    pub(super) fn unary_form(
        &mut self,
        op: Unary,
        x: &Fact<A>,
        result: &Number<A>,
    ) -> Form<A::Int> {
        self.unary_rule(op, x, result)
            .unwrap_or_else(|| self.atoms.form(Key::Unary(op, Form::clone(&x.form)), None))
    }

    pub(super) fn binary_form(
        &mut self,
        op: Binary,
        x: &Fact<A>,
        y: &Fact<A>,
        result: &Number<A>,
    ) -> Form<A::Int> {
        self.binary_rule(op, x, y, result).unwrap_or_else(|| {
            let key = Key::Binary(op, Form::clone(&x.form), Form::clone(&y.form));
            self.atoms.form(key, bound_of(op, x, y))
        })
    }

    fn unary_rule(&mut self, op: Unary, x: &Fact<A>, result: &Number<A>) -> Option<Form<A::Int>> {
        let (form, sign) = (&*x.form, x.number.sign());
        if let Some(Key::Unary(inner, argument)) = self.atoms.key_of(form).as_deref()
            && UNDOES.contains(&(op, *inner))
        {
            return Some(argument.clone());
        }
        match op {
            Unary::Neg => Some(form.negated()),
            Unary::Abs => Some(form.signed(sign?)),
            Unary::Sqrt => self.power(form, sign, Exponent::new(1, 2)?),
            Unary::Cbrt => self.power(form, sign, Exponent::new(1, 3)?),
            Unary::Exp => self.exp(form),
            Unary::Expm1 => self.exp(form).and_then(|power| self.sum(&power, &Form::integer(-1))),
            Unary::Ln => self.ln(form),
            Unary::Log1p => self.ln(&self.sum(form, &Form::integer(1))?),
            Unary::Log2 => self.log(form, &Form::integer(2), POSITIVE),
            Unary::Log10 => self.log(form, &Form::integer(10), POSITIVE),
            Unary::Sin => self.sin(form),
            Unary::Cos => self.cos(form),
            Unary::Tan => {
                // The cosine's form has one term, so its sign is not needed.
                let (sin, cos) = (self.sin(form)?, self.cos(form)?);
                self.quotient(&sin, &cos, None)
            }
            // On the range of asin the sine is one to one, and on that of acos the cosine is.
            Unary::Asin | Unary::Acos => self.simple_angle(result, |prover, guess| {
                let back =
                    prover.unary(if op == Unary::Asin { Unary::Sin } else { Unary::Cos }, guess)?;
                prover.binary(Binary::Sub, &back, x)
            }),
            Unary::Atan => self.simple_direction(result, x, &Fact::exact(Ratio::integer(1_i64))),
            Unary::Sinh => self.hyperbolic(form, Ordering::Less),
            Unary::Cosh => self.hyperbolic(form, Ordering::Greater),
            Unary::Tanh => {
                let (sinh, cosh) = (
                    self.hyperbolic(form, Ordering::Less)?,
                    self.hyperbolic(form, Ordering::Greater)?,
                );
                self.quotient(&sinh, &cosh, POSITIVE)
            }
            Unary::Frac => {
                let whole = self.unary(Unary::Trunc, x).ok()?;
                self.sum(form, &whole.form.negated())
            }
            // The first three take part in searches for an identity, and the rest are integers.
            Unary::Asinh
            | Unary::Acosh
            | Unary::Atanh
            | Unary::Floor
            | Unary::Ceil
            | Unary::Round
            | Unary::Trunc
            | Unary::Sign
            | Unary::Factorial => None,
        }
    }

    fn binary_rule(
        &mut self,
        op: Binary,
        x: &Fact<A>,
        y: &Fact<A>,
        result: &Number<A>,
    ) -> Option<Form<A::Int>> {
        let sign = x.number.sign();
        match op {
            Binary::Add => self.sum(&x.form, &y.form),
            Binary::Sub => self.sum(&x.form, &y.form.negated()),
            Binary::Mul => self.product(&x.form, &y.form),
            Binary::Div => self.quotient(&x.form, &y.form, y.number.sign()),
            Binary::Pow => match y.number.exact() {
                Some(exponent) => self.power(&x.form, sign, Exponent::of_ratio(exponent)?),
                None if sign == POSITIVE => {
                    let log = self.ln(&x.form)?;
                    self.exp(&self.product(&log, &y.form)?)
                }
                None => None,
            },
            Binary::Root => {
                self.power(&x.form, sign, Exponent::of_ratio(&y.number.exact()?.reciprocal()?)?)
            }
            Binary::Log => {
                let side = self
                    .pass
                    .arithmetic(Arithmetic::Sub, &y.number, &Number::integer(1_i64))
                    .ok()?
                    .sign();
                self.log(&x.form, &y.form, side)
            }
            Binary::Atan2 => self.simple_direction(result, x, y),
            Binary::Hypot => {
                let squares =
                    self.sum(&self.product(&x.form, &x.form)?, &self.product(&y.form, &y.form)?)?;
                self.power(&squares, result.sign(), Exponent::new(1, 2)?)
            }
            Binary::Min | Binary::Max => {
                let order = self.binary(Binary::Sub, x, y).ok()?.number.sign()?;
                Some(Form::clone(if order.is_gt() == (op == Binary::Max) {
                    &x.form
                } else {
                    &y.form
                }))
            }
        }
    }

    /// `ln(x) / ln(base)`, where `side` is how the base compares with 1.
    fn log(
        &mut self,
        x: &Form<A::Int>,
        base: &Form<A::Int>,
        side: Option<Ordering>,
    ) -> Option<Form<A::Int>> {
        let (above, below) = (self.ln(x)?, self.ln(base)?);
        self.quotient(&above, &below, side)
    }

    /// `(exp(x) ± exp(-x)) / 2`.
    fn hyperbolic(&mut self, x: &Form<A::Int>, sign: Ordering) -> Option<Form<A::Int>> {
        let (rising, falling) = (self.exp(x)?, self.exp(&x.negated())?);
        self.scaled(&self.sum(&rising, &falling.signed(sign))?, &Ratio::reduced(1_i64, 2_i64))
    }
}

/// The separation bound of a rational operation whose form is too long to write out.
fn bound_of<A: AppRationals>(op: Binary, x: &Fact<A>, y: &Fact<A>) -> Option<Bound> {
    let (left, right) = (Bound::of_form(&x.form)?, Bound::of_form(&y.form)?);
    match op {
        Binary::Add | Binary::Sub => left.sum(&right),
        Binary::Mul => left.product(&right),
        Binary::Div => left.product(&right.integer_power(-1)),
        Binary::Pow => Some(left.integer_power(y.number.exact()?.to_i64()?)),
        Binary::Root | Binary::Log | Binary::Atan2 | Binary::Hypot | Binary::Min | Binary::Max => {
            None
        }
    }
}
