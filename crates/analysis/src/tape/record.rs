//! From a traced closure to a tape.

use std::any::Any;
use std::collections::HashMap;

use metric::Ball;
use ops::{AppRationals, BigInteger};
use real::internal::{Binary, Constant, Fault, Function, Operator, Pass, Scalar, Semantics, Unary};
use real::{Error, ErrorKind, Ratio};

use super::Node::{self, Add, Angle, Call, Div, Integer, Max, Mul, Neg, Pow, Root, Sub};
use super::build::small_integer;
use super::{Id, Tape};
use crate::derivative::{self, Derivative};

/// The longest tape.
const MOST_NODES: usize = 1 << 18;
/// Derivatives within derivatives are recorded by recursion, so they may nest only this deep.
const MOST_DEPTH: u32 = 24;

#[derive(Clone)]
enum Value<A: AppRationals> {
    /// It depends on no variable. All uses of one name share a node.
    Known(Scalar<A>, Option<Name<A::Int>>),
    Varying(Id),
}

#[derive(Clone, PartialEq, Eq, Hash)]
enum Name<Z> {
    Captured(usize),
    Literal(Ratio<Z>),
}

fn known<A: AppRationals>(scalar: Scalar<A>) -> Value<A> {
    Value::Known(scalar, None)
}

struct Recorder<'p, 'a, A: AppRationals> {
    named: HashMap<Name<A::Int>, Id>,
    pass: &'p mut Pass<'a>,
    tape: Tape<A>,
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
        captured: &[Ball<A>],
    ) -> Result<Self, Fault> {
        let mut tape = Self::empty();
        let mut inputs: Vec<_> =
            (0..arity).map(|index| Value::Varying(tape.push(Node::Input(index)))).collect();
        for (index, ball) in captured.iter().enumerate() {
            inputs
                .push(Value::Known(Scalar::new(pass, ball.clone())?, Some(Name::Captured(index))));
        }
        let mut recorder = Recorder { named: HashMap::new(), pass, tape, form, depth: 0 };
        let results = function.run(&mut recorder, &inputs.iter().collect::<Vec<_>>())?;
        let outputs =
            results.iter().map(|value| recorder.place(value)).collect::<Result<_, _>>()?;
        recorder.tape.set_outputs(outputs);
        Ok(recorder.tape)
    }
}

impl<A: AppRationals> Recorder<'_, '_, A> {
    fn place(&mut self, value: &Value<A>) -> Result<Id, Fault> {
        match value {
            Value::Known(scalar, name) => {
                if let Some(&id) = name.as_ref().and_then(|name| self.named.get(name)) {
                    return Ok(id);
                }
                let id = self.tape.constant(scalar.to_ball(self.pass)?);
                self.named.extend(name.clone().map(|name| (name, id)));
                Ok(id)
            }
            Value::Varying(id) => Ok(*id),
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
        let one = Scalar::new(self.pass, Ball::from(1))?;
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
    fn derivative(&mut self, form: &Derivative<A>, operands: &[&Value<A>]) -> Result<Id, Fault> {
        let Value::Known(order, _) = operands[1] else {
            return Err(self.refusal("the order of diff"));
        };
        let order = derivative::order(&order.to_ball(self.pass)?)?;
        if self.depth >= MOST_DEPTH {
            let message = format!("too large: diff is nested more than {MOST_DEPTH} deep");
            return Err(Error::new(ErrorKind::TooLarge, message).into());
        }
        let point = self.place(operands[0])?;
        let parameter = self.tape.push(Node::Parameter(point, self.tape.nodes.len()));
        let argument = Value::Varying(parameter);
        let inputs: Vec<_> = [&argument].into_iter().chain(operands[2..].iter().copied()).collect();
        self.depth += 1;
        let results = form.body.function.run(self, &inputs)?;
        self.depth -= 1;
        let (function, one) = (self.place(&results[0])?, self.tape.push(Integer(1)));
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

    fn ratio(&mut self, value: Ratio<A::Int>) -> Result<Value<A>, Fault> {
        Ok(Value::Known(self.pass.ratio(value.clone())?, Some(Name::Literal(value))))
    }

    fn constant(&mut self, constant: Constant) -> Result<Value<A>, Fault> {
        self.pass.constant(constant).map(known)
    }

    fn unary(&mut self, op: Unary, x: &Value<A>) -> Result<Value<A>, Fault> {
        use Unary::*;
        let x = match x {
            Value::Known(x, _) => return self.pass.unary(op, x).map(known),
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
        if let (Value::Known(x, _), Value::Known(y, _)) = (left, right) {
            return self.pass.binary(op, x, y).map(known);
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
        operands: &[&Value<A>],
    ) -> Result<Value<A>, Fault> {
        let scalars = operands.iter().map(|operand| match operand {
            Value::Known(scalar, _) => Some(scalar),
            Value::Varying(_) => None,
        });
        if let Some(scalars) = scalars.collect::<Option<Vec<_>>>() {
            return self.pass.custom(operator, &scalars).map(known);
        }
        match (operator as &dyn Any).downcast_ref() {
            Some(form) => self.derivative(form, operands).map(Value::Varying),
            None => Err(self.refusal(&format!("an inner {}", operator.name()))),
        }
    }

    fn loop_bound(&mut self, function: &'static str, bound: &Value<A>) -> Result<A::Int, Fault> {
        match bound {
            Value::Known(bound, _) => self.pass.loop_bound(function, bound),
            Value::Varying(_) => Err(self.refusal(&format!("the rounds of {function}"))),
        }
    }

    fn max_iterations(&self) -> u64 {
        self.pass.max_iterations()
    }

    fn advance(&mut self, done: f64) -> Result<(), Fault> {
        self.check_length()?;
        Semantics::<A>::advance(self.pass, done)
    }
}
