//! What is left of an expansion once its terms have cancelled, and three ways in which that may
//! still be zero.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use metric::{Ball, Magnitude};
use ops::{AppRationals, BigInteger};

use super::Search;
use super::expansion::{Axis, Base, Expansion, Product, exponent_of, negated};
use super::value::{MOST_BITS, abs_lower, abs_upper};
use crate::Ratio;
use crate::function::Binary;
use crate::proof::atom::{Atom, Key};
use crate::proof::form::{Exponent, Form};
use crate::proof::separation::Bound;

/// The highest power to which both sides are raised, to remove a root.
const MAX_ROOT: i64 = 8;
/// The most terms whose exponents are compared with one another.
const MAX_COMPARED: usize = 32;

impl<A: AppRationals> Search<'_, '_, '_, A> {
    /// Gathers the terms that differ only in algebraic factors, and proves each such sum zero.
    /// So `exp(i pi/3)` meets `sqrt(3)`.
    pub(super) fn coefficients_vanish(&mut self, x: &Expansion<A::Int>) -> Option<()> {
        let mut sums: BTreeMap<Product<A::Int>, Expansion<A::Int>> = BTreeMap::new();
        for (product, coefficient) in x {
            let (algebraic, rest) = product.iter().cloned().partition(|f| is_algebraic(&f.0));
            sums.entry(rest).or_default().insert(algebraic, coefficient.clone());
        }
        // A single term is a product of factors other than zero, as far as anything here knows.
        if sums.values().any(|sum| sum.len() == 1) {
            return None;
        }
        let mut is_in_sight = false;
        for sum in sums.values() {
            // A root of unity that is common to the terms would only raise the degree.
            let common = sum.keys().next()?.iter().filter(|factor| factor.0.is_half_turn());
            let back = common.map(|(base, q)| (base.clone(), -q.clone()));
            let back = self.term(Ratio::integer(1_i64), back)?;
            let sum = self.product(sum, &back)?;
            let least = bound_of(&sum)?.least_nonzero();
            if least.exponent() < -MOST_BITS {
                return None;
            }
            let value = self.complex_value(&sum).filter(|value| abs_lower(value).is_zero())?;
            is_in_sight |= abs_upper(&value) >= least;
        }
        self.prover.pass.proof_in_sight |= is_in_sight;
        (!is_in_sight).then_some(())
    }

    /// Proves `a + b = 0` from `a^n = (-b)^n`, where the terms of `b` hold an `n`-th root that
    /// those of `a` do not. This is what the half-angle formulas need.
    ///
    /// Then `-b = w a` with `w^n = 1`. Unless `w = 1`, `|1 - w| >= 2 sin(pi/n) >= 4/n`, and so
    /// `n |a + b| >= 4 |a|`, which balls rule out.
    pub(super) fn roots_cancel(&mut self, x: &Expansion<A::Int>) -> Option<()> {
        let roots = x.keys().flatten().filter(|factor| !factor.1.is_integer());
        // The definition of a base may bring in the roots that come after it in this order.
        let roots: BTreeMap<_, _> =
            roots.map(|(base, _)| ((base.axis, Reverse(base.atom.id())), base)).collect();
        let (root, exponents) = roots.into_values().find_map(|root| {
            self.spend(x.len() as i64)?;
            let exponents: BTreeSet<_> = x.keys().map(|term| exponent_of(term, root)).collect();
            (exponents.len() == 2 && self.is_removable(root)).then_some((root, exponents))
        })?;
        let (low, high) = (exponents.first()?, exponents.last()?);
        let n = self.budget.add(high, &-low.clone())?.denominator().to_i64();
        let n = n.filter(|&n| n <= MAX_ROOT)?;
        let (a, b): (Expansion<_>, Expansion<_>) =
            x.clone().into_iter().partition(|term| exponent_of(&term.0, root) == *low);
        let (whole, part) = (self.complex_value(x)?, self.complex_value(&a)?);
        let is_small = abs_upper(&whole) * Magnitude::from(n as u64) < abs_lower(&part);
        if !is_small || !abs_lower(&whole).is_zero() {
            return None;
        }
        let (left, right) = (self.power(&a, n)?, self.power(&negated(b), n)?);
        let gap = self.sum(left, negated(right))?;
        self.is_zero(gap)
    }

    /// Whether a root of this base is worth removing. That of a polynomial in `pi`, logarithms and
    /// other such roots is left alone, unless it stands for a function of an inverse.
    fn is_removable(&mut self, base: &Base<A::Int>) -> bool {
        let is_wanted =
            self.radicands.contains(&base.atom) || self.find_function(&base.atom).is_some();
        is_wanted && base.atom.as_integer().is_none() && self.definition(base).is_some()
    }

    /// `Some` if the atom is built from a function other than the logarithm.
    fn find_function(&mut self, atom: &Atom<A::Int>) -> Option<()> {
        self.spend(1)?;
        match &*self.prover.atoms.key(atom)? {
            Key::Exp(_) | Key::SinPi(_) | Key::Unary(..) => Some(()),
            Key::Binary(op, ..) => (*op == Binary::Atan2).then_some(()),
            Key::Positive(form) => {
                let mut powers = form.0.iter().flat_map(|term| &term.0.0);
                self.nested(|search| powers.find_map(|(atom, _)| search.find_function(atom)))
            }
            Key::Pi | Key::Integer(_) | Key::Ln(_) | Key::Call(..) => None,
        }
    }

    /// Where the exponents of two terms are themselves equal by an identity, gives both the same
    /// one and tries again. So `exp(sin(2))` meets `exp(2 sin(1) cos(1))`.
    pub(super) fn exponents_agree(&mut self, x: &Expansion<A::Int>) -> Option<()> {
        if x.len() > MAX_COMPARED {
            return None;
        }
        let (mut merged, mut seen) = (Expansion::new(), [Vec::new(), Vec::new()]);
        for (product, coefficient) in x {
            let mut factors = product.clone();
            for (axis, seen) in [Axis::Real, Axis::Imaginary].into_iter().zip(&mut seen) {
                let exponent = self.take_exponent(&mut factors, axis)?;
                let exponent = self.first_equal(exponent, seen)?;
                factors.extend(self.exponential(&exponent, axis));
            }
            self.add_term(&mut merged, coefficient.clone(), factors)?;
        }
        if merged == *x { None } else { self.is_zero(merged) }
    }

    /// Takes the exponentials along one axis out of `factors`, and sums their exponents.
    fn take_exponent(&mut self, factors: &mut Product<A::Int>, axis: Axis) -> Option<Form<A::Int>> {
        let mut sum = Form::integer(0);
        for (base, q) in std::mem::take(factors) {
            match self.prover.atoms.key(&base.atom).as_deref() {
                Some(Key::Exp(monomial)) if base.axis == axis && !base.is_half_turn() => {
                    sum = self.prover.sum(&sum, &Form::term(monomial.clone(), q))?;
                }
                _ => factors.push((base, q)),
            }
        }
        Some(sum)
    }

    /// The first form among those `seen` that is proven equal to `x`, or else `x`, which joins them.
    fn first_equal(
        &mut self,
        x: Form<A::Int>,
        seen: &mut Vec<(Form<A::Int>, Ball<A>)>,
    ) -> Option<Form<A::Int>> {
        let value = self.value(&x)?;
        for (earlier, _) in seen.iter().filter(|earlier| earlier.1.overlaps(&value)) {
            let gap = self.prover.sum(&x, &earlier.negated())?;
            if self.form_is_zero(&gap).is_some() {
                return Some(earlier.clone());
            }
        }
        seen.push((x.clone(), value));
        Some(x)
    }
}

/// Whether all rational powers of a base are known to be algebraic.
fn is_algebraic<Z: BigInteger>(base: &Base<Z>) -> bool {
    base.is_half_turn() || (base.axis == Axis::Real && base.atom.bound().is_some())
}

/// The separation bound of an expansion in algebraic bases.
fn bound_of<Z: BigInteger>(x: &Expansion<Z>) -> Option<Bound> {
    x.iter().try_fold(
        Bound::of_ratio(&Ratio::<Z>::integer(0_i64)),
        |sum, (product, coefficient)| {
            let term =
                product.iter().try_fold(Bound::of_ratio(coefficient), |term, (base, q)| {
                    let q = Exponent::of_ratio(q)?;
                    term.product(&match base.axis {
                        Axis::Real => base.atom.bound()?.power(base.atom.id(), q)?,
                        Axis::Imaginary => Bound::of_root_of_unity(q.denominator.unsigned_abs()),
                    })
                })?;
            sum.sum(&term)
        },
    )
}
