//! What a pass may take for granted.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

/// What a pass may take for granted, and how often it has.
pub(crate) struct Leeway {
    /// The precision at which the pursuit of an edge ends, unless nothing may be assumed.
    pub edge_bits: Option<i64>,
    assumptions: AtomicU32,
}

impl Leeway {
    pub fn new(edge_bits: Option<i64>) -> Self {
        Self { edge_bits, assumptions: AtomicU32::new(0) }
    }

    pub fn assumptions(&self) -> u32 {
        self.assumptions.load(Relaxed)
    }

    pub fn count_one(&self) {
        self.assumptions.store(self.assumptions().wrapping_add(1).max(1), Relaxed);
    }
}
