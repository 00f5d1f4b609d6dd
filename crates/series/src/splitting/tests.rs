//! The two errors that a sum of full length makes too small to see.

use proptest::prelude::*;

use super::tree::Span;
use super::{Decay, sum_with_tail};
use crate::exp::ExpSeries;
use crate::tests::{Ball, around, config, context, naive, precision, signed, sized};

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn a_sum_cut_short_holds_its_tail(x in signed(sized(-9..=0_i64)), last in 1..60_u64, prec in precision()) {
        let (cx, series) = (context(0), ExpSeries(x.clone()));
        let sum = sum_with_tail(&cx, &series, &Decay::through(&series, last), prec).unwrap();
        prop_assert!(sum.value(&cx, prec + 200).unwrap().overlaps(&naive::exp(&Ball::exact(x), prec + 400)));
    }

    #[test]
    fn a_denominator_gives_its_radius_away(
        x in signed(sized(-9..9_i64)), q in signed(sized(-9..9_i64)), bits in (1..60_i64, 1..60_i64),
    ) {
        let ((x, xs), (q, qs)) = (around(&x, bits.0), around(&q, bits.1));
        let span = Span::new(x.clone(), -x, q);
        let (sum, p) = (span.sum.div(&span.q, 200), span.p.div(&span.q, 200));
        for (x, q) in xs.iter().flat_map(|x| qs.iter().map(move |q| (x, q))) {
            let quotient = Ball::exact(x.clone()).div(&Ball::exact(q.clone()), 400);
            prop_assert!(span.q.is_exact() && sum.overlaps(&quotient) && p.overlaps(&-quotient));
        }
    }
}
