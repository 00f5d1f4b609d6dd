//! The closure of a form.

use ops::AppRationals;
use real::internal::{Closure, Given};
use real::{About, Fault, Pass, Real};

use crate::formula;
use crate::tape::Tape;

/// A form's operands are its own, of which the first two are its bounds if it has any, and then
/// what its closure captured.
pub(crate) struct Body<A: AppRationals> {
    pub form: &'static str,
    pub about: About,
    pub closure: Closure<A>,
    /// How many parameters the closure has.
    pub arity: usize,
    /// How many operands are the form's own.
    pub own: usize,
    /// The operands that are short formulas, which can be looked at more closely than a pass does.
    pub formulas: Vec<Option<Real<A>>>,
}

impl<A: AppRationals> Body<A> {
    /// Calls `f` once, and returns the form's operands too.
    pub fn trace(
        form: &'static str,
        arity: usize,
        mut operands: Vec<Real<A>>,
        f: impl FnOnce(&[Real<A>]) -> Vec<Real<A>>,
    ) -> (Self, Vec<Real<A>>) {
        let ((closure, captured), own) = (Closure::trace(arity, f), operands.len());
        operands.extend(captured);
        let formulas = operands.iter().cloned().map(formula::if_short).collect();
        (Self { form, about: About::form(form, own), closure, arity, own, formulas }, operands)
    }

    pub fn record(&self, pass: &mut Pass, operands: &[Given<A>]) -> Result<Tape<A>, Fault> {
        Tape::record(pass, self.form, &self.closure, self.arity, &operands[self.own..])
    }
}
