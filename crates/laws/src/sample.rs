//! Carriers for the number types, rich in the values at which arithmetic tends to break.

use algebra::{ApartZero, DecField, Frac, NonNeg, Ring};
use metric::{Complete, Product};
use ops::{Abs, AppRationals, BigInteger, Reals};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::{Carrier, Element};

/// A word that is often all zeros, all ones, or next to a power of two.
pub(crate) fn word() -> BoxedStrategy<u64> {
    let near_power = |(bit, offset): (u32, i64)| (1_u64 << bit).wrapping_add_signed(offset);
    prop_oneof![
        4 => any::<u64>(),
        1 => Just(0),
        2 => Just(u64::MAX),
        2 => (0..64_u32, -1..=1_i64).prop_map(near_power),
    ]
    .boxed()
}

/// Up to `longest` words, and often few. Runs of one word make carries travel far.
pub(crate) fn words(longest: usize) -> BoxedStrategy<Vec<u64>> {
    let run = (word(), word(), 0..longest, word()).prop_map(|(low, middle, length, high)| {
        [vec![low], vec![middle; length], vec![high]].concat()
    });
    prop_oneof![
        1 => vec(0..4_u64, 0..=1),
        4 => vec(word(), 1..=longest.min(3)),
        2 => vec(word(), 1..=longest),
        2 => run,
    ]
    .boxed()
}

/// Integers of either sign with up to about `longest` words.
pub(crate) fn integer<Z: BigInteger>(longest: usize) -> BoxedStrategy<Z> {
    let signed = |(words, negative): (Vec<u64>, bool)| {
        if negative { -Z::from_words(&words) } else { Z::from_words(&words) }
    };
    (words(longest), any::<bool>()).prop_map(signed).boxed()
}

/// `x` by a detour, which most types represent differently.
fn detour<R: Ring + std::ops::Shl<i64, Output = R>>(x: &R) -> R {
    let step = R::one() << -70;
    x.plus(&step) - step
}

/// Integers of up to about 5,000 bits.
pub fn integers<Z: BigInteger>() -> Carrier<Z> {
    Carrier::new(integer(80)).with_cases(256)
}

/// The non-negative integers, of up to about 300 bits.
pub fn naturals<Z: BigInteger>() -> Carrier<NonNeg<Z>> {
    Carrier::new(integer::<Z>(3).prop_filter_map("negative", |n| NonNeg::new(n.abs())))
        .with_cases(64)
}

/// Fractions in any terms, with denominators of either sign.
pub fn fractions<Z: BigInteger>() -> Carrier<Frac<Z>> {
    let fraction = (integer(2), integer(2)).prop_filter_map("over zero", |(n, d)| Frac::new(n, d));
    Carrier::new(fraction).with_twin(detour).with_cases(64)
}

/// The elements of a field other than zero.
pub fn units<F: DecField + Element>(field: &Carrier<F>) -> Carrier<ApartZero<F>> {
    Carrier::new(field.elements().prop_filter_map("zero", ApartZero::new))
}

/// The dyadic elements of a dense set, with up to about 3,000 bits.
pub fn dyadics<A: AppRationals>() -> Carrier<A> {
    let exponent = prop_oneof![-3..=3_i64, -200..=200_i64, (-8..=8_i64).prop_map(|n| 64 * n)];
    Carrier::new((integer(48), exponent).prop_map(|(m, e)| A::from_scaled(m, e))).with_twin(detour)
}

/// The elements of a dense set that is a field, and so holds more than the dyadics.
pub fn quotients<A: AppRationals + DecField>() -> Carrier<A> {
    let scaled = |(m, e)| A::from_scaled(m, e);
    let term = || (integer(3), -70..=70_i64).prop_map(scaled);
    Carrier::new((term(), term()).prop_map(|(n, d)| n * d.dec_recip())).with_twin(detour)
}

/// Points of the line at moderate distances, as the metric laws need.
pub fn points<A: AppRationals>() -> Carrier<A> {
    let point = (-4096..=4096_i64, -20..=0_i64).prop_map(|(m, e)| A::from(m) << e);
    Carrier::new(point).with_twin(detour).with_cases(32)
}

/// Pairs of elements.
pub fn pairs<X: Element, Y: Element>(x: &Carrier<X>, y: &Carrier<Y>) -> Carrier<Product<X, Y>> {
    Carrier::new((x.elements(), y.elements()).prop_map(|(x, y)| Product(x, y))).with_cases(32)
}

/// Rational points of the completed line, whose approximations err by almost all that they may.
pub fn limits<A: AppRationals>() -> Carrier<Complete<A>> {
    let limit = (-999..=999_i64, 1..=12_i64, any::<u64>()).prop_map(|(n, d, signs)| {
        Complete::new(move |k| {
            // 2^k / 16 for the division, and 15/16 of it to one side or the other.
            let error = if signs >> k.rem_euclid(64) & 1 == 1 { 15 } else { -15 };
            A::from(n).app_div(&A::from(d), k - 4) + (A::from(error) << (k - 4))
        })
    });
    Carrier::new(limit).with_twin(detour).with_cases(32)
}

/// Reals of moderate size: rational and irrational ones, tiny ones, and zeros in disguise.
pub fn reals<R: Reals>() -> Carrier<R> {
    let real = (-40..=40_i64, 1..=12_i64, 0..8).prop_map(|(n, d, kind)| {
        let ratio = R::from(n) / R::from(d);
        let root = R::from(d).sqrt();
        match kind {
            0 => R::from(n % 4),
            1 => ratio << (-8 * d),
            2 => root.times(&root) - R::from(d),
            3 => ratio.sin(),
            4 => (R::pi() * R::from(n)) << -4,
            5 => ratio + root,
            _ => ratio,
        }
    });
    let twin = |x: &R| x.plus(&R::from(2).sqrt()) - (R::from(8).sqrt() << -1);
    Carrier::new(real).with_twin(twin).with_cases(16)
}
