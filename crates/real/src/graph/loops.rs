//! A loop: a function that the runner carries out itself, in whatever meaning it has.

use ops::AppRationals;

use super::{Closure, Op};
use crate::function::{About, Function};

/// Its operands are the two that its kind names, and then what its body captured.
pub(crate) struct Loop<A: AppRationals> {
    pub kind: LoopKind,
    pub body: Closure<A>,
    /// How deep further loops are nested in it.
    pub nesting: usize,
}

impl<A: AppRationals> Loop<A> {
    pub fn new(kind: LoopKind, body: Closure<A>) -> Self {
        let inner = body.program.steps.iter().filter_map(|step| match &step.op {
            Op::Apply(function) => function.downcast::<Self>().map(|inner| inner.nesting + 1),
            _ => None,
        });
        Self { kind, nesting: inner.max().unwrap_or(0), body }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum LoopKind {
    /// From a first index to a last.
    Sum,
    /// From a first index to a last.
    Product,
    /// From a start, a count of times.
    Iterate,
}

impl LoopKind {
    fn about(self) -> &'static About {
        match self {
            Self::Sum => &const { About::form("sum", 2) },
            Self::Product => &const { About::form("product", 2) },
            Self::Iterate => &const { About::form("iterate", 2) },
        }
    }

    pub fn name(self) -> &'static str {
        self.about().name()
    }
}

impl<A: AppRationals> Function<A> for Loop<A> {
    fn about(&self) -> &About {
        self.kind.about()
    }
}
