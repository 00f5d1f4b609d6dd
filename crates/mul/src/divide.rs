//! Division by one limb.

use std::hint::select_unpredictable;

use crate::linear::increment;
use crate::thresholds;

/// Divides `a` by `divisor`, rounding down, and returns the remainder.
///
/// Panics if the divisor is zero.
#[inline]
pub fn div_limb_assign(a: &mut [u64], divisor: u64) -> u64 {
    assert!(divisor != 0);
    if a.len() >= thresholds::DIVIDE_BY_RECIPROCAL {
        return by_reciprocal(a, divisor);
    }
    let mut remainder = 0;
    for limb in a.iter_mut().rev() {
        (*limb, remainder) = crate::cpu::div_wide(remainder, *limb, divisor);
    }
    remainder
}

/// Keeps a two-limb remainder unreduced, so that only one product lies between it and the next.
///
/// With `B = 2^64` and the divisor scaled to `d >= B/2`, write `B^2 = (B + v) d + fold`, where
/// `0 < fold <= d`. Bringing down a limb gives the remainder a third limb `top`. It is replaced by
/// `top * fold`, and the quotient gains `top (B + v)`. If that overflows two limbs, taking `d B`
/// off brings it back, because `top * fold < d B`.
fn by_reciprocal(a: &mut [u64], divisor: u64) -> u64 {
    let shift = divisor.leading_zeros();
    let d = divisor << shift;
    let v = crate::cpu::div_wide(!d, u64::MAX, d).0;
    let fold = v.wrapping_mul(d).wrapping_neg();
    let wide = |high: u64, low: u64| u128::from(high) << 64 | u128::from(low);
    let scaled = |high: u64, low: u64| high << shift | low >> 1 >> (63 - shift);

    // The quotient so far ends in the limbs `older` and `newer`, which are not yet stored. It never
    // exceeds the true one, so its limbs past the end of `a` are zero.
    let len = a.len();
    let (mut top, mut next) = (scaled(0, a[len - 1]), scaled(a[len - 1], a[len - 2]));
    let (mut older, mut newer) = (0_u64, 0_u64);
    let mut step = |stored: &mut [u64], limb: u64| {
        let (sum, over) = wide(next, limb).overflowing_add(u128::from(top) * u128::from(fold));
        let gain = u128::from(top) * u128::from(v);
        let middle = (gain >> 64) + u128::from(top) + u128::from(newer) + u128::from(over);
        let (finished, carry) = older.overflowing_add((middle >> 64) as u64);
        if let [limb, above @ ..] = stored {
            *limb = finished;
            if carry {
                increment(above);
            }
        }
        (older, newer) = (middle as u64, gain as u64);
        let high = (sum >> 64) as u64;
        (top, next) = (select_unpredictable(over, high.wrapping_sub(d), high), sum as u64);
    };
    for i in (1..len - 1).rev() {
        let limb = scaled(a[i], a[i - 1]);
        step(&mut a[i + 2..], limb);
    }
    let limb = a[0] << shift;
    step(&mut a[2..], limb);

    let (last, remainder) = crate::cpu::div_wide(if top >= d { top - d } else { top }, next, d);
    (a[0], a[1]) = (newer, older);
    crate::add_assign(a, &[last, u64::from(top >= d)]);
    remainder >> shift
}
