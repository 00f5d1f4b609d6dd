//! On which side of a line is a point? Next to the line, floating point answers at random.
//!
//! `cargo run --example orientation`

use std::cmp::Ordering;

use exact_reals::{Error, Real};

/// Whether the path through three points turns left (`Greater`), turns right, or goes straight on.
fn orientation([p, q, r]: &[[Real; 2]; 3]) -> Result<Ordering, Error> {
    ((&q[0] - &p[0]) * (&r[1] - &p[1])).compare((&q[1] - &p[1]) * (&r[0] - &p[0]))
}

fn float_orientation([p, q, r]: [[f64; 2]; 3]) -> Ordering {
    ((q[0] - p[0]) * (r[1] - p[1])).total_cmp(&((q[1] - p[1]) * (r[0] - p[0])))
}

fn symbol(turn: Ordering) -> char {
    match turn {
        Ordering::Less => '-',
        Ordering::Equal => '0',
        Ordering::Greater => '+',
    }
}

fn main() -> Result<(), Error> {
    println!("Neighbouring floats near (0.5, 0.5), against the line through (12, 12) and (24, 24)");
    println!("{:<24}  f64", "exact");
    let near_half = |steps: u32| 0.5 + f64::from(steps) * f64::EPSILON * 2.0;
    for row in (0..24).rev() {
        let (mut exact, mut float) = (String::new(), String::new());
        for column in 0..24 {
            let (x, y) = (near_half(column), near_half(row));
            let p = [Real::try_from(x)?, Real::try_from(y)?];
            let [q, r] = [12, 24].map(|n| [Real::from(n), Real::from(n)]);
            exact.push(symbol(orientation(&[p, q, r])?));
            float.push(symbol(float_orientation([[x, y], [12.0; 2], [24.0; 2]])));
        }
        println!("{exact}  {float}");
    }

    // Coordinates need not be rational: these three points are proven to be on one line.
    let root = |n: i32| Real::from(n).sqrt();
    let points = [[root(0), root(0)], [root(2), root(3)], [root(6), Real::from(3)]];
    println!("(0, 0), (√2, √3), (√6, 3): {}", symbol(orientation(&points)?));
    Ok(())
}
