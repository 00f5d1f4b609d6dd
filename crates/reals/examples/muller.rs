//! Muller's recurrence tends to 6. In floating point of any precision it ends up at 100.
//!
//! `cargo run --example muller`

use exact_reals::Real;

fn main() {
    let mut exact = (Real::from(2), Real::from(-4));
    let mut float = (2.0_f64, -4.0_f64);
    println!("{:>3}  {:>20}  {:>20}", "n", "exact", "f64");
    for n in 2..=30 {
        let next = 111 - 1130 / &exact.1 + 3000 / (&exact.1 * &exact.0);
        exact = (exact.1, next);
        float = (float.1, 111.0 - 1130.0 / float.1 + 3000.0 / (float.1 * float.0));
        println!("{n:>3}  {:>20.15}  {:>20.15}", exact.1, float.1);
    }
}
