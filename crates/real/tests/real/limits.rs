//! Refusals, deadlines and cancellation.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering::Relaxed};
use std::time::Duration;

use exact_real::{Format, Limit, Limits};

use super::*;

#[test]
fn what_is_too_large_is_refused() {
    let nine = int(9);
    let huge = [
        nine.pow(nine.pow(9)),
        nine.pow(nine.pow(nine.pow(9))),
        int(100).exp().exp().exp(),
        int(10).pow(int(10).pow(12)).sin(),
        int(10).pow(15).factorial(),
        int(10).pow(30).cosh(),
        int(2).iterate(100, |x| x * x),
        Real::ratio(1, 3).pow(i64::MIN + 1),
        int(3).pow(i64::MAX),
        (int(2).pow(1_i64 << 40) + Real::ratio(1, 100)).floor(),
        Real::pi().pow(1_i64 << 58),
        int(10).pow(12).exp().floor(),
        Real::sum_over(1, int(10).pow(30), |k| k.clone()),
        Real::sum_over(1, 100_000, |n| Real::sum_over(1, 100_000, |k| k * n)),
        "1e999999999999999999999999".parse().unwrap(),
    ];
    for x in huge {
        assert_eq!(kind(x.digits(Format::places(5))), ErrorKind::TooLarge, "{x:?}");
    }
    assert_eq!(
        Real::pi().digits(Format::places(usize::MAX)).unwrap_err().limit(),
        Some(Limit::MaxBits)
    );
    assert_eq!(kind(Real::pi().enclose(i64::MIN)), ErrorKind::TooLarge);
    assert_eq!(kind(Real::ratio(1, 3).approximate(i64::MIN)), ErrorKind::TooLarge);
}

#[test]
fn what_is_tiny_or_saturated_is_not() {
    let vast = int(10).pow(int(10).pow(12));
    let zeros = [
        (-&vast).exp(),
        1 / &vast,
        int(100_000_000).exp() - int(100_000_000).exp(),
        (Real::ratio(1, 10) - int(2).pow(1_i64 << 40)).exp(),
        vast.tanh() - 1,
        Real::ratio(1, 3).pow(i64::MAX),
        Real::ratio(1, 2).iterate(100, |x| x * x),
        vast.atan() - Real::pi() / 2,
        int(-1).pow(int(10).pow(2000)) - 1,
    ];
    for x in zeros {
        assert_eq!(format!("{x:.9}"), "0.000000000", "{x:?}");
    }
}

#[test]
fn loops_nest_only_so_deep() {
    fn nested(depth: u32, outer: &Real) -> Real {
        if depth == 0 {
            outer.clone()
        } else {
            Real::sum_over(1, 1, |k| nested(depth - 1, &(outer * k)))
        }
    }
    assert_eq!(nested(60, &int(7)).to_string(), "7");
    assert_eq!(kind(nested(70, &int(7)).sign()), ErrorKind::TooLarge);
}

#[test]
fn a_stopped_request_leaves_the_value_usable() {
    let build = || (Real::pi() * int(163).sqrt()).exp().ln().sin();
    let (expected, format) = (build().digits(Format::places(20_000)), Format::places(20_000));
    for reports_allowed in 0..5 {
        let (flag, reports) = (Arc::new(AtomicBool::new(false)), AtomicU32::new(0));
        let limits =
            Limits::default().cancel_flag(Arc::clone(&flag)).on_progress(move |progress| {
                assert!((0.0..=1.0).contains(&progress.done));
                flag.store(reports.fetch_add(1, Relaxed) >= reports_allowed, Relaxed);
            });
        let x = build();
        assert_eq!(kind(x.within(&limits).digits(format)), ErrorKind::Cancelled);
        assert_eq!(x.digits(format), expected);
    }
    let error = build().within(&Limits::default().timeout(Duration::ZERO)).sign().unwrap_err();
    assert_eq!((error.kind(), error.limit()), (ErrorKind::TimedOut, Some(Limit::Timeout)));
    assert!(
        build()
            .within(&Limits::default().timeout(Duration::MAX).patience(Duration::MAX))
            .sign()
            .is_ok()
    );
}

#[test]
fn patience_ends_a_search_that_bits_do_not() {
    let limits = Limits::default().extra_bits(u64::MAX).patience(Duration::from_millis(20));
    assert_eq!(kind(hidden_one().within(&limits).compare(1)), ErrorKind::Undecided);
    let never_narrow = (hidden_one() - 1).root(1_000_000_001);
    assert_eq!(kind(never_narrow.within(&limits).digits(Format::places(5))), ErrorKind::Undecided);
}

#[test]
fn a_long_literal_is_converted_under_the_limits() {
    let nines = "9".repeat(100_001);
    let power = int(10).pow(100_001);
    for (text, expected) in [
        (format!("-{nines}"), 1 - &power),
        (format!("{nines}.5"), &power - Real::ratio(1, 2)),
        (format!("{nines}¾"), &power - Real::ratio(1, 4)),
        (format!("0.{nines}"), 1 - 1 / &power),
        (format!("1e{}2", "0".repeat(100_001)), int(100)),
    ] {
        let x: Real = text.parse().unwrap();
        assert!(x.to_ratio().unwrap() == expected.to_ratio().unwrap(), "{text:.9}");
        assert_eq!(kind(format!("{text}z").parse::<Real>()), ErrorKind::Invalid);
    }
    // Converting these digits takes far longer than the request has.
    let x: Real = "7".repeat(5_000_000).parse().unwrap();
    let limits = Limits::default().timeout(Duration::from_millis(5));
    assert_eq!(kind(x.within(&limits).sign()), ErrorKind::TimedOut);
}
