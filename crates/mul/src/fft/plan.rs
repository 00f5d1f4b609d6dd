//! The size of a transform and of its digits, and the bound that makes the product exact.
//!
//! # The error bound
//!
//! The argument is Colin Percival's, from *Rapid multiplication modulo the sum and difference of
//! highly composite numbers* (2003). Its constants are derived here anew, for this transform.
//!
//! Let `u = 2^-53`, let `x` and `y` be the operands' digits with Euclidean norms `|x|` and `|y|`,
//! and let the transform end, after `p` passes, in `L` polynomials of `m` coefficients.
//!
//! 1. A complex sum has relative error at most `u`. In a complex product, rounding the four real
//!    products errs by at most `sqrt(2) u` of its size, and the two sums by `u`; fusing only removes
//!    roundings. A tabulated root is within `0.92 u`. A pass multiplies by a root and adds twice, so
//!    its three steps have relative errors that total at most `5.34 u`. Put `g = 5.34 u p`.
//! 2. Each step is a multiple of a unitary map, so the forward transform `X` has norm
//!    `sqrt(L) |x|`, and its error has at most `g` times that norm. Likewise for `Y`.
//! 3. A coefficient of the product of polynomials `X_l` and `Y_l` is a sum of `m` products whose
//!    sizes total at most `|X_l| |Y_l|`, by Cauchy-Schwarz. Each part of it goes through at most
//!    `2m` roundings and one product by a root, so it errs by `(2 sqrt(2) m + 3.34) u |X_l| |Y_l|`.
//!    Summed over `l`, by Cauchy-Schwarz again, such coefficients total at most `L |x| |y|`, and
//!    their errors, with those of step 2, at most `(2g + (2.83 m + 3.34) u) L |x| |y|`.
//! 4. An output of the inverse is the sum of one coefficient from each polynomial, times a root of
//!    unity. Each gets there by a single path, with relative error at most `g`. Dividing by `L`, a
//!    power of two, is exact.
//!
//! So every output is within `(16.02 p + 2.83 m + 3.34) u |x| |y|` of its integer, to first order.
//! We use `(16.1 p + 3m + 4) u |x| |y|`. The excess, over 1 part in 250, covers the higher orders
//! (under `2^-43` of the bound), the rounding of the norms (under `2^-20`, for fewer than `2^32`
//! terms), and underflow (under `2^-1000` in absolute terms). If this is below 1/2, rounding gives
//! the exact convolution, whose terms are at most `|x| |y| < 2^47`.
//!
//! The norms are measured for each product. Random digits have a third of the worst case's mean
//! square, which is worth a bit per digit, so a plan for them is tried first.

use crate::cpu::MAX_DIGIT_BITS;
use crate::{thresholds, tree};

/// Which digits a plan must be exact for.
#[derive(Clone, Copy)]
pub enum Digits {
    /// Those whose mean square is at most 10% above that of random ones.
    Typical,
    Any,
}

#[derive(Clone, Copy, Debug)]
pub struct Plan {
    /// Bits in a digit.
    pub bits: usize,
    /// Coefficients in each polynomial that is multiplied directly: from 2 to 7.
    pub degree: usize,
    /// There are `2^levels` such polynomials, and at least 16.
    pub levels: u32,
}

impl Plan {
    /// The shortest transform whose digits but one hold `width` bits, for operands of these sizes.
    pub fn new(a_bits: u64, b_bits: u64, width: u64, digits: Digits) -> Self {
        let mean_square = match digits {
            Digits::Typical => 1.1 / 12.0,
            // A little over 1/4, for the rounding of the measured norms.
            Digits::Any => 0.2501,
        };
        // Wider digits than these never meet the bound; narrower ones are tried in turn.
        let widest = (54 - (a_bits.ilog2() + b_bits.ilog2()) as usize / 2) / 2;
        (2..=widest.min(MAX_DIGIT_BITS))
            .rev()
            .map(|bits| Self::holding(width, bits))
            .find(|plan| {
                let norm_squared = |operand_bits: u64| {
                    let count = operand_bits / plan.bits as u64 + 1;
                    count as f64 * (1_u64 << (2 * plan.bits)) as f64 * mean_square
                };
                plan.is_exact(norm_squared(a_bits), norm_squared(b_bits))
            })
            .expect("two-bit digits are exact for any operands that fit in memory")
    }

    /// The shortest transform for digits of at most `bits` bits, with the narrowest that will do.
    fn holding(width: u64, bits: usize) -> Self {
        let points = (width.div_ceil(bits as u64) + 1).div_ceil(2).max(64);
        let (degree, levels) = match tree::round_up(points) {
            (degree @ (4 | 6), levels)
                if levels % 2 == 1 && levels < thresholds::SHORT_LEAF_LEVELS =>
            {
                (degree / 2, levels + 1)
            }
            size => size,
        };
        let digits = (2 * degree as u64) << levels;
        Self { bits: width.div_ceil(digits - 1).max(2) as usize, degree, levels }
    }

    /// Whether digits with these squared norms give an error below 1/2.
    pub fn is_exact(&self, x: f64, y: f64) -> bool {
        let units = 16.1 * f64::from(self.levels.div_ceil(2)) + 3.0 * self.degree as f64 + 4.0;
        x * y * units * units < (1_u128 << 104) as f64
    }

    /// The number of digits, which is also the words that a transform takes.
    pub fn digits(&self) -> usize {
        (2 * self.degree) << self.levels
    }

    /// The limbs that the digits are joined into.
    pub fn limbs(&self) -> usize {
        self.digits() / 8 * self.bits / 8 + 3
    }
}
