//! What the parser makes of an expression: flat code for a stack machine, on any backend.

use std::cmp::Ordering;
use std::sync::Arc;

use crate::number::Number;
use crate::operation::Operation;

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
    /// Replaces the operands by the result, which gets the tag. A choice takes a condition too.
    Apply { operation: Arc<Operation>, operands: u32, tag: u32 },
    /// Replaces the arguments by the result of the user's function with this index.
    Call(usize),
    /// Replaces the form's last arguments by its result.
    Bind(Box<Binding>),
    /// Replaces one more term than there are relations by the condition that each holds between
    /// its neighbours. Conditions have a stack of their own.
    Chain { relations: Box<[Relation]>, tag: u32 },
    /// Replaces one condition or two by another.
    Logic(Connective),
}

/// A use of a form. Its body has the form's variables as further locals.
pub struct Binding {
    pub form: Arc<Operation>,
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

#[derive(Clone, Copy)]
pub enum Connective {
    And,
    Or,
    Not,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Relation {
    Less,
    AtMost,
    Greater,
    AtLeast,
    Equal,
    Unequal,
}

impl Relation {
    pub fn holds(self, order: Ordering) -> bool {
        match self {
            Self::Less => order.is_lt(),
            Self::AtMost => order.is_le(),
            Self::Greater => order.is_gt(),
            Self::AtLeast => order.is_ge(),
            Self::Equal => order.is_eq(),
            Self::Unequal => order.is_ne(),
        }
    }
}
