//! Exact real arithmetic: ask for any number of digits of any expression, and every one is right.
//!
//! ```
//! use exact_reals::Real;
//!
//! let x = (Real::pi() * Real::from(163).sqrt()).exp();
//! let tenth: Real = "0.1".parse()?; // exactly 1/10
//! assert_eq!(format!("{:.15}", &x + &tenth / 3), "262537412640768744.033333333332583");
//! assert!(x.compare(262_537_412_640_768_744_u64)?.is_lt());
//! # Ok::<(), exact_reals::Error>(())
//! ```
//!
//! [`Real`] is [`generic::Real`] on one backend, and its methods are documented there.
//! [`function`] has what it takes to add a function of your own.
//!
//! # Interfaces
//!
//! `Real` is an instance of the traits in [`algebra`], [`order`], [`ops`] and [`metric`]. Code that
//! is generic over [`Reals`] needs only those crates, and works on every backend.
//!
//! ```
//! use exact_reals::algebra::{ApartZero, Field};
//! use exact_reals::{Real, Reals};
//!
//! fn golden<R: Reals>() -> R {
//!     (R::from(5).sqrt() + R::from(1)) / R::from(2)
//! }
//!
//! // In a field, a reciprocal takes evidence that its argument is apart from zero.
//! let witness = ApartZero::search(&golden::<Real>(), -100).expect("it is above 2^-100");
//! assert_eq!(format!("{:.10}", Real::reciprocal(&witness)), "0.6180339887");
//! ```
//!
//! # Backends
//!
//! | Feature | Numbers | Licence |
//! |---|---|---|
//! | `dyadic-ibig` (default) | Dyadic rationals; the fastest | MIT or Apache-2.0 |
//! | `dyadic-malachite` | Dyadic rationals on malachite | LGPL-3.0, through malachite |
//! | `rational-num` | Rationals of num-rational | MIT or Apache-2.0 |
//!
//! Any set of them may be on, and each is in [`backend`]. `Real` uses the last in the table that
//! is on, so that asking for another backend is enough to get it.
//!
//! Cargo joins the features that all crates ask for, so only a program should ask for one. Code
//! that names a backend's type should use [`generic::Real`] of that type, and not `Real`.

pub mod function;

pub use analysis::{Analysis, Curve, Polynomial, Range, Sequences, fixed_point, picard};
pub use ops::Reals;
pub use real::{Digits, Error, ErrorKind, Format, Limit, Limits, Progress, Query, Ratio, Rounding};
pub use {algebra, metric, ops, order};

/// What does not depend on a backend.
pub mod generic {
    pub use real::{Condition, Real};
}

/// The dense sets that the features turn on.
pub mod backend {
    #[cfg(feature = "dyadic-ibig")]
    pub use dyadic_ibig::Dyadic as DyadicIbig;
    #[cfg(feature = "dyadic-malachite")]
    pub use dyadic_malachite::Dyadic as DyadicMalachite;
    #[cfg(feature = "rational-num")]
    pub use rational_num::Rational as RationalNum;

    /// The backend that the features pick.
    #[cfg(feature = "rational-num")]
    pub type Selected = RationalNum;
    /// The backend that the features pick.
    #[cfg(all(feature = "dyadic-malachite", not(feature = "rational-num")))]
    pub type Selected = DyadicMalachite;
    /// The backend that the features pick.
    #[cfg(all(
        feature = "dyadic-ibig",
        not(any(feature = "dyadic-malachite", feature = "rational-num"))
    ))]
    pub type Selected = DyadicIbig;
}

/// An exact real number, on the backend that the features pick.
#[cfg(any(feature = "dyadic-ibig", feature = "dyadic-malachite", feature = "rational-num"))]
pub type Real = generic::Real<backend::Selected>;

/// A statement about reals, on the backend that the features pick.
#[cfg(any(feature = "dyadic-ibig", feature = "dyadic-malachite", feature = "rational-num"))]
pub type Condition = generic::Condition<backend::Selected>;
