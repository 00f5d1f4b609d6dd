//! Inner steps on inputs far rougher than their callers give them, where each error term counts.

use super::*;
use crate::log::odd_harmonic;
use crate::newton::root::refine_root;
use crate::tables;
use crate::trig::versine::versine;

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn a_root_from_a_poor_guess(root in sized(-9..9_i64), n in 3..9_u32, bits in 0..40_i64, side in 0..2_usize, prec in precision()) {
        let (cx, guess) = (context(0), Ball::exact(around(&root, bits).1[side].clone()));
        let x = Ball::exact(ops::NatPow::nat_pow(&root, n.into()));
        let value = refine_root(&cx, &x, n, &guess, prec).unwrap();
        prop_assert!(value.contains(&root));
        prop_assert!(bits < 8 || prec < 16 || value.accuracy() >= prec.min(2 * bits) - 10);
    }

    #[test]
    fn odd_harmonic_series(z in signed(sized(-60..-1_i64)), alternating: bool, prec in 1..130_i64) {
        let z = Ball::exact(z);
        let value = odd_harmonic(&context(0), &z, alternating, prec).unwrap();
        let inverse = if alternating { naive::tan } else { naive::tanh };
        let sides = value.bounds(600).unwrap().map(|end| inverse(&Ball::exact(end), 900).sub(&z, 32).sign());
        prop_assert_eq!(sides.map(|side| side.map(|side| side as i8)), [Some(-1), Some(1)]);
    }

    #[test]
    fn versines_of_balls(x in signed(sized(-30..2_i64)), bits in 1..200_i64, methods in methods(), prec in precision()) {
        let (ball, points) = around(&x, bits);
        let value = versine(&context(methods), &ball, prec).unwrap();
        for point in points {
            let cos = naive::sin_cos(&Ball::exact(point), 400).1;
            prop_assert!(value.overlaps(&Ball::from(1).sub(&cos, 400)));
        }
    }
}

#[test]
fn the_tables_answer_at_each_size() {
    let (cx, x) = (context(3), A::from(11) << -3);
    for prec in [30, 700, 1700, 4500] {
        assert!(tables::exp(&cx, &x, prec).unwrap().is_some());
        assert!(tables::ln(&cx, &x, prec).unwrap().is_some());
        assert!(tables::sin_cos(&cx, &x, prec).unwrap().is_some());
    }
}
