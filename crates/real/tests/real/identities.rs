//! The identities of the circular and hyperbolic functions, and what only looks like them.

use std::cmp::Ordering::{Equal, Greater, Less};
use std::time::Duration;

use exact_real::Limits;

use super::*;

/// Limits under which nothing depends on the machine's speed.
fn up_to(bits: u64) -> Limits {
    Limits::default().extra_bits(bits).patience(Duration::MAX)
}

/// Each equation is proven, and none of its near misses is.
fn check(equations: impl IntoIterator<Item = (Real, Real)>) {
    let limits = up_to(100);
    for (row, (left, right)) in equations.into_iter().enumerate() {
        let compare = |right: &Real| left.within(&limits).compare(right).ok();
        // Asked first, these make the prover meet the equation and its error together.
        for error in [int(10).pow(-400), int(-5000).exp()] {
            assert_ne!(compare(&(&right + error)), Some(Equal), "row {row}: {left:?}");
        }
        assert_eq!(compare(&right), Some(Equal), "row {row}: {left:?} == {right:?}");
    }
}

fn q(numerator: i64, denominator: i64) -> Real {
    Real::ratio(numerator, denominator)
}

fn arccot(n: i64) -> Real {
    q(1, n).atan()
}

/// Pairs of arguments.
fn arguments() -> [(Real, Real); 5] {
    [
        (q(1, 3), q(1, 5)),
        (int(2).sqrt(), Real::e()),
        (Real::pi() / 7 + 1, int(2).ln()),
        (int(1).sin(), 1 / (Real::pi() + 1)),
        (q(2, 7) + int(10).pow(-25), Real::pi() / 3),
    ]
}

#[test]
fn circular_functions() {
    for (x, y) in arguments().into_iter().chain([(int(1_000_000), Real::pi() / 5)]) {
        let (sin, cos, tan) = (x.sin(), x.cos(), x.tan());
        let at = |n: i64| &x * n;
        check([
            (sin.pow(2) + cos.pow(2), int(1)),
            ((&x + &y).sin(), &sin * y.cos() + &cos * y.sin()),
            ((&x - &y).cos(), &cos * y.cos() + &sin * y.sin()),
            (&sin + y.sin(), ((&x + &y) / 2).sin() * ((&x - &y) / 2).cos() * 2),
            (at(7).sin(), &sin * 7 - sin.pow(3) * 56 + sin.pow(5) * 112 - sin.pow(7) * 64),
            (
                sin.pow(8) * 128,
                at(8).cos() - at(6).cos() * 8 + at(4).cos() * 28 - at(2).cos() * 56 + 35,
            ),
            (tan.pow(2) + 1, 1 / cos.pow(2)),
            (1 / &tan - &tan, 2 / at(2).tan()),
            ((&x + &y).tan(), (&tan + y.tan()) / (1 - &tan * y.tan())),
            ((&x / 2).tan(), &sin / (&cos + 1)),
            ((&x / 2).sin().abs(), ((1 - &cos) / 2).sqrt()),
            ((tan.pow(2) + 1).sqrt(), 1 / cos.abs()),
        ]);
    }
}

#[test]
fn hyperbolic_functions() {
    for (x, y) in arguments() {
        let (sinh, cosh, tanh) = (x.sinh(), x.cosh(), x.tanh());
        let small = &x / 2;
        check([
            (cosh.pow(2) - sinh.pow(2), int(1)),
            ((&x + &y).sinh(), &sinh * y.cosh() + &cosh * y.sinh()),
            ((&x + &y).tanh(), (&tanh + y.tanh()) / (&tanh * y.tanh() + 1)),
            (1 - tanh.pow(2), 1 / cosh.pow(2)),
            ((&x / 2).cosh(), ((&cosh + 1) / 2).sqrt()),
            (x.asinh(), (&x + (x.pow(2) + 1).sqrt()).ln()),
            ((&x + 1).acosh(), (&x + 1 + ((&x + 1).pow(2) - 1).sqrt()).ln()),
            (small.atanh(), ((1 + &small) / (1 - &small)).ln() / 2),
            (x.asinh().cosh(), (x.pow(2) + 1).sqrt()),
            (sinh.asinh(), x.clone()),
            (cosh.acosh(), x.clone()),
            (tanh.atanh(), x.clone()),
        ]);
    }
}

#[test]
fn inverse_circular_functions() {
    let pi = Real::pi();
    for x in [q(1, 3), int(2).sqrt() / 3, &pi / 5, int(2).ln()] {
        check([
            (x.asin().cos(), (1 - x.pow(2)).sqrt()),
            ((1 / &x).atan().cos(), &x / (x.pow(2) + 1).sqrt()),
            (x.acos().tan(), (1 - x.pow(2)).sqrt() / &x),
            ((x.atan() * 2).sin(), &x * 2 / (x.pow(2) + 1)),
            ((x.acos() * 3).cos(), x.pow(3) * 4 - &x * 3),
            ((x.acos() / 2).cos(), ((&x + 1) / 2).sqrt()),
            (x.asin() + x.acos(), &pi / 2),
            (x.atan() + (1 / &x).atan(), &pi / 2),
            ((-&x).atan() + (-1 / &x).atan(), &pi / -2),
            (x.asin(), (&x / (1 - x.pow(2)).sqrt()).atan()),
            (x.tan().atan(), x.clone()),
            (x.sin().asin(), x.clone()),
            ((&x + 2).sin().asin(), &pi - &x - 2),
            ((&x + 4).cos().acos(), &pi * 2 - &x - 4),
        ]);
    }
}

