//! Nodes, and the handle on one.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use metric::internal::drop_flat;
use ops::AppRationals;
use smallvec::SmallVec;

use crate::Ratio;
use crate::function::{About, FunctionRef};
use crate::pass::{Arithmetic, Evaluated};
use crate::sets::Signs;

/// An exact real number over the dense set `A`.
///
/// A value is an immutable handle on a shared graph, so a clone is cheap and threads may share
/// one. Operations never fail. An error, such as a division by zero, comes from asking a question
/// of a value, and any undefined part makes the whole undefined.
///
/// `+ - * /` take reals by value or by reference, any primitive integer on the right, and an `i64`
/// on the left.
///
/// Equality of reals cannot be decided, so there is no `PartialEq` or `PartialOrd`.
/// [`compare`](Self::compare) gives a proven answer or an error.
///
/// ```
/// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
/// let root = Real::from(2).sqrt();
/// assert_eq!(format!("{root:.10}"), "1.4142135624");
/// assert!((&root * &root).compare(2)?.is_eq());
/// # Ok::<(), exact_real::Error>(())
/// ```
#[derive(Clone)]
pub struct Real<A: AppRationals>(Arc<Node<A>>);

struct Node<A: AppRationals> {
    op: Op<A>,
    operands: SmallVec<[Real<A>; 2]>,
    /// The number of the newest variable that this depends on, or 0 for none.
    scope: u64,
    /// The length of the longest path down from here.
    height: u32,
    tag: Option<u32>,
    best: Mutex<Option<Arc<Evaluated<A>>>>,
}

/// What a node does with its operands.
#[derive(Clone)]
pub(crate) enum Op<A: AppRationals> {
    Integer(i64),
    Ratio(Arc<Ratio<A::Int>>),
    Neg,
    Arithmetic(Arithmetic),
    /// If the function has several results, only `Part` uses the node.
    Apply(FunctionRef<A>),
    /// One of the results of its operand.
    Part(usize),
    /// Its second operand if the first has one of these signs, and else its third.
    Select(Signs),
    /// The parameter of a closure that is being traced.
    Variable,
    /// In a program only: the input with this index.
    Input(usize),
}

impl<A: AppRationals> Op<A> {
    /// A rough share of a program's time, for reports of progress.
    #[inline]
    pub fn cost(&self) -> f64 {
        match self {
            Self::Integer(_) | Self::Ratio(_) | Self::Variable | Self::Input(_) => 0.01,
            Self::Arithmetic(Arithmetic::Mul | Arithmetic::Div) => About::PRODUCT,
            Self::Neg | Self::Arithmetic(_) | Self::Part(_) | Self::Select(_) => About::LINEAR,
            Self::Apply(function) => function.about().habits.cost,
        }
    }

    /// How many of its `count` operands are needed whatever their values.
    pub fn required(&self, count: usize) -> usize {
        match self {
            Self::Select(_) => 1,
            Self::Apply(function) => {
                function.about().habits.own.map_or(count, |own| own.min(count))
            }
            _ => count,
        }
    }

    /// Whether it may go on with an operand that is too large to hold.
    pub fn takes_extents(&self) -> bool {
        match self {
            Self::Neg | Self::Arithmetic(_) => true,
            Self::Apply(function) => function.is_listed(),
            _ => false,
        }
    }

    pub fn has_several_results(&self) -> bool {
        matches!(self, Self::Apply(function) if function.about().results() > 1)
    }
}

impl<A: AppRationals> Real<A> {
    pub(crate) fn node(op: Op<A>, operands: impl IntoIterator<Item = Self>) -> Self {
        let operands: SmallVec<[Self; 2]> = operands.into_iter().collect();
        let scope = operands.iter().map(Self::scope).max().unwrap_or(0);
        let height =
            operands.iter().map(|operand| operand.height().saturating_add(1)).max().unwrap_or(0);
        Self(Arc::new(Node { op, operands, scope, height, tag: None, best: Mutex::new(None) }))
    }

    pub(super) fn variable(scope: u64) -> Self {
        let (op, operands) = (Op::Variable, SmallVec::new());
        Self(Arc::new(Node { op, operands, scope, height: 0, tag: None, best: Mutex::new(None) }))
    }

    /// Marks the operation that made this value, so that its errors carry
    /// [`tag`](crate::Error::tag).
    /// Clones that were made before keep the mark that they had.
    ///
    /// ```
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// let x = Real::from(-2).sqrt().tagged(7) + 1;
    /// assert_eq!(x.sign().unwrap_err().tag(), Some(7));
    /// ```
    #[must_use]
    pub fn tagged(mut self, tag: u32) -> Self {
        if let Some(node) = Arc::get_mut(&mut self.0) {
            node.tag = Some(tag);
            return self;
        }
        let (op, operands) = (self.0.op.clone(), self.0.operands.clone());
        let best = Mutex::new(self.best().clone());
        Self(Arc::new(Node { op, operands, tag: Some(tag), best, ..*self.0 }))
    }

    pub(crate) fn op(&self) -> &Op<A> {
        &self.0.op
    }

    pub(crate) fn operands(&self) -> &[Self] {
        &self.0.operands
    }

    pub(super) fn scope(&self) -> u64 {
        self.0.scope
    }

    pub(super) fn height(&self) -> u32 {
        self.0.height
    }

    pub(super) fn tag(&self) -> Option<u32> {
        self.0.tag
    }

    /// What tells this node from all others that are alive.
    pub(super) fn address(&self) -> usize {
        Arc::as_ptr(&self.0).addr()
    }

    pub(crate) fn is_same_node(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }

    /// How many handles there are on this node, in graphs and out of them.
    pub(super) fn handles(&self) -> usize {
        Arc::strong_count(&self.0)
    }

    /// The best value found so far. The lock is only ever held to read or replace the pointer.
    pub(crate) fn best(&self) -> MutexGuard<'_, Option<Arc<Evaluated<A>>>> {
        self.0.best.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl<A: AppRationals> Drop for Node<A> {
    /// Takes the graph apart from a list, since it may be deeper than any stack.
    fn drop(&mut self) {
        if matches!(&self.op, Op::Apply(function) if !function.is_listed()) {
            // A function's closures may hold further reals, which no height counts.
            drop_flat(std::mem::replace(&mut self.op, Op::Variable));
        }
        if self.height < 16 {
            // The fields drop by a recursion no deeper than that.
            return;
        }
        let mut orphans: SmallVec<[Real<A>; 8]> = self.operands.drain(..).collect();
        while let Some(orphan) = orphans.pop() {
            if let Some(mut node) = Arc::into_inner(orphan.0) {
                orphans.extend(node.operands.drain(..));
            }
        }
    }
}
