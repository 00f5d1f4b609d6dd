//! What each base is, in terms of exponentials and of simpler atoms.

use std::cmp::Ordering::{self, Greater, Less};

use ops::AppRationals;

use super::Search;
use super::expansion::{Axis, Base, Expansion, Product, constant};
use crate::Ratio;
use crate::function::Binary::{self, *};
use crate::function::Unary::{self, *};
use crate::proof::atom::{Atom, Key};
use crate::proof::form::{Exponent, Form};
use crate::proof::separation::Bound;

impl<A: AppRationals> Search<'_, '_, '_, A> {
    /// The value of a base that is a sum, too long for a form.
    pub(super) fn long_sum(&mut self, base: &Base<A::Int>) -> Option<Expansion<A::Int>> {
        let key = self.prover.atoms.key(&base.atom).filter(|_| base.axis == Axis::Real)?;
        let Key::Binary(op @ (Add | Sub), x, y) = &*key else { return None };
        let y = y.signed(if *op == Sub { Less } else { Greater });
        let (x, y) = (self.of_form(x)?, self.of_form(&y)?);
        self.sum(x, y)
    }

    /// The value of a base in other terms, if it has any.
    pub(super) fn definition(&mut self, base: &Base<A::Int>) -> Option<Expansion<A::Int>> {
        let key = self.prover.atoms.key(&base.atom)?;
        if let Key::Exp(monomial) = &*key {
            let inverse = self.prover.atoms.key(monomial.as_atom()?)?;
            return match base.axis {
                Axis::Real => self.growth(&inverse).and_then(|growth| self.of_form(&growth)),
                Axis::Imaginary => self.direction(&inverse),
            };
        } else if base.axis == Axis::Imaginary {
            return None;
        } else if let Some(form) = self.prover.atoms.relation(&base.atom).cloned() {
            return self.of_form(&form);
        }
        match &*key {
            Key::Positive(form) => self.of_form(form),
            Key::SinPi(q) => {
                let angle = self.prover.pi_times(q.to_ratio());
                self.wave(&angle, Axis::Imaginary, Less)
            }
            Key::Unary(Asinh | Acosh | Atanh, _) => {
                let growth = self.growth(&key)?;
                self.prover.ln(&growth).and_then(|log| self.of_form(&log))
            }
            Key::Unary(op, x) => self.function(*op, x),
            Key::Binary(Add | Sub, ..) => self.long_sum(base),
            Key::Binary(op, x, y) => self.long_product(*op, x, y),
            Key::Pi | Key::Integer(_) | Key::Exp(_) | Key::Ln(_) | Key::Call(..) => None,
        }
    }

    /// The sine, and the functions that stay atoms when their arguments are too long for a form.
    fn function(&mut self, op: Unary, x: &Form<A::Int>) -> Option<Expansion<A::Int>> {
        let mut quotient = |above: Unary, below: Unary| {
            let mut base = |op| Base::real(self.prover.atoms.get(Key::Unary(op, x.clone()), None));
            let factors = [(base(above), 1_i64), (base(below), -1)];
            self.term(Ratio::integer(1_i64), factors.map(|(base, n)| (base, Ratio::integer(n))))
        };
        match op {
            Tan => quotient(Sin, Cos),
            Tanh => quotient(Sinh, Cosh),
            Sin => self.wave(x, Axis::Imaginary, Less),
            Cos => self.wave(x, Axis::Imaginary, Greater),
            Sinh => self.wave(x, Axis::Real, Less),
            Cosh => self.wave(x, Axis::Real, Greater),
            Exp | Expm1 => {
                let mut sum = constant(Ratio::integer(-i64::from(op == Expm1)));
                let power = self.exponential(x, Axis::Real);
                self.add_term(&mut sum, Ratio::integer(1_i64), power).map(|()| sum)
            }
            Neg | Abs | Sqrt | Cbrt | Ln | Log1p | Log2 | Log10 | Asin | Acos | Atan | Asinh
            | Acosh | Atanh | Floor | Ceil | Round | Trunc | Frac | Sign | Factorial => None,
        }
    }

    /// A product, quotient or integer power that is too long for a form.
    fn long_product(
        &mut self,
        op: Binary,
        x: &Form<A::Int>,
        y: &Form<A::Int>,
    ) -> Option<Expansion<A::Int>> {
        let factors: Vec<(_, i64)> = match op {
            Mul => vec![(x, 1), (y, 1)],
            Div => vec![(x, 1), (y, -1)],
            Pow => vec![(x, y.as_constant()?.to_i64()?)],
            Add | Sub | Root | Log | Atan2 | Hypot | Min | Max => return None,
        };
        let factors = factors.into_iter().map(|(x, n)| (self.named(x), Ratio::integer(n)));
        let factors: Vec<_> = factors.map(|(atom, n)| (Base::real(atom), n)).collect();
        self.term(Ratio::integer(1_i64), factors)
    }

    /// An atom whose value is that of `x`.
    fn named(&mut self, x: &Form<A::Int>) -> Atom<A::Int> {
        let key = Key::Binary(Add, x.clone(), Form::integer(0));
        self.prover.atoms.get(key, Bound::of_form(x))
    }

    /// `exp(x)` or `exp(i x)`.
    pub(super) fn exponential(&mut self, x: &Form<A::Int>, axis: Axis) -> Product<A::Int> {
        let factors = x.0.iter().map(|(monomial, coefficient)| {
            (Base { axis, atom: self.prover.exp_of_monomial(monomial) }, coefficient.clone())
        });
        factors.collect()
    }

    /// `exp(i pi q)`, so that `q = 1/2` gives `i`.
    fn turn(&mut self, q: Ratio<A::Int>) -> Product<A::Int> {
        let angle = self.prover.pi_times(q);
        self.exponential(&angle, Axis::Imaginary)
    }

    /// `cosh(x)` and `sinh(x)` are `(e^x ± e^-x) / 2`. `cos(x)` is `(e^ix + e^-ix) / 2`, and
    /// `sin(x)` is `(e^ix - e^-ix) / 2i`.
    fn wave(&mut self, x: &Form<A::Int>, axis: Axis, sign: Ordering) -> Option<Expansion<A::Int>> {
        let is_sine = axis == Axis::Imaginary && sign == Less;
        let over_i = if is_sine { self.turn(Ratio::reduced(-1_i64, 2_i64)) } else { Vec::new() };
        let mut sum = Expansion::new();
        for (x, sign) in [(x, Greater), (&x.negated(), sign)] {
            let factors = self.exponential(x, axis).into_iter().chain(over_i.clone());
            self.add_term(&mut sum, Ratio::reduced(sign as i64, 2_i64), factors)?;
        }
        Some(sum)
    }

    /// `exp(f)`, for an inverse hyperbolic function `f`.
    fn growth(&mut self, inverse: &Key<A::Int>) -> Option<Form<A::Int>> {
        let Key::Unary(op, x) = inverse else { return None };
        let (one, half) = (Form::integer(1), Exponent::new(1, 2)?);
        match op {
            // x + sqrt(x² ± 1)
            Asinh | Acosh => {
                let sign = if *op == Asinh { Greater } else { Less };
                let root = self.power_of_squares(x, sign, &one, half)?;
                self.prover.sum(x, &root)
            }
            // (1 + x) / sqrt(1 - x²)
            Atanh => {
                let scale = self.power_of_squares(&one, Less, x, Exponent::new(-1, 2)?)?;
                self.prover.product(&self.prover.sum(&one, x)?, &scale)
            }
            Neg | Abs | Sqrt | Cbrt | Exp | Expm1 | Ln | Log1p | Log2 | Log10 | Sin | Cos | Tan
            | Asin | Acos | Atan | Sinh | Cosh | Tanh | Floor | Ceil | Round | Trunc | Frac
            | Sign | Factorial => None,
        }
    }

    /// `exp(i f) = cos(f) + i sin(f)`, for an inverse circular function `f`. On the range of
    /// `asin` the cosine is not negative, and on that of `acos` the sine is not.
    fn direction(&mut self, inverse: &Key<A::Int>) -> Option<Expansion<A::Int>> {
        let (one, half) = (Form::integer(1), Exponent::new(1, 2)?);
        let mut of_point = |x: &Form<A::Int>, y: &Form<A::Int>| {
            let scale = self.power_of_squares(x, Greater, y, Exponent::new(-1, 2)?)?;
            Some([x.clone(), y.clone(), scale])
        };
        let [cos, sin, scale] = match inverse {
            Key::Unary(op, x) => match op {
                Atan => of_point(&one, x)?,
                Asin => [self.power_of_squares(&one, Less, x, half)?, x.clone(), one],
                Acos => [x.clone(), self.power_of_squares(&one, Less, x, half)?, one],
                Neg | Abs | Sqrt | Cbrt | Exp | Expm1 | Ln | Log1p | Log2 | Log10 | Sin | Cos
                | Tan | Sinh | Cosh | Tanh | Asinh | Acosh | Atanh | Floor | Ceil | Round
                | Trunc | Frac | Sign | Factorial => return None,
            },
            Key::Binary(op, y, x) => match op {
                Atan2 => of_point(x, y)?,
                Add | Sub | Mul | Div | Pow | Root | Log | Hypot | Min | Max => return None,
            },
            Key::Pi
            | Key::Integer(_)
            | Key::Positive(_)
            | Key::Exp(_)
            | Key::SinPi(_)
            | Key::Call(..)
            | Key::Ln(_) => return None,
        };
        let (i, mut point) = (self.turn(half.to_ratio()), self.of_form(&cos)?);
        for (product, coefficient) in self.of_form(&sin)? {
            self.add_term(&mut point, coefficient, product.into_iter().chain(i.clone()))?;
        }
        let scale = self.of_form(&scale)?;
        self.product(&point, &scale)
    }

    /// `(x² ± y²)^exponent`, if a ball shows that its base is positive.
    fn power_of_squares(
        &mut self,
        x: &Form<A::Int>,
        sign: Ordering,
        y: &Form<A::Int>,
        exponent: Exponent,
    ) -> Option<Form<A::Int>> {
        /// The root of a rational is found by factoring it.
        const FACTORING_FUEL: i64 = 128;
        self.spend(FACTORING_FUEL + (x.0.len().pow(2) + y.0.len().pow(2)) as i64)?;
        let (xx, yy) = (self.prover.product(x, x)?, self.prover.product(y, y)?);
        let base = self.prover.sum(&xx, &yy.signed(sign))?;
        self.value(&base)?.sign().filter(|sign| sign.is_gt())?;
        let power = self.prover.power(&base, Some(Greater), exponent)?;
        self.radicands
            .extend(power.0.iter().flat_map(|term| &term.0.0).map(|(atom, _)| atom.clone()));
        Some(power)
    }
}
