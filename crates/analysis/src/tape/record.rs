//! From a traced closure to a tape.

use std::collections::HashMap;
use std::rc::Rc;

use ops::AppRationals;
use real::internal::{
    Arithmetic, Closure, FunctionId, Given, Number, Outcome, Semantics, Signs, owned,
};
use real::{Error, ErrorKind, Fault, FunctionRef, Pass, Real};

use super::apply::Rule;
use super::value::{Name, Origin, Value, given};
use super::{Id, Node, Tape};

/// The longest tape.
const MOST_NODES: usize = 1 << 18;

/// The formula of each of a tape's constants, where it has a short one.
type Formulas<A> = Vec<Option<Real<A>>>;

pub(super) struct Recorder<'p, 'a, A: AppRationals> {
    pub pass: &'p mut Pass<'a>,
    pub tape: Tape<A>,
    named: HashMap<Name<A::Int>, Id>,
    /// For a function and its operands, the node of its first result, and the family of its results.
    pub calls: HashMap<(FunctionId, Vec<Id>), Id>,
    pub families: HashMap<(FunctionId, Vec<Id>), usize>,
    /// For a function, a result and an operand.
    pub rules: HashMap<(FunctionId, usize, usize), Rc<Rule<A>>>,
    /// Present if they are wanted.
    formulas: Option<Formulas<A>>,
    /// The form whose closure this is.
    form: &'static str,
    /// How many derivatives, and how many formulas of functions, are being recorded.
    pub depth: u32,
    pub unfolded: u32,
}

impl<A: AppRationals> Tape<A> {
    /// Records the closure of `form`, which has `arity` parameters and captured these values.
    pub fn record(
        pass: &mut Pass,
        form: &'static str,
        closure: &Closure<A>,
        arity: usize,
        captured: &[Given<A>],
    ) -> Result<Self, Fault> {
        let captured = captured.iter().map(|number| (owned(number), None));
        Ok(Recorder::new(pass, form, arity, None).run(closure, captured)?.0)
    }

    /// The same, given the formulas of the captured values, and giving those of the constants.
    pub fn record_formulas(
        pass: &mut Pass,
        form: &'static str,
        closure: &Closure<A>,
        arity: usize,
        captured: impl Iterator<Item = (Outcome<Number<A>>, Option<Real<A>>)>,
    ) -> Result<(Self, Formulas<A>), Fault> {
        Recorder::new(pass, form, arity, Some(Vec::new())).run(closure, captured)
    }
}

impl<'p, 'a, A: AppRationals> Recorder<'p, 'a, A> {
    fn new(
        pass: &'p mut Pass<'a>,
        form: &'static str,
        arity: usize,
        formulas: Option<Formulas<A>>,
    ) -> Self {
        let tape = Tape::with_inputs(arity);
        Self {
            named: HashMap::new(),
            calls: HashMap::new(),
            families: HashMap::new(),
            rules: HashMap::new(),
            pass,
            tape,
            formulas,
            form,
            depth: 0,
            unfolded: 0,
        }
    }

    fn run(
        mut self,
        closure: &Closure<A>,
        captured: impl Iterator<Item = (Outcome<Number<A>>, Option<Real<A>>)>,
    ) -> Result<(Tape<A>, Formulas<A>), Fault> {
        let mut inputs: Vec<_> = (0..self.tape.arity).map(|id| Ok(Value::Varying(id))).collect();
        for (index, (number, formula)) in captured.enumerate() {
            let origin = Origin { name: Some(Name::Captured(index)), formula };
            inputs.push(number.map(|number| Value::Known(number, origin)));
        }
        let results = closure.run(&mut self, &inputs.iter().collect::<Vec<_>>())?;
        let outputs = results.iter().map(|value| self.place(value)).collect::<Result<_, _>>()?;
        self.tape.set_outputs(outputs);
        Ok((self.tape, self.formulas.unwrap_or_default()))
    }

    pub fn place(&mut self, value: &Value<A>) -> Result<Id, Fault> {
        match value {
            Value::Known(_, Origin { name: Some(Name::Placed(id)), .. }) => Ok(*id),
            Value::Known(number, origin) => {
                if let Some(&id) = origin.name.as_ref().and_then(|name| self.named.get(name)) {
                    return Ok(id);
                }
                let node = self.tape.constant_node(self.pass.closely(number)?);
                let formula = self.formula(number, origin);
                if let Some(formulas) = &mut self.formulas {
                    formulas.resize(self.tape.constants.len(), formula);
                }
                let id = self.tape.push(node);
                self.named.extend(origin.name.clone().map(|name| (name, id)));
                Ok(id)
            }
            Value::Varying(id) => Ok(*id),
        }
    }

    fn formula(&self, number: &Number<A>, origin: &Origin<A>) -> Option<Real<A>> {
        self.formulas.as_ref()?;
        number.exact().cloned().map(Real::from).or_else(|| origin.formula.clone())
    }

