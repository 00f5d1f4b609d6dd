//! What the operations of a closure act on while it is recorded.

use ops::AppRationals;
use real::internal::{Given, Number, Outcome};
use real::{Ratio, Real};

use super::Id;
use crate::formula;

#[derive(Clone)]
pub(super) enum Value<A: AppRationals> {
    /// It depends on no variable.
    Known(Number<A>, Origin<A>),
    Varying(Id),
}

#[derive(Clone)]
pub(super) struct Origin<A: AppRationals> {
    /// All uses of one name share a node.
    pub name: Option<Name<A::Int>>,
    pub formula: Option<Real<A>>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Name<Z> {
    Captured(usize),
    Literal(Ratio<Z>),
    /// It has this node already.
    Placed(Id),
}

impl<A: AppRationals> Value<A> {
    pub fn known(number: Number<A>, formula: Option<Real<A>>) -> Self {
        Self::Known(number, Origin { name: None, formula: formula.and_then(formula::if_short) })
    }

    pub fn number(&self) -> Option<&Number<A>> {
        if let Self::Known(number, _) = self { Some(number) } else { None }
    }

    /// The same value, which is known to have this node.
    pub fn at(&self, id: Id) -> Self {
        match self {
            Self::Known(number, Origin { formula, .. }) => {
                let origin = Origin { name: Some(Name::Placed(id)), formula: formula.clone() };
                Self::Known(number.clone(), origin)
            }
            Self::Varying(_) => Self::Varying(id),
        }
    }
}

/// Operands as a pass takes them, unless one of them varies.
pub(super) fn given<'v, A: AppRationals>(
    operands: &[&'v Outcome<Value<A>>],
) -> Option<Vec<Given<'v, A>>> {
    operands.iter().map(|operand| operand.as_ref().map(Value::number).transpose()).collect()
}
