//! The suites pass on instances that are not numbers, and fail on instances that are wrong.

mod circle;
mod faulty;
mod structures;
mod wrong_backends;
mod wrong_structures;

use exact_laws::Report;

/// Asserts that the laws that failed include `law`.
#[track_caller]
fn assert_fails(report: &Report, law: &str) {
    assert!(report.failures().any(|outcome| outcome.name == law), "{law} should fail: {report}");
}
