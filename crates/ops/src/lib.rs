//! The operations that exact-reals asks of its number types.

mod app_rationals;
mod big_integer;
mod gcd;

pub use app_rationals::{AppApprox, AppDiv, AppRationals};
pub use big_integer::BigInteger;
