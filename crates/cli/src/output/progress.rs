//! A progress bar for work that takes over a second, on a terminal only.

use std::io;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::{self, Thread};
use std::time::{Duration, Instant};

use real::Limits;

use super::streams::{complain, is_screen};

const DELAY: Duration = Duration::from_secs(1);
const FRAME: Duration = Duration::from_millis(100);
/// Progress is counted in hundredths.
const STEPS: u64 = 100;
const CELLS: u64 = 20;

/// Holds nothing if there is no terminal to draw on, or no thread to draw.
pub struct Progress(Option<(Arc<Bar>, Thread)>);

#[derive(Default)]
struct Bar {
    /// The library's last report.
    bits: AtomicU64,
    steps: AtomicU64,
    /// While work is under way: when it began, and how many characters have been drawn.
    work: Mutex<Option<(Instant, usize)>>,
}

impl Progress {
    pub fn new() -> Self {
        let start = || {
            let bar = Arc::<Bar>::default();
            let drawn = Arc::clone(&bar);
            let painter = thread::Builder::new().spawn(move || drawn.paint()).ok()?;
            Some((bar, painter.thread().clone()))
        };
        Self(is_screen(&io::stderr()).then(start).flatten())
    }

    /// The same limits, reporting to this bar.
    pub fn listen(&self, limits: Limits) -> Limits {
        let Some((bar, _)) = self.0.clone() else { return limits };
        limits.on_progress(move |progress| {
            bar.bits.store(progress.bits, Relaxed);
            bar.steps.store((progress.done * STEPS as f64) as u64, Relaxed);
        })
    }

    /// Shows the bar while `work` runs, and clears it.
    pub fn during<T>(&self, work: impl FnOnce() -> T) -> T {
        let Some((bar, painter)) = &self.0 else { return work() };
        bar.bits.store(0, Relaxed);
        bar.steps.store(0, Relaxed);
        *bar.work() = Some((Instant::now(), 0));
        painter.unpark();
        let result = work();
        if let Some((_, width @ 1..)) = bar.work().take() {
            // The two further spaces cover the terminal's echo of Ctrl-C.
            complain(&format!("\r{:width$}  \r", ""));
        }
        result
    }
}

impl Bar {
    fn work(&self) -> MutexGuard<'_, Option<(Instant, usize)>> {
        self.work.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Draws frames for the life of the process, and waits while there is no work.
    fn paint(&self) {
        loop {
            thread::park();
            while self.frame() {
                thread::sleep(FRAME);
            }
        }
    }

    /// Draws the bar if the work has taken long enough, and says whether there is any.
    fn frame(&self) -> bool {
        let Some((started, width)) = &mut *self.work() else { return false };
        if started.elapsed() >= DELAY {
            let line = self.line(started.elapsed());
            *width = line.len().max(*width);
            complain(&format!("\r{line:width$}"));
        }
        true
    }

    fn line(&self, elapsed: Duration) -> String {
        let (bits, steps) = (self.bits.load(Relaxed), self.steps.load(Relaxed).min(STEPS));
        let bar = "=".repeat((steps * CELLS / STEPS) as usize);
        let precision = if bits > 0 { format!(" at {bits} bits") } else { String::new() };
        format!("{:.1} s [{bar:1$}] {steps}%{precision}", elapsed.as_secs_f64(), CELLS as usize)
    }
}
