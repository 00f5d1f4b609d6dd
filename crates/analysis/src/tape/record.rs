//! From a traced closure to a tape.

use std::any::Any;
use std::collections::HashMap;

use metric::Ball;
use ops::{AppRationals, BigInteger};
use real::internal::{
    Binary, Constant, Extent, Fault, Function, Operator, Outcome, Pass, Scalar, Semantics, Signs,
    Unary,
};
use real::{Error, ErrorKind, Ratio, Real};

use super::Node::{self, Add, Angle, Call, Div, Integer, Max, Mul, Neg, Pow, Root, Sub};
use super::build::small_integer;
use super::{Id, Tape};
use crate::derivative::{self, Derivative};
use crate::formula;

/// The longest tape.
const MOST_NODES: usize = 1 << 18;
/// Derivatives within derivatives are recorded by recursion, so they may nest only this deep.
const MOST_DEPTH: u32 = 24;

#[derive(Clone)]
enum Value<A: AppRationals> {
    /// It depends on no variable.
    Known(Scalar<A>, Origin<A>),
    Varying(Id),
}

#[derive(Clone)]
struct Origin<A: AppRationals> {
    /// All uses of one name share a node.
    name: Option<Name<A::Int>>,
    formula: Option<Real<A>>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
enum Name<Z> {
    Captured(usize),
    Literal(Ratio<Z>),
}

fn known<A: AppRationals>(scalar: Scalar<A>, formula: Option<Real<A>>) -> Value<A> {
    Value::Known(scalar, Origin { name: None, formula: formula.and_then(formula::if_short) })
}

/// The formula of each of a tape's constants, where it has a short one.
type Formulas<A> = Vec<Option<Real<A>>>;

struct Recorder<'p, 'a, A: AppRationals> {
    named: HashMap<Name<A::Int>, Id>,
    pass: &'p mut Pass<'a>,
    tape: Tape<A>,
    /// Present if they are wanted.
    formulas: Option<Formulas<A>>,
    /// The form whose closure this is.
    form: &'static str,
    depth: u32,
}

impl<A: AppRationals> Tape<A> {
    /// Records the closure of `form`, which has `arity` parameters and captured these values.
    pub fn record(
        pass: &mut Pass,
        form: &'static str,
        function: &Function<A>,
        arity: usize,
        captured: &[Outcome<Scalar<A>>],
    ) -> Result<Self, Fault> {
        let captured = captured.iter().map(|scalar| (scalar.clone(), None));
        Ok(Recorder::new(pass, form, arity, None).run(function, captured)?.0)
    }

    /// The same, given the formulas of the captured values, and giving those of the constants.
    pub fn record_formulas(
        pass: &mut Pass,
        form: &'static str,
        function: &Function<A>,
        arity: usize,
        captured: impl Iterator<Item = (Outcome<Scalar<A>>, Option<Real<A>>)>,
    ) -> Result<(Self, Formulas<A>), Fault> {
        Recorder::new(pass, form, arity, Some(Vec::new())).run(function, captured)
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
        Self { named: HashMap::new(), pass, tape, formulas, form, depth: 0 }
    }

    fn run(
        mut self,
        function: &Function<A>,
        captured: impl Iterator<Item = (Outcome<Scalar<A>>, Option<Real<A>>)>,
    ) -> Result<(Tape<A>, Formulas<A>), Fault> {
        let mut inputs: Vec<_> = (0..self.tape.arity).map(|id| Ok(Value::Varying(id))).collect();
        for (index, (scalar, formula)) in captured.enumerate() {
            let origin = Origin { name: Some(Name::Captured(index)), formula };
            inputs.push(scalar.map(|scalar| Value::Known(scalar, origin)));
        }
        let results = function.run(&mut self, &inputs.iter().collect::<Vec<_>>())?;
        let outputs = results.iter().map(|value| self.place(value)).collect::<Result<_, _>>()?;
        self.tape.set_outputs(outputs);
        Ok((self.tape, self.formulas.unwrap_or_default()))
    }

