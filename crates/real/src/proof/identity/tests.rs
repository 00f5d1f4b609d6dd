//! Searches against plain evaluation. They are made here whatever a ball says of the value, so a
//! false rule has nothing to hide behind.

use laws::internal::config;
use proptest::prelude::*;
use series::Context;

use super::expansion::{Axis, Base, negated};
use super::value::abs_lower;
use super::*;
use crate::Limits;
use crate::pass::Pass;
use crate::proof::tests::expression;

type A = dyadic_ibig::Dyadic;
type Real = crate::Real<A>;

const PREC: i64 = 400;

/// Two sides in `x` and `y`. They are equal for `0 < x, y < 1` if the third argument is 1.
type Equation = fn(&Real, &Real, i64) -> (Real, Real);

const EQUATIONS: [Equation; 20] = [
    |x, _, s| (x.sin().pow(2) + x.cos().pow(2) * s, 1.into()),
    |x, y, s| ((x + y).sin(), x.sin() * y.cos() + x.cos() * y.sin() * s),
    |x, y, s| (x.cos() * y.cos() * 2, (x - y).cos() + (x + y).cos() * s),
    |x, y, s| ((x - y).tan(), (x.tan() - y.tan()) / (x.tan() * y.tan() + s)),
    |x, _, s| ((x + Real::pi() / 3).cos() * 2, x.cos() - x.sin() * Real::from(3).sqrt() * s),
    |x, _, s| ((x / 2).sin() * s, ((1 - x.cos()) / 2).sqrt()),
    |x, _, s| ((x.sin().pow(3) * s).cbrt(), ((x.sin() * 3 - (x * 3).sin()) / 4).cbrt()),
    |x, y, s| ((x + y).tanh(), (x.tanh() + y.tanh()) / (x.tanh() * y.tanh() + s)),
    |x, _, s| (x.sinh() * s, (x.cosh().pow(2) - 1).sqrt()),
    |x, _, s| (x.asinh() * s, (x + (x * x + 1).sqrt()).ln()),
    |x, _, s| (x.cosh().acosh(), x * s),
    |x, _, s| (x.atanh() * 2 * s, ((1 + x) / (1 - x)).ln()),
    |x, _, s| (x.sin().asin(), x + Real::pi() * (1 - s)),
    |x, _, s| (x.tan().atan(), x + Real::pi() * (1 - s) / 2),
    |x, _, s| (x.asin() + x.acos(), Real::pi() * s / 2),
    |x, y, s| (x.atan() + y.atan(), ((x + y) / (1 - x * y)).atan() + Real::pi() * (1 - s)),
    |x, y, s| ((y * s).atan2(x * s), (y / x).atan()),
    |x, _, s| ((x.acos() / 2).sin() * s, ((1 - x) / 2).sqrt()),
    |x, _, s| ((x * 2).cos().exp(), (1 - x.sin().pow(2) * 2 * s).exp()),
    |x, _, s| ((x * 2).sin().ln(), (x.sin() * 2).ln() + x.cos().ln() * s),
];

/// Whether the two sides are proven equal, which plain evaluation must not contradict.
fn is_proven(equation: Equation, x: impl Fn() -> Real, y: impl Fn() -> Real, s: i64) -> bool {
    let (cx, limits) = (Context::default(), Limits::default().max_bits(20_000));
    let gap = || {
        let (left, right) = equation(&x(), &y(), s);
        left - right
    };
    let mut pass = Pass::new(&cx, &limits, PREC, true);
    let mut prover = Prover::new(&mut pass);
    let proven = prover.run(&gap()).is_ok_and(|fact| prover.vanishes(&fact.form));
    if proven && let Ok(truth) = Pass::new(&cx, &limits, 3 * PREC, false).evaluate(&gap()) {
        assert!(truth.abs_lower().is_zero(), "a false identity");
    }
    proven
}

/// Compares the definition of each atom in `x`, and of its exponentials, with its value.
fn check_definitions(x: &Real) {
    let (cx, limits) = (Context::default(), Limits::default().max_bits(20_000));
    let mut pass = Pass::new(&cx, &limits, PREC, true);
    let mut prover = Prover::new(&mut pass);
    let Ok(fact) = prover.run(x) else { return };
    let one = || Ratio::integer(1_i64);
    for (atom, _) in fact.form.0.iter().flat_map(|term| &term.0.0) {
        let alone = Form::atom(atom.clone());
        let power = prover.exp_of_monomial(&alone.0[0].0);
        let turned = Base { axis: Axis::Imaginary, atom: power.clone() };
        for base in [Base::real(atom.clone()), Base::real(power), turned] {
            prover.search(|search| {
                let definition = negated(search.definition(&base)?);
                let base = search.term(one(), [(base, one())])?;
                let gap = search.sum(base, definition)?;
                assert!(abs_lower(&search.complex_value(&gap)?).is_zero(), "a false definition");
                Some(())
            });
        }
    }
}

/// A number between 0 and 1: a fraction of 1, `sqrt(2)`, `sqrt(pi)`, `e`, `ln(3)` or `1 + pi/7`.
fn small((kind, parts): (usize, i64)) -> Real {
    let pi = Real::pi();
    let kinds =
        [1.into(), Real::from(2).sqrt(), &pi / 7 + 1, pi.sqrt(), Real::e(), Real::from(3).ln()];
    &kinds[kind] / parts
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn equations_are_proven_and_their_misprints_are_not(
        row in 0..EQUATIONS.len(),
        x in (0..6_usize, 4..8_i64),
        y in (0..6_usize, 4..8_i64),
    ) {
        prop_assert!(is_proven(EQUATIONS[row], || small(x), || small(y), 1));
        // With equal arguments, tan(x - y) is zero whatever the misprint.
        prop_assert!(x == y || !is_proven(EQUATIONS[row], || small(x), || small(y), -1));
    }

    #[test]
    fn nothing_false_is_proven_of_any_argument(
        row in 0..EQUATIONS.len(),
        x in expression(false),
        y in expression(false),
        s in prop::sample::select(&[1, 1, -1][..]),
    ) {
        is_proven(EQUATIONS[row], || x.build(), || y.build(), s);
    }

}

proptest! {
    #![proptest_config(config(100))]

    #[test]
    fn definitions_agree_with_plain_evaluation(x in expression(false), is_long: bool) {
        // A coefficient too long for an exponent keeps the hyperbolic functions as atoms.
        let x = x.build() * (Real::from(10).pow(-30) * i64::from(is_long) + 1);
        let inside = &x / (x.abs() + 1);
        let long = (&x + Real::pi() + Real::e()).pow(9);
        let sums = [
            x.sin() + x.tan() + x.sinh() + x.cosh() + x.tanh() + x.expm1(),
            inside.asin() + inside.acos() + x.atan() + x.atan2(inside.clone() - 1),
            x.asinh() + (x.abs() + 1).acosh() + inside.atanh(),
            Real::sum_over(1, 60, |k| k * &x) / long,
        ];
        sums.iter().for_each(check_definitions);
    }
}
