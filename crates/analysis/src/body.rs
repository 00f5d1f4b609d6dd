//! The closure of a form of one variable.

use metric::Ball;
use ops::AppRationals;
use real::Real;
use real::internal::{Fault, Function, Pass};

use crate::enclose::Values;
use crate::formula;
use crate::tape::Tape;

/// A bound is told from the edge of the function's domain to this many bits.
pub(crate) const EDGE_BITS: i64 = 2112;

/// A form's operands are two of its own, and then what its closure captured.
pub(crate) struct Body<A: AppRationals> {
    pub form: &'static str,
    pub function: Function<A>,
    /// For each operand that is a short formula, a way to compute it again.
    formulas: Vec<Option<Function<A>>>,
}

impl<A: AppRationals> Body<A> {
    /// Calls `f` once, and returns the form's operands too.
    pub fn trace(
        form: &'static str,
        own: [Real<A>; 2],
        f: impl FnOnce(&Real<A>) -> Real<A>,
    ) -> (Self, Vec<Real<A>>) {
        let (function, captured) = Function::trace(1, |x| vec![f(&x[0])]);
        let operands: Vec<_> = own.into_iter().chain(captured).collect();
        (
            Self { form, function, formulas: operands.iter().map(Function::constant).collect() },
            operands,
        )
    }

    pub fn record(&self, pass: &mut Pass, operands: &[Ball<A>]) -> Result<Tape<A>, Fault> {
        Tape::record(pass, self.form, &self.function, 1, &operands[2..])
    }

    /// Records the closure of a form whose own operands are bounds. A bound that the pass cannot
    /// tell from the edge of the function's domain will be taken to be on it, so it is first looked
    /// at more closely. That is far cheaper than a whole pass at such a precision.
    pub fn record_between(&self, pass: &mut Pass, operands: &[Ball<A>]) -> Result<Tape<A>, Fault> {
        let tape = self.record(pass, operands)?;
        let mut is_doubtful = false;
        for bound in &operands[..2] {
            let values = Values::new(pass, &tape, &[bound.rounded(64)], 64)?;
            is_doubtful |= values.edge || !values.is_bounded();
        }
        if is_doubtful
            && let Err(fault) = self.check_bounds(pass, operands)
            && !fault.is_doubt()
        {
            return Err(fault);
        }
        Ok(tape)
    }

    /// Whether the function is proven to be zero at one of the form's own operands.
    pub fn is_zero_at(&self, own: usize) -> bool {
        let inputs = [&self.formulas[own]].into_iter().chain(&self.formulas[2..]);
        let inputs: Option<Vec<_>> =
            inputs.map(|input| formula::apply(input.as_ref()?, &[])).collect();
        inputs
            .and_then(|inputs| formula::apply(&self.function, &inputs))
            .is_some_and(|value| formula::is_proven_zero(&value))
    }

    fn check_bounds(&self, pass: &Pass, operands: &[Ball<A>]) -> Result<(), Fault> {
        let mut pass = pass.at(EDGE_BITS.min(pass.max_bits()).max(pass.prec()))?;
        let mut operands = operands.to_vec();
        for (operand, formula) in operands.iter_mut().zip(&self.formulas) {
            if let Some(Ok(mut closer)) = formula.as_ref().map(|formula| pass.apply(formula, &[])) {
                *operand = closer.swap_remove(0);
            }
        }
        let tape = self.record(&mut pass, &operands)?;
        for bound in operands[..2].chunks(1) {
            let values = Values::new(&pass, &tape, bound, pass.prec())?;
            if values.is_past_edge() {
                values.defined()?;
            }
        }
        Ok(())
    }
}
