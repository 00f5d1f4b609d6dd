//! The values of options. The language reads those that commands take too.

use std::time::Duration;

use clap::ValueEnum;
pub use language::internal::{base, count, ends, positive};
use real::Rounding;

#[derive(Clone, Copy, ValueEnum)]
pub enum Round {
    Nearest,
    Down,
    Up,
    Zero,
}

impl From<Round> for Rounding {
    fn from(round: Round) -> Self {
        match round {
            Round::Nearest => Self::Nearest,
            Round::Down => Self::Down,
            Round::Up => Self::Up,
            Round::Zero => Self::TowardZero,
        }
    }
}

pub fn seconds(text: &str) -> Result<Duration, String> {
    let seconds = text.trim().trim_end_matches('s').parse::<f64>().ok().filter(|&s| s > 0.0);
    let duration = seconds.map(|s| Duration::try_from_secs_f64(s).unwrap_or(Duration::MAX));
    duration.ok_or_else(|| "expected a positive number of seconds, such as 2 or 0.5".to_owned())
}
