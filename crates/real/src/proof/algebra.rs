//! Sums, products and powers of forms. `None` means that a result would be too long.

use std::cmp::Ordering;

use ops::AppRationals;

use super::Prover;
use super::atom::{Atom, Key};
use super::form::{Exponent, Form, Monomial, Powers};
use crate::Ratio;
use crate::ratio::factor;

/// The most terms in a form, and the most atoms in a monomial.
const MAX_LENGTH: usize = 48;

/// A positive rational, and what it multiplies.
type Scaled<Z, T> = (Ratio<Z>, T);

impl<A: AppRationals> Prover<'_, '_, A> {
    pub(super) fn sum(&self, x: &Form<A::Int>, y: &Form<A::Int>) -> Option<Form<A::Int>> {
        let mut sum = x.clone();
        y.0.iter().try_for_each(|(monomial, coefficient)| {
            self.add_term(&mut sum, monomial, coefficient)
        })?;
        Some(sum)
    }

    fn add_term(
        &self,
        sum: &mut Form<A::Int>,
        monomial: &Monomial<A::Int>,
        coefficient: &Ratio<A::Int>,
    ) -> Option<()> {
        match sum.0.binary_search_by(|term| term.0.cmp(monomial)) {
            Ok(at) => {
                sum.0[at].1 = self.pass.budget().add(&sum.0[at].1, coefficient)?;
                if sum.0[at].1.sign().is_eq() {
                    sum.0.remove(at);
                }
            }
            Err(at) => sum.0.insert(at, (monomial.clone(), coefficient.clone())),
        }
        (sum.0.len() <= MAX_LENGTH).then_some(())
    }

    pub(super) fn scaled(&self, x: &Form<A::Int>, by: &Ratio<A::Int>) -> Option<Form<A::Int>> {
        let terms = x.0.iter().filter(|_| by.sign().is_ne());
        let terms = terms.map(|(monomial, coefficient)| {
            Some((monomial.clone(), self.pass.budget().mul(coefficient, by)?))
        });
        terms.collect::<Option<_>>().map(Form)
    }

    pub(super) fn product(&self, x: &Form<A::Int>, y: &Form<A::Int>) -> Option<Form<A::Int>> {
        // A sum that the other factor holds as an atom joins it as that atom, so that they cancel.
        let (x_whole, y_whole) = (self.as_atom_of(x, y), self.as_atom_of(y, x));
        let (x, y) = (x_whole.as_ref().unwrap_or(x), y_whole.as_ref().unwrap_or(y));
        if x.0.len() * y.0.len() > 4 * MAX_LENGTH {
            return None;
        }
        let mut product = Form(Vec::new());
        for (left, a) in &x.0 {
            for (right, b) in &y.0 {
                let term = self
                    .term(self.pass.budget().mul(a, b)?, left.0.iter().chain(&right.0).cloned())?;
                term.0.iter().try_for_each(|(monomial, coefficient)| {
                    self.add_term(&mut product, monomial, coefficient)
                })?;
            }
        }
        Some(product)
    }

    /// `sum` as a multiple of an atom, if that atom is in every term of `other`.
    fn as_atom_of(&self, sum: &Form<A::Int>, other: &Form<A::Int>) -> Option<Form<A::Int>> {
        if sum.0.len() < 2 || other.0.iter().any(|(monomial, _)| monomial.0.is_empty()) {
            return None;
        }
        [Ordering::Greater, Ordering::Less].into_iter().find_map(|sign| {
            let (content, primitive) = self.primitive(&sum.signed(sign))?;
            let atom = self.atoms.find(&Key::Positive(primitive))?;
            let everywhere = other
                .0
                .iter()
                .all(|(monomial, _)| monomial.0.iter().any(|(factor, _)| factor == atom));
            everywhere.then(|| {
                Form::term(Monomial(vec![(atom.clone(), Exponent::ONE)]), content).signed(sign)
            })
        })
    }

    /// A positive `c`, and `x / c`, whose first coefficient is 1 or -1.
    fn primitive(&self, x: &Form<A::Int>) -> Option<Scaled<A::Int, Form<A::Int>>> {
        let content = x.0.first()?.1.abs();
        let primitive = self.scaled(x, &content.reciprocal()?)?;
        Some((content, primitive))
    }

