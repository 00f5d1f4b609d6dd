//! Division by one limb.

/// Sets `out` to `a / divisor`, rounded down, and returns the remainder.
///
/// Panics if the lengths differ or the divisor is zero.
pub fn div_limb(out: &mut [u64], a: &[u64], divisor: u64) -> u64 {
    assert!(out.len() == a.len() && divisor != 0);
    let mut remainder = 0;
    for (quotient, &limb) in out.iter_mut().zip(a).rev() {
        let dividend = u128::from(remainder) << 64 | u128::from(limb);
        *quotient = (dividend / u128::from(divisor)) as u64;
        remainder = limb.wrapping_sub(quotient.wrapping_mul(divisor));
    }
    remainder
}
