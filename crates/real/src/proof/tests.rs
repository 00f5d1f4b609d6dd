//! Every rule, against plain evaluation: a form is turned back into a real, which must be the
//! value that it came from.

use std::cmp::Ordering;

use laws::internal::config;
use ops::BigInteger;
use proptest::prelude::*;
use series::Context;

use super::atom::Key;
use super::operation::Operation;
use super::*;
use crate::function::{Binary, Symbol, Unary};
use crate::graph::Op;
use crate::{Fault, Limits};

type A = dyadic_ibig::Dyadic;
type Z = dyadic_ibig::Integer;

const PREC: i64 = 400;

#[derive(Clone, Debug)]
pub(super) enum Expression {
    Ratio(i64, i64),
    PiTimes(i64, i64),
    E,
    Unary(Unary, Box<Expression>),
    Binary(Binary, Box<Expression>, Box<Expression>),
    /// Both operands are the same, built twice.
    Twice(Binary, Unary, Box<Expression>),
}

impl Expression {
    pub(super) fn build(&self) -> Real<A> {
        match self {
            Self::Ratio(a, b) => Real::ratio(*a, *b),
            Self::PiTimes(a, b) => Real::pi() * *a / *b,
            Self::E => Real::e(),
            Self::Unary(op, x) => unary(*op, x.build()),
            Self::Binary(op, x, y) => binary(*op, x.build(), y.build()),
            Self::Twice(op, inner, x) => binary(*op, x.build(), unary(*inner, x.build())),
        }
    }
}

fn unary(op: Unary, x: Real<A>) -> Real<A> {
    Real::node(op_of(Symbol::Unary(op)), [x])
}

fn binary(op: Binary, x: Real<A>, y: Real<A>) -> Real<A> {
    Real::node(op_of(Symbol::Binary(op)), [x, y])
}

fn op_of(symbol: Symbol) -> Op<A> {
    match Operation::named(symbol) {
        Operation::Neg => Op::Neg,
        Operation::Arithmetic(op) => Op::Arithmetic(op),
        Operation::Apply(function) => Op::Apply(function),
    }
}

pub(super) fn expression(algebraic: bool) -> impl Strategy<Value = Expression> {
    use {Binary::*, Unary::*};
    let mut unaries = vec![Neg, Abs, Sqrt, Sqrt, Cbrt];
    let mut binaries = vec![Add, Add, Sub, Sub, Mul, Mul, Div, Div, Hypot, Min, Max];
    if !algebraic {
        unaries
            .extend([Exp, Exp, Expm1, Ln, Ln, Log1p, Log2, Log10, Sin, Cos, Tan, Asin, Acos, Atan]);
        unaries.extend([Sinh, Cosh, Tanh, Asinh, Frac, Floor]);
        binaries.extend([Pow, Root, Log, Atan2]);
    }
    let denominator = || prop::sample::select(vec![1, 1, 1, 2, 2, 3, 4, 5, 6, 12]);
    let ratio = move || (-5..13_i64, denominator()).prop_map(|(a, b)| Expression::Ratio(a, b));
    let angle = (-30..30_i64, denominator()).prop_map(|(a, b)| Expression::PiTimes(a, b));
    let leaf = match algebraic {
        true => {
            prop_oneof![4 => ratio(), 1 => angle.prop_map(|x| Expression::Unary(Sin, x.into()))]
                .boxed()
        }
        false => prop_oneof![4 => ratio(), 2 => angle, 1 => Just(Expression::E)].boxed(),
    };
    leaf.prop_recursive(4, 16, 2, move |inner| {
        let (unary, binary) = (prop::sample::select(unaries.clone()), prop::sample::select(binaries.clone()));
        prop_oneof![
            3 => (unary.clone(), inner.clone()).prop_map(|(op, x)| Expression::Unary(op, x.into())),
            3 => (binary.clone(), inner.clone(), inner.clone()).prop_map(|(op, x, y)| Expression::Binary(op, x.into(), y.into())),
            1 => (inner.clone(), ratio()).prop_map(|(x, y)| Expression::Binary(Pow, x.into(), y.into())),
            1 => (binary, unary, inner).prop_map(|(op, inner, x)| Expression::Twice(op, inner, x.into())),
        ]
    })
}

fn of_form(atoms: &Atoms<Z>, form: &Form<Z>) -> Real<A> {
    form.0
        .iter()
        .map(|(monomial, coefficient)| of_monomial(atoms, monomial) * coefficient.clone())
        .sum()
}

fn of_monomial(atoms: &Atoms<Z>, monomial: &form::Monomial<Z>) -> Real<A> {
    monomial
        .0
        .iter()
        .map(|(atom, exponent)| of_atom(atoms, atom).pow(exponent.to_ratio::<Z>()))
        .product()
}

fn of_atom(atoms: &Atoms<Z>, atom: &atom::Atom<Z>) -> Real<A> {
    let value = match &*atoms.key(atom).unwrap() {
        Key::Pi => Real::pi(),
        Key::Integer(n) => Real::from_integer(n.clone()),
        Key::Positive(form) => of_form(atoms, form),
        Key::Exp(monomial) => of_monomial(atoms, monomial).exp(),
        Key::Ln(atom) => of_atom(atoms, atom).ln(),
        Key::SinPi(q) => (Real::pi() * q.to_ratio::<Z>()).sin(),
        Key::Unary(op, x) => unary(*op, of_form(atoms, x)),
        Key::Binary(op, x, y) => binary(*op, of_form(atoms, x), of_form(atoms, y)),
        Key::Call(..) => unreachable!("these expressions are elementary"),
    };
    // An atom that claims to be positive, and is not, makes the whole undefined.
    if atom.is_positive() { value.ln().exp() } else { value }
}

