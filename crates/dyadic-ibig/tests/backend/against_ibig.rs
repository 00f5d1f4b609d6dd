//! Every operation of `Integer` against ibig, on seeded operands.

use std::hash::{BuildHasher, RandomState};

use algebra::{Ring, SemiRing};
use exact_dyadic_ibig::Integer;
use ibig::IBig;
use ibig::ops::{Abs, UnsignedAbs};
use ops::BigInteger;

/// A seeded source of operands.
struct Source(fastrand::Rng);

impl Source {
    fn seeded(seed: u64) -> Self {
        Self(fastrand::Rng::with_seed(seed))
    }

    fn limb(&mut self) -> u64 {
        self.0.u64(..)
    }

    fn below(&mut self, bound: i64) -> i64 {
        (self.limb() % bound as u64) as i64
    }

    fn edgy_limb(&mut self) -> u64 {
        [0, 0, 1, 1 << 63, u64::MAX, u64::MAX, self.limb()][self.below(7) as usize]
    }

    fn integer(&mut self, longest: i64) -> Integer {
        let style = self.below(5);
        let limbs: Vec<u64> = (0..self.below(longest + 1))
            .map(|_| match style {
                0 => u64::MAX,
                1 | 2 => self.edgy_limb(),
                _ => self.limb(),
            })
            .collect();
        let value = Integer::from_words(&limbs).shifted(-self.below(2) * self.below(64));
        if self.below(2) == 0 { value } else { -value }
    }
}

/// Pairs that are short, either side of the smallest buffer, and long enough for every method.
fn for_pairs(mut check: impl FnMut(&mut Source, [&Integer; 2], [&IBig; 2])) {
    let effort = laws::internal::effort();
    let mut source = Source::seeded(1);
    for (longest, cases) in [(2, 2000), (18, 5000), (70, 500), (500, 150)] {
        for _ in 0..cases * effort {
            let a = source.integer(longest);
            let b = match source.below(8) {
                0 => a.plus(&source.integer(1)),
                1 => source.integer(1).minus(&a),
                _ => source.integer(longest),
            };
            check(&mut source, [&a, &b], [&IBig::from(&a), &IBig::from(&b)]);
        }
    }
}

/// Compares as `Integer`s too, which fails on a leading zero limb or a negative zero.
#[track_caller]
fn same(actual: Integer, expected: IBig) {
    assert_eq!(IBig::from(&actual), expected);
    assert_eq!(actual, Integer::from(expected));
}

fn power(bits: i64) -> IBig {
    IBig::from(1) << bits as usize
}

#[test]
fn conversions() {
    for value in [0, 1, -1, i64::MAX, i64::MIN] {
        same(value.into(), value.into());
    }
    same(u64::MAX.into(), u64::MAX.into());
    same(Integer::from_words(&[5, 7, 0, 0]), 7 * power(64) + 5);
    assert_eq!(format!("{:+05} {:?}", Integer::from(12_i64), Integer::from(-3_i64)), "+0012 -3");
}

#[test]
fn ring_operations_and_order() {
    let hasher = RandomState::new();
    for_pairs(|_, [a, b], [x, y]| {
        for sum in [a.plus(b), a.clone() + b, a.clone() + b.clone()] {
            same(sum, x + y);
        }
        for difference in [a.minus(b), a.clone() - b, a.clone() - b.clone()] {
            same(difference, x - y);
        }
        let mut assigned = a.clone();
        assigned *= b;
        for product in [a.times(b), a.clone() * b.clone(), a.mul_threaded(b, 2), assigned] {
            same(product, x * y);
        }
        same(a.times(a), x * x);
        same(-a.clone(), -x);
        assert_eq!((a.cmp(b), a.sign()), (x.cmp(y), x.cmp(&IBig::from(0))));
        assert_eq!(hasher.hash_one(a.clone() + b - b), hasher.hash_one(a));
    });
}

#[test]
fn bits() {
    for_pairs(|source, [a, _], [x, _]| {
        let by = source.below(a.bit_len() + 130) & if source.below(4) == 0 { !63 } else { !0 };
        assert_eq!(a.bit_len() as usize, x.unsigned_abs().bit_len());
        assert_eq!(a.trailing_zeros(), x.trailing_zeros().map(|zeros| zeros as i64));
        assert_eq!(a.word_at(by), (x.unsigned_abs() >> by as usize) & u64::MAX);
        same(a.shifted(by), x << by as usize);
        same(a.shifted(-by), x >> by as usize);
        same(a.shifted(i64::MIN), IBig::from(-i8::from(a.sign().is_lt())));
        same(a.low_bits(by), x & (power(by) - 1));
    });
    same(Integer::zero().shifted(i64::MAX), IBig::from(0));
    same(Integer::one().low_bits(i64::MAX), IBig::from(1));
}

#[test]
fn division() {
    for_pairs(|source, [a, b], [_, y]| {
        // Dividends beside a multiple of the divisor need the rare corrections.
        let beside = a.times(b) + Integer::from(source.below(3) - 1);
        for dividend in [a, &beside].into_iter().filter(|_| !b.is_zero()) {
            let (quotient, remainder) = dividend.div_rem_floor(b);
            let (q, r) = (IBig::from(&quotient), IBig::from(&remainder));
            assert_eq!(&q * y + &r, IBig::from(dividend));
            assert!(remainder.is_zero() || remainder.sign() == b.sign() && (&r).abs() < y.abs());
            same(quotient, q);
            same(remainder, r);
        }
    });
}

#[test]
fn operations_with_a_word() {
    for_pairs(|source, [a, b], [x, y]| {
        let (word, skip) = (source.edgy_limb(), source.below(4));
        let mut quotient = a.clone();
        quotient.div_word(word.max(1));
        same(quotient, x / word.max(1));

        let mut sum = a.clone();
        sum.add_mul_word(b, skip as usize, word as i64);
        same(sum, x + y / power(64 * skip) * word as i64);
    });
}

#[test]
fn truncated_products() {
    for_pairs(|source, [a, b], [x, y]| {
        let total = a.bit_len() + b.bit_len();
        let near_top = (total - 3 + source.below(6)).max(0);
        for low in [source.below(total + 70), near_top] {
            let rounded = a.mul_shr(b, low, 1);
            let value = IBig::from(&rounded);
            assert!(((&value << low as usize) - x * y).abs() < power(low));
            same(rounded, value);

            let width = source.below(total + 70);
            let [a, b] = [x, y].map(|factor| Integer::from(factor.abs()));
            let window = a.mul_window(&b, low, width, 1);
            let floor = (x * y).abs() >> low as usize;
            let allowed = [&floor + 1, floor].map(|r| Integer::from(r & (power(width) - 1)));
            assert!(allowed.contains(&window));
        }
        same(a.mul_shr(b, -5, 1), (x * y) << 5);
        same(a.mul_shr(b, i64::MAX, 1), IBig::from(0));
    });
}
