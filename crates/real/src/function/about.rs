//! What there is to say of a function without evaluating it.

use super::symbol::Symbol;
use crate::sets::Edge;

/// A function's name, its operands and its help.
///
/// ```
/// use exact_real::About;
///
/// const BETA: About = About::new("beta(a, b)").help("Euler's beta function.", "beta(2, 3)");
/// assert_eq!((BETA.name(), BETA.operands(), BETA.results()), ("beta", 2, 1));
/// assert_eq!(BETA.example(), Some("beta(2, 3)"));
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct About {
    usage: &'static str,
    name: &'static str,
    operands: usize,
    results: usize,
    folds: bool,
    help: Option<[&'static str; 2]>,
    #[doc(hidden)]
    pub habits: Habits,
}

/// What the engine's own functions also say of themselves.
#[derive(Clone, Copy, Debug)]
pub struct Habits {
    /// What messages call it.
    pub label: &'static str,
    /// A rough share of a program's time.
    pub cost: f64,
    /// For a form, how many of its operands are its own. The rest are what its closure captured,
    /// which may have no value if they are used only in a branch that is never chosen.
    pub own: Option<usize>,
    /// Whether its definition stands in its place from the start.
    pub is_shorthand: bool,
    /// Whether it takes no values but integers, and whether it does so on integers.
    pub is_integer: bool,
    pub keeps_integers: bool,
    /// It is the sum of these logarithms: of the distance from each edge, times so many halves.
    pub logarithms: &'static [(Edge, i64)],
    /// Its name in the normal form of proofs.
    pub(crate) symbol: Option<Symbol>,
}

impl About {
    /// The costs of an operation that is linear, of a product or two, of a constant that is kept,
    /// of a series, and of anything else.
    pub(crate) const LINEAR: f64 = 0.1;
    pub(crate) const PRODUCT: f64 = 2.0;
    pub(crate) const CONSTANT: f64 = 20.0;
    pub(crate) const SERIES: f64 = 60.0;
    pub(crate) const UNKNOWN: f64 = 10_000.0;

    /// From how it is written: `"pi"`, `"erf(x)"` or `"beta(a, b)"`. With `"max(x, y, ...)"` it
    /// has two operands, and the language applies it in turn to any number.
    pub const fn new(usage: &'static str) -> Self {
        let (bytes, mut at) = (usage.as_bytes(), 0);
        while at < bytes.len() && bytes[at] != b'(' {
            at += 1;
        }
        let (name, mut operands, mut folds) = (usage.split_at(at).0, 0, false);
        while at + 1 < bytes.len() {
            operands += (matches!(bytes[at], b'(' | b',') && bytes[at + 1] != b')') as usize;
            folds |= bytes[at] == b'.';
            at += 1;
        }
        let habits = Habits {
            label: name,
            cost: Self::UNKNOWN,
            own: None,
            is_shorthand: false,
            is_integer: false,
            keeps_integers: false,
            logarithms: &[],
            symbol: None,
        };
        let operands = operands.saturating_sub(folds as usize);
        Self { usage, name, operands, results: 1, folds, help: None, habits }
    }

    /// Adds a line of help, and an example in the calculator's language.
    pub const fn help(self, line: &'static str, example: &'static str) -> Self {
        Self { help: Some([line, example]), ..self }
    }

    /// Gives it several results, which are computed together.
    pub const fn with_results(self, results: usize) -> Self {
        Self { results, ..self }
    }

    /// Its name.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// Its name with those of its operands.
    pub const fn usage(&self) -> &'static str {
        self.usage
    }

    /// How many operands it takes.
    pub const fn operands(&self) -> usize {
        self.operands
    }

    /// How many results it has.
    pub const fn results(&self) -> usize {
        self.results
    }

    /// Whether the language applies it in turn to two arguments or more.
    pub const fn folds(&self) -> bool {
        self.folds
    }

    /// Its line of help.
    pub fn summary(&self) -> Option<&'static str> {
        self.help.map(|[line, _]| line)
    }

    /// An example of its use.
    pub fn example(&self) -> Option<&'static str> {
        self.help.map(|[_, example]| example)
    }

    /// A form with so many operands of its own, and any number after them.
    #[doc(hidden)]
    pub const fn form(name: &'static str, own: usize) -> Self {
        let mut about = Self::new(name);
        about.habits.own = Some(own);
        about
    }

    /// One of the functions that the normal form of proofs knows.
    pub(crate) const fn elementary(self, symbol: Symbol) -> Self {
        let mut about = self.costing(Self::SERIES);
        about.habits.symbol = Some(symbol);
        about
    }

    pub(super) const fn with_one_operand(self) -> Self {
        Self { operands: 1, folds: false, ..self }
    }

    pub(crate) const fn costing(mut self, cost: f64) -> Self {
        self.habits.cost = cost;
        self
    }

    pub(crate) const fn called(mut self, label: &'static str) -> Self {
        self.habits.label = label;
        self
    }

    pub(crate) const fn shorthand(mut self) -> Self {
        self.habits.is_shorthand = true;
        self
    }

    pub(crate) const fn integer_valued(mut self) -> Self {
        self.habits.is_integer = true;
        self
    }

    pub(crate) const fn keeping_integers(mut self) -> Self {
        self.habits.keeps_integers = true;
        self
    }

    pub(crate) const fn of_logarithms(mut self, logarithms: &'static [(Edge, i64)]) -> Self {
        self.habits.logarithms = logarithms;
        self
    }
}
