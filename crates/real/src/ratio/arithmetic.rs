//! Arithmetic on fractions that gives up, with `None`, where it would be too long or too slow,
//! or is told to stop.

use ops::BigInteger;
use series::Context;
use series::internal::{div_rem_floor, gcd, integer_power};

use super::Ratio;

/// Shorter results take microseconds, so they skip the cost of being stoppable.
const SHORT_BITS: i64 = 1 << 13;

/// How much exact arithmetic is worth.
#[derive(Clone, Copy)]
pub(crate) struct Budget<'a> {
    pub cx: &'a Context<'a>,
    /// The size of a result.
    pub bits: i64,
    /// The size of the shorter operand of a greatest common divisor, which takes quadratic time.
    pub gcd_bits: i64,
}

impl Budget<'_> {
    pub fn add<Z: BigInteger>(self, x: &Ratio<Z>, y: &Ratio<Z>) -> Option<Ratio<Z>> {
        let (a, b, c, d) = (&x.numerator, &x.denominator, &y.numerator, &y.denominator);
        let longer = (a.bit_len() + d.bit_len()).max(c.bit_len() + b.bit_len());
        let size = longer + b.bit_len() + d.bit_len();
        if size > self.bits {
            return None;
        } else if x.is_integer() && y.is_integer() {
            return Some(Ratio::integer(a.plus(c)));
        }
        // Only a factor of both denominators can cancel (Knuth, TAOCP volume 2, 4.5.1).
        let common = self.gcd(b, d)?;
        let b_rest = self.divide(b, &common)?;
        let d_rest = self.divide(d, &common)?;
        let sum = match size < SHORT_BITS {
            true => a.times(&d_rest) + c.times(&b_rest),
            false => self.long_product(a, &d_rest)? + self.long_product(c, &b_rest)?,
        };
        let cancelled = self.gcd(&sum, &common)?;
        let denominator = match size < SHORT_BITS {
            true => b_rest * self.divide(d, &cancelled)?,
            false => self.long_product(&b_rest, &self.divide(d, &cancelled)?)?,
        };
        Some(Ratio::coprime(self.divide(&sum, &cancelled)?, denominator))
    }

    pub fn mul<Z: BigInteger>(self, x: &Ratio<Z>, y: &Ratio<Z>) -> Option<Ratio<Z>> {
        let (a, b, c, d) = (&x.numerator, &x.denominator, &y.numerator, &y.denominator);
        let size = x.size() + y.size();
        if size > self.bits {
            return None;
        } else if size >= SHORT_BITS {
            return self.long_mul(x, y);
        } else if x.is_integer() && y.is_integer() {
            return Some(Ratio::integer(a.times(c)));
        }
        let (across, back) = (self.gcd(a, d)?, self.gcd(c, b)?);
        Some(Ratio::coprime(
            self.divide(a, &across)? * self.divide(c, &back)?,
            self.divide(b, &back)? * self.divide(d, &across)?,
        ))
    }

    /// The same, by products that can be stopped.
    #[cold]
    fn long_mul<Z: BigInteger>(self, x: &Ratio<Z>, y: &Ratio<Z>) -> Option<Ratio<Z>> {
        let (a, b, c, d) = (&x.numerator, &x.denominator, &y.numerator, &y.denominator);
        if x.is_integer() && y.is_integer() {
            return self.long_product(a, c).map(Ratio::integer);
        }
        let (across, back) = (self.gcd(a, d)?, self.gcd(c, b)?);
        Some(Ratio::coprime(
            self.long_product(&self.divide(a, &across)?, &self.divide(c, &back)?)?,
            self.long_product(&self.divide(b, &back)?, &self.divide(d, &across)?)?,
        ))
    }

    /// `x^n`. A negative power of zero is `None`.
    pub fn pow<Z: BigInteger>(self, x: &Ratio<Z>, n: i64) -> Option<Ratio<Z>> {
        // A term of 0 or 1 does not grow.
        let growth = |term: &Z| if term.bit_len() > 1 { term.bit_len() } else { 0 };
        if (growth(&x.numerator) + growth(&x.denominator)).saturating_mul(n.saturating_abs())
            > self.bits
        {
            return None;
        }
        let power = |term: &Z| integer_power(self.cx, term, n.unsigned_abs()).ok();
        let result = Ratio::coprime(power(&x.numerator)?, power(&x.denominator)?);
        if n < 0 { result.reciprocal() } else { Some(result) }
    }

    /// The greatest common divisor of `a` and a positive `b`.
    fn gcd<Z: BigInteger>(self, a: &Z, b: &Z) -> Option<Z> {
        let (a_bits, b_bits) = (a.bit_len(), b.bit_len());
        if a_bits == 1 || b_bits == 1 {
            Some(Z::one())
        } else if a_bits.max(b_bits) < SHORT_BITS {
            Some(a.gcd(b))
        } else {
            self.long_gcd(a, b)
        }
    }

    #[cold]
    fn long_gcd<Z: BigInteger>(self, a: &Z, b: &Z) -> Option<Z> {
        if a.bit_len().min(b.bit_len()) <= self.gcd_bits {
            return gcd(self.cx, a, b).ok();
        }
        // Long operands are still easy if one is a power of two, or nearly a multiple of the other.
        let (a_twos, b_twos) = (a.trailing_zeros()?, b.trailing_zeros()?);
        let (mut a, mut b) = (a.shifted(-a_twos), b.shifted(-b_twos));
        for _ in 0..4 {
            if a.bit_len().min(b.bit_len()) <= self.gcd_bits {
                return Some(gcd(self.cx, &a, &b).ok()?.shifted(a_twos.min(b_twos)));
            }
            let remainder = div_rem_floor(self.cx, &a, &b).ok()?.1;
            a = std::mem::replace(&mut b, remainder);
        }
        None
    }

    #[cold]
    fn long_product<Z: BigInteger>(self, a: &Z, b: &Z) -> Option<Z> {
        self.cx.times(a, b).ok()
    }

    /// `n / divisor`, for a positive divisor of `n`.
    #[inline]
    fn divide<Z: BigInteger>(self, n: &Z, divisor: &Z) -> Option<Z> {
        if divisor.bit_len() == 1 {
            return Some(n.clone());
        }
        Some(div_rem_floor(self.cx, n, divisor).ok()?.0)
    }
}