    /// The place of a branch. One that has no value is only a fault where it is chosen.
    pub fn branch(&mut self, branch: &Outcome<Value<A>>) -> Result<Id, Fault> {
        match branch {
            Ok(value) => self.place(value),
            Err(fault) if fault.error().is_some_and(|error| error.kind() == ErrorKind::Invalid) => {
                Err(fault.clone())
            }
            Err(fault) => {
                self.tape.faults.push(fault.clone());
                Ok(self.tape.push(Node::Failed(self.tape.faults.len() - 1)))
            }
        }
    }

    pub fn refusal(&self, what: &str) -> Fault {
        let message = format!("{what} cannot depend on the variable of {}", self.form);
        Error::new(ErrorKind::Invalid, message).into()
    }

    pub fn check_length(&self) -> Result<(), Fault> {
        if self.tape.nodes.len() <= MOST_NODES {
            return Ok(());
        }
        let message = format!(
            "too large: the function in {} has more than {MOST_NODES} operations",
            self.form
        );
        Err(Error::new(ErrorKind::TooLarge, message).into())
    }

    /// The formulas of operands that do not vary, if each has one.
    fn formulas_of(&self, operands: &[&Outcome<Value<A>>]) -> Option<Vec<Real<A>>> {
        self.formulas.as_ref()?;
        let formula = |operand: &&Outcome<Value<A>>| match operand {
            Ok(Value::Known(number, origin)) => self.formula(number, origin),
            _ => None,
        };
        operands.iter().map(formula).collect()
    }
}

impl<A: AppRationals> Semantics<A> for Recorder<'_, '_, A> {
    type Value = Value<A>;

    fn pass(&self) -> &Pass<'_> {
        self.pass
    }

    fn literal(&mut self, number: Number<A>) -> Outcome<Value<A>> {
        let origin = Origin { name: number.exact().cloned().map(Name::Literal), formula: None };
        Ok(Value::Known(number, origin))
    }

    fn number<'v>(&self, value: &'v Value<A>) -> Option<&'v Number<A>> {
        value.number()
    }

    fn negate(&mut self, x: &Value<A>) -> Outcome<Value<A>> {
        Ok(match x {
            Value::Known(x, origin) => {
                Value::known(x.negated(), self.formula(x, origin).map(|x| -x))
            }
            Value::Varying(x) => Value::Varying(self.tape.push(Node::Neg(*x))),
        })
    }

    fn arithmetic(&mut self, op: Arithmetic, x: &Value<A>, y: &Value<A>) -> Outcome<Value<A>> {
        if let (Value::Known(x, a), Value::Known(y, b)) = (x, y) {
            let formula = self.formula(x, a).zip(self.formula(y, b)).map(|(x, y)| match op {
                Arithmetic::Add => x + y,
                Arithmetic::Sub => x - y,
                Arithmetic::Mul => x * y,
                Arithmetic::Div => x / y,
            });
            return Ok(Value::known(self.pass.arithmetic(op, x, y)?, formula));
        }
        let node = match op {
            Arithmetic::Add => Node::Add,
            Arithmetic::Sub => Node::Sub,
            Arithmetic::Mul => Node::Mul,
            Arithmetic::Div => Node::Div,
        };
        let node = node(self.place(x)?, self.place(y)?);
        Ok(Value::Varying(self.tape.push(node)))
    }

    fn apply(
        &mut self,
        function: &FunctionRef<A>,
        operands: &[&Outcome<Value<A>>],
    ) -> Outcome<Value<A>> {
        let Some(given) = given(operands) else {
            return Ok(self.varying(function, operands)?.swap_remove(0));
        };
        let formula = self.formulas_of(operands).map(|operands| function.apply(operands));
        Ok(Value::known(self.pass.apply(function, &given)?, formula))
    }

    fn apply_all(
        &mut self,
        function: &FunctionRef<A>,
        operands: &[&Outcome<Value<A>>],
    ) -> Result<Vec<Value<A>>, Fault> {
        let Some(given) = given(operands) else { return self.varying(function, operands) };
        let numbers = self.pass.apply_all(function, &given)?;
        Ok(numbers.into_iter().map(|number| Value::known(number, None)).collect())
    }

    fn select(
        &mut self,
        signs: Signs,
        gap: &Value<A>,
        [first, second]: [&Outcome<Value<A>>; 2],
    ) -> Result<Value<A>, Fault> {
        if let Some(holds) = self.holds(signs, gap)? {
            return if holds { first } else { second }.clone();
        }
        let node = Node::Select(signs, self.place(gap)?, self.branch(first)?, self.branch(second)?);
        Ok(Value::Varying(self.tape.push(node)))
    }

    fn loop_bound(&mut self, function: &'static str, bound: &Value<A>) -> Result<A::Int, Fault> {
        match bound {
            Value::Known(bound, _) => self.pass.loop_bound(function, bound),
            Value::Varying(_) => Err(self.refusal(&format!("the rounds of {function}"))),
        }
    }

    fn advance(&mut self, done: f64) -> Result<(), Fault> {
        self.check_length()?;
        self.pass.advance(done)
    }
}
