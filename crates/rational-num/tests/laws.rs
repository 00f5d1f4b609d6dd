//! The backend obeys the laws, also on its elements that are not dyadic.

use algebra::DecField;
use exact_rational_num::{Integer, Rational};
use laws::sample::quotients;
use num_bigint::BigInt;
use num_rational::BigRational;

laws::certify!(Rational);

laws::instance!(rationals: quotients::<Rational>() =>
    laws::algebra::rationals::<_, Integer>,
    laws::ops::dec_int_pow,
    laws::ops::app_rationals,
);

/// num-rational compares by recursing once for each shared term of the continued fractions.
#[test]
fn close_fractions_are_told_apart_on_a_small_stack() {
    // Fractions that tend to 1 + sqrt(2). Their terms are odd, so their exponents agree.
    let step = |[n, d]: [BigInt; 2]| [&n * 2 + &d, n];
    let first = (0..3000).fold([BigInt::from(3), BigInt::from(1)], |terms, _| step(terms));
    let [x, y] = [first.clone(), step(first)].map(|[n, d]| Rational::from(BigRational::new(n, d)));
    let compare = move || assert!(x != y && x == x.clone() && x.cmp(&y).is_ne());
    std::thread::Builder::new().stack_size(128 << 10).spawn(compare).unwrap().join().unwrap();
}

#[test]
#[should_panic(expected = "the exponent of a rational number overflowed")]
fn the_reciprocal_of_the_least_power_of_two_overflows() {
    (Rational::from(1) << i64::MIN).dec_recip();
}