#[test]
fn sums_of_arctangents() {
    let pi = Real::pi();
    let formulas: [&[(i64, i64)]; 5] = [
        &[(1, 2), (1, 3)],
        &[(4, 5), (-1, 239)],
        &[(12, 18), (8, 57), (-5, 239)],
        &[(44, 57), (7, 239), (-12, 682), (24, 12_943)],
        &[(12, 49), (32, 57), (-5, 239), (12, 110_443)],
    ];
    for formula in formulas {
        let sum = || formula.iter().map(|&(times, n)| arccot(n) * times).sum::<Real>();
        check([(sum(), &pi / 4), (sum() / &pi, q(1, 4)), (sum().pow(2) * 16, pi.pow(2))]);
        check([(sum().sqrt() * 2, pi.sqrt())]);
    }
    check([
        (int(1).atan() + int(2).atan() + int(3).atan(), pi.clone()),
        (q(3, 5).asin(), arccot(3) * 2),
        (int(3).atan2(-4) + q(3, 5).asin(), pi.clone()),
        (q(4, 5).asin() + q(5, 13).asin() + q(16, 65).asin(), &pi / 2),
        (Real::sum_over(1, 60, |k| (1 / (k * k + k + 1)).atan()), int(61).atan() - int(1).atan()),
    ]);
}

#[test]
fn identities_hold_inside_larger_expressions() {
    let one = |x: Real| x.sin().pow(2) + x.cos().pow(2);
    let (double, product) = (int(2).sin(), int(1).sin() * int(1).cos() * 2);
    check([
        (one(int(2).sqrt()).floor(), int(1)),
        ((one(int(1)) - 1).sqrt(), int(0)),
        (one(int(10).pow(30)), int(1)),
        (one(Real::pi() / 1_000_003), int(1)),
        (double.exp(), product.exp()),
        (double.sin(), product.sin()),
        (double.sqrt(), product.sqrt()),
        (double.ln(), product.ln()),
        (double.atan(), product.atan()),
        (Real::sum_over(1, 100, |k| k.sin()), int(50).sin() * q(101, 2).sin() / q(1, 2).sin()),
    ]);
    assert_eq!(kind((1 / (one(int(1)) - 1)).sign()), ErrorKind::DivisionByZero);
    let right_angle = q(1, 3).asin() + q(1, 3).acos();
    assert_eq!(kind(right_angle.tan().sign()), ErrorKind::Domain);
    assert_eq!(kind((one(int(3)) + int(-5000).exp()).asin().sign()), ErrorKind::Domain);
    assert_eq!((arccot(2) * 2).sin().to_ratio().unwrap().to_string(), "4/5");
    assert_eq!((double / product / 7).to_ratio().unwrap().to_string(), "1/7");
}

/// Each pair has equal squares or equal exponentials, and is too close for the first passes.
#[test]
fn signs_and_branches_are_not_lost() {
    let (pi, tiny) = (Real::pi(), int(10).pow(-80));
    let (past_half, past_quarter) = (&pi + &tiny, &pi / 2 + &tiny);
    let rows = [
        (past_half.sin(), (1 - past_half.cos().pow(2)).sqrt(), Less),
        ((&past_half / 2).cos(), ((past_half.cos() + 1) / 2).sqrt(), Less),
        ((-&tiny).sinh(), (tiny.cosh().pow(2) - 1).sqrt(), Less),
        (past_quarter.sin().asin(), past_quarter.clone(), Less),
        (past_half.cos().acos(), past_half.clone(), Less),
        ((-&tiny).cosh().acosh(), -&tiny, Greater),
        (past_quarter.tan().atan() * &tiny, &past_quarter * &tiny, Less),
        ((int(2).atan() + int(3).atan()) * &tiny, &pi / -4 * &tiny, Greater),
        (arccot(2) + (q(1, 3) + int(10).pow(-400)).atan(), &pi / 4, Greater),
    ];
    for (left, right, order) in rows {
        assert_eq!(left.within(&up_to(4000)).compare(&right), Ok(order), "{left:?}");
    }
}

#[test]
fn what_is_too_long_to_expand_is_undecided() {
    let (x, huge) = (int(1), int(10).pow(12));
    let doubts = [
        (arccot(3) * &huge).sin(),
        (x.sin() + x.cos() / 3).pow(1000) / int(2).pow(30),
        (x.tan() / 2).pow(&huge) + 1,
        Real::product_over(1, 30, |k| k.sqrt().cos()),
        x.iterate(200, |x| x.sin() + x.cos()),
    ];
    for x in doubts {
        let gap = &x * hidden_one() - &x;
        assert_eq!(kind(gap.within(&up_to(0)).sign()), ErrorKind::Undecided, "{x:?}");
    }
}
