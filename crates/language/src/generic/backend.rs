//! The backend of any dense set.

use std::marker::PhantomData;
use std::sync::Arc;

use ops::AppRationals;
use real::{Error, Real};

use super::build::Builder;
use super::curve::Traced;
use super::number::real;
use super::rows;
use crate::backend::{Backend, Curve};
use crate::code::{Function, Instruction};
use crate::number::Number;
use crate::operation::Operation;

/// The backend whose dense set is `A`.
pub struct On<A>(pub PhantomData<A>);

impl<A: AppRationals> Backend for On<A> {
    fn builtins(&self) -> Vec<Operation> {
        rows::builtins::<A>()
    }

    fn signs(&self) -> Vec<Operation> {
        rows::signs::<A>()
    }

    fn number(&self, text: &str) -> Result<Number, Error> {
        Ok(Arc::new(text.parse::<Real<A>>()?))
    }

    fn build(&self, code: &[Instruction], functions: &[Function]) -> Vec<Number> {
        Builder::<A>::new(functions).values(code)
    }

    fn curve(
        &self,
        code: &[Instruction],
        functions: &[Function],
        ends: [&Number; 2],
    ) -> Box<dyn Curve> {
        let [start, end] = ends.map(real::<A>);
        let function = analysis::Curve::new(|x| Builder::new(functions).body(code, 0, &[x]));
        Box::new(Traced { function, start: start.clone(), length: end - start })
    }
}
