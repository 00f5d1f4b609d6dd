//! Powers and factorials.

mod factorial;
mod natural;
mod real;

pub use factorial::factorial;
pub use natural::{integer_power, nat_pow};
pub use real::{ln_pow, pow};
