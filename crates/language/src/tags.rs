//! Numbers for typed operations, by which the library's errors lead back to their text.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use crate::error::{Error, ErrorKind};
use crate::source::{Line, Place, Span};

/// A value may come from another session, with its tags. So each session numbers from a start of
/// its own. Steps of `2^32` over the golden ratio keep the starts as far apart as any can.
const STRIDE: u32 = 0x9e37_79b9;
static NEXT_START: AtomicU32 = AtomicU32::new(STRIDE);

#[derive(Clone)]
pub struct Tags {
    start: u32,
    /// How many numbers have been used.
    next: u32,
    statements: Vec<Tagged>,
    /// How many of those are definitions. Only their text can be blamed by a later statement.
    kept: usize,
}

#[derive(Clone)]
struct Tagged {
    first: u32,
    line: Line,
    spans: Vec<Span>,
}

impl Tags {
    pub fn new() -> Self {
        Self {
            start: NEXT_START.fetch_add(STRIDE, Relaxed),
            next: 0,
            statements: Vec::new(),
            kept: 0,
        }
    }

    /// Starts the tags of some text.
    pub fn open(&mut self, line: &Line) {
        self.statements.push(Tagged { first: self.next, line: line.clone(), spans: Vec::new() });
    }

    /// Tags a part of the open text.
    pub fn add(&mut self, span: Span) -> u32 {
        let tag = self.next;
        if let (Some(open), Some(next)) = (self.statements.last_mut(), tag.checked_add(1)) {
            open.spans.push(span);
            self.next = next;
        }
        self.start.wrapping_add(tag)
    }

    /// Keeps all tags so far for good.
    pub fn keep(&mut self) {
        self.kept = self.statements.len();
    }

    /// Forgets the tags that were not kept. Their numbers are not used again.
    pub fn sweep(&mut self) {
        self.statements.truncate(self.kept);
    }

    pub fn place(&self, tag: u32) -> Option<Place> {
        let tag = tag.wrapping_sub(self.start);
        let after = self.statements.partition_point(|statement| statement.first <= tag);
        let statement = self.statements[..after].last()?;
        Some(statement.line.at(*statement.spans.get((tag - statement.first) as usize)?))
    }

    /// Says where in `statement`, or in the definitions behind it, an evaluation failed.
    pub fn locate(&self, error: Error, statement: &Place) -> Error {
        let stopped = matches!(error.kind(), ErrorKind::Timeout | ErrorKind::Interrupted);
        match error.tag().and_then(|tag| self.place(tag)).filter(|_| !stopped) {
            Some(part) if statement.contains(&part) => error.at(part),
            Some(part) => error.at(part).at(statement.clone()),
            None if statement.line().file().is_some() && error.places().is_empty() => {
                error.at(statement.clone())
            }
            None => error,
        }
    }
}
