//! Recording a function of something that varies: as a call with its slopes, or as a formula.

use std::rc::Rc;

use ops::AppRationals;
use real::internal::{Closure, Outcome};
use real::{Derivative, Error, ErrorKind, Fault, FunctionRef, Partial, Real};

use super::record::Recorder;
use super::value::Value;
use super::{Id, Node};
use crate::derivative;

/// Formulas within formulas are recorded by recursion, so they may nest only this deep.
const MOST_DEPTH: u32 = 24;
/// A branch that is too large is left out. Once so many are, no function may lead to another,
/// since a definition that calls itself in both its branches has `2^MOST_DEPTH` of them.
const MOST_LEFT_OUT: usize = 64;

/// How a function has one of its partial derivatives.
pub(super) enum Rule<A: AppRationals> {
    Unknown,
    Taylor,
    /// A closure of its operands, and then its results.
    Formula(Closure<A>),
}

impl<A: AppRationals> Recorder<'_, '_, A> {
    /// Every result of a function, of whose operands some vary.
    pub(super) fn varying(
        &mut self,
        function: &FunctionRef<A>,
        operands: &[&Outcome<Value<A>>],
    ) -> Result<Vec<Value<A>>, Fault> {
        let about = function.about();
        if let Some(form) = function.downcast() {
            return Ok(vec![Value::Varying(self.derivative(form, operands)?)]);
        } else if about.habits.own.is_some() {
            return Err(self.refusal(&format!("an inner {}", about.name())));
        }
        let x = operands.iter().map(|x| x.as_ref().map_err(Fault::clone));
        let x = x.collect::<Result<Vec<_>, _>>()?;
        let mut formula = self.written_out(function, &x)?;
        if formula.results() == 0 {
            let Some(operand) = self.without_derivative(function, &x) else {
                return self.call(function, &x);
            };
            formula = Closure::whole(x.len(), |x| Vec::from_iter(function.definition(x)));
            if formula.results() != about.results() {
                return Err(self.refusal(&match x.len() {
                    1 => format!("the argument of {}", about.name()),
                    _ => format!("argument {} of {}", operand + 1, about.name()),
                }));
            }
        }
        self.unfold(function, &formula, operands)
    }

    fn written_out(&self, function: &FunctionRef<A>, x: &[&Value<A>]) -> Result<Closure<A>, Fault> {
        let (fixed, mut fault) = (Vec::from_iter(x.iter().map(|x| x.number())), None);
        let formula = Closure::whole(x.len(), |variables| {
            // Operands that are one node are one variable.
            let variable = |(index, value): (usize, &&Value<A>)| -> Real<A> {
                let is_same = |other: &&Value<A>| matches!((value, other), (Value::Varying(a), Value::Varying(b)) if a == b);
                variables[x.iter().position(is_same).unwrap_or(index)].clone()
            };
            let variables = Vec::from_iter(x.iter().enumerate().map(variable));
            let formula = function.written_out(self.pass, &variables, &fixed);
            Vec::from_iter(formula.map_err(|error| fault = Some(error)).ok().flatten())
        });
        fault.map_or(Ok(formula), Err)
    }

    /// An operand that varies, but by which the function cannot be differentiated.
    fn without_derivative(&mut self, function: &FunctionRef<A>, x: &[&Value<A>]) -> Option<usize> {
        let varying = Vec::from_iter((0..x.len()).filter(|&by| x[by].number().is_none()));
        varying.iter().copied().find(|&by| {
            (0..function.about().results()).any(|of| match *self.rule(function, x.len(), of, by) {
                Rule::Unknown => true,
                Rule::Taylor => varying.len() > 1,
                Rule::Formula(_) => false,
            })
        })
    }

    fn rule(
        &mut self,
        function: &FunctionRef<A>,
        count: usize,
        of: usize,
        by: usize,
    ) -> Rc<Rule<A>> {
        let trace = || {
            let mut rule = None;
            let formula = Closure::whole(count + function.about().results(), |x| {
                match function.derivative(&Partial::new(&x[..count], &x[count..], of, by)) {
                    Derivative::Formula(formula) => return vec![formula],
                    Derivative::Taylor => rule = Some(Rule::Taylor),
                    _ => rule = Some(Rule::Unknown),
                }
                Vec::new()
            });
            Rc::new(rule.unwrap_or(Rule::Formula(formula)))
        };
        Rc::clone(self.rules.entry((function.id(), of, by)).or_insert_with(trace))
    }

