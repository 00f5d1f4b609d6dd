//! `exp` and `ln` on forms, which undo each other.

use ops::AppRationals;

use super::Prover;
use super::atom::{Atom, Key};
use super::form::{Exponent, Form, Monomial};
use crate::Ratio;
use crate::function::{Binary, Unary};

impl<A: AppRationals> Prover<'_, '_, A> {
    /// `exp(Σ c m) = Π exp(m)^c`, where `exp(ln(a)) = a`.
    pub(super) fn exp(&mut self, x: &Form<A::Int>) -> Option<Form<A::Int>> {
        let mut factors = Vec::new();
        for (monomial, coefficient) in &x.0 {
            factors.push((self.exp_of_monomial(monomial), Exponent::of_ratio(coefficient)?));
        }
        self.term(Ratio::integer(1_i64), factors)
    }

    pub(super) fn exp_of_monomial(&mut self, monomial: &Monomial<A::Int>) -> Atom<A::Int> {
        match monomial.as_atom().and_then(|atom| self.atoms.key(atom)).as_deref() {
            Some(Key::Ln(argument)) => argument.clone(),
            _ => self.atoms.get(Key::Exp(monomial.clone()), None),
        }
    }

    /// The logarithm of a positive atom.
    pub(super) fn ln_of_atom(&mut self, atom: Atom<A::Int>) -> Form<A::Int> {
        match self.atoms.key(&atom).as_deref() {
            Some(Key::Exp(monomial)) => Form::term(monomial.clone(), Ratio::integer(1_i64)),
            _ => self.atoms.form(Key::Ln(atom), None),
        }
    }

    /// `ln(Π a^c) = Σ c ln(a)` over positive atoms, where `ln(exp(m)) = m`. The value of `x` is
    /// positive.
    pub(super) fn ln(&mut self, x: &Form<A::Int>) -> Option<Form<A::Int>> {
        // Powers that were too long to take apart.
        let key = self.atoms.key_of(x);
        if let Some(Key::Unary(Unary::Exp, argument)) = key.as_deref() {
            return Some(argument.clone());
        } else if let Some(Key::Binary(Binary::Pow, base, exponent)) = key.as_deref()
            && base.as_constant().is_some_and(|base| base.sign().is_gt())
        {
            let log = self.ln(base)?;
            return self.product(&log, exponent);
        }
        let mut sum = Form::integer(0);
        for (atom, exponent) in self.positive_factors(x)? {
            let log = self.ln_of_atom(atom);
            sum = self.sum(&sum, &self.scaled(&log, &exponent.to_ratio())?)?;
        }
        Some(sum)
    }
}
