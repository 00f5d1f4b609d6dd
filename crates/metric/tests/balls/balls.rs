//! Each operation contains its result at every corner of its operands, and is tight.

use std::cmp::Ordering;

use super::*;

type Ball = exact_metric::Ball<A>;

fn ball() -> impl Strategy<Value = Ball> {
    (dense(), prop::option::of(magnitude()))
        .prop_map(|(mid, radius)| Ball::new(mid, radius.unwrap_or(Magnitude::ZERO)))
}

fn ends(x: &Ball) -> [A; 2] {
    [x.mid().clone() - value(x.radius()), x.mid().clone() + value(x.radius())]
}

fn holds(x: &Ball, point: &A) -> bool {
    let [low, high] = ends(x);
    low <= *point && *point <= high
}

/// Whether `x` holds the points, and is no wider than their spread and a rounding of `scale` need.
fn is_tight_on(x: &Ball, points: &[A], scale: &A, prec: i64) -> bool {
    let spread = points.iter().max().unwrap().clone() - points.iter().min().unwrap();
    points.iter().all(|point| holds(x, point))
        && value(x.radius()) <= spread.clone() + (spread << -8) + (scale.clone() << (3 - prec))
}

fn corners(x: &Ball, y: &Ball, operation: impl Fn(A, A) -> A) -> Vec<A> {
    ends(x).into_iter().flat_map(|a| ends(y).map(|b| operation(a.clone(), b))).collect()
}

proptest! {
    #![proptest_config(config(3000))]

    #[test]
    fn ring_operations(x in ball(), y in ball(), prec in 1..140_i64) {
        let larger = size(x.mid()).max(size(y.mid()));
        prop_assert!(is_tight_on(&x.add(&y, prec), &corners(&x, &y, |a, b| a + b), &larger, prec));
        prop_assert!(is_tight_on(&x.sub(&y, prec), &corners(&x, &y, |a, b| a - b), &larger, prec));
        prop_assert!(is_tight_on(&x.mul(&y, prec), &corners(&x, &y, |a, b| a * b), &size(&(x.mid().clone() * y.mid())), prec));
        prop_assert!(is_tight_on(&x.rounded(prec), &ends(&x), &size(x.mid()), prec));
        prop_assert!(is_tight_on(&-(x.clone() << prec), &ends(&x).map(|end| -(end << prec)), &A::from(0), prec));
        let exact = x.center().mul(&y.center(), 300).add(&x.center(), 900);
        prop_assert!(exact.is_exact());
    }

    #[test]
    fn rounding_shortens_and_accuracy_says_how_far(x in dense(), prec in 1..100_i64) {
        let rounded = Ball::exact(x.clone()).rounded(prec);
        let top = Magnitude::below(&x).exponent();
        prop_assert!(rounded.mid().lowest_bit() >= top - prec);
        prop_assert_eq!(rounded.is_exact(), x.lowest_bit() >= top - prec);
        let known = if rounded.is_exact() { 1 << 60 } else { prec };
        prop_assert!(rounded.accuracy().abs_diff(known) <= 1);
        let top = Magnitude::above(&x);
        prop_assert_eq!(ends(&Ball::zero_to(top)), [A::from(0), value(top)]);
    }

    #[test]
    fn division(x in ball(), y in ball(), prec in 1..140_i64) {
        let quotient = x.div(&y, prec);
        prop_assert!(quotient.is_finite() != y.abs_lower().is_zero());
        if quotient.is_finite() {
            for divisor in ends(&y) {
                let [a, b] = ends(&quotient).map(|end| end * &divisor);
                prop_assert!(ends(&x).iter().all(|end| a.clone().min(b.clone()) <= *end && *end <= a.clone().max(b.clone())));
            }
            let known = x.accuracy().min(y.accuracy()).min(prec);
            prop_assert!(known < 6 || quotient.accuracy() >= known - 4);
        }
    }

    #[test]
    fn lattice_operations(x in ball(), y in ball(), prec in 1..140_i64) {
        let larger = size(x.mid()).max(size(y.mid()));
        prop_assert!(corners(&x, &y, A::max).iter().all(|corner| holds(&x.max(&y, prec), corner)));
        prop_assert!(corners(&x, &y, A::min).iter().all(|corner| holds(&x.min(&y, prec), corner)));
        prop_assert!(prec < 8 || is_tight_on(&x.hull(&y, prec), &[ends(&x), ends(&y)].concat(), &(larger << 1), prec));
        prop_assert!([ends(&x), ends(&y)].concat().iter().all(|end| holds(&x.hull(&y, prec), end)));
        prop_assert!(ends(&x).iter().all(|end| holds(&x.abs(), &size(end))));
        prop_assert!(!holds(&x, &A::from(0)) || holds(&x.abs(), &A::from(0)));
        let ([low, high], [least, greatest]) = (x.bounds(prec).unwrap(), ends(&x));
        prop_assert!(low <= least && greatest <= high);
    }

    #[test]
    fn relations(x in ball(), y in ball(), nudge in -1..=1_i64, side in 0..2_usize) {
        let ([a, b], [c, d]) = (ends(&x), ends(&y));
        prop_assert_eq!(x.overlaps(&y), a <= d && c <= b);
        prop_assert_eq!(x.encloses(&y), a <= c && d <= b);
        let point = ends(&x)[side].clone() + (A::from(nudge) << -400);
        prop_assert_eq!(x.contains(&point), holds(&x, &point));
        prop_assert_eq!(x.encloses(&Ball::new(point, x.radius())), x.is_exact() && nudge == 0);

        let least = if holds(&x, &A::from(0)) { A::from(0) } else { size(&a).min(size(&b)) };
        prop_assert!(value(x.abs_lower()) <= least && size(&a).max(size(&b)) <= value(x.abs_upper()));
        prop_assert!(x.sign().is_none_or(|sign| a.sign() == sign && b.sign() == sign));
        prop_assert!(x.sign().is_some() || least <= size(x.mid()) << -29);
    }
}

