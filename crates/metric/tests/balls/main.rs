//! Radii and balls against exact arithmetic, at precisions so low that no slack hides a fault.

mod balls;
mod magnitudes;

use exact_metric::Magnitude;
use laws::internal::config;
use ops::AppRationals;
use proptest::prelude::*;

type A = dyadic_ibig::Dyadic;

/// Words of every length, and those next to a power of two, where a carry changes an exponent.
fn word() -> impl Strategy<Value = u64> {
    let near_a_power =
        (0..64_u32, -1..=1_i64).prop_map(|(n, step)| (1_u64 << n).wrapping_add_signed(step));
    prop_oneof![
        (any::<u64>(), 0..64_u32).prop_map(|(word, cut)| word >> cut),
        near_a_power,
        Just(u64::MAX)
    ]
}

fn magnitude() -> impl Strategy<Value = Magnitude> {
    (word(), -130..40_i64).prop_map(|(word, exponent)| Magnitude::up(word, exponent))
}

fn dense() -> impl Strategy<Value = A> {
    (word(), word(), -100..20_i64, any::<bool>()).prop_map(|(a, b, exponent, negative)| {
        let size = A::from_scaled(a.into(), exponent) * A::from_scaled(b.into(), -32);
        if negative { -size } else { size }
    })
}

fn value(x: Magnitude) -> A {
    x.to_dense().unwrap()
}

fn size(x: &A) -> A {
    x.clone().max(-x.clone())
}
