//! Division and roots by Newton's method.
//!
//! Division and the square root work in fixed point: at `p` bits an integer `X` stands for
//! `X * 2^-p`, and a unit is `2^-p`. Each step starts from a result at `h` bits, where
//! `2h >= p + 5`, so that with `u = 2^-h` the square `u²` is at most 1/32 of a unit.

mod division;
pub(crate) mod root;
mod square_root;

use algebra::SemiRing;
use ops::BigInteger;

use crate::{Context, Result};
pub use division::{div, div_rem_floor, gcd};
pub use root::root;
pub(crate) use square_root::fixed_sqrt;
pub use square_root::sqrt;

/// The `h` that a step to `p` bits starts from.
fn half(p: i64) -> i64 {
    p / 2 + 3
}

/// An integer within 1 of `target - a * b / 2^shift`, given that any such is below `2^bits` in
/// size. Only the middle of the product is computed. The operands are not negative.
fn residual<Z: BigInteger>(
    cx: &Context,
    target: &Z,
    a: &Z,
    b: &Z,
    shift: i64,
    bits: i64,
) -> Result<Z> {
    // Below a few thousand bits a window saves less than its bookkeeping costs.
    if shift < 0 || bits < cx.thresholds.newton_division / 4 {
        return Ok(target.minus(&cx.mul_shr(a, b, shift)?));
    }
    let window = cx.mul_window(a, b, shift, bits + 1)?;
    let wrapped = (target.low_bits(bits + 1) - window).low_bits(bits + 1);
    Ok(if wrapped.bit_len() > bits {
        wrapped - <Z as SemiRing>::one().shifted(bits + 1)
    } else {
        wrapped
    })
}
