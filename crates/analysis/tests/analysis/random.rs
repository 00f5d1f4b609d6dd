//! Closed forms on random inputs.

use exact_analysis::Analysis;
use proptest::prelude::*;

use super::{Real, check_to, config};

type Function = fn(&Real) -> Real;

/// Functions that are smooth and strictly monotone on `(0, 1)`, each with an antiderivative.
const PAIRS: [(Function, Function); 21] = [
    (|x| x.exp(), |x| x.exp()),
    (|x| x.expm1(), |x| x.exp() - x),
    (|x| x.ln(), |x| x * x.ln() - x),
    (|x| x.log1p(), |x| (1 + x) * x.log1p() - x),
    (|x| x.log10(), |x| (x * x.ln() - x) / Real::from(10).ln()),
    (|x| x.sin(), |x| -x.cos()),
    (|x| x.cos(), |x| x.sin()),
    (|x| (x * 3 / 2).tan(), |x| -(x * 3 / 2).cos().ln() * 2 / 3),
    (|x| x.asin(), |x| x * x.asin() + (1 - x * x).sqrt()),
    (|x| x.acos(), |x| x * x.acos() - (1 - x * x).sqrt()),
    (|x| (9 * x).atan(), |x| x * (9 * x).atan() - (81 * x * x).log1p() / 18),
    (|x| x.sinh(), |x| x.cosh()),
    (|x| x.cosh(), |x| x.sinh()),
    (|x| (9 * x).tanh(), |x| (9 * x).cosh().ln() / 9),
    (|x| x.asinh(), |x| x * x.asinh() - x.hypot(1)),
    (|x| (1 / x).acosh(), |x| x * (1 / x).acosh() + x.asin()),
    (|x| x.atanh(), |x| x * x.atanh() + (1 - x * x).ln() / 2),
    (|x| (-x).root(-5), |x| -x.root(5).pow(4) * 5 / 4),
    (|x| x.pow(Real::e()), |x| x.pow(Real::e() + 1) / (Real::e() + 1)),
    (|x| Real::pi().pow(x), |x| Real::pi().pow(x) / Real::pi().ln()),
    (|x| x.atan2(-1), |x| x * x.atan2(-1) + (x * x).log1p() / 2),
];

fn share() -> impl Strategy<Value = Real> {
    (1..997).prop_map(|n| Real::ratio(n, 997))
}

proptest! {
    #![proptest_config(config(4))]

    #[test]
    fn integrals_and_derivatives(a in share(), b in share(), bits in 1_i64..150) {
        for (f, integral) in PAIRS {
            check_to(bits, Real::integrate(&a, &b, f), integral(&b) - integral(&a));
            check_to(bits, Real::diff(&a, 1, integral), f(&a));
            check_to(bits, Real::diff(&a, 6, integral), Real::diff(&a, 5, f));
        }
    }

    #[test]
    fn roots_and_extrema(r in share(), bits in 1_i64..600) {
        let (low, high) = (Real::ratio(1, 1000), Real::ratio(999, 1000));
        for (f, integral) in PAIRS {
            check_to(bits, Real::solve(&low, &high, |x| f(x) - f(&r)), &r);
            // The integral is convex or concave, so it keeps to one side of its tangent at r.
            let side = (f(&high) - f(&low)).signum();
            let above = |x: &Real| &side * (integral(x) - f(&r) * x);
            check_to(bits, Real::minimum(&low, &high, above), above(&r));
        }
    }

    #[test]
    fn separable_equations(a in share(), b in share(), bits in 1_i64..60) {
        for (f, integral) in PAIRS {
            let expected = (integral(&b) - integral(&a)).exp();
            check_to(bits, Real::ode(&a, 1, &b, |t, y| y * f(t)), expected);
        }
    }
}

proptest! {
    #![proptest_config(config(16))]

    #[test]
    fn spirals(rate in -8_i64..8, turn in -20_i64..20, time in share(), bits in 1_i64..100) {
        let field = |_: &Real, y: &[Real]| vec![rate * &y[0] - turn * &y[1], turn * &y[0] + rate * &y[1]];
        let mut state = Real::ode_system(0, [Real::pi(), Real::from(0)], &time, field);
        let size = Real::pi() * (rate * &time).exp();
        check_to(bits, state.remove(1), &size * (turn * &time).sin());
        check_to(bits, state.remove(0), &size * (turn * &time).cos());
    }

    #[test]
    fn nonlinear_equations(start in share(), time in -300..300, bits in 1_i64..100) {
        let time = Real::ratio(time, 97);
        let expected = 2 * ((&start / 2).tan() * time.exp()).atan();
        check_to(bits, Real::ode(0, &start, &time, |_, y| y.sin()), expected);
    }

    #[test]
    fn powers_and_logarithms_at_zero(p in -4..20, q in 0..3, bits in 1_i64..20) {
        let p = Real::ratio(p, 7);
        let expected = Real::from(q).factorial() / (&p + 1).pow(q + 1);
        check_to(bits, Real::integrate(0, 1, |x| x.pow(&p) * (-x.ln()).pow(q)), expected);
    }
}
