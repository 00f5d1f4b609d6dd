//! Every method of `BigInteger`, stated in ring operations and order alone.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use algebra::Frac;
use ops::{Abs, BigInteger, NatPow};
use proptest::prelude::*;

use super::{abs, nat_pow, shiftl};
use crate::Suite;
use crate::algebra::{cast, integers};
use crate::order::{full_pseudo_semiring_order, total_order};
use crate::sample::{integer, word, words};

/// The laws of [`BigInteger`].
pub fn big_integer<Z: BigInteger>(on: &mut Suite<Z>) {
    integers::<Z, Frac<Z>>(on);
    total_order(on);
    full_pseudo_semiring_order(on);
    cast::<Z, Frac<Z>>(on);
    abs(on);
    nat_pow(on);
    shiftl::<u64, Z>(on);
    on.class("BigInteger", |on| {
        conversions(on);
        bits(on);
        divisions(on);
        products(on);
    });
}

/// `2^n`, or 1 for a negative `n`.
fn two_to<Z: BigInteger>(n: i64) -> Z {
    (Z::one() + Z::one()).nat_pow(n.max(0) as u64)
}

/// `word`, from sums of ones.
fn embed<Z: BigInteger>(word: u64) -> Z {
    (0..64).rev().fold(Z::zero(), |high, bit| {
        high.plus(&high) + if word >> bit & 1 == 1 { Z::one() } else { Z::zero() }
    })
}

/// Whether `0 <= rest < bound`.
fn is_below<Z: BigInteger>(rest: &Z, bound: &Z) -> bool {
    Z::zero() <= *rest && rest < bound
}

/// Bit positions of either sign, often at the edge of a word.
fn positions() -> BoxedStrategy<i64> {
    let edge = (-90..=90_i64, -1..=1_i64).prop_map(|(words, near)| 64 * words + near);
    prop_oneof![-130..=130_i64, -6000..=6000_i64, edge].boxed()
}

fn conversions<Z: BigInteger>(on: &mut Suite<Z>) {
    on.law("default", |[], _| Z::default() == Z::zero());
    on.law_with("from_u64", &word(), |[], n, _| Z::from(n) == embed(n));
    on.law_with("from_i64", &word(), |[], n, _| {
        Z::from(n as i64) == embed::<Z>(n) - two_to::<Z>(64) * embed::<Z>(n >> 63)
    });
    on.law_with("from_words", &words(80), |[], words, _| {
        let base = two_to::<Z>(64);
        Z::from_words(&words)
            == words.iter().rfold(Z::zero(), |high, &low| high * &base + Z::from(low))
    });
    on.law("to_i64", |[x], _| match x.to_i64() {
        Some(small) => Z::from(small) == x && small != i64::MIN,
        None => x.abs() >= two_to(63),
    });
    on.law("display", |[x], _| {
        let text = x.to_string();
        let digits = text.strip_prefix('-').unwrap_or(&text);
        let size = digits.chars().try_fold(Z::zero(), |high, digit| {
            Some(high * Z::from(10_u64) + Z::from(u64::from(digit.to_digit(10)?)))
        });
        let canonical = digits == "0" || digits.starts_with(|first| first != '0');
        size == Some(x.abs()) && canonical && text.starts_with('-') == (x < Z::zero())
    });
    on.law("hash", |[x, y], _| {
        let hasher = BuildHasherDefault::<DefaultHasher>::default();
        hasher.hash_one(x.plus(&y) - y) == hasher.hash_one(x)
    });
    on.law("assigning_operators", |[x, y], _| {
        let [mut sum, mut difference, mut product] = [x.clone(), x.clone(), x.clone()];
        sum += &y;
        difference -= &y;
        product *= &y;
        [sum, difference, product] == [x.plus(&y), x.minus(&y), x.times(&y)]
    });
}

fn bits<Z: BigInteger>(on: &mut Suite<Z>) {
    on.law("sign", |[x], _| x.sign() == x.cmp(&Z::zero()));
    on.law("is_zero", |[x, y], _| x.minus(&y).is_zero() == (x == y));
    on.law("bit_len", |[x], _| {
        let n = x.bit_len();
        x.abs() < two_to(n) && (n == 0 || n > 0 && x.abs() >= two_to(n - 1))
    });
    on.law_with("trailing_zeros", &positions(), |[x], n, _| {
        let odd = x.plus(&x) + Z::one();
        (odd * two_to::<Z>(n.abs())).trailing_zeros() == Some(n.abs())
            && Z::zero().trailing_zeros().is_none()
    });
    on.law_with("shifted", &positions(), |[x], by, _| {
        let unit = two_to::<Z>(-by);
        is_below(&(x.times(&two_to(by)) - x.shifted(by) * &unit), &unit)
    });
    on.law_with("low_bits", &positions(), |[x], n, _| {
        x.low_bits(n.abs()) == x.div_rem_floor(&two_to(n.abs())).1
    });
    on.law_with("word_at", &positions(), |[x], low, _| {
        let above = x.abs().div_rem_floor(&two_to(low.abs())).0;
        Z::from(x.word_at(low.abs())) == above.div_rem_floor(&two_to(64)).1
    });
}

