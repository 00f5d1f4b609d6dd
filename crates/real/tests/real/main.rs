//! `Real` as its users see it.

mod building;
mod cases;
mod classes;
mod completion;
mod decisions;
mod digits;
mod fractions;
mod identities;
mod integers;
mod limits;
mod sharing;

use exact_real::{Error, ErrorKind};
use laws::internal::config;

type Real = exact_real::Real<dyadic_ibig::Dyadic>;

fn int(n: i64) -> Real {
    Real::from(n)
}

/// One, with no proof in reach.
fn hidden_one() -> Real {
    (Real::pi().pow(2) + Real::tau() + 1).sqrt() - Real::pi()
}

/// A rational that the evaluator only learns is one from its separation bound.
fn disguised(x: Real) -> Real {
    x + (int(5) + int(6).sqrt() * 2).sqrt() - int(2).sqrt() - int(3).sqrt()
}

fn kind<T: std::fmt::Debug>(result: Result<T, Error>) -> ErrorKind {
    result.unwrap_err().kind()
}
