//! Lehmer's greatest common divisor (Knuth, TAOCP volume 2, algorithm 4.5.2 L).

use crate::BigInteger;

/// The greatest common divisor, in quadratic time with about 30 bits removed a pass.
///
/// `gives_up` is shown the larger number before each pass. If it says so, the result is arbitrary.
pub fn lehmer<Z: BigInteger>(x: &Z, y: &Z, mut gives_up: impl FnMut(&Z) -> bool) -> Z {
    if x.bit_len() <= 64 && y.bit_len() <= 64 {
        return Z::from(of_words(x.word_at(0), y.word_at(0)));
    }
    let absolute = |n: &Z| if n.sign().is_lt() { -n.clone() } else { n.clone() };
    let (mut large, mut small) = (absolute(x), absolute(y));
    if large < small {
        std::mem::swap(&mut large, &mut small);
    }
    while large.bit_len() > 64 {
        if small.is_zero() || gives_up(&large) {
            return large;
        }
        let low = large.bit_len() - 62;
        let [a, b, c, d] = cofactors(large.word_at(low) as i64, small.word_at(low) as i64);
        let combine = |of_large: i64, of_small: i64| {
            let mut sum = large.times(&Z::from(of_large));
            sum.add_mul_word(&small, 0, of_small);
            sum
        };
        (large, small) = if b == 0 {
            let remainder = large.div_rem_floor(&small).1;
            (small, remainder)
        } else {
            (combine(a, b), combine(c, d))
        };
    }
    Z::from(of_words(large.word_at(0), small.word_at(0)))
}

/// The matrix of the Euclidean steps that are the same for all numbers with these leading bits.
/// Its entries are bounded by `large < 2^62`, so nothing overflows.
fn cofactors(mut large: i64, mut small: i64) -> [i64; 4] {
    let [mut a, mut b, mut c, mut d] = [1, 0, 0, 1];
    while small + c != 0 && small + d != 0 {
        let quotient = (large + a) / (small + c);
        if quotient != (large + b) / (small + d) {
            break;
        }
        [a, b, c, d] = [c, d, a - quotient * c, b - quotient * d];
        (large, small) = (small, large - quotient * small);
    }
    [a, b, c, d]
}

fn of_words(mut a: u64, mut b: u64) -> u64 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}
