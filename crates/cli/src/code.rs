//! What the parser makes of an expression: flat code for a stack machine, on any backend.

use crate::backend::Number;

/// An expression in postfix order.
#[derive(Default)]
pub struct Code {
    pub instructions: Vec<Instruction>,
    /// The operations that it comes to, once its functions are written out.
    pub size: u64,
    /// How deep forms nest in it, likewise.
    pub nesting: usize,
}

pub enum Instruction {
    /// Pushes a literal, or the value of a variable.
    Number(Number),
    /// Pushes a parameter or a bound variable, counted from the first in scope.
    Local(usize),
    /// Replaces the operands by the result, which gets the tag.
    Apply(Operation, u32),
    /// Replaces the arguments by the result of the user's function with this index.
    Call(usize),
    /// Replaces the form's last arguments by its result.
    Bind(Box<Binding>),
}

/// A use of a form. Its body has the form's variables as further locals.
pub struct Binding {
    pub form: Form,
    pub body: Vec<Instruction>,
    /// How many arguments follow the variables.
    pub arguments: usize,
    pub tag: u32,
}

/// A function that the user defined. Its parameters are its first locals.
pub struct Function {
    pub parameters: usize,
    pub code: Code,
}

/// The forms that bind a variable.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    Sum,
    Product,
    Iterate,
    Solve,
    Integrate,
    Maximum,
    Minimum,
    Diff,
    Ode,
}

impl Form {
    /// How many variables it binds. Their names follow the body.
    pub fn variables(self) -> usize {
        if self == Self::Ode { 2 } else { 1 }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Operation {
    Constant(Constant),
    Unary(Unary),
    Binary(Binary),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Constant {
    Pi,
    E,
    Tau,
    Degree,
}

#[rustfmt::skip]
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Unary {
    Negate, Factorial, Degrees, Abs, Sqrt, Cbrt, FourthRoot,
    Exp, Expm1, Ln, Log1p, Log2, Log10,
    Sin, Cos, Tan, Cot, Sec, Csc, Asin, Acos, Atan,
    Sinh, Cosh, Tanh, Asinh, Acosh, Atanh,
    Floor, Ceil, Round, Trunc, Frac, Sign,
}

#[rustfmt::skip]
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Binary {
    Add, Subtract, Multiply, Divide, Power, Root, Log, Atan2, Hypot, Min, Max, Mod,
}
