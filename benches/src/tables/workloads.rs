//! Long loops and analysis.

use anyhow::Result;

use crate::engine::{DEFAULT, Engines, Method, has_mpmath};
use crate::table::{heading, ratio, row, time};

/// What a row is called, our job, and the engine and job to compare it with.
type Row = (&'static str, &'static str, Option<(&'static str, &'static str)>);

const ROWS: [Row; 9] = [
    (
        "Logistic map, 10^4 steps, against Arb with doubling",
        "logistic 30 10000",
        Some(("arb", "logistic 30 10000")),
    ),
    ("Logistic map, 10^5 steps", "logistic 30 100000", None),
    ("The same as a Rust loop over `Real`", "logistic-unrolled 30 100000", None),
    ("Harmonic sum, 10^5 terms", "harmonic 50 100000", None),
    ("Harmonic sum, 10^6 terms", "harmonic 50 1000000", None),
    ("Harmonic sum, 10^7 terms", "harmonic 50 10000000", None),
    (
        "Integral of sin(sin(sin x)), 1,000 places, against Arb",
        "integral 1000",
        Some(("arb", "integral 1000")),
    ),
    (
        "Root of exp(cos x) = x, 100,000 places, against one evaluation",
        "root 100000",
        Some((DEFAULT, "digits 100000 1 13 10 / cos exp")),
    ),
    (
        "Lorenz system to t = 10, 40 places, against mpmath",
        "lorenz 40",
        Some(("mpmath", "lorenz 40")),
    ),
];

pub fn print(engines: &Engines) -> Result<()> {
    heading("Loops and analysis, cold", &["Job", "Time", "Memory", "Yardstick", "Ratio"]);
    for (label, job, yardstick) in ROWS {
        let yardstick = yardstick.filter(|(engine, _)| *engine != "mpmath" || has_mpmath());
        let method = Method::cold(if yardstick.is_some_and(|(engine, _)| engine != "mpmath") {
            3
        } else {
            1
        });
        let (ours, theirs) = match yardstick {
            Some((engine, same)) if same == job => {
                engines.race([DEFAULT, engine], method, job).map(|[a, b]| (a, Some(b)))?
            }
            Some((engine, other)) => (
                engines.race([DEFAULT], method, job)?[0],
                Some(engines.race([engine], method, other)?[0]),
            ),
            None => (engines.race([DEFAULT], method, job)?[0], None),
        };
        let [yardstick, ratio] = theirs
            .map(|theirs| [time(theirs.seconds), ratio(ours.seconds, theirs.seconds)])
            .unwrap_or_default();
        row(&[
            label.into(),
            time(ours.seconds),
            format!("{:.0} MB", ours.megabytes),
            yardstick,
            ratio,
        ]);
    }
    Ok(())
}
