//! Conversion between binary and other bases, in quasi-linear time.
//!
//! Digits are ASCII, most significant first, with lower-case letters. Bases go from 2 to 36, and
//! any other is a panic.

mod tree;

use std::sync::OnceLock;

use algebra::SemiRing;
use metric::{Ball, Magnitude};
use ops::{AppRationals, BigInteger};

use crate::power::integer_power;
use crate::{Context, Result, div};
use tree::Tree;

/// An `n` with `base^count < 2^n`: the least or the next, for counts below `2^28`.
pub fn bits_in(base: u32, count: usize) -> i64 {
    assert!((2..=36).contains(&base), "a base is from 2 to 36");
    // base^(2^32) is below 2 to this power.
    static BITS: [OnceLock<i64>; 37] = [const { OnceLock::new() }; 37];
    let bits = *BITS[base as usize]
        .get_or_init(|| Magnitude::from(u64::from(base)).pow(1 << 32).exponent());
    ((count as i128 * i128::from(bits)) >> 32).min(1 << 59) as i64 + 1
}

/// The digits of `|n|`, with no leading zero except in `0` itself.
pub fn integer_digits<A: AppRationals>(cx: &Context, n: &A::Int, base: u32) -> Result<Vec<u8>> {
    // A thousand digits hold more than bits_in(base, 1000) - 2 bits.
    let mut digits = vec![0; (n.bit_len() * 1000 / (bits_in(base, 1000) - 2)) as usize + 1];
    if n.bit_len() <= 64 {
        tree::write_word(n.word_at(0), base.into(), &mut digits);
    } else {
        // Since |n| < base^count, (|n| + 1/2) / base^count has these digits and a rest of 1/2.
        let mut halves = (if n.sign().is_lt() { -n.clone() } else { n.clone() }).shifted(1);
        halves += &A::Int::one();
        let power = integer_power(cx, &A::Int::from(u64::from(base)), digits.len() as u64)?;
        cx.check_before_pass(power.bit_len())?;
        let prec = power.bit_len() + 16;
        let fraction: Ball<A> =
            div(cx, &(Ball::integer(halves) << -1), &Ball::integer(power), prec)?;
        // The midpoint's rest is within 2^-14 of that, which is far from both 0 and 1.
        Tree::new(cx, base, digits.len())?.convert(fraction.mid(), &mut digits)?;
    }
    let zeros = digits.iter().take_while(|&&digit| digit == b'0').count();
    digits.drain(..zeros.min(digits.len() - 1));
    Ok(digits)
}

/// The first `count` digits of the fractional part of `x`, and what is left after them.
///
/// For each point `v` of `x`, some point of the ball returned differs from `v * base^count` by an
/// integer. If the ball lies strictly between 0 and 1, then all points of `x` have the same
/// integer part, and their fractional parts start with the digits returned.
pub fn fraction_digits<A: AppRationals>(
    cx: &Context,
    x: &Ball<A>,
    base: u32,
    count: usize,
) -> Result<(Vec<u8>, Ball<A>)> {
    let (spread, mut digits) = (x.radius() << bits_in(base, count), vec![0; count]);
    let rest = Tree::new(cx, base, count)?.convert(x.mid(), &mut digits)?;
    Ok((
        digits,
        Ball::new(
            A::from_scaled(rest.into(), -64),
            spread + Magnitude::power_of_two(-tree::REST_BITS),
        ),
    ))
}

/// The integer with these digits, or `None` if one is not a digit of the base.
pub fn read_digits<Z: BigInteger>(cx: &Context, digits: &[u8], base: u32) -> Result<Option<Z>> {
    assert!((2..=36).contains(&base), "a base is from 2 to 36");
    Tree::new(cx, base, digits.len())?.read(digits)
}
