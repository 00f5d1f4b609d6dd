//! Proofs of equality, for the passes that follow one which met a possible hidden zero.
//!
//! Such a pass gives every value a symbolic [`Form`] beside its ball. The ball always comes first,
//! so no identity hides an undefined part that a ball can show. A value becomes an exact rational
//! when its form is one, when it is algebraic and its ball is too close to a rational for the two
//! to differ, or when its ball reaches a rational and an [`identity`] shows that it is that one.

// A new symbol must be given its place in every rule, and not fall into another's.
#![warn(clippy::wildcard_enum_match_arm)]

mod algebra;
mod atom;
mod call;
mod circular;
mod deferred;
mod domain;
mod form;
mod identity;
mod logarithm;
mod operation;
mod rules;
mod separation;
#[cfg(test)]
mod tests;

use std::cmp::Ordering;
use std::ops::Deref;
use std::rc::Rc;

use metric::Ball;
use ops::AppRationals;

use crate::function::FunctionRef;
use crate::graph::{Halt, Program};
use crate::pass::{Number, Pass};
use crate::{Ratio, Real};
use atom::Atoms;
use deferred::{Deferring, Timing, Value};
use form::Form;
use separation::Bound;

/// A value as a number and as a form.
#[derive(Clone)]
pub(crate) struct Fact<A: AppRationals> {
    pub number: Number<A>,
    form: Rc<Form<A::Int>>,
    /// The function whose result it is, and so in whose range it lies.
    made_by: Option<FunctionRef<A>>,
}

/// The fact about a whole graph, with the atoms that its form is written in.
pub(crate) struct Conclusion<A: AppRationals> {
    fact: Fact<A>,
    atoms: Atoms<A::Int>,
}

/// The meaning of a graph in facts.
pub(crate) struct Prover<'p, 'a, A: AppRationals> {
    pass: &'p mut Pass<'a>,
    atoms: Atoms<A::Int>,
    /// What has been spent on searches for an identity that found none.
    wasted_fuel: i64,
    /// How many definitions are being unfolded.
    unfolding: u32,
}

impl<A: AppRationals> Fact<A> {
    fn exact(value: Ratio<A::Int>) -> Self {
        Self::new(Number::Exact(value.clone()), Form::constant(value))
    }

    fn new(number: Number<A>, form: Form<A::Int>) -> Self {
        Self { number, form: Rc::new(form), made_by: None }
    }
}

impl<A: AppRationals> Conclusion<A> {
    /// Whether the value is proven to be `point`.
    pub fn equals(&self, pass: &mut Pass, point: &Ratio<A::Int>) -> bool {
        Prover { atoms: self.atoms.clone(), ..Prover::new(pass) }.equals(&self.fact, point)
    }
}

impl<A: AppRationals> Deref for Conclusion<A> {
    type Target = Fact<A>;

    fn deref(&self) -> &Fact<A> {
        &self.fact
    }
}

impl<'p, 'a, A: AppRationals> Prover<'p, 'a, A> {
    pub fn new(pass: &'p mut Pass<'a>) -> Self {
        Self { pass, atoms: Atoms::new(), wasted_fuel: 0, unfolding: 0 }
    }

    /// Evaluates the whole graph, except where a value is already known exactly.
    pub fn run(&mut self, root: &Real<A>) -> Result<Conclusion<A>, Halt> {
        let (mut fact, was_hasty) = self.run_with(root, Timing::WhileFew);
        let is_open = match &fact {
            Ok(fact) => fact.number.exact().is_none(),
            Err(halt) => halt.fault.is_doubt(),
        };
        if is_open && was_hasty {
            self.atoms = Atoms::new();
            fact = self.run_with(root, Timing::AtOnce).0;
        }
        Ok(Conclusion { fact: fact?, atoms: self.atoms.clone() })
    }

