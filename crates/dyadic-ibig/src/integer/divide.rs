//! Division with a remainder.

use algebra::{Ring, SemiRing};
use mul::internal::{has_stopped, stops_before};
use ops::BigInteger;

use super::{Integer, Limbs};
use crate::thresholds::RECURSIVE_DIVISION;

impl Integer {
    pub(super) fn floor_division(&self, divisor: &Self) -> (Self, Self) {
        assert!(!divisor.is_zero(), "division by zero");
        // Whoever stopped a division throws its result away.
        let (mut quotient, mut remainder) = divide(&self.limbs, &divisor.limbs).unwrap_or_default();
        if self.negative {
            remainder = -remainder;
        }
        if self.negative != divisor.negative {
            quotient = -quotient;
            if !remainder.is_zero() {
                quotient -= &Self::one();
                remainder += divisor;
            }
        }
        (quotient, remainder)
    }
}

/// Divides magnitudes, unless it is stopped. The divisor's last limb is not zero.
fn divide(dividend: &[u64], divisor: &[u64]) -> Option<(Integer, Integer)> {
    let quotient_len = (dividend.len() + 1).saturating_sub(divisor.len());
    if quotient_len == 0 {
        Some((Integer::zero(), Integer::from_words(dividend)))
    } else if let [divisor] = *divisor {
        let mut quotient = Integer::from_words(dividend);
        let remainder = mul::div_limb_assign(&mut quotient.limbs, divisor);
        quotient.normalize();
        Some((quotient, remainder.into()))
    } else if quotient_len.min(divisor.len()) < RECURSIVE_DIVISION {
        schoolbook(dividend, divisor)
    } else if divisor.len() > quotient_len + quotient_len / 4 {
        by_leading_limbs(dividend, divisor, divisor.len() - quotient_len - 1)
    } else {
        in_halves(dividend, divisor, quotient_len / 2)
    }
}

/// Finds the quotient's limbs from `split` on, then the others.
fn in_halves(dividend: &[u64], divisor: &[u64], split: usize) -> Option<(Integer, Integer)> {
    let append = |high: Integer, low: &[u64]| {
        Integer::build(false, split + high.limbs.len(), |out| {
            out[..low.len()].copy_from_slice(low);
            out[low.len()..split].fill(0);
            out[split..].copy_from_slice(&high.limbs);
        })
    };
    let (high, remainder) = divide(&dividend[split..], divisor)?;
    let (low, remainder) = divide(&append(remainder, &dividend[..split]).limbs, divisor)?;
    Some((append(high, &low.limbs), remainder))
}

/// Divides without the `cut` low limbs of both numbers, then corrects. That never lowers the
/// quotient, and raises it by at most one if the divisor keeps more limbs than the quotient has.
fn by_leading_limbs(dividend: &[u64], divisor: &[u64], cut: usize) -> Option<(Integer, Integer)> {
    let (mut quotient, high) = divide(&dividend[cut..], &divisor[cut..])?;
    let taken = quotient.times(&Integer::from_words(&divisor[..cut]));
    if has_stopped() {
        return None;
    }
    let kept = high.shifted(64 * cut as i64) + Integer::from_words(&dividend[..cut]);
    let mut remainder = kept.minus(&taken);
    while remainder.negative {
        quotient -= &Integer::one();
        remainder += &Integer::from_words(divisor);
    }
    Some((quotient, remainder))
}

/// Knuth's algorithm 4.3.1 D, for a divisor of at least two limbs and a dividend no shorter.
fn schoolbook(dividend: &[u64], divisor: &[u64]) -> Option<(Integer, Integer)> {
    let (len, shift) = (divisor.len(), divisor[divisor.len() - 1].leading_zeros());
    let (mut scaled, mut rest) = (Limbs::arbitrary(len), Limbs::arbitrary(dividend.len() + 1));
    let (scaled, rest) = (&mut *scaled, &mut *rest);
    mul::shl(scaled, divisor, shift);
    rest[dividend.len()] = mul::shl(&mut rest[..dividend.len()], dividend, shift);

    let quotient = Integer::build(false, rest.len() - len, |quotient| {
        for (position, digit) in quotient.iter_mut().enumerate().rev() {
            if stops_before(position.wrapping_mul(len), len) {
                return;
            }
            let (window, above) = rest[position..].split_at_mut(len);
            *digit = estimate([above[0], window[len - 1], window[len - 2]], scaled);
            if mul::sub_mul_limb(window, scaled, *digit) > above[0] {
                *digit -= 1;
                mul::add_assign(window, scaled);
            }
        }
    });
    let remainder = Integer::build(false, len, |out| mul::shr(out, &rest[..len], shift.into()));
    (!has_stopped()).then_some((quotient, remainder))
}

/// The next limb of a quotient, or one more, from the remainder's three leading limbs.
/// The divisor's top bit is set.
#[inline]
fn estimate([top, second, third]: [u64; 3], divisor: &[u64]) -> u64 {
    let wide = |high: u64, low: u64| u128::from(high) << 64 | u128::from(low);
    let [first, next] = [1, 2].map(|i| u128::from(divisor[divisor.len() - i]));
    let mut digit = (wide(top, second) / first).min(u64::MAX.into()) as u64;
    let mut rest = wide(top, second) - u128::from(digit) * first;
    while rest >> 64 == 0 && u128::from(digit) * next > wide(rest as u64, third) {
        digit -= 1;
        rest += first;
    }
    digit
}
