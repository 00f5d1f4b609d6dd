//! The primitives in plain Rust, for any target.

use std::array::from_fn;
use std::ops::{Add, Mul, Sub};

use super::instructions::{ROUNDER, Rows, Simd, Vector, fused_remainder};
use crate::limb::limb_at;
use crate::thresholds;

#[derive(Clone, Copy, Debug)]
pub struct Portable;

impl Rows for Portable {
    #[inline(always)]
    fn row(self, low: u64, sum: &mut [u64], x: u64, y: &[u64]) -> u64 {
        let step = |sum: u64, y: u64, carry: u64| {
            let total = u128::from(x) * u128::from(y) + u128::from(sum) + u128::from(carry);
            (total as u64, (total >> 64) as u64)
        };
        let (lowest, mut carry) = step(sum[0], y[0], low);
        for j in 1..sum.len() {
            (sum[j - 1], carry) = step(sum[j], y[j], carry);
        }
        sum[sum.len() - 1] = carry;
        lowest
    }
}

macro_rules! carry_chain {
    ($name:ident, $operation:ident) => {
        /// Combines `len` limbs of `a` and `b` into `out`, and returns the carry or borrow.
        ///
        /// # Safety
        ///
        /// Each pointer must be valid for `len` limbs. `out` may equal either of the others.
        #[cfg(any(test, not(all(target_arch = "x86_64", target_pointer_width = "64"))))]
        #[inline]
        pub unsafe fn $name(out: *mut u64, a: *const u64, b: *const u64, len: usize) -> bool {
            let mut carry = false;
            for i in 0..len {
                // SAFETY: `i < len`.
                unsafe {
                    let (partial, first) = (*a.add(i)).$operation(*b.add(i));
                    let (limb, second) = partial.$operation(u64::from(carry));
                    *out.add(i) = limb;
                    carry = first | second;
                }
            }
            carry
        }
    };
}
carry_chain!(add_limbs, overflowing_add);
carry_chain!(sub_limbs, overflowing_sub);

/// `sum + x * y` on three limbs, wrapping around.
#[cfg(any(test, not(all(target_arch = "x86_64", target_pointer_width = "64"))))]
#[inline]
pub fn add_wide_product([low, middle, high]: [u64; 3], x: u64, y: u64) -> [u64; 3] {
    let sum = u128::from(middle) << 64 | u128::from(low);
    let (sum, carry) = sum.overflowing_add(u128::from(x) * u128::from(y));
    [sum as u64, (sum >> 64) as u64, high.wrapping_add(carry.into())]
}

/// The quotient and remainder of `high * 2^64 + low` by `divisor`, where `high < divisor`.
#[cfg(any(test, not(all(target_arch = "x86_64", target_pointer_width = "64"))))]
#[inline]
pub fn div_wide(high: u64, low: u64, divisor: u64) -> (u64, u64) {
    let quotient = ((u128::from(high) << 64 | u128::from(low)) / u128::from(divisor)) as u64;
    (quotient, low.wrapping_sub(quotient.wrapping_mul(divisor)))
}

#[derive(Clone, Copy)]
#[repr(C, align(32))]
pub struct Quad([f64; 4]);

macro_rules! lanewise {
    ($($operator:ident $method:ident),*) => {$(
        impl $operator for Quad {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(from_fn(|i| self.0[i].$method(other.0[i])))
            }
        }
    )*};
}
lanewise!(Add add, Sub sub, Mul mul);

/// Whether the target is known to fuse products with sums. Elsewhere `mul_add` is a slow call.
const FUSED: bool = cfg!(any(target_arch = "aarch64", target_feature = "fma"));

impl Vector for Quad {
    #[inline(always)]
    fn add_product(self, a: Self, b: Self) -> Self {
        if FUSED { Self(from_fn(|i| a.0[i].mul_add(b.0[i], self.0[i]))) } else { self + a * b }
    }