    /// A node for each result, unless they are there already.
    fn call(&mut self, function: &FunctionRef<A>, x: &[&Value<A>]) -> Result<Vec<Value<A>>, Fault> {
        let operands = x.iter().map(|x| self.place(x)).collect::<Result<Vec<_>, _>>()?;
        let (key, count) = ((function.id(), operands.clone()), function.about().results());
        if let Some(&first) = self.calls.get(&key) {
            return Ok((first..first + count).map(Value::Varying).collect());
        }
        let varying = Vec::from_iter((0..x.len()).filter(|&by| x[by].number().is_none()));
        let first = self.tape.nodes.len();
        self.calls.insert(key, first);
        for of in 0..count {
            let is_taylor = matches!(*self.rule(function, x.len(), of, varying[0]), Rule::Taylor);
            self.tape.push_call(function, of, &operands, is_taylor.then_some(varying[0]));
            let whole = if count > 1 { Some((function.clone(), of)) } else { function.part_of() };
            if let Some((whole, place)) = whole {
                let family = self.families.entry((whole.id(), operands.clone()));
                let family = *family.or_insert_with(|| self.tape.new_family(whole));
                self.tape.join(family, place);
            }
        }
        let results = Vec::from_iter((first..first + count).map(Value::Varying));
        let placed = x.iter().zip(&operands).map(|(x, &id)| x.at(id));
        let inputs = Vec::from_iter(placed.chain(results.iter().cloned()).map(Ok));
        for (of, by) in (0..count).flat_map(|of| varying.iter().map(move |&by| (of, by))) {
            if let Rule::Formula(formula) = &*self.rule(function, x.len(), of, by) {
                let slope = self.slope(function, formula, &Vec::from_iter(&inputs))?;
                self.tape.link(first + of, operands[by], slope);
            }
        }
        Ok(results)
    }

    /// One that has no value, as that of `(-1)^y` has none, is only a fault where it is needed.
    fn slope(
        &mut self,
        function: &FunctionRef<A>,
        formula: &Closure<A>,
        inputs: &[&Outcome<Value<A>>],
    ) -> Result<Id, Fault> {
        match self.unfold(function, formula, inputs) {
            Err(fault) if !fault.is_doubt() && !fault.error().is_some_and(Error::is_undefined) => {
                Err(fault)
            }
            slope => self.branch(&slope.map(|mut slope| slope.swap_remove(0))),
        }
    }

    fn unfold(
        &mut self,
        function: &FunctionRef<A>,
        formula: &Closure<A>,
        inputs: &[&Outcome<Value<A>>],
    ) -> Result<Vec<Value<A>>, Fault> {
        let left_out = self.tape.faults.iter().filter_map(Fault::error);
        let mut left_out = left_out.filter(|error| error.kind() == ErrorKind::TooLarge);
        let is_own = !function.is_listed();
        if self.unfolded == MOST_DEPTH
            || (is_own && self.unfolded > 0 && left_out.nth(MOST_LEFT_OUT).is_some())
        {
            let name = function.about().name();
            let message = format!(
                "too large: the formulas for {name} lead to others, more than {MOST_DEPTH} deep"
            );
            return Err(Error::new(ErrorKind::TooLarge, message).into());
        }
        self.unfolded += 1;
        let results = formula.run(self, inputs);
        self.unfolded -= 1;
        Ok(results?)
    }

    /// Writes out a derivative whose point or closure depends on a variable.
    fn derivative(
        &mut self,
        form: &derivative::Derivative<A>,
        operands: &[&Outcome<Value<A>>],
    ) -> Result<Id, Fault> {
        let own = |index: usize| operands[index].as_ref().map_err(Fault::clone);
        let order = own(1)?.number().ok_or_else(|| self.refusal("the order of diff"))?;
        let order = derivative::order(&self.pass.closely(order)?)?;
        if self.depth >= MOST_DEPTH {
            let message = format!("too large: diff is nested more than {MOST_DEPTH} deep");
            return Err(Error::new(ErrorKind::TooLarge, message).into());
        }
        let point = self.place(own(0)?)?;
        let parameter = self.tape.push(Node::Parameter(point, self.tape.nodes.len()));
        let argument = Ok(Value::Varying(parameter));
        let inputs: Vec<_> = [&argument].into_iter().chain(operands[2..].iter().copied()).collect();
        self.depth += 1;
        let results = form.body.closure.run(self, &inputs);
        self.depth -= 1;
        let (function, one) = (self.place(&results?[0])?, self.tape.push(Node::Integer(1)));
        let mut result = function;
        for _ in 0..order {
            self.pass.context().check()?;
            self.check_length()?;
            result = self.tape.derive(&[result], &[(parameter, one)])[0];
        }
        let result =
            if order == 0 { result } else { self.tape.push(Node::Derivative(result, function)) };
        // The point must be defined even if the function ignores it.
        Ok(self.tape.needing(result, point))
    }
}
