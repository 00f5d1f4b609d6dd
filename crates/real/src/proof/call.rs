//! The fact about the result of an operation.

use ops::AppRationals;
use smallvec::SmallVec;

use super::atom::Key;
use super::deferred::{Deferring, Timing, Value};
use super::form::{Form, Monomial};
use super::operation::Operation;
use super::{Fact, Prover};
use crate::fault::Outcome;
use crate::function::{Binary, Constant, FunctionRef, Symbol, Unary};
use crate::graph::Closure;
use crate::pass::Number;

/// How many definitions are unfolded inside one another.
const MOST_UNFOLDED: u32 = 8;

impl<A: AppRationals> Prover<'_, '_, A> {
    pub(super) fn constant(&mut self, constant: Constant) -> Outcome<Fact<A>> {
        self.operate(&Operation::named(Symbol::Constant(constant)), &[])
    }

    pub(super) fn unary(&mut self, op: Unary, x: &Fact<A>) -> Outcome<Fact<A>> {
        self.operate(&Operation::named(Symbol::Unary(op)), &[x])
    }

    pub(super) fn binary(&mut self, op: Binary, x: &Fact<A>, y: &Fact<A>) -> Outcome<Fact<A>> {
        self.operate(&Operation::named(Symbol::Binary(op)), &[x, y])
    }

    pub(super) fn operate(&mut self, op: &Operation<A>, x: &[&Fact<A>]) -> Outcome<Fact<A>> {
        let placed = self.placed(op, x)?;
        let numbers = x.iter().enumerate().map(|(index, x)| {
            placed.iter().rfind(|placed| placed.0 == index).map_or(&x.number, |placed| &placed.1)
        });
        let assumptions = self.pass.assumptions();
        let number = op.on(self.pass, &numbers.collect::<SmallVec<[_; 3]>>());
        let fact = match (op.symbol(), number) {
            (_, Ok(number)) if self.pass.assumptions() != assumptions => self.opaque(number),
            (Some(Symbol::Unary(Unary::Tan)), Err(fault)) => {
                return Err(self.fault_of_tan(x[0], fault));
            }
            (Some(symbol), number) => {
                self.fact(number?, |prover, number| prover.form_of(symbol, x, number))
            }
            (None, number) => {
                self.unnamed(op.function().expect("the field has its symbols"), x, number)?
            }
        };
        Ok(Fact { made_by: op.function().cloned(), ..fact })
    }

    fn form_of(&mut self, symbol: Symbol, x: &[&Fact<A>], number: &Number<A>) -> Form<A::Int> {
        match symbol {
            Symbol::Constant(Constant::Pi) => self.atoms.form(Key::Pi, None),
            Symbol::Constant(Constant::E) => self.atoms.form(Key::Exp(Monomial::ONE), None),
            Symbol::Unary(op) => self.unary_form(op, x[0], number),
            Symbol::Binary(op) => self.binary_form(op, x[0], x[1], number),
        }
    }

    /// A function that has no symbol is its exact value or its definition, or else an atom.
    fn unnamed(
        &mut self,
        function: &FunctionRef<A>,
        x: &[&Fact<A>],
        number: Outcome<Number<A>>,
    ) -> Outcome<Fact<A>> {
        let rationals = x.iter().map(|x| x.number.exact()).collect::<Option<Vec<_>>>();
        let (formula, is_defined) = match (&number, rationals) {
            (Ok(Number::Exact(value)), _) => return Ok(Fact::exact(value.clone())),
            (Err(fault), _) if !fault.is_doubt() => return Err(fault.clone()),
            (Ok(_), Some(rationals)) => (function.exact(&rationals), true),
            (number, _) => (None, number.is_ok()),
        };
        let formula =
            Closure::whole(x.len(), |x| Vec::from_iter(formula.or_else(|| function.definition(x))));
        match self.unfolded(&formula, x) {
            Some(Ok(fact)) => return Ok(fact),
            Some(Err(fault)) if fault.is_stop() || !is_defined => return Err(fault),
            _ => {}
        }
        Ok(self.call_of(function, 0, x, number?))
    }

    /// The fact about a formula in `x`, if there is one.
    fn unfolded(&mut self, formula: &Closure<A>, x: &[&Fact<A>]) -> Option<Outcome<Fact<A>>> {
        if formula.results() == 0 || self.unfolding == MOST_UNFOLDED {
            return None;
        }
        let inputs = Vec::from_iter(x.iter().map(|&x| Ok(Value::new(x.clone()))));
        self.unfolding += 1;
        let mut semantics = Deferring::new(self, Timing::AtOnce);
        let values = formula.run(&mut semantics, &Vec::from_iter(&inputs)).map_err(Into::into);
        let fact = values.and_then(|values| Ok(semantics.fact(&values[0])?.into_owned()));
        self.unfolding -= 1;
        Some(fact)
    }

    /// One result of a function, of which no more is known than that equal operands give it again.
    pub(super) fn call_of(
        &mut self,
        function: &FunctionRef<A>,
        result: usize,
        x: &[&Fact<A>],
        number: Number<A>,
    ) -> Fact<A> {
        self.fact(number, |prover, _| {
            let operands = x.iter().map(|x| Form::clone(&x.form)).collect();
            prover.atoms.form(Key::Call(function.id(), result, operands), None)
        })
    }
}
