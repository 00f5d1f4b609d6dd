//! How many random cases a test runs.

use proptest::test_runner::{Config, RngSeed};

/// The factor on every count of cases: `EXACT_TEST_EFFORT`, or else 1.
pub fn effort() -> u32 {
    let chosen = std::env::var("EXACT_TEST_EFFORT").ok().and_then(|text| text.parse().ok());
    chosen.unwrap_or(1_u32).max(1)
}

/// A seeded run of `cases` times the [`effort`], which writes no files.
pub fn config(cases: u32) -> Config {
    Config {
        cases: cases.saturating_mul(effort()),
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    }
}
