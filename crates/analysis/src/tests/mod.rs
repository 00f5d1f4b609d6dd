//! The tests that run one pass, or one bound, on its own, and so need the crate's private items.

mod bounds;
mod coarse;

use dyadic_ibig::Dyadic;
use proptest::test_runner::Config;

type Real = real::Real<Dyadic>;

fn real(text: &str) -> Real {
    text.parse().unwrap()
}

fn config(cases: u32) -> Config {
    Config { max_shrink_iters: 16, ..laws::internal::config(cases) }
}
