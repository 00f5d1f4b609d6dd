//! Points of a completion are nested closures. These keep any nesting from overflowing the stack.

use std::any::Any;
use std::cell::{Cell, RefCell};

use crate::Failure;

/// The stack that one approximation may use: half of what a thread has by default.
const BUDGET: usize = 1 << 20;

thread_local! {
    /// Where the stack stood when the outermost approximation began.
    static BASE: Cell<Option<usize>> = const { Cell::new(None) };
    /// What is left to drop, while a drop is under way.
    static PENDING: RefCell<Option<Vec<Box<dyn Any>>>> = const { RefCell::new(None) };
}

/// Runs `approximate`, unless the approximations around it have used up the budget.
pub(super) fn within_budget<X>(
    approximate: impl FnOnce() -> Result<X, Failure>,
) -> Result<X, Failure> {
    struct Restore(Option<usize>);
    impl Drop for Restore {
        fn drop(&mut self) {
            BASE.set(self.0);
        }
    }

    let outer = Restore(BASE.get());
    let here = (&raw const outer).addr();
    let base = outer.0.unwrap_or(here);
    if base.abs_diff(here) > BUDGET {
        return Err(Failure::new("the expression is nested too deeply"));
    }
    BASE.set(Some(base));
    approximate()
}

/// A value that is dropped after any other such value that holds it, and not inside that drop.
pub(super) struct Flat<T: 'static>(Option<T>);

impl<T> Flat<T> {
    pub fn new(value: T) -> Self {
        Self(Some(value))
    }

    pub fn get(&self) -> &T {
        self.0.as_ref().expect("only a drop takes the value")
    }
}

impl<T> Drop for Flat<T> {
    fn drop(&mut self) {
        drop_flat(self.0.take());
    }
}

/// Drops `value` once any call of this function around it has dropped its own.
pub fn drop_flat<T: 'static>(value: T) {
    // While a thread exits, its queue may be gone. The value is then dropped in place.
    let _ = PENDING.try_with(|pending| {
        let is_outermost = pending.borrow().is_none();
        pending.borrow_mut().get_or_insert_default().push(Box::new(value));
        if is_outermost {
            let next = || pending.borrow_mut().as_mut()?.pop();
            std::iter::from_fn(next).for_each(drop);
            pending.take();
        }
    });
}
