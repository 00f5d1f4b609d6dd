//! Constants, roots and transcendental functions on balls.
//!
//! Every function takes a [`Context`], its operands and a precision in bits, and keeps the
//! contract of [`metric::Ball`]: the result contains the function's value at every point of the
//! operands that lies in its domain. Where nothing better is known the result is the whole line.
//! Telling whether an argument is in a domain is the caller's work. The only error is [`Stopped`].
//!
//! Nothing here limits memory. It grows with the precision, and for a circular function also with
//! the bits before the argument's point. `Real` checks both against its limits.
//!
//! Floating-point estimates and thresholds choose methods, starting points and precisions. A poor
//! choice gives a wide ball, never a wrong one.
//!
//! ```
//! # use exact_series as series;
//! use metric::Ball;
//! use series::Context;
//!
//! let cx = Context::default();
//! let two = Ball::<dyadic_ibig::Dyadic>::from(2);
//! let back = series::exp(&cx, &series::ln(&cx, &two, 200)?, 200)?;
//! assert!(back.encloses(&two) && back.accuracy() > 190);
//! # Ok::<(), series::Stopped>(())
//! ```
//!
//! In the other examples, `Ball` is that of the default backend, `int(n)` is one of its integers,
//! and `decimal` prints a midpoint to ten places.

mod arctan;
mod cache;
mod constants;
mod context;
mod estimate;
mod exp;
mod hyperbolic;
mod log;
mod monotone;
mod newton;
mod power;
mod radix;
mod rectangular;
pub mod reference;
mod splitting;
mod tables;
#[cfg(test)]
mod tests;
mod thresholds;
mod trig;

pub use arctan::{acos, asin, atan, atan2};
pub use constants::{e, ln2, pi};
pub use context::{Context, Stopped};
pub use exp::{exp, expm1};
pub use hyperbolic::{acosh, asinh, atanh, cosh, sinh, tanh};
pub use log::{ln, log1p};
pub use newton::{div, root, sqrt};
pub use power::{factorial, nat_pow, pow};
pub use trig::{cos, sin, sin_cos, tan};

/// Shared with `exact-real` and `exact-analysis`, and no part of this crate's interface: any
/// release may change it.
#[doc(hidden)]
pub mod internal {
    pub use crate::newton::{div_rem_floor, gcd};
    pub use crate::power::{integer_power, ln_pow};
    pub use crate::radix::{bits_in, fraction_digits, integer_digits, read_digits};
    pub use crate::splitting::{Hypergeometric, PartialSum, partial_sum};
}

type Result<T> = std::result::Result<T, Stopped>;
