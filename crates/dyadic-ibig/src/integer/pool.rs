//! Short buffers, recycled within a thread.
//!
//! At a hundred digits, a trip to the allocator costs as much as a product. Holding short numbers
//! inline avoids it too, but makes every move of a number a long copy, which measures slower.

use std::cell::Cell;

use crate::thresholds::{POOL_DEPTH, POOL_SIZES, POOL_STEP};

/// Idle buffers of one size.
struct Stack {
    count: Cell<usize>,
    slots: [Cell<Option<Box<[u64]>>>; POOL_DEPTH],
}

thread_local! {
    /// Stack `i` holds buffers of `(i + 1) * POOL_STEP` limbs.
    static STACKS: [Stack; POOL_SIZES] = const {
        [const { Stack { count: Cell::new(0), slots: [const { Cell::new(None) }; POOL_DEPTH] } }; POOL_SIZES]
    };
}

/// A buffer of more than `len` limbs, with arbitrary contents.
#[inline(always)]
pub fn take(len: usize) -> Box<[u64]> {
    let recycled = STACKS.try_with(|stacks| {
        let stack = stacks.get(len / POOL_STEP)?;
        let top = stack.count.get().wrapping_sub(1);
        let slot = stack.slots.get(top)?;
        stack.count.set(top);
        slot.take()
    });
    recycled.ok().flatten().unwrap_or_else(|| allocate(len))
}

#[inline(never)]
fn allocate(len: usize) -> Box<[u64]> {
    vec![0; (len | (POOL_STEP - 1)).saturating_add(1)].into_boxed_slice()
}

/// Keeps a buffer that came from [`take`], or frees it.
#[inline]
pub fn give_back(buffer: Box<[u64]>) {
    // While the thread is ending the stacks may be gone, and then the buffer is just dropped.
    _ = STACKS.try_with(|stacks| {
        let stack = stacks.get((buffer.len() / POOL_STEP).wrapping_sub(1))?;
        let count = stack.count.get();
        // The slots from `count` on are empty, so there is nothing to drop.
        std::mem::forget(stack.slots.get(count)?.replace(Some(buffer)));
        stack.count.set(count + 1);
        Some(())
    });
}
