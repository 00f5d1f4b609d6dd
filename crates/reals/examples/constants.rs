//! Catalan's constant and Apéry's, each from a series that gains a fixed number of bits a term.
//!
//! `cargo run --release --example constants -- 10000`

use exact_reals::{Error, Format, Real, Sequences};

fn main() -> Result<(), Error> {
    let places = std::env::args().nth(1).and_then(|text| text.parse().ok()).unwrap_or(60);

    // Ramanujan: G = (pi/8) ln(2 + √3) + (3/8) Σ 1 / ((2k + 1)² C(2k, k)).
    // Term k of that sum is the one before times k (2k - 1) / (2 (2k + 1)²).
    let sum = Real::hypergeometric(&[1], &[0, -1, 2], &[2, 8, 8]);
    let catalan = (Real::pi() * (Real::from(3).sqrt() + 2).ln() + 3 * sum) / 8;
    println!("G    = {}", catalan.digits(Format::places(places))?);

    // Amdeberhan and Zeilberger: ζ(3) = Σ (-1)^k (205k² + 250k + 77) k!^10 / (64 (2k + 1)!^5).
    // Apart from the weight, term k is the one before times -k^5 / (32 (2k + 1)^5).
    let denominator = [1, 10, 40, 80, 80, 32].map(|c| 32 * c);
    let zeta = Real::hypergeometric(&[77, 250, 205], &[0, 0, 0, 0, 0, -1], &denominator) / 64;
    println!("ζ(3) = {}", zeta.digits(Format::places(places))?);

    // Their definitions converge slowly, but with a bound on the tail they are reals all the same.
    let slow = Real::alternating_series(|k| 1 / Real::from(2 * k + 1).pow(2));
    println!("1 - 1/9 + 1/25 - ... = {}", slow.digits(Format::places(5))?);
    let slow = Real::series(|k| 1 / Real::from(k + 1).pow(3), |n| 1 / (2 * Real::from(n).pow(2)));
    println!("1 + 1/8 + 1/27 + ... = {}", slow.digits(Format::places(5))?);
    Ok(())
}
