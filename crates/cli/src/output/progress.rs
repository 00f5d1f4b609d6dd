//! A progress bar for work that takes over a second, on a terminal only.

use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::mpsc::{self, RecvTimeoutError::Timeout};
use std::thread;
use std::time::Duration;

use indicatif::{HumanCount, ProgressBar, ProgressStyle};
use real::Limits;

const DELAY: Duration = Duration::from_secs(1);
const FRAME: Duration = Duration::from_millis(100);
const STEPS: u64 = 1000;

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
            let (_working, done) = mpsc::channel::<()>();
            // Without a thread the work goes on, with no bar.
            let _ = thread::Builder::new().spawn_scoped(scope, move || {
                if done.recv_timeout(DELAY) == Err(Timeout) {
                    let bar = bar();
                    latest.draw(&bar);
                    while done.recv_timeout(FRAME) == Err(Timeout) {
                        latest.draw(&bar);
                    }
                    bar.finish_and_clear();
                }
            });
            work()
        })
    }
}

impl Latest {
    fn draw(&self, bar: &ProgressBar) {
        bar.set_position(self.steps.load(Relaxed));
        bar.set_message(match self.bits.load(Relaxed) {
            0 => String::new(),
            bits => format!("at {} bits", HumanCount(bits)),
        });
        bar.tick();
    }
}

fn bar() -> ProgressBar {
    let style = ProgressStyle::with_template("{spinner} {elapsed} [{bar:30}] {percent}% {msg}");
    let style = style.expect("the template is valid").progress_chars("=> ").tick_chars("|/-\\ ");
    ProgressBar::new(STEPS).with_style(style).with_elapsed(DELAY)
}