    fn place(&mut self, value: &Value<A>) -> Result<Id, Fault> {
        match value {
            Value::Known(scalar, origin) => {
                if let Some(&id) = origin.name.as_ref().and_then(|name| self.named.get(name)) {
                    return Ok(id);
                }
                let node = self.tape.constant_node(scalar.to_ball(self.pass)?);
                let formula = self.formula(scalar, origin);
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

    fn formula(&self, scalar: &Scalar<A>, origin: &Origin<A>) -> Option<Real<A>> {
        self.formulas.as_ref()?;
        scalar.exact().cloned().map(Real::from).or_else(|| origin.formula.clone())
    }

    /// The place of a branch. One that has no value is only a fault where it is chosen.
    fn branch(&mut self, branch: &Outcome<Value<A>>) -> Result<Id, Fault> {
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

    fn refusal(&self, what: &str) -> Fault {
        let message = format!("{what} cannot depend on the variable of {}", self.form);
        Error::new(ErrorKind::Invalid, message).into()
    }

    fn check_length(&self) -> Result<(), Fault> {
        if self.tape.nodes.len() <= MOST_NODES {
            return Ok(());
        }
        let message = format!(
            "too large: the function in {} has more than {MOST_NODES} operations",
            self.form
        );
        Err(Error::new(ErrorKind::TooLarge, message).into())
    }

    fn logarithm(&mut self, x: Id, base: Id) -> Node {
        Div(self.tape.push(Call(Unary::Ln, x)), self.tape.push(Call(Unary::Ln, base)))
    }

    fn power(&mut self, x: Id, exponent: &Value<A>) -> Result<Id, Fault> {
        let y = self.place(exponent)?;
        let is_half = |ball: &Ball<A>| small_integer(&(ball.clone() << 1)) == Some(1);
        Ok(match self.tape.nodes[y] {
            Integer(n) => self.tape.power(x, n),
            Node::Constant(index) if is_half(&self.tape.constants[index]) => {
                self.tape.push(Root(x, 2))
            }
            _ => self.tape.push(Pow(x, y)),
        })
    }

    fn root(&mut self, x: Id, degree: &Value<A>) -> Result<Id, Fault> {
        let Value::Known(degree, _) = degree else {
            return Err(self.refusal("the degree of a root"));
        };
        // A root of 1 fails just as this one would for its degree.
        let one = self.pass.within(Ball::from(1))?;
        self.pass.binary(Binary::Root, &one, degree)?;
        let degree = self.pass.loop_bound("root", degree)?;
        let root = match u32::try_from(degree.word_at(0)) {
            Ok(1) if degree.bit_len() == 1 => x,
            Ok(size) if degree.bit_len() <= 32 => self.tape.push(Root(x, size)),
            _ => {
                let message = format!("too large: in {}, a root's degree is below 2^32", self.form);
                return Err(Error::new(ErrorKind::TooLarge, message).into());
            }
        };
        Ok(self.tape.power(root, degree.sign() as i64))
    }

    /// Writes out a derivative whose point or closure depends on a variable.
    fn derivative(
        &mut self,
        form: &Derivative<A>,
        operands: &[&Outcome<Value<A>>],
    ) -> Result<Id, Fault> {
        let own = |index: usize| operands[index].as_ref().map_err(Fault::clone);
        let Value::Known(order, _) = own(1)? else {
            return Err(self.refusal("the order of diff"));
        };
        let order = derivative::order(&order.to_ball(self.pass)?)?;
        if self.depth >= MOST_DEPTH {
            let message = format!("too large: diff is nested more than {MOST_DEPTH} deep");
            return Err(Error::new(ErrorKind::TooLarge, message).into());
        }
        let point = self.place(own(0)?)?;
        let parameter = self.tape.push(Node::Parameter(point, self.tape.nodes.len()));
        let argument = Ok(Value::Varying(parameter));
        let inputs: Vec<_> = [&argument].into_iter().chain(operands[2..].iter().copied()).collect();
        self.depth += 1;
        let results = form.body.function.run(self, &inputs);
        self.depth -= 1;
        let (function, one) = (self.place(&results?[0])?, self.tape.push(Integer(1)));
        let mut result = function;
        for _ in 0..order {
            self.pass.context().check()?;
            self.check_length()?;
            result = self.tape.derive(&[result], &[(parameter, one)])[0];
        }
        let result =
            if order == 0 { result } else { self.tape.push(Node::Derivative(result, function)) };
        // The point must be defined even if the function ignores it.
        let defined = self.tape.power(point, 0);
        Ok(self.tape.push(Mul(defined, result)))
    }
}

impl<A: AppRationals> Semantics<A> for Recorder<'_, '_, A> {
    type Value = Value<A>;

    fn pass(&self) -> &Pass<'_> {
        self.pass
    }

    fn ratio(&mut self, value: Ratio<A::Int>) -> Result<Value<A>, Fault> {
        let origin = Origin { name: Some(Name::Literal(value.clone())), formula: None };
        Ok(Value::Known(self.pass.ratio(value)?, origin))
    }

    fn within(&mut self, ball: Ball<A>) -> Result<Value<A>, Fault> {
        Ok(known(self.pass.within(ball)?, None))
    }

    fn constant(&mut self, constant: Constant) -> Result<Value<A>, Fault> {
        Ok(known(self.pass.constant(constant)?, None))
    }

    fn unary(&mut self, op: Unary, x: &Value<A>) -> Result<Value<A>, Fault> {
        use Unary::*;
        let x = match x {
            Value::Known(x, origin) => {
                let formula = self.formula(x, origin).map(|x| x.unary(op));
                return Ok(known(self.pass.unary(op, x)?, formula));
            }
            Value::Varying(x) => *x,
        };
        let node = match op {
            Neg => Node::Neg(x),
            Sqrt => Root(x, 2),
            Cbrt => Root(x, 3),
            Log2 | Log10 => {
                let base = self.tape.push(Integer(if op == Log2 { 2 } else { 10 }));
                self.logarithm(x, base)
            }
            Frac => Sub(x, self.tape.push(Call(Trunc, x))),
            Abs | Exp | Expm1 | Ln | Log1p | Sin | Cos | Tan | Asin | Acos | Atan | Sinh | Cosh
            | Tanh | Asinh | Acosh | Atanh | Floor | Ceil | Round | Trunc | Sign => Call(op, x),
            _ => return Err(self.refusal(&format!("the argument of {}", op.name()))),
        };
        Ok(Value::Varying(self.tape.push(node)))
    }

    fn binary(&mut self, op: Binary, left: &Value<A>, right: &Value<A>) -> Result<Value<A>, Fault> {
        if let (Value::Known(x, a), Value::Known(y, b)) = (left, right) {
            let formulas = self.formula(x, a).zip(self.formula(y, b));
            return Ok(known(self.pass.binary(op, x, y)?, formulas.map(|(x, y)| x.binary(op, &y))));
        }
        let x = self.place(left)?;
        match op {
            Binary::Pow => return self.power(x, right).map(Value::Varying),
            Binary::Root => return self.root(x, right).map(Value::Varying),
            _ => {}
        }
        let y = self.place(right)?;
        let node = match op {
            Binary::Add => Add(x, y),
            Binary::Sub => Sub(x, y),
            Binary::Mul => Mul(x, y),
            Binary::Div => Div(x, y),
            Binary::Log => self.logarithm(x, y),
            Binary::Atan2 => Angle(x, y),
            Binary::Hypot => Root(self.tape.sum_of_squares(x, y), 2),
            Binary::Min | Binary::Max if x == y => return Ok(Value::Varying(x)),
            Binary::Max => Max(x, y),
            Binary::Min => {
                let opposite = Max(self.tape.push(Neg(x)), self.tape.push(Neg(y)));
                Neg(self.tape.push(opposite))
            }
            _ => return Err(self.refusal(op.name())),
        };
        Ok(Value::Varying(self.tape.push(node)))
    }

    fn custom(
        &mut self,
        operator: &dyn Operator<A>,
        operands: &[&Outcome<Value<A>>],
    ) -> Result<Value<A>, Fault> {
        let scalars = operands.iter().map(|operand| match operand {
            Ok(Value::Known(scalar, _)) => Some(Ok(scalar.clone())),
            Ok(Value::Varying(_)) => None,
            Err(fault) => Some(Err(fault.clone())),
        });
        if let Some(scalars) = scalars.collect::<Option<Vec<_>>>() {
            return Ok(known(self.pass.custom(operator, &Vec::from_iter(&scalars))?, None));
        } else if let Some(value) = operator.when_varying() {
            return self.within(Ball::from(value));
        }
        match (operator as &dyn Any).downcast_ref() {
            Some(form) => self.derivative(form, operands).map(Value::Varying),
            None => Err(self.refusal(&format!("an inner {}", operator.name()))),
        }
    }

    fn holds(&mut self, signs: Signs, gap: &Value<A>) -> Result<Option<bool>, Fault> {
        match gap {
            Value::Known(gap, _) => self.pass.holds(signs, gap),
            Value::Varying(_) => Ok(None),
        }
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

    fn extent(&mut self, value: &Value<A>) -> Result<Option<Extent>, Fault> {
        match value {
            Value::Known(scalar, _) => self.pass.extent(scalar),
            Value::Varying(_) => Ok(None),
        }
    }

    fn loop_bound(&mut self, function: &'static str, bound: &Value<A>) -> Result<A::Int, Fault> {
        match bound {
            Value::Known(bound, _) => self.pass.loop_bound(function, bound),
            Value::Varying(_) => Err(self.refusal(&format!("the rounds of {function}"))),
        }
    }

    fn advance(&mut self, done: f64) -> Result<(), Fault> {
        self.check_length()?;
        Semantics::<A>::advance(self.pass, done)
    }
}