fn check(expression: &Expression) {
    let (cx, limits) = (Context::default(), Limits::default().max_bits(20_000));
    let plain = |x: &Real<A>| Pass::new(&cx, &limits, 3 * PREC, false).evaluate(x);
    let mut pass = Pass::new(&cx, &limits, PREC, true);
    let mut prover = Prover::new(&mut pass);
    let (fact, truth) =
        (prover.run(&expression.build()).map_err(Fault::from), plain(&expression.build()));
    let undefined = |fault: &Fault| fault.error().is_some_and(crate::Error::is_undefined);
    match (fact, truth) {
        (Ok(fact), Ok(truth)) => {
            assert!(
                fact.number.to_ball(&cx, 3 * PREC).unwrap().overlaps(&truth),
                "the number differs"
            );
            // The reciprocal of what is too large to hold is an unknown, and has no definition.
            if prover.atoms.has_unknowns() {
                return;
            }
            match plain(&of_form(&prover.atoms, &fact.form)) {
                Ok(value) => assert!(value.overlaps(&truth), "the form differs"),
                Err(fault) => assert!(!undefined(&fault), "the form is undefined"),
            }
            if let (Some(bound), Some(Ordering::Less | Ordering::Greater)) =
                (Bound::of_form(&fact.form), truth.sign())
            {
                assert!(
                    truth.abs_upper() >= bound.least_nonzero(),
                    "the separation bound is false"
                );
            }
        }
        (Ok(_), Err(fault)) => assert!(!undefined(&fault), "an undefined part is hidden"),
        (Err(fault), Ok(_)) => assert!(!undefined(&fault), "a value is called undefined"),
        (Err(_), Err(_)) => {}
    }
}

/// The fact about `x`, whether the run was hasty, and the bytes that its atoms asked for.
fn run_with(x: &Real<A>, timing: Timing) -> (Result<Fact<A>, Fault>, bool, usize) {
    let (cx, limits) = (Context::default(), Limits::default().max_bits(20_000));
    let mut pass = Pass::new(&cx, &limits, 64, true);
    let mut prover = Prover::new(&mut pass);
    let (fact, was_hasty) = prover.run_with(x, timing);
    (fact.map_err(Fault::from), was_hasty, prover.atoms.demand())
}

#[test]
fn a_hopeless_sum_gets_no_form_but_its_terms_are_still_decided() {
    let sum = || Real::sum_over(1, 4000, |k| k.sin() + k.log2().floor());
    let (full, _, all_bytes) = run_with(&sum(), Timing::AtOnce);
    let (quick, was_hasty, bytes) = run_with(&sum(), Timing::WhenWanted);
    assert!(was_hasty && 4 * bytes < all_bytes, "{bytes} of {all_bytes}");
    let ball = |fact: Result<Fact<A>, Fault>| {
        fact.unwrap().number.to_ball(&Context::default(), 64).unwrap().into_owned()
    };
    assert!(ball(quick).overlaps(&ball(full)));
}

#[test]
fn a_hopeless_sum_cancels_against_itself() {
    for terms in (1200..1264).step_by(7) {
        let sum = Real::sum_over(1, terms, |k| k.sin());
        let two = &sum + Real::from(2).sqrt().pow(2) - &sum;
        let (fact, has_dropped, _) = run_with(&two, Timing::WhenWanted);
        assert!(has_dropped);
        assert_eq!(fact.unwrap().number.exact(), Some(&Ratio::integer(2_i64)));
    }
}

#[test]
fn forms_that_were_dropped_in_haste_are_found_again() {
    // Many short loops make the long ones look like a small share of the work.
    let twins = || {
        let sines = || Real::sum_over(1, 2000, |k| k.sin());
        (0..400).fold(sines() - sines(), |x, _| x + Real::sum_over(0, 0, |k| k.clone()))
    };
    let (first, was_hasty, _) = run_with(&twins(), Timing::WhileFew);
    assert!(was_hasty && first.unwrap().number.exact().is_none());
    let (cx, limits) = (Context::default(), Limits::default());
    let fact = Prover::new(&mut Pass::new(&cx, &limits, 64, true)).run(&twins()).unwrap();
    assert_eq!(fact.number.exact(), Some(&Ratio::integer(0_i64)));
}

proptest! {
    #![proptest_config(config(1000))]

    #[test]
    fn forms_that_are_put_off_prove_the_same(expression in expression(false)) {
        let outcome = |timing| match run_with(&expression.build(), timing).0 {
            Ok(fact) => Ok(fact.number.exact().cloned()),
            Err(fault) => Err(fault.error().map(crate::Error::kind)),
        };
        prop_assert_eq!(outcome(Timing::WhenWanted), outcome(Timing::AtOnce));
    }
}

proptest! {
    #![proptest_config(config(4000))]

    #[test]
    fn algebraic_rules_agree_with_plain_evaluation(expression in expression(true)) {
        check(&expression);
    }

    #[test]
    fn all_rules_agree_with_plain_evaluation(expression in expression(false)) {
        check(&expression);
    }

    /// The convergents of a root come about as close to it as the bound allows.
    #[test]
    fn the_bound_holds_next_to_roots(n in 2..200_i64, degree in 2..4_u32, below in 1..30_i64, bits in 1..40_i64) {
        let root = Real::<A>::ratio(n, below).root(degree);
        let near = root.best_approximation(1_i64 << bits).unwrap();
        let (a, b) = (near.numerator().to_i64().unwrap(), near.denominator().to_i64().unwrap());
        let power = Expression::Binary(Binary::Pow, Expression::Ratio(n, below).into(), Expression::Ratio(1, degree.into()).into());
        check(&Expression::Binary(Binary::Sub, power.into(), Expression::Ratio(a, b).into()));
    }
}
