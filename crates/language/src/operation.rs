//! What a built-in name, a sign, or a function of the host program does.

use std::any::Any;
use std::ops::RangeInclusive;

pub struct Operation {
    /// The name, with its parameters if it has any. Those in square brackets may be left out.
    pub usage: &'static str,
    pub about: &'static str,
    pub example: &'static str,
    /// How many arguments it takes.
    pub arity: RangeInclusive<usize>,
    pub role: Role,
    /// How to build it, which only the backend can read.
    pub recipe: Box<dyn Any + Send + Sync>,
}

/// How the parser treats the arguments.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// There are none, and no brackets.
    Constant,
    Function,
    /// Two arguments or more are combined in turn.
    Fold,
    /// A condition comes first.
    Choice,
    /// A body comes first, and then the names of so many variables that it may use.
    Form {
        variables: usize,
        /// Whether the body may be an equation, which stands for the difference of its sides.
        takes_equation: bool,
    },
}

impl Operation {
    pub fn name(&self) -> &'static str {
        self.usage.split_once('(').map_or(self.usage, |(name, _)| name)
    }
}

/// How many arguments a usage such as `log(x[, base])` or `min(x, y, ...)` allows.
pub fn arity(usage: &str) -> RangeInclusive<usize> {
    let Some((_, parameters)) = usage.split_once('(') else { return 0..=0 };
    let count = |list: &str| list.split(',').count();
    match parameters.split_once('[') {
        Some((required, _)) => count(required)..=count(parameters),
        None if parameters.ends_with("...)") => count(parameters) - 1..=usize::MAX,
        None => count(parameters)..=count(parameters),
    }
}
