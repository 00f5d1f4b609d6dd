//! A progress bar for work that takes over a second, on a terminal only.

use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::mpsc::{self, RecvTimeoutError::Timeout};
use std::thread;
use std::time::{Duration, Instant};

use real::Limits;

const DELAY: Duration = Duration::from_secs(1);
const FRAME: Duration = Duration::from_millis(100);
/// Progress is counted in hundredths.
const STEPS: u64 = 100;
const CELLS: u64 = 20;

/// Holds nothing if there is no terminal to draw on.
pub struct Progress(Option<Arc<Latest>>);

/// The library's last report.
#[derive(Default)]
struct Latest {
    bits: AtomicU64,
    steps: AtomicU64,
}

impl Progress {
    pub fn new() -> Self {
        Self(super::is_screen(&io::stderr()).then(Arc::default))
    }

    /// The same limits, reporting to this bar.
    pub fn listen(&self, limits: Limits) -> Limits {
        let Some(latest) = self.0.clone() else { return limits };
        limits.on_progress(move |progress| {
            latest.bits.store(progress.bits, Relaxed);
            latest.steps.store((progress.done * STEPS as f64) as u64, Relaxed);
        })
    }

    /// Shows the bar while `work` runs, and clears it.
    pub fn during<T>(&self, work: impl FnOnce() -> T) -> T {
        let Some(latest) = &self.0 else { return work() };
        latest.bits.store(0, Relaxed);
        latest.steps.store(0, Relaxed);
        thread::scope(|scope| {
            // Dropping the sender, when the work is done, is the signal.
            let started = Instant::now();
            let (_working, done) = mpsc::channel::<()>();
            // Without a thread the work goes on, with no bar.
            let _ = thread::Builder::new().spawn_scoped(scope, move || {
                let (mut wait, mut width) = (DELAY, 0);
                while done.recv_timeout(wait) == Err(Timeout) {
                    let line = latest.line(started.elapsed());
                    (wait, width) = (FRAME, width.max(line.len()));
                    super::complain(&format!("\r{line:width$}"));
                }
                if width > 0 {
                    // The two further spaces cover the terminal's echo of Ctrl-C.
                    super::complain(&format!("\r{:width$}  \r", ""));
                }
            });
            work()
        })
    }
}

impl Latest {
    fn line(&self, elapsed: Duration) -> String {
        let (bits, steps) = (self.bits.load(Relaxed), self.steps.load(Relaxed).min(STEPS));
        let bar = "=".repeat((steps * CELLS / STEPS) as usize);
        let precision = if bits > 0 { format!(" at {bits} bits") } else { String::new() };
        format!("{:.1} s [{bar:1$}] {steps}%{precision}", elapsed.as_secs_f64(), CELLS as usize)
    }
}
