//! Working memory, kept between calls because fresh pages cost as much as a transform on them.

use std::mem::MaybeUninit;
use std::sync::{Mutex, MutexGuard, PoisonError};

const MIB: usize = (1 << 20) / 8;

/// The most words, counting those that were ever used, that idle buffers may hold.
const KEPT: usize = 64 * MIB;

/// Buffers come in these sizes, so that growing work rarely moves to fresh pages. Pages that are
/// never touched cost nothing. Larger requests get a buffer of their own.
const SIZES: [usize; 3] = [MIB / 16, MIB / 2, KEPT];

static IDLE: Mutex<Vec<Buffer>> = Mutex::new(Vec::new());

struct Buffer {
    words: Vec<u64>,
    /// The first aligned word.
    start: usize,
    used: usize,
}

impl Buffer {
    fn new(len: usize) -> Self {
        let size = SIZES.into_iter().find(|&size| size >= len).unwrap_or(len);
        let words = vec![0; size + 8];
        let start = words.as_ptr().addr().wrapping_neg() / 8 % 8;
        Self { words, start, used: 0 }
    }
}

fn idle() -> MutexGuard<'static, Vec<Buffer>> {
    IDLE.lock().unwrap_or_else(PoisonError::into_inner)
}

fn take(len: usize) -> Buffer {
    let mut idle = idle();
    if len > KEPT {
        // Idle memory would only add to the peak.
        idle.clear();
    }
    let fits = |buffer: &Buffer| buffer.words.len() - buffer.start >= len;
    let found = idle.iter().position(fits).map(|index| idle.remove(index));
    drop(idle);
    let mut buffer = found.unwrap_or_else(|| Buffer::new(len));
    buffer.used = buffer.used.max(len).max(SIZES[0]);
    buffer
}

fn give_back(buffer: Buffer) {
    // Smallest first, so that a short request leaves the long buffers for others.
    let mut idle = idle();
    let index = idle.partition_point(|other| other.words.len() < buffer.words.len());
    if buffer.used <= KEPT {
        idle.insert(index, buffer);
    }
    while idle.iter().map(|buffer| buffer.used).sum::<usize>() > KEPT {
        idle.remove(0);
    }
}

/// Lends `len` words of arbitrary content, aligned to 64 bytes.
#[inline]
pub fn with_aligned<T>(len: usize, work: impl FnOnce(&mut [u64]) -> T) -> T {
    let mut buffer = take(len);
    let result = work(&mut buffer.words[buffer.start..][..len]);
    give_back(buffer);
    result
}

/// Lends `len` limbs of arbitrary content, from the stack if they are few.
#[inline(always)]
pub fn with_limbs<T>(len: usize, work: impl FnOnce(&mut [u64]) -> T) -> T {
    const ON_STACK: usize = 320;
    if len > ON_STACK {
        return with_aligned(len, work);
    }
    let mut stack = [MaybeUninit::<u64>::uninit(); ON_STACK];
    stack[..len].fill(MaybeUninit::new(0));
    // SAFETY: the first `len` limbs were just written.
    work(unsafe { std::slice::from_raw_parts_mut(stack.as_mut_ptr().cast(), len) })
}
