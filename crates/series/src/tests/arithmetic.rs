//! Division, roots and powers, checked by exact multiplication.

use algebra::SemiRing;

use super::*;

fn power(x: &A, n: u32) -> A {
    (0..n).fold(A::one(), |power, _| power * x)
}

fn ends(x: &Ball) -> [A; 2] {
    let radius: A = x.radius().to_dense().unwrap();
    [x.mid().clone() - &radius, x.mid().clone() + &radius]
}

proptest! {
    #![proptest_config(config(1500))]

    #[test]
    fn quotients(a in signed(sized(-99..99_i64)), b in signed(sized(-99..99_i64)), methods in methods(), prec in precision()) {
        let quotient = crate::div(&context(methods), &Ball::exact(a.clone()), &Ball::exact(b.clone()), prec).unwrap();
        let [low, high] = ends(&quotient).map(|end| end * &b);
        prop_assert!(low.clone().min(high.clone()) <= a && a <= low.max(high));
        prop_assert!(quotient.accuracy() >= prec - 3);
    }

    #[test]
    fn integer_quotients(n in natural(40), negative: bool, divisor in natural(20), methods in methods()) {
        let n = if negative { -n } else { n };
        prop_assert_eq!(crate::internal::div_rem_floor(&context(methods), &n, &divisor).unwrap(), n.div_rem_floor(&divisor));
    }

    #[test]
    fn roots(x in sized(-99..99_i64), n in prop_oneof![Just(2), 1..12_u32], bits in prop::option::of(1..200_i64), methods in methods(), prec in precision()) {
        let (ball, points) = bits.map_or((Ball::exact(x.clone()), [x.clone(), x.clone(), x.clone()]), |bits| around(&x, bits));
        let root = crate::root(&context(methods), &ball, n, prec).unwrap();
        let [low, high] = ends(&root).map(|end| power(&end.max(A::zero()), n));
        prop_assert!(points.iter().all(|point| low <= *point && *point <= high));
        prop_assert!(prec < 16 || root.accuracy() >= prec.min(ball.accuracy()) - 3);
        if n % 2 == 1 {
            let negated = crate::root(&context(methods), &-ball, n, prec).unwrap();
            prop_assert!(points.iter().all(|point| power(&ends(&negated)[0], n) <= -point.clone() && -point.clone() <= power(&ends(&negated)[1], n)));
        }
    }

    #[test]
    fn powers(x in signed(sized(-9..9_i64)), n in 0..20_u32, bits in -2..300_i64, prec in precision()) {
        let (ball, points) = around(&x, bits);
        let value = crate::nat_pow(&context(0), &ball, n.into(), prec).unwrap();
        prop_assert!(points.iter().all(|point| value.contains(&power(point, n))));
        prop_assert!(bits < 9 || value.accuracy() >= prec.min(bits - 5) - 3);
    }

    #[test]
    fn integer_powers(base in -300..300_i64, n in 0..40_u32) {
        let value = crate::internal::integer_power(&context(0), &Z::from(base), n.into()).unwrap();
        prop_assert_eq!(A::from_scaled(value, 0), power(&A::from(base), n));
    }

    #[test]
    fn factorials(n in 0..300_u32, methods in methods(), prec in precision()) {
        let exact = (1..=n).fold(A::one(), |product, k| product * A::from(i64::from(k)));
        let value: Ball = crate::factorial(&context(methods), n, prec).unwrap();
        prop_assert!(value.contains(&exact) && value.accuracy() >= prec - 3);
        prop_assert!(value.is_exact() || Magnitude::below(&exact).exponent() > prec);
    }
}

#[test]
fn a_root_of_what_underflowed_is_not_zero() {
    let (cx, underflowed) = (context(0), Ball::about_zero(Magnitude::power_of_two(i64::MIN)));
    for n in 2..5 {
        let root = crate::root(&cx, &underflowed, n, 64).unwrap();
        assert!(
            root.contains(&A::zero())
                && root.contains(&(A::one() << ((-1 << 60) / i64::from(n) - 1)))
        );
    }
}
