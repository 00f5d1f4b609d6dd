//! The axioms of every class in exact-reals, as seeded property tests.
//!
//! What Coq proves, this crate runs: passing is evidence, not proof. A *suite* is a generic
//! function named after a class. It checks that class's laws and those of the classes below it, on
//! elements drawn from a [`Carrier`], and reports a failure by the law's name, with a shrunk
//! counterexample.
//!
//! One line tests a whole backend, and one line any other instance:
//!
//! ```
//! use exact_laws::{self as laws, sample};
//!
//! laws::certify!(dyadic_ibig::Dyadic);
//! laws::instance!(integers: sample::integers::<dyadic_ibig::Integer>() => laws::algebra::ring);
//!
//! // Outside a test, `check` returns the outcomes.
//! let report = laws::check(sample::integers::<dyadic_ibig::Integer>(), laws::algebra::semiring);
//! assert_eq!(report.failures().count(), 0);
//! ```
//!
//! # Laws on reals
//!
//! Every case comes with a random `k`, and an equation is checked within `2^k`. A premise `x = y`
//! or `x <= y` speaks of all resolutions, and a conclusion `x # y` or `x < y` of some resolution,
//! so those are observed at [`finer`]`(k)`. Decidable types ignore `k`, and get the exact laws.
//! A map from a decidable type into the reals thus needs a carrier whose distinct elements are far
//! enough apart to be seen there, such as [`sample::points`].
//!
//! The feature `function` adds the module of that name, which tests a function of your own.
//!
//! The environment variable `EXACT_TEST_EFFORT` multiplies the number of cases.

pub mod algebra;
pub mod backend;
mod effort;
#[cfg(feature = "function")]
pub mod function;
pub mod metric;
pub mod ops;
pub mod order;
mod report;
pub mod sample;
mod suite;

/// The version of proptest whose strategies the suites take.
pub use proptest;
pub use report::{Outcome, Report};
pub use suite::{Carrier, Element, Suite, check, finer};

/// Shared with the workspace's tests, and no part of this crate's interface: any release may change
/// it.
#[doc(hidden)]
pub mod internal {
    pub use crate::effort::{config, effort};
}

/// Defines a test that runs suites on a carrier: `instance!(name: carrier => suite, ...)`.
#[macro_export]
macro_rules! instance {
    ($name:ident: $carrier:expr => $($suite:expr),+ $(,)?) => {
        #[test]
        fn $name() {
            $crate::check($carrier, |on| { $($suite(on);)+ }).assert_holds();
        }
    };
}

/// Defines the tests that an `AppRationals` and its integers must pass: one for each function of
/// [`backend`].
#[macro_export]
macro_rules! certify {
    ($dense:ty) => {
        $crate::certify!(@ $dense: integers naturals fractions dense_set line completion);
    };
    (@ $dense:ty: $($part:ident)*) => {$(
        #[test]
        fn $part() {
            $crate::backend::$part::<$dense>().assert_holds();
        }
    )*};
}
