//! The digits of a fraction by a scaled remainder tree (Bernstein; Bouvier and Zimmermann), which
//! needs no division: the later digits of `x` are the first digits of `frac(x * base^h)`.
//! Digits are read up the same tree.

use ops::{AppRationals, BigInteger};

use crate::power::integer_power;
use crate::{Context, Result};

/// Bits that a fraction has beyond what its digits need. A cut there moves the rest after the last
/// digit by at most `2^-GUARD`.
const GUARD: i64 = 64;

/// A rest is within `2^-REST_BITS` of the true one, modulo 1: it has been through one cut at each
/// of fewer than 62 levels, one at the start and one to 64 bits.
pub(super) const REST_BITS: i64 = 58;

pub(super) struct Tree<'a, Z> {
    cx: &'a Context<'a>,
    /// The base is `odd * 2^twos`.
    odd: u64,
    twos: i64,
    /// A left branch at level `i` has `leaf * 2^i` digits, and `powers[i]` is `odd` to that power.
    leaf: usize,
    powers: Vec<Z>,
}

impl<'a, Z: BigInteger> Tree<'a, Z> {
    pub fn new(cx: &'a Context<'a>, base: u32, count: usize) -> Result<Self> {
        let base = u64::from(base);
        let longest_leaf = cx.thresholds.radix_leaf_words * u64::MAX.ilog(base) as usize;
        let levels = count.div_ceil(longest_leaf).next_power_of_two().ilog2();
        let (odd, leaf) = (base >> base.trailing_zeros(), count.div_ceil(1 << levels));
        let mut powers: Vec<Z> = Vec::new();
        for _ in 0..levels {
            powers.push(match powers.last() {
                Some(half) => cx.times(half, half)?,
                None => integer_power(cx, &Z::from(odd), leaf as u64)?,
            });
        }
        Ok(Self { cx, odd, twos: base.trailing_zeros().into(), leaf, powers })
    }

    /// Writes the first digits of `frac(x)`, and returns the rest after them in units of `2^-64`.
    ///
    /// The digits are right unless the true rest is within `2^-REST_BITS` of 0 or 1, since then no
    /// cut carries `x * base^count` across an integer.
    pub fn convert<A: AppRationals<Int = Z>>(&self, x: &A, digits: &mut [u8]) -> Result<u64> {
        let bits = self.bits_for(digits.len());
        self.branch(x.floor_scaled(-bits).low_bits(bits), digits)
    }

    /// A count of bits with `2^bits >= base^count * 2^GUARD`.
    fn bits_for(&self, count: usize) -> i64 {
        super::bits_in((self.odd << self.twos) as u32, count) + GUARD
    }

    /// [`convert`](Self::convert) for the fraction `x / 2^bits_for(digits.len())`.
    fn branch(&self, x: Z, digits: &mut [u8]) -> Result<u64> {
        let bits = self.bits_for(digits.len());
        if digits.len() <= self.leaf {
            return Ok(self.by_words(x, bits, digits));
        }
        let level = ((digits.len() - 1) / self.leaf).ilog2() as usize;
        let (early, late) = digits.split_at_mut(self.leaf << level);
        let (early_bits, late_bits) = (self.bits_for(early.len()), self.bits_for(late.len()));

        // The power of two in base^h only moves the point.
        let (power, moved) = (&self.powers[level], self.twos * early.len() as i64);
        let (below, shift) = (x.low_bits(bits - moved), bits - moved - late_bits);
        let late_x = match shift {
            0.. => self.cx.mul_window(&below, power, shift, late_bits)?,
            _ => self.cx.mul_shr(&below, power, shift)?.low_bits(late_bits),
        };
        // The rest after the early digits is late_x, which may be next to 0 or 1. A nudge of
        // between 1/8 and 1/4 of the last early digit, toward the middle, takes it clear of both.
        let nudge = Z::from(1_u64).shifted(early_bits - moved - power.bit_len() - 2);
        let early_x = x.shifted(early_bits - bits);
        let early_x = if late_x.bit_len() == late_bits { early_x - nudge } else { early_x + nudge };
        self.cx.check_before_pass(bits)?;
        drop((x, below));

        let early_x = early_x.low_bits(early_bits);
        Ok(self.cx.join(bits, || self.branch(early_x, early), || self.branch(late_x, late))?.1)
    }

    /// Multiplies out a word of digits at a time, exactly.
    fn by_words(&self, mut x: Z, mut bits: i64, digits: &mut [u8]) -> u64 {
        let base = self.odd << self.twos;
        for chunk in digits.chunks_mut(u64::MAX.ilog(base) as usize) {
            x *= &Z::from(self.odd.pow(chunk.len() as u32));
            bits -= self.twos * chunk.len() as i64;
            write_word(x.word_at(bits), base, chunk);
            x = x.low_bits(bits);
        }
        x.word_at(bits - 64)
    }

    /// The integer with these digits, or `None` if one is not a digit of the base.
    pub fn read(&self, digits: &[u8]) -> Result<Option<Z>> {
        if digits.len() <= self.leaf {
            return Ok(read_by_words(digits, self.odd << self.twos));
        }
        let level = ((digits.len() - 1) / self.leaf).ilog2() as usize;
        let (high, low) = digits.split_at(digits.len() - (self.leaf << level));
        let (bits, moved) = (self.bits_for(digits.len()), self.twos * low.len() as i64);
        let (Some(high), Some(low)) = self.cx.join(bits, || self.read(high), || self.read(low))?
        else {
            return Ok(None);
        };
        Ok(Some(self.cx.times(&high, &self.powers[level])?.shifted(moved) + low))
    }
}

/// Horner's rule, a word of digits at a time.
fn read_by_words<Z: BigInteger>(digits: &[u8], base: u64) -> Option<Z> {
    digits.chunks(u64::MAX.ilog(base) as usize).try_fold(Z::zero(), |high, chunk| {
        let word = chunk.iter().try_fold(0_u64, |word, &digit| {
            Some(word * base + u64::from(char::from(digit).to_digit(base as u32)?))
        })?;
        Some(high * Z::from(base.pow(chunk.len() as u32)) + Z::from(word))
    })
}

/// Fills `digits` with the last digits of `word`.
pub(super) fn write_word(word: u64, base: u64, digits: &mut [u8]) {
    #[inline(always)]
    fn write(mut word: u64, base: u64, digits: &mut [u8]) {
        for digit in digits.iter_mut().rev() {
            *digit = b"0123456789abcdefghijklmnopqrstuvwxyz"[(word % base) as usize];
            word /= base;
        }
    }
    if base != 10 {
        return write(word, base, digits);
    }
    // Constant divisors compile to products, and two halves make two short chains of them.
    let (high, low) = digits.split_at_mut(digits.len().saturating_sub(10));
    write(word / 10_000_000_000, 10, high);
    write(word % 10_000_000_000, 10, low);
}
