//! The paper's own algorithms, on the completion monad: sections 5.4 and 5.5 of Krebbers and
//! Spitters, *Type classes for efficient exact real arithmetic in Coq* (2013).
//!
//! They are short enough to check by eye and share no code with the fast kernels, which are tested
//! against them. Each function is first defined on the dense set, then lifted by `bind`.
//!
//! ```
//! use dyadic_ibig::Dyadic;
//! use exact_series::reference::Reference;
//! use ops::Reals;
//!
//! let x = Reference::<Dyadic>::from(1).sin().sin().sin();
//! assert_eq!(x.to_decimal(20)?, "0.67843047736074022898");
//! # Ok::<(), metric::Failure>(())
//! ```
//!
//! # Limits
//!
//! Evaluation recurses, and takes time at least quadratic in the digits. A divisor, the argument
//! of [`ln`] and the difference in a comparison must be seen to exceed `2^-4096`. [`exp`] refuses
//! arguments beyond `2^20`, and [`sin`] and [`cos`] beyond `2^1000`.

mod arctan;
mod decimal;
mod exp;
mod ln;
mod reals;
mod sin;
mod sqrt;
pub mod stream;
mod sum;

pub use arctan::{atan, pi};
pub use exp::exp;
pub use ln::ln;
pub use reals::Reference;
pub use sin::{cos, sin};
pub use sqrt::{sqrt_newton, sqrt_wolfram, wolfram_steps};
pub use sum::alternating_sum;

use metric::{Complete, Failure};
use ops::AppRationals;

/// Arguments are reduced below `2^-REDUCED` before a series is summed, as the paper recommends.
const REDUCED: i64 = 75;

/// The finest resolution at which a witness is looked for.
const FINEST: i64 = -4096;

/// The `n` with `2^(n-1) <= |a| < 2^n`, and something very low for zero.
fn size<A: AppRationals>(a: &A) -> i64 {
    a.leading_bits().map_or(i64::MIN / 2, |(_, exponent)| exponent + 32)
}

/// The nearest point of `[-1, 1]`. Polynomials are uniformly continuous there.
fn within_one<A: AppRationals>(a: &A) -> A {
    a.clone().clamp(-A::one(), A::one())
}

/// `x`'s approximation within 1, unless that is `2^bits` or more in size.
fn roughly<A: AppRationals>(x: &Complete<A>, bits: i64) -> Result<A, Failure> {
    let rough = x.approximate(0)?;
    if size(&rough) > bits {
        return Err(Failure::new(format!("the argument is beyond 2^{bits}")));
    }
    Ok(rough)
}
