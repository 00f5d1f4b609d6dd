//! The dyadic rationals `m * 2^e`, written once for any big integer.

mod approximate;
mod ring;

use ops::BigInteger;

/// The number `mantissa * 2^exponent`.
///
/// One number has many representations; equality and order compare the numbers.
///
/// # Panics
///
/// Exact operations panic when an exponent leaves `i64`. Ball arithmetic stops short of that.
#[derive(Clone, Debug, Default)]
pub struct Dyadic<Z> {
    mantissa: Z,
    exponent: i64,
}

impl<Z: BigInteger> Dyadic<Z> {
    /// `mantissa * 2^exponent`.
    #[inline]
    pub fn new(mantissa: Z, exponent: i64) -> Self {
        match mantissa.trailing_zeros() {
            None => Self { mantissa, exponent: 0 },
            // Whole words of zeros would only slow every later product.
            Some(zeros @ 64..) => Self {
                mantissa: mantissa.shifted(-zeros),
                exponent: add_exponents(exponent, zeros),
            },
            Some(_) => Self { mantissa, exponent },
        }
    }

    /// For a number other than zero, the `n` with `2^(n-1) <= |self| < 2^n`.
    #[inline]
    fn size_exponent(&self) -> i64 {
        add_exponents(self.exponent, self.mantissa.bit_len())
    }
}

const OVERFLOW: &str = "the exponent of a dyadic number overflowed";

#[inline]
fn add_exponents(a: i64, b: i64) -> i64 {
    a.checked_add(b).expect(OVERFLOW)
}

#[inline]
fn sub_exponents(a: i64, b: i64) -> i64 {
    a.checked_sub(b).expect(OVERFLOW)
}