    /// The form of a coefficient times powers of atoms, given in any order and with repeats.
    pub(super) fn term(
        &self,
        mut coefficient: Ratio<A::Int>,
        factors: impl IntoIterator<Item = (Atom<A::Int>, Exponent)>,
    ) -> Option<Form<A::Int>> {
        let mut powers: Powers<A::Int> = Vec::new();
        for (atom, exponent) in factors {
            match powers.binary_search_by(|power| power.0.cmp(&atom)) {
                Ok(at) => powers[at].1 = powers[at].1.plus(exponent)?,
                Err(at) => powers.insert(at, (atom, exponent)),
            }
        }
        // Whole powers of integers belong in the coefficient.
        for (atom, exponent) in &mut powers {
            if let Some(n) = atom.as_integer() {
                let (budget, (whole, rest)) = (self.pass.budget(), exponent.split());
                coefficient =
                    budget.mul(&coefficient, &budget.pow(&Ratio::integer(n.clone()), whole)?)?;
                *exponent = rest;
            }
        }
        powers.retain(|(_, exponent)| exponent.numerator != 0);
        let monomial = Monomial(powers);
        match monomial.as_atom().and_then(|atom| self.atoms.key(atom)).as_deref() {
            Some(Key::Positive(form)) => self.scaled(form, &coefficient),
            _ => (monomial.0.len() <= MAX_LENGTH).then(|| Form::term(monomial, coefficient)),
        }
    }

    /// A form whose value is positive, as a product of powers of positive atoms.
    pub(super) fn positive_factors(&mut self, x: &Form<A::Int>) -> Option<Powers<A::Int>> {
        let (content, mut factors) = self.positive_term(x)?;
        for (n, direction) in [(content.numerator(), 1), (content.denominator(), -1)] {
            for (base, count) in factor::<A>(self.pass.cx, n).ok()? {
                factors.push((
                    self.atoms.get(Key::Integer(base), None),
                    Exponent::new(direction * count, 1)?,
                ));
            }
        }
        Some(factors)
    }

    /// A form whose value is positive, as a positive rational times powers of positive atoms.
    fn positive_term(&mut self, x: &Form<A::Int>) -> Option<Scaled<A::Int, Powers<A::Int>>> {
        // A positive product is the product of its factors' absolute values.
        if let [(monomial, coefficient)] = x.0.as_slice()
            && let Some(factors) = monomial
                .0
                .iter()
                .map(|(atom, exponent)| Some((self.atoms.absolute(atom)?, *exponent)))
                .collect()
        {
            return Some((coefficient.abs(), factors));
        }
        let (content, primitive) = self.primitive(x)?;
        Some((content, vec![(self.atoms.get(Key::Positive(primitive), None), Exponent::ONE)]))
    }

    /// `x^exponent`, where `x` has this sign if it is known. A fractional power of a negative
    /// value is an odd root. A power that is defined and negative has a base other than zero.
    pub(super) fn power(
        &mut self,
        x: &Form<A::Int>,
        sign: Option<Ordering>,
        exponent: Exponent,
    ) -> Option<Form<A::Int>> {
        let n = exponent.numerator;
        let raised = |factors: &[(Atom<A::Int>, Exponent)]| {
            factors
                .iter()
                .map(|(atom, inner)| Some((atom.clone(), inner.times(exponent)?)))
                .collect::<Option<Vec<_>>>()
        };
        if exponent.denominator == 1 {
            if let [(monomial, coefficient)] = x.0.as_slice() {
                return self.term(self.pass.budget().pow(coefficient, n)?, raised(&monomial.0)?);
            } else if (0..=8).contains(&n)
                && let Some(expanded) =
                    (0..n).try_fold(Form::integer(1), |power, _| self.product(&power, x))
            {
                return Some(expanded);
            } else if n == -1
                && let Some(reciprocal) = self.rationalised_reciprocal(x)
            {
                return Some(reciprocal);
            }
        }
        let sign = sign.filter(|sign| sign.is_ne())?;
        let size = if exponent.denominator == 1 {
            let (content, factors) = self.positive_term(&x.signed(sign))?;
            self.term(self.pass.budget().pow(&content, n)?, raised(&factors)?)?
        } else {
            let factors = self.positive_factors(&x.signed(sign))?;
            self.term(Ratio::integer(1_i64), raised(&factors)?)?
        };
        Some(if n % 2 == 0 { size } else { size.signed(sign) })
    }

    /// `x / y`, where `y` has this sign and is not zero.
    pub(super) fn quotient(
        &mut self,
        x: &Form<A::Int>,
        y: &Form<A::Int>,
        sign: Option<Ordering>,
    ) -> Option<Form<A::Int>> {
        let reciprocal = self.power(y, sign, Exponent::integer(-1))?;
        self.product(x, &reciprocal)
    }

    /// `1 / (a + b) = (a - b) / (a² - b²)`, if that divisor is a rational other than zero. Square
    /// roots then stay out of denominators, where they could not cancel.
    fn rationalised_reciprocal(&self, x: &Form<A::Int>) -> Option<Form<A::Int>> {
        let [a, (b, coefficient)] = x.0.as_slice() else {
            return None;
        };
        let conjugate = Form(vec![a.clone(), (b.clone(), -coefficient.clone())]);
        self.scaled(&conjugate, &self.product(x, &conjugate)?.as_constant()?.reciprocal()?)
    }
}
