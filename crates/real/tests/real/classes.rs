//! `Real` obeys the laws of its classes, and its witnesses are honest.

use algebra::{Apart, ApartZero, Field, Setoid, Side};
use dyadic_ibig::Dyadic;
use laws::sample;
use order::{Less, PartialOrder, StrictOrder};

type Real = exact_real::Real<Dyadic>;

laws::instance!(real_obeys_its_laws: sample::reals::<Real>() =>
    laws::ops::reals,
    laws::algebra::integral_domain,
    laws::metric::prelength_space,
);

laws::instance!(the_dense_set_is_cast: sample::points::<Dyadic>() =>
    laws::algebra::cast::<_, Real>,
);

/// One, in a form that no rule of the prover need know.
fn disguised_one() -> Real {
    (Real::from(1).sin().exp() * (-Real::from(1).sin()).exp()).sqrt()
}

#[test]
fn a_search_finds_a_witness_just_below_the_value() {
    // About 7.5e-13, which lies between 2^-41 and 2^-40.
    let gap = 262_537_412_640_768_744 - (Real::pi() * Real::from(163).sqrt()).exp();
    let k = Less::positive(&gap, -1000).unwrap().resolution();
    assert!((-55..=-41).contains(&k), "{k}");
    assert!(Less::positive(&gap, -40).is_none());
    assert!(Less::positive(&-gap, -1000).is_none());
    assert!(Less::positive(&(disguised_one() - 1), -1000).is_none());
}

#[test]
fn a_supplied_witness_is_checked() {
    let small = disguised_one() - 1 + (Real::from(1) << -5000);
    assert!(ApartZero::given(&small, -4990).is_none());
    let witness = ApartZero::given(&small, -5000).unwrap();
    assert!(Real::reciprocal(&witness).equal_at(&(Real::from(1) << 5000), -10));
}

#[test]
fn cotransitivity_decides_on_an_end_point() {
    let less = Less::given(&Real::from(1), &Real::from(2), 0).unwrap();
    assert!(matches!(less.cotransitive(&disguised_one()), Some(Side::Right(_))));
    assert!(matches!(less.cotransitive(&(disguised_one() * 2)), Some(Side::Left(_))));
    assert!(less.cotransitive(&Real::ratio(1, 0)).is_none());
}

#[test]
fn extreme_sizes_are_observed_without_their_digits() {
    let (zero, huge) = (Real::from(0), Real::from(10).pow(12).exp());
    assert!(zero.lt_at(&huge, -10) && !huge.le_at(&zero, -10) && (-&huge).le_at(&zero, -10));
    assert!(Less::positive(&(1 / huge), -1 << 50).is_some());
    for k in [i64::MIN, i64::MAX] {
        assert!(Apart::at(&zero, &zero, k).is_none() && Less::given(&zero, &zero, k).is_none());
    }
}