fn divisions<Z: BigInteger>(on: &mut Suite<Z>) {
    let divides = |x: &Z, d: &Z| {
        let (quotient, remainder) = x.div_rem_floor(d);
        let fits = if *d < Z::zero() {
            is_below(&-remainder.clone(), &d.abs())
        } else {
            is_below(&remainder, d)
        };
        fits && quotient * d + remainder == *x
    };
    on.law("div_rem_floor", |[x, d], _| (d != Z::zero()).then(|| divides(&x, &d)));
    // Estimates of a quotient go wrong next to the multiples of the divisor.
    on.law_with("div_rem_floor_near_multiples", &(-1..=1_i64).boxed(), |[q, d], near, _| {
        (d != Z::zero()).then(|| divides(&(q * &d + Z::from(near)), &d))
    });
    on.law_with("div_word", &word(), |[x], d, _| {
        (d != 0).then(|| {
            let (mut rounded, mut exact) = (x.clone(), x.times(&Z::from(d)));
            rounded.div_word(d);
            exact.div_word(d);
            exact == x && (rounded * Z::from(d) - x).abs() < Z::from(d)
        })
    });
    on.law_with("gcd", &integer::<Z>(4), |[x, y], common, _| {
        let (x, y) = (x * &common, y * &common);
        let (mut a, mut b) = (x.abs(), y.abs());
        while b != Z::zero() {
            (b, a) = (a.div_rem_floor(&b).1, b);
        }
        x.gcd(&y) == a
    });
}

fn products<Z: BigInteger>(on: &mut Suite<Z>) {
    let threads = || 1..=3_usize;
    on.law_with("mul_threaded", &threads().boxed(), |[x, y], threads, _| {
        x.mul_threaded(&y, threads) == x.times(&y)
    });
    // A cut is a share of the product's length in 64ths, and an offset. One drawn without regard
    // to the operands would seldom fall inside their product.
    let cut = || (0..=64_i64, prop_oneof![-3..=3_i64, -130..=130_i64], any::<bool>());
    let place = |x: &Z, y: &Z, (share, offset, on_word): (i64, i64, bool)| {
        let bits = (x.bit_len() + y.bit_len()) * share / 64;
        offset + if on_word { bits / 64 * 64 } else { bits }
    };
    on.law_with("mul_shr", &(cut(), threads()).boxed(), |[x, y], (cut, threads), _| {
        let shift = place(&x, &y, cut);
        let unit = two_to::<Z>(shift);
        [(&x, &y), (&x, &x)].iter().all(|(x, y)| {
            (x.mul_shr(y, shift, threads) * &unit - x.times(y) * two_to::<Z>(-shift)).abs() <= unit
        })
    });
    let window = (cut(), cut(), threads()).boxed();
    on.law_with("mul_window", &window, |[x, y], (low, width, threads), _| {
        let (x, y) = (x.abs(), y.abs());
        let (low, width) = (place(&x, &y, low).max(0), place(&x, &y, width).max(0));
        let (floor, rest) = x.times(&y).div_rem_floor(&two_to(low));
        let (window, modulus) = (x.mul_window(&y, low, width, threads), two_to(width));
        // The integers within 1 of the quotient are its floor, the next, and if exact the previous.
        let lowest = if rest == Z::zero() { -1 } else { 0_i64 };
        (lowest..=1).any(|near| floor.plus(&Z::from(near)).div_rem_floor(&modulus).1 == window)
    });
    let scale = (prop_oneof![0..3_usize, 0..90_usize], word()).boxed();
    on.law_with("add_mul_word", &scale, |[sum, x], (skip, factor), _| {
        let (factor, mut result) = (factor as i64, sum.clone());
        result.add_mul_word(&x, skip, factor);
        let (floor, rest) = x.div_rem_floor(&two_to(64 * skip as i64));
        let adds = |y: Z| sum.plus(&(y * Z::from(factor))) == result;
        adds(floor.clone()) || rest != Z::zero() && adds(floor + Z::one())
    });
}
