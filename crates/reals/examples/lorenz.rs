//! The Lorenz system from (1, 1, 1). It is chaotic, and every digit printed is right.
//!
//! `cargo run --release --example lorenz -- 10`

use exact_reals::{Analysis, Error, Format, Real};

fn main() -> Result<(), Error> {
    let time: Real = std::env::args().nth(1).as_deref().unwrap_or("10").parse()?;
    let state = Real::ode_system(0, [1, 1, 1], time, |_, state| {
        let (x, y, z) = (&state[0], &state[1], &state[2]);
        vec![10 * (y - x), x * (28 - z) - y, x * y - 8 * z / 3]
    });
    for (name, value) in ["x", "y", "z"].into_iter().zip(state) {
        println!("{name} = {}", value.digits(Format::places(40))?);
    }
    Ok(())
}
