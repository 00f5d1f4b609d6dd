//! The laws of the classes in `exact-ops`.

mod app_rationals;
mod basic;
mod big_integer;
mod full_reals;
mod reals;

pub use app_rationals::{app_approx, app_div, app_rationals};
pub use basic::{abs, dec_int_pow, int_pow, nat_pow, shiftl};
pub use big_integer::big_integer;
pub use full_reals::{calculus, full_reals};
pub use reals::{real_field, reals};
