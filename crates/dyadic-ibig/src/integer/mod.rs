//! Integers as a sign and limbs.

mod add;
mod bits;
mod convert;
mod divide;
mod limbs;
mod multiply;
mod pool;

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

use algebra::{Ring, SemiRing};
use limbs::Limbs;
use ops::BigInteger;

/// An integer of any size. It converts to and from [`ibig::IBig`].
///
/// ```
/// use exact_dyadic_ibig::Integer;
///
/// let product = Integer::from(-3_i64) * Integer::from(ibig::IBig::from(10).pow(30));
/// assert_eq!(product.to_string(), "-3000000000000000000000000000000");
/// ```
///
/// # Panics
///
/// Division by zero panics. A result too large for memory ends the program, as it does for a `Vec`.
#[derive(Clone)]
pub struct Integer {
    /// Never set for zero.
    negative: bool,
    /// The last limb is not zero.
    limbs: Limbs,
}

impl Integer {
    /// The integer with `len` limbs, all of which `fill` writes.
    #[inline(always)]
    fn build(negative: bool, len: usize, fill: impl FnOnce(&mut [u64])) -> Self {
        let limbs = Limbs::trimmed(len, fill);
        Self { negative: negative && !limbs.is_empty(), limbs }
    }

    /// Restores what the fields promise.
    #[inline(always)]
    fn normalize(&mut self) {
        if self.limbs.last().is_none_or(|&top| top == 0) {
            self.limbs.trim();
            self.negative &= !self.limbs.is_empty();
        }
    }
}

/// Compares magnitudes that have no leading zeros.
#[inline]
fn compare(a: &[u64], b: &[u64]) -> Ordering {
    a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev()))
}

impl Default for Integer {
    #[inline]
    fn default() -> Self {
        Self::from(0_u64)
    }
}

impl Ord for Integer {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match (self.negative, other.negative) {
            (false, false) => compare(&self.limbs, &other.limbs),
            (true, true) => compare(&other.limbs, &self.limbs),
            (negative, other_negative) => other_negative.cmp(&negative),
        }
    }
}

impl PartialOrd for Integer {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Integer {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Integer {}

impl Hash for Integer {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.negative, &*self.limbs).hash(state);
    }
}

impl SemiRing for Integer {
    #[inline]
    fn zero() -> Self {
        Self::from(0_u64)
    }

    #[inline]
    fn one() -> Self {
        Self::from(1_u64)
    }

    #[inline]
    fn plus(&self, other: &Self) -> Self {
        self.sum(&other.limbs, other.negative)
    }

    #[inline]
    fn times(&self, other: &Self) -> Self {
        self.product(other, 1)
    }
}

impl Ring for Integer {
    #[inline]
    fn minus(&self, other: &Self) -> Self {
        self.sum(&other.limbs, !other.negative)
    }
}

impl BigInteger for Integer {
    const IS_DEFAULT: bool = true;

    #[inline]
    fn from_words(words: &[u64]) -> Self {
        let mut result = Self { negative: false, limbs: Limbs::from_slice(words) };
        result.normalize();
        result
    }

    #[inline]
    fn sign(&self) -> Ordering {
        if self.negative { Ordering::Less } else { self.limbs.len().cmp(&0) }
    }

    #[inline]
    fn is_zero(&self) -> bool {
        self.limbs.is_empty()
    }

    #[inline]
    fn bit_len(&self) -> i64 {
        let limbs = &*self.limbs;
        limbs.last().map_or(0, |top| 64 * limbs.len() as i64 - i64::from(top.leading_zeros()))
    }

    #[inline]
    fn trailing_zeros(&self) -> Option<i64> {
        let (index, limb) = self.limbs.iter().enumerate().find(|&(_, &limb)| limb != 0)?;
        Some(64 * index as i64 + i64::from(limb.trailing_zeros()))
    }

    #[inline]
    fn word_at(&self, low: i64) -> u64 {
        let (limbs, index) = (&*self.limbs, bits::whole_limbs(low as u64));
        let limb = |i: usize| u128::from(limbs.get(i).copied().unwrap_or(0));
        ((limb(index) | limb(index.saturating_add(1)) << 64) >> (low & 63)) as u64
    }

    #[inline]
    fn shifted(&self, by: i64) -> Self {
        match by {
            0 => self.clone(),
            1.. => self.shifted_up(by.unsigned_abs()),
            _ => self.shifted_down(by.unsigned_abs()),
        }
    }

    #[inline]
    fn low_bits(&self, bits: i64) -> Self {
        self.modulo_power_of_two(bits as u64)
    }

    #[inline]
    fn div_rem_floor(&self, divisor: &Self) -> (Self, Self) {
        self.floor_division(divisor)
    }

    #[inline]
    fn div_word(&mut self, divisor: u64) {
        mul::div_limb_assign(&mut self.limbs, divisor);
        self.normalize();
    }

    #[inline]
    fn mul_threaded(&self, other: &Self, threads: usize) -> Self {
        self.product(other, threads)
    }

    #[inline]
    fn mul_shr(&self, other: &Self, shift: i64, threads: usize) -> Self {
        match shift {
            0 => self.product(other, threads),
            1.. => self.window(other, shift, i64::MAX, threads),
            _ => self.product(other, threads).shifted_up(shift.unsigned_abs()),
        }
    }

    #[inline]
    fn mul_window(&self, other: &Self, low: i64, width: i64, threads: usize) -> Self {
        self.window(other, low, width, threads)
    }

    #[inline]
    fn add_mul_word(&mut self, x: &Self, skip: usize, factor: i64) {
        let limbs = x.limbs.get(skip..).unwrap_or_default();
        self.add_multiple(limbs, factor.unsigned_abs(), x.negative != (factor < 0));
    }

    fn gcd(&self, other: &Self) -> Self {
        let mut done = 0_usize;
        ops::internal::lehmer(self, other, |large| {
            let stops = mul::internal::stops_before(done, large.limbs.len());
            done = done.wrapping_add(large.limbs.len());
            stops
        })
    }

    fn run_stoppably(should_stop: &(dyn Fn() -> bool + Sync), operation: &mut dyn FnMut()) -> bool {
        mul::internal::stoppable(should_stop, operation)
    }
}
