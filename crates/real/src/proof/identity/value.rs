//! Balls around forms and expansions. Algebra proves that a value is one of a few, such as `a` or
//! `-a`, and these say which.

use metric::{Ball, Magnitude};
use ops::AppRationals;

use super::Search;
use super::expansion::{Axis, Expansion};
use crate::Ratio;
use crate::function::{Binary, Constant, Symbol, Unary};
use crate::pass::{Number, Pass};
use crate::proof::atom::{Atom, Key};
use crate::proof::form::{Form, Monomial};
use crate::proof::operation::Operation;

/// The highest precision, whatever that of the pass.
pub(super) const MOST_BITS: i64 = 1 << 14;
const GUARD_BITS: i64 = 64;

/// A real and an imaginary part.
type Complex<A> = [Ball<A>; 2];

pub(super) fn abs_upper<A: AppRationals>([re, im]: &Complex<A>) -> Magnitude {
    re.abs_upper() + im.abs_upper()
}

pub(super) fn abs_lower<A: AppRationals>([re, im]: &Complex<A>) -> Magnitude {
    re.abs_lower().max(im.abs_lower())
}

impl<A: AppRationals> Search<'_, '_, '_, A> {
    /// A ball around the value of `form`, which also shows that it is defined.
    pub(super) fn value(&mut self, form: &Form<A::Int>) -> Option<Ball<A>> {
        let mut sum = Ball::from(0);
        for (monomial, coefficient) in &form.0 {
            let term = self.monomial_value(monomial)?.mul(&self.ball(coefficient)?, self.prec());
            sum = sum.add(&term, self.prec());
        }
        sum.is_finite().then_some(sum)
    }

    pub(super) fn complex_value(&mut self, x: &Expansion<A::Int>) -> Option<Complex<A>> {
        let (mut sum, prec) = ([Ball::from(0), Ball::from(0)], self.prec());
        for (product, coefficient) in x {
            let (mut size, mut angle) = (self.ball(coefficient)?, Ball::from(0));
            for (base, q) in product {
                match base.axis {
                    Axis::Real => size = size.mul(&self.power_value(&base.atom, q.clone())?, prec),
                    Axis::Imaginary => {
                        let log = self.prover.ln_of_atom(base.atom.clone());
                        angle = angle.add(&self.value(&log)?.mul(&self.ball(q)?, prec), prec);
                    }
                }
            }
            for (part, op) in sum.iter_mut().zip([Unary::Cos, Unary::Sin]) {
                *part = part.add(&size.mul(&self.apply(op, angle.clone())?, prec), prec);
            }
        }
        sum.iter().all(Ball::is_finite).then_some(sum)
    }

    fn monomial_value(&mut self, monomial: &Monomial<A::Int>) -> Option<Ball<A>> {
        monomial.0.iter().try_fold(Ball::from(1), |product, (atom, q)| {
            Some(product.mul(&self.power_value(atom, q.to_ratio())?, self.prec()))
        })
    }

    fn power_value(&mut self, atom: &Atom<A::Int>, q: Ratio<A::Int>) -> Option<Ball<A>> {
        let base = match self.values.get(&atom.id()) {
            Some(value) => value.clone(),
            None => self.nested(|search| search.atom_value(atom))?,
        };
        self.values.insert(atom.id(), base.clone());
        if q.to_i64() == Some(1) {
            return self.spend(1 + self.prec() / 1024).map(|()| base);
        }
        self.evaluate(Symbol::Binary(Binary::Pow), &[&Number::Ball(base), &Number::Exact(q)])
    }

    fn atom_value(&mut self, atom: &Atom<A::Int>) -> Option<Ball<A>> {
        match &*self.prover.atoms.key(atom)? {
            Key::Pi => self.evaluate(Symbol::Constant(Constant::Pi), &[]),
            Key::Integer(n) => self.ball(&Ratio::integer(n.clone())),
            Key::Positive(form) => self.value(form),
            Key::Exp(monomial) => {
                self.monomial_value(monomial).and_then(|x| self.apply(Unary::Exp, x))
            }
            Key::Ln(atom) => {
                let x = self.power_value(atom, Ratio::integer(1_i64))?;
                self.apply(Unary::Ln, x)
            }
            Key::SinPi(q) => {
                let angle = self.prover.pi_times(q.to_ratio());
                self.value(&angle).and_then(|x| self.apply(Unary::Sin, x))
            }
            Key::Unary(op, x) => self.value(x).and_then(|x| self.apply(*op, x)),
            Key::Binary(op, x, y) => {
                // An operation may need to know that an operand is an integer, or zero.
                let mut number = |x: &Form<A::Int>| match x.as_constant() {
                    Some(exact) => Some(Number::Exact(exact)),
                    None => self.value(x).map(Number::Ball),
                };
                let (x, y) = (number(x)?, number(y)?);
                self.evaluate(Symbol::Binary(*op), &[&x, &y])
            }
            Key::Call(..) => None,
        }
    }

    fn apply(&mut self, op: Unary, x: Ball<A>) -> Option<Ball<A>> {
        // Taking whole turns off a huge angle would need that many bits of pi.
        let is_moderate = x.abs_upper().exponent() <= self.prec();
        if !x.is_finite() || (!is_moderate && matches!(op, Unary::Sin | Unary::Cos | Unary::Tan)) {
            return None;
        }
        self.evaluate(Symbol::Unary(op), &[&Number::Ball(x)])
    }

    fn ball(&mut self, q: &Ratio<A::Int>) -> Option<Ball<A>> {
        self.spend(1 + (self.prec() + q.size()) / 1024)?;
        q.to_ball(self.budget.cx, self.prec()).ok()
    }

    /// One operation, in a pass of its own, which assumes nothing.
    fn evaluate(&mut self, symbol: Symbol, x: &[&Number<A>]) -> Option<Ball<A>> {
        let (cx, prec) = (self.budget.cx, self.prec());
        self.spend(8 + prec / 32)?;
        let mut pass = Pass::new(cx, self.prover.pass.limits, prec, false);
        let number = Operation::named(symbol).on(&mut pass, x).ok()?;
        Some(number.to_ball(cx, prec).ok()?.into_owned())
    }

    fn prec(&self) -> i64 {
        let pass = &self.prover.pass;
        (pass.prec.min(MOST_BITS) + GUARD_BITS).min(pass.max_bits())
    }
}
