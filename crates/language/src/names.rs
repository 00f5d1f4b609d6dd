//! The built-in names and signs, and their spellings.

use std::collections::HashMap;
use std::sync::Arc;

use crate::operation::Operation;

/// The names that no definition may take. The list is closed: a script may have used any other
/// name for itself before that was built in, and keeps its meaning.
#[rustfmt::skip]
const RESERVED: [&str; 45] = [
    "pi", "e", "tau", "sqrt", "cbrt", "root", "exp", "expm1", "ln", "log", "log1p", "log2", "log10",
    "sin", "cos", "tan", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh", "asinh", "acosh",
    "atanh", "abs", "min", "max", "hypot", "floor", "ceil", "round", "trunc", "frac", "sign", "sum",
    "product", "iterate", "solve", "integrate", "maximum", "minimum", "diff", "ode",
];

/// Other spellings, in lower case, with the names that they stand for.
#[rustfmt::skip]
const ALIASES: &[(&str, &str)] = &[
    ("π", "pi"), ("τ", "tau"), ("ℯ", "e"), ("log₂", "log2"), ("log₁₀", "log10"),
    ("log_2", "log2"), ("log_10", "log10"),
    ("arcsin", "asin"), ("arccos", "acos"), ("arctan", "atan"), ("arctan2", "atan2"),
    ("arcsinh", "asinh"), ("arccosh", "acosh"), ("arctanh", "atanh"),
    ("arsinh", "asinh"), ("arcosh", "acosh"), ("artanh", "atanh"),
    ("cosec", "csc"), ("sgn", "sign"), ("signum", "sign"), ("ceiling", "ceil"), ("fabs", "abs"),
    ("prod", "product"),
];

/// What comes before a name that is pasted from a program, in lower case.
pub const MODULES: [&str; 3] = ["math.", "np.", "numpy."];

pub fn is_reserved(name: &str) -> bool {
    RESERVED.contains(&name)
}

/// A name in lower case, with no module before it.
pub fn bare(name: &str) -> String {
    let lower = name.to_lowercase();
    MODULES.iter().find_map(|module| lower.strip_prefix(module)).map(str::to_owned).unwrap_or(lower)
}

pub struct Builtins {
    list: Vec<Arc<Operation>>,
    names: HashMap<&'static str, Arc<Operation>>,
    signs: Vec<Arc<Operation>>,
}

impl Builtins {
    pub fn new(named: Vec<Operation>, signs: Vec<Operation>) -> Self {
        let list: Vec<_> = named.into_iter().map(Arc::new).collect();
        let names = list.iter().map(|builtin| (builtin.name(), Arc::clone(builtin))).collect();
        let signs = signs.into_iter().map(Arc::new).collect();
        Self { list, names, signs }
    }

    pub fn iter(&self) -> impl Iterator<Item = &Operation> {
        self.list.iter().map(|builtin| &**builtin)
    }

    /// The built-in with this name, in any case and any spelling.
    pub fn find(&self, name: &str) -> Option<&Arc<Operation>> {
        let name = bare(name);
        self.names.get(ALIASES.iter().find(|(alias, _)| *alias == name).map_or(&*name, |row| row.1))
    }

    /// What a sign of the grammar does.
    pub fn sign(&self, sign: &str) -> Arc<Operation> {
        let row = self.signs.iter().find(|row| row.usage == sign);
        Arc::clone(row.expect("every sign has a row"))
    }
}
