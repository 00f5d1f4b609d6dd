//! Values that are defined although a part is not, or is too large to hold.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering::Relaxed};

use dyadic_ibig::Dyadic;
use exact_real::{ErrorKind, Format, Limit, Limits};
use metric::Complete;

use crate::{Real, disguised, hidden_one, int, kind};

type Condition = exact_real::Condition<Dyadic>;

fn never() -> Real {
    int(1) / 0
}

#[test]
fn only_the_chosen_branch_is_evaluated() {
    let endless = Real::sum_over(1, 1_000_000_000, |k| k.sin());
    let shared = never() + endless;
    let pick = |holds: i64| Condition::equal(holds, 1).select(holds, &shared);
    assert_eq!((pick(1) + pick(1)).to_string(), "2");
    assert_eq!(
        kind((pick(1) + Condition::less(1, 0).select(1, never())).sign()),
        ErrorKind::DivisionByZero
    );
    assert_eq!(kind(Condition::less(never(), 0).select(1, 1).sign()), ErrorKind::DivisionByZero);
}

#[test]
fn a_condition_is_decided_like_a_comparison() {
    let tiny = int(-100_000_000).exp();
    assert_eq!(Condition::equal(disguised(int(2)), 2).select(1, 0).to_string(), "1");
    assert_eq!(Condition::greater(1 + &tiny, 1).select(1, 0).to_string(), "1");
    let limits = Limits::default().extra_bits(1000);
    let unknown = || Condition::less(hidden_one(), 1);
    assert_eq!(kind(unknown().select(1, 1).within(&limits).sign()), ErrorKind::Undecided);
    assert_eq!(Condition::less(0, 1).or(unknown()).select(1, 0).to_string(), "1");
}

#[test]
fn connectives_have_their_tables() {
    let of = |holds: bool| Condition::less(0, i64::from(holds));
    for (p, q) in [(false, false), (false, true), (true, false), (true, true)] {
        for (condition, holds) in [(of(p).and(of(q)), p && q), ((!of(p)).or(of(q)), !p || q)] {
            assert_eq!(condition.select(1, 0).to_string(), u8::from(holds).to_string());
        }
    }
}

#[test]
fn a_long_chain_of_cases_needs_no_stack() {
    let x = (0..100_000).fold(int(0), |x, k| Condition::equal(&x, k).select(&x + 1, never()));
    assert_eq!(x.to_string(), "100000");
}

#[test]
fn an_empty_loop_does_not_look_at_its_body() {
    assert_eq!(Real::product_over(5, 4, |_| never()).to_string(), "1");
    assert_eq!(Real::sum_over(5, 4, |k| k + never()).to_string(), "0");
    assert_eq!(int(7).iterate(0, |x| x + never()).to_string(), "7");
    assert_eq!(Real::sum_over(1, 3, |k| k + Real::sum_over(4, k, |_| never())).to_string(), "6");
    assert_eq!(Real::sum_over(1, 3, |k| Condition::less(k, 4).select(k, never())).to_string(), "6");
    assert_eq!(kind(Real::sum_over(4, 4, |_| never()).sign()), ErrorKind::DivisionByZero);
    assert_eq!(kind(never().iterate(0, |_| int(1)).sign()), ErrorKind::DivisionByZero);
}

#[test]
fn the_reciprocal_of_something_huge_is_small() {
    let large = || int(10).pow(19);
    let huge = || large().exp();
    for small in [
        1 / (2 + huge()),
        Real::pi() / large().cosh().pow(2),
        (-huge()).exp(),
        int(2).pow(-huge()),
        1 / (1 - int(-3).pow(large() + 1)).sqrt(),
        huge().atan() - Real::pi() / 2,
        (-huge()).tanh() + 1,
        Real::sum_over(19, 21, |k| 1 / int(10).pow(k).sinh()),
    ] {
        assert_eq!(format!("{small:.5}"), "0.00000", "{small:?}");
    }
    for refused in [
        huge() - huge(),
        1 / huge().acos(),
        1 / (-huge()).sqrt(),
        1 / huge().sin(),
        1 / huge().ln(),
        1 / huge().gcd(6),
        1 / (-huge()).pow(Real::ratio(1, 2)),
        1 / Real::sum_over(0, 1, |k| (1 - 2 * k) * huge()),
        huge() / 0,
    ] {
        assert!(refused.digits(Format::places(5)).is_err(), "{refused:?}");
    }
}

#[test]
fn an_integer_part_is_a_ratio_at_any_size() {
    let whole = int(7000).exp().floor();
    assert_eq!(whole.to_ratio().unwrap().to_string(), format!("{:.0}", int(7000).exp().floor()));
    let lucas = (1 + int(2).sqrt()).pow(10_000) + (1 - int(2).sqrt()).pow(10_000);
    assert!(lucas.to_ratio().unwrap().is_integer());

    // The limit that is named is the one that helps.
    let near_one = (hidden_one() + int(2).pow(-20_000)).floor();
    let refusal = near_one.within(&Limits::default().extra_bits(10_000)).to_ratio().unwrap_err();
    assert_eq!(refusal.limit(), Some(Limit::ExtraBits));
    assert_eq!(near_one.to_ratio().unwrap().to_string(), "1");
}

#[test]
fn a_strict_request_refuses_an_unproven_rounding() {
    let limits = Limits::default().extra_bits(1000).strict(true);
    let half = hidden_one() / 2;
    assert_eq!(kind(half.within(&limits).digits(Format::places(0))), ErrorKind::Undecided);
    assert!(half.within(&limits).digits(Format::places(1)).unwrap().is_proven());
}

#[test]
fn no_rule_builds_on_an_assumed_domain() {
    let limits = Limits::default().extra_bits(5000);
    let above_one = hidden_one() + int(-50_000).exp();
    assert_eq!(
        kind(above_one.asin().sin().within(&limits).compare(&above_one)),
        ErrorKind::Undecided
    );
    let one = (1 + int(0) * above_one.asin()).within(&limits).digits(Format::places(2)).unwrap();
    assert!(!one.is_proven() && !one.is_exact() && !one.is_on_boundary());
}

#[test]
fn a_cancel_reaches_into_a_complete() {
    let (flag, calls) = (Arc::new(AtomicBool::new(false)), Arc::new(AtomicU32::new(0)));
    let (raise, count) = (Arc::clone(&flag), Arc::clone(&calls));
    let leaf = Complete::new(move |_| {
        count.fetch_add(1, Relaxed);
        raise.store(true, Relaxed);
        Dyadic::from(1)
    });
    // Nothing is shared in a `Complete`, so this asks the leaf a thousand times.
    let sum = Real::from((0..10).fold(leaf.clone(), |sum, _| sum.clone() + sum));
    let limits = Limits::default().cancel_flag(Arc::clone(&flag));
    assert_eq!(kind(sum.within(&limits).sign()), ErrorKind::Cancelled);
    assert_eq!(calls.load(Relaxed), 1);

    // A question inside the approximation stops too.
    flag.store(false, Relaxed);
    let endless = Real::sum_over(Real::from(leaf.clone()).signum(), 1_000_000_000, |k| k.sin());
    let nested = Real::from(Complete::from(endless));
    assert_eq!(kind(nested.within(&limits).sign()), ErrorKind::Cancelled);

    // A closure that cannot fail is not shown the failure.
    flag.store(false, Relaxed);
    let twice = Complete::new(move |k| leaf.approximate(k).unwrap() + leaf.approximate(k).unwrap());
    assert!(Real::from(twice).within(&limits).sign().is_ok_and(|sign| sign.is_gt()));
}
