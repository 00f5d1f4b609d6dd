//! Sums of logarithms, or of inverse circular functions, are tested through their exponentials.

use metric::Magnitude;
use ops::{AppRationals, BigInteger};

use super::Search;
use super::expansion::{Axis, Base, Expansion, Product, constant};
use crate::Ratio;
use crate::function::{Binary, Unary};
use crate::proof::atom::{Atom, Atoms, Key};
use crate::proof::form::{Exponent, Form, Monomial};

/// The axis along which an exponential undoes the function that made `atom`.
pub(super) fn undone_along<Z: BigInteger>(atoms: &Atoms<Z>, atom: &Atom<Z>) -> Option<Axis> {
    use {Binary::*, Unary::*};
    match &*atoms.key(atom)? {
        Key::Ln(_) => Some(Axis::Real),
        Key::Unary(op, _) => match op {
            Asinh | Acosh | Atanh => Some(Axis::Real),
            Asin | Acos | Atan => Some(Axis::Imaginary),
            Neg | Abs | Sqrt | Cbrt | Exp | Expm1 | Ln | Log1p | Log2 | Log10 | Sin | Cos | Tan
            | Sinh | Cosh | Tanh | Floor | Ceil | Round | Trunc | Frac | Sign | Factorial => None,
        },
        Key::Binary(op, ..) => match op {
            Atan2 => Some(Axis::Imaginary),
            Add | Sub | Mul | Div | Pow | Root | Log | Hypot | Min | Max => None,
        },
        Key::Pi
        | Key::Integer(_)
        | Key::Positive(_)
        | Key::Exp(_)
        | Key::SinPi(_)
        | Key::Call(..) => None,
    }
}

impl<A: AppRationals> Search<'_, '_, '_, A> {
    /// Proves that `x` is zero, if it is a common factor times a sum of inverse functions.
    pub(super) fn inverses_cancel(&mut self, x: &Expansion<A::Int>) -> Option<()> {
        [Axis::Imaginary, Axis::Real].into_iter().find_map(|axis| {
            let is_inverse = |(base, q): &(Base<A::Int>, Ratio<A::Int>)| {
                q.to_i64() == Some(1) && undone_along(&self.prover.atoms, &base.atom) == Some(axis)
            };
            let (product, coefficient) = x.iter().find(|term| term.0.iter().any(is_inverse))?;
            let places: Vec<_> =
                (0..product.len()).filter(|&at| is_inverse(&product[at])).collect();
            places.into_iter().find_map(|at| {
                let mut common = product.clone();
                common.remove(at);
                let sum = self.divided(x, coefficient, &common)?;
                self.exponential_is_one(&sum, axis)
            })
        })
    }

    /// `x` over a coefficient and a product, if that is a real form. The product may be zero: only
    /// a ball around the result shows that it is defined.
    fn divided(
        &mut self,
        x: &Expansion<A::Int>,
        coefficient: &Ratio<A::Int>,
        product: &Product<A::Int>,
    ) -> Option<Form<A::Int>> {
        let inverted = product.iter().map(|(base, q)| (base.clone(), -q.clone()));
        let reciprocal = self.term(coefficient.reciprocal()?, inverted)?;
        let terms = self.product(x, &reciprocal)?.into_iter().map(|(product, coefficient)| {
            let powers = product.into_iter().map(|(base, q)| {
                Some((base.atom, Exponent::of_ratio(&q).filter(|_| base.axis == Axis::Real)?))
            });
            Some((Monomial(powers.collect::<Option<_>>()?), coefficient))
        });
        let mut terms: Vec<_> = terms.collect::<Option<_>>()?;
        terms.sort_by(|a, b| a.0.cmp(&b.0));
        Some(Form(terms))
    }

    /// Proves that `x` is zero, by way of a multiple `y` in which each inverse function has an
    /// even coefficient, so that its exponential needs few roots.
    ///
    /// `exp(y) = 1` only at zero, and `exp(i y) = 1` only at the multiples of `2 pi`, of which
    /// `|y| < 1` leaves zero.
    fn exponential_is_one(&mut self, x: &Form<A::Int>, axis: Axis) -> Option<()> {
        let mut scale = Ratio::integer(1_i64);
        for (monomial, coefficient) in &x.0 {
            let along = monomial.as_atom().and_then(|atom| undone_along(&self.prover.atoms, atom));
            if along == Some(axis) {
                let rest = self.budget.mul(&scale, coefficient)?.denominator().clone();
                scale = self.budget.mul(&scale, &Ratio::integer(rest))?;
            }
        }
        let y = self.prover.scaled(x, &self.budget.add(&scale, &scale)?)?;
        let value = self.value(&y)?;
        if value.abs_upper() >= Magnitude::ONE || !value.abs_lower().is_zero() {
            return None;
        }
        let (power, mut gap) = (self.exponential(&y, axis), constant(Ratio::integer(-1_i64)));
        self.add_term(&mut gap, Ratio::integer(1_i64), power)?;
        self.is_zero(gap)
    }
}
