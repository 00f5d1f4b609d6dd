//! Steps, cases, spikes, and parts that are too large to hold.

use exact_analysis::Analysis;
use proptest::prelude::*;
use real::Condition;
use real::ErrorKind::{DivisionByZero, Domain, TooLarge};

use super::{Real, check, check_to, config, real, refused};

#[test]
fn exact_quotients_of_steps() {
    check(Real::integrate(0, 6, |x| x.floor().modulo(4)), 7);
    check(Real::integrate(0, 9, |x| x.floor().modulo(3)), 9);
    check(Real::ode(0, 0, 2, |t, y| t.floor().modulo(2) - y), 1 - real("-1").exp());
}

#[test]
fn powers_with_steps() {
    check(Real::integrate(0, 2, |x| real("-1").pow((2 * x).floor()) * x), real("-1/2"));
    check(Real::integrate(-2, 2, |x| x.pow((x + 3).floor())), real("317/60"));
    check(Real::maximum(0, 3, |x| real("-2").pow(x.floor())), 4);
    check(Real::diff(2, 1, |x| real("0").pow(x)), 0);
}

#[test]
fn the_cut_of_atan2() {
    check(Real::maximum(0, 2, |x| x.atan2(-2)), Real::pi());
    check(Real::maximum(-1, 2, |x| x.atan2(-2)), Real::pi());
    check(Real::minimum(0, 2, |x| x.atan2(-2)), Real::pi() * 3 / 4);
}

/// A piece for each bit of each jump would be far past this budget.
#[test]
fn a_jump_takes_a_few_pieces() {
    let limits = real::Limits::default().max_iterations(600);
    let area = Real::integrate(0, 6, |x| (x * x).floor()).within(&limits).enclose(-1000).unwrap();
    let expected = 216 - Real::sum_over(1, 36, |k| k.sqrt());
    assert!(area.overlaps(&expected.enclose(-1200).unwrap()));
}

proptest! {
    #![proptest_config(config(12))]

    #[test]
    fn a_switch_is_cut_where_it_is(above in 1..50_i64, slope in prop_oneof![-9..0_i64, 1..9_i64]) {
        // The line is zero at c, and the parabola only there.
        let (c, side) = (Real::ratio(above, 51), slope.signum());
        let (line, curve) = (|x: &Real| (x - &c) * slope, |x: &Real| (x * x - &c * &c) * slope);
        let near = |x: &Real| curve(x) / 20;
        let before = if side > 0 { c.clone() } else { 1 - &c };
        check_to(200, Real::integrate(0, 1, |x| curve(x).signum()), (1 - 2 * &c) * side);
        check_to(200, Real::integrate(0, 1, |x| near(x).floor()), -&before);
        check_to(200, Real::integrate(0, 1, |x| near(x).ceil()), 1 - &before);
        check_to(200, Real::integrate(0, 1, |x| (near(x) - 3).trunc()), -2 - &before);
        check_to(200, Real::integrate(0, 1, |x| (near(x) + real("1/2")).round()), 1 - &before);
        let triangles = (&c * &c + (1 - &c).pow(2)) / 2;
        check_to(200, Real::integrate(0, 1, |x| line(x).abs()), &triangles * slope.abs());
        check_to(200, Real::integrate(0, 1, |x| x.max(&c)), (1 + &c * &c) / 2);
        let chosen = |x: &Real| Condition::less(curve(x), 0).select(3, 1);
        check_to(200, Real::integrate(0, 1, chosen), 1 + 2 * before);
    }
}

#[test]
fn only_the_chosen_branch_counts() {
    let (never, third) = (Real::ratio(1, 0), real("1/3"));
    let ramp = |x: &Real| Condition::less(x, &third).select(x, 1);
    check(Real::integrate(0, 1, ramp), real("13/18"));
    check(Real::integrate(0, 1, |x| Condition::less(x, 2).select(x, &never)), real("1/2"));
    check(Real::integrate(0, 1, |x| Condition::at_most(x, 1).select(x, &never)), real("1/2"));
    check(Real::integrate(-1, 1, |x| Condition::greater(x, 0).select(x.ln(), 0)), -1);
    check(Real::integrate(-1, 1, |x| Condition::greater(x, 0).select(x.sqrt(), 0)), real("2/3"));
    check(Real::maximum(0, 1, |x| Condition::less(x, &third).select(x, 0)), &third);
    check(
        Real::solve(-1, 1, |x| Condition::less(x, 0).select(x - 1, x.sqrt() - &third)),
        real("1/9"),
    );
    check(Real::diff(0, 1, |x| Condition::less(x.abs(), 1).select(x.sin(), x.ln())), 1);
    check(Real::ode(0, 1, 2, |t, y| Condition::less(t, 1).select(y, -y)), 1);
    check(Real::integrate(0, 1, |x| Real::diff(x, 1, |t| ramp(&(t / 4)))), real("1/4"));

    let past_one = |x: &Real| Condition::less(x, 1).select(x, &never);
    refused(Real::integrate(0, 2, past_one), DivisionByZero, "division");
    refused(Real::integrate(0, 2, |x| Condition::less(x.acos(), 9).select(1, 1)), Domain, "acos");
    refused(Real::diff(0, 1, |x| Condition::at_most(x, 0).select(0, 1)), Domain, "if");
}

#[test]
fn a_derivative_needs_its_branch_on_both_sides() {
    let conditions: [fn(&Real) -> Condition<_>; 4] = [
        |x| Condition::equal(x, 0).or(Condition::equal(x, 1)),
        |x| Condition::at_least(x, 0).and(Condition::at_most(x, 1)),
        |x| Condition::greater(x.atan2(-1), 0),
        |x| Condition::less(x.sqrt().abs(), 1),
    ];
    for condition in conditions {
        refused(Real::diff(0, 1, |x| condition(x).select(0, x.sin())), Domain, "differentiable");
    }
    check(Real::diff(real("1/2"), 1, |x| conditions[1](x).select(3 * x, 0)), 3);
    refused(Real::integrate(0, 1, |x| x.binomial(real("-1/2"))), Domain, "binomial");
}

#[test]
fn the_reciprocal_of_something_huge_is_small() {
    let far = real("1e30");
    check(Real::integrate(0, real("1e7"), |x| 1 / (2 + x.exp())), real("3").ln() / 2);
    check(Real::integrate(0, &far, |x| 1 / x.cosh().pow(2)), 1);
    check(Real::integrate(0, &far, |x| x / x.expm1()), Real::pi().pow(2) / 6);
    check(Real::maximum(0, &far, |x| 1 / x.cosh()), 1);
    refused(Real::integrate(0, &far, |x| x.exp()), TooLarge, "exp");
}

#[test]
fn spikes_of_unlike_widths() {
    let spike = |x: &Real, rate: i64, at: &str| 1 / ((x - real(at)) * rate).cosh().pow(2);
    let area = Real::integrate(0, 1, |x| spike(x, 10, "0.25") + spike(x, 1_000_000, "0.7"));
    let expected = (real("2.5").tanh() + real("7.5").tanh()) / 10 + real("2e-6");
    check_to(100, area, expected);
    check(Real::maximum(0, 1, |x| (real("-1e80") * (x - real("2/7")).pow(2)).exp()), 1);
}

#[test]
fn a_place_in_a_message_is_normalised() {
    let refusal = Real::integrate(0, 1, |x| 1 / (x - real("1e-100"))).sign().unwrap_err();
    assert_eq!(refusal.to_string(), "the integral diverges at 1e-100");
}