    #[inline(always)]
    fn sub_product(self, a: Self, b: Self) -> Self {
        if FUSED { Self(from_fn(|i| (-a.0[i]).mul_add(b.0[i], self.0[i]))) } else { self - a * b }
    }

    #[inline(always)]
    fn round(self) -> Self {
        if FUSED { Self(self.0.map(f64::round_ties_even)) } else { round_by_adding(self) }
    }

    #[inline(always)]
    fn remainder(a: Self, b: Self, q: Self, p: Self) -> Self {
        if FUSED { fused_remainder(a, b, q, p) } else { integer_remainder(a, b, q, p) }
    }

    #[inline(always)]
    fn transpose(rows: [Self; 4]) -> [Self; 4] {
        from_fn(|i| Self(from_fn(|j| rows[j].0[i])))
    }

    #[inline(always)]
    fn to_array(self) -> [f64; 4] {
        self.0
    }
}

/// Adding `2^52` leaves no fraction. Doubles that are already that large have none.
#[inline(never)]
fn round_by_adding(x: Quad) -> Quad {
    const WHOLE: f64 = (1_u64 << 52) as f64;
    Quad(x.0.map(|x| if x.abs() < WHOLE { (x.abs() + WHOLE - WHOLE).copysign(x) } else { x }))
}

/// The result fits 64 bits, so the products are needed only modulo `2^64`.
#[inline(never)]
fn integer_remainder(a: Quad, b: Quad, q: Quad, p: Quad) -> Quad {
    let times = |x: f64, y: f64| (x as i64).wrapping_mul(y as i64);
    Quad(from_fn(|i| times(a.0[i], b.0[i]).wrapping_sub(times(q.0[i], p.0[i])) as f64))
}

// SAFETY: `Quad` is four doubles.
unsafe impl Simd for Portable {
    type V = Quad;

    // The x87 unit rounds twice, which the transform's error bound does not allow for.
    const FFT_LIMBS: usize = if cfg!(all(target_arch = "x86", not(target_feature = "sse2"))) {
        usize::MAX
    } else {
        thresholds::FFT_PORTABLE
    };
    const FFT_COST: usize = thresholds::FFT_COST_PORTABLE;

    #[inline(never)]
    fn run<T>(self, work: impl FnOnce() -> T) -> T {
        work()
    }

    #[inline(always)]
    fn load(self, lanes: &[f64; 4]) -> Quad {
        Quad(*lanes)
    }

    #[inline(always)]
    fn digit_reader(self, limbs: &[u64], bits: usize) -> impl Fn(usize) -> [Quad; 2] {
        let digit = move |j: usize| {
            let field = match j {
                0 => limb_at(limbs, 0) << 1,
                _ => limb_at(limbs, (j * bits - 1) as u64),
            };
            let doubled = (field << (63 - bits)) as i64 >> (63 - bits);
            ((doubled + 1) >> 1) as f64
        };
        move |group| from_fn(|half| Quad(from_fn(|lane| digit(8 * group + 4 * half + lane))))
    }

    fn join_digits(self, data: &[[Quad; 2]], scale: f64, bits: usize, out: &mut [u64]) {
        // `pending` is the sum so far, less the limbs written; the next term goes at bit `offset`.
        let (mut pending, mut offset, mut written) = (0_i128, 0, 0);
        for half in 0..2 {
            for term in data.iter().flat_map(|pair| pair[half].0) {
                let rounded = (term * scale + ROUNDER).to_bits() as i64 - ROUNDER.to_bits() as i64;
                pending += i128::from(rounded) << (offset & 63);
                offset += bits;
                if offset >= 64 {
                    out[written] = pending as u64;
                    (pending, offset, written) = (pending >> 64, offset - 64, written + 1);
                }
            }
        }
        for limb in &mut out[written..] {
            *limb = pending as u64;
            pending >>= 64;
        }
    }
}