    /// One run, and whether it [was hasty](Deferring::was_hasty).
    fn run_with(&mut self, root: &Real<A>, timing: Timing) -> (Result<Fact<A>, Halt>, bool) {
        let mut known = Vec::new();
        let compiled = Program::compile(std::slice::from_ref(root), |node| {
            let value = node.best().as_ref()?.number.exact()?.clone();
            known.push(Ok(Value::new(Fact::exact(value))));
            Some(known.len() - 1)
        });
        let inputs: Vec<_> = known.iter().collect();
        let mut keeper = compiled.keeper(self.pass.memory());
        let mut semantics = Deferring::new(self, timing);
        let values = compiled
            .program
            .run(&mut semantics, &inputs, |at, all| keeper(at, &mut all.iter().map(Value::number)));
        let fact = values.and_then(|values| match semantics.fact(&values[0]) {
            Ok(fact) => Ok(fact.into_owned()),
            Err(fault) => Err(Halt { fault, done: 0, left: 0.0 }),
        });
        (fact, semantics.was_hasty())
    }

    /// Whether a value is proven to be `point`.
    fn equals(&mut self, fact: &Fact<A>, point: &Ratio<A::Int>) -> bool {
        let ball = match &fact.number {
            Number::Exact(value) => return value == point,
            Number::Ball(ball) => ball,
        };
        let bound = Bound::of_form(&fact.form);
        if bound.is_none() && !self.may_search() {
            return false;
        }
        let Ok(near) = point.to_ball(self.pass.cx, self.pass.prec + 32) else { return false };
        if !ball.overlaps(&near) {
            return false;
        }
        self.pass.proof_in_sight |= bound.is_some();
        let distance = ball.sub(&near, 32).abs_upper();
        let bound = bound.and_then(|bound| bound.sum(&Bound::of_ratio(point)));
        bound.is_some_and(|bound| distance < bound.least_nonzero())
            || self.is_identically(&fact.form, point)
    }

    /// The sign of a value whose terms are all known to have the same one.
    pub fn sign(&self, fact: &Fact<A>) -> Option<Ordering> {
        let mut signs = fact.form.0.iter().map(|(monomial, coefficient)| {
            monomial.0.iter().try_fold(coefficient.sign(), |sign, (atom, exponent)| {
                let flips = self.atoms.sign(atom)?.is_lt() && exponent.numerator % 2 != 0;
                Some(if flips { sign.reverse() } else { sign })
            })
        });
        let first = signs.next()??;
        signs.all(|sign| sign == Some(first)).then_some(first)
    }

    /// Joins a number to its form, and makes it exact if it can be shown to be a rational.
    fn fact(
        &mut self,
        number: Number<A>,
        form: impl FnOnce(&mut Self, &Number<A>) -> Form<A::Int>,
    ) -> Fact<A> {
        let ball: &Ball<A> = match &number {
            Number::Exact(value) => return Fact::exact(value.clone()),
            Number::Ball(ball) => ball,
        };
        let form = form(self, &number);
        if let Some(value) = form.as_constant() {
            return Fact::exact(value);
        }
        if let Some(sign) = ball.sign() {
            self.atoms.note_sign(&form, sign);
        }
        self.note_angle(&form, &number);
        // Every jump and every edge of a domain is at an integer or half an integer.
        let short = ball.radius().exponent() < -2 && ball.abs_upper().exponent() < self.pass.prec;
        let halves = short.then(|| ball.mid().round_scaled(-1));
        let halves = halves.filter(|halves| ball.contains(&A::from_scaled(halves.clone(), -1)));
        let fact = Fact::new(number, form);
        match halves.map(|halves| Ratio::dyadic(&halves, -1)) {
            Some(point) if self.equals(&fact, &point) => Fact::exact(point),
            _ => fact,
        }
    }

    /// A value of which only its number is known. No rule builds on a domain that was assumed.
    fn opaque(&mut self, number: Number<A>) -> Fact<A> {
        self.fact(number, |prover, _| prover.atoms.unknown())
    }
}