#[test]
fn a_vast_gap_is_never_filled_in() {
    let (one, far) = (Ball::from(1), 1 << 55);
    let (tiny, huge) = (one.clone() << -far, one.clone() << far);
    let blurred = one.add(&tiny, 64);
    assert!(blurred.contains(&A::from(1)) && !blurred.is_exact() && !blurred.contains(&A::from(2)));
    let [low, high] = blurred.bounds(64).unwrap();
    assert!(low < A::from(1) && A::from(1) < high);
    assert!(
        huge.sub(&blurred, 64).overlaps(&huge) && blurred.hull(&-huge.clone(), 64).encloses(&tiny)
    );
    assert_eq!(tiny.max(&-huge.clone(), 64).sign(), Some(Ordering::Greater));
}

#[test]
fn overflow_and_underflow_give_true_balls() {
    let (huge, tiny) = (Ball::from(3) << (1 << 59), Ball::from(3) << (-1 << 59));
    assert!(
        !huge.mul(&huge, 64).is_finite()
            && !huge.div(&tiny, 64).is_finite()
            && !(huge.clone() << i64::MAX).is_finite()
    );
    let far = (1 << 60) - 99;
    assert!(!(Ball::from(5) << far).div(&(Ball::from(3) << -far), 64).is_finite());
    let fourth = tiny.mul(&tiny, 64).mul(&tiny.mul(&tiny, 64), 64);
    for vanishing in [fourth, tiny.div(&huge, 64).div(&huge, 64), tiny.clone() << i64::MIN] {
        assert!(vanishing.sign().is_none() && vanishing.abs_upper() < tiny.abs_lower());
    }
    assert_eq!(Magnitude::up(3, i64::MAX - 9), Magnitude::INFINITY);
    for prec in [i64::MIN, 0, i64::MAX] {
        let [low, high] = tiny.add(&tiny, prec).bounds(prec).unwrap();
        assert!(low <= tiny.mid().clone() << 1 && tiny.mid().clone() << 1 <= high);
    }
    let whole = Ball::whole();
    assert!(whole.encloses(&huge) && !huge.encloses(&whole) && whole.bounds(64).is_none());
    assert!(
        [whole.add(&huge, 64), whole.mul(&tiny, 64), whole.hull(&tiny, 64), whole.abs()]
            .iter()
            .all(|x| !x.is_finite())
    );
}
