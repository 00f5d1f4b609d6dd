//! All that it takes to define a function of your own, which then works as the built-in ones do.
//!
//! [`Smooth`](generic::Smooth) is the short way, and [`Function`] the general one.
//!
//! ```
//! use exact_reals::function::{Smooth, series};
//! use exact_reals::{Analysis, Real};
//!
//! let bell = Smooth::new(
//!     "bell(x)",
//!     |cx, x, prec| series::exp(cx, &-x.mul(x, prec), prec),
//!     |x, y| -2 * x * y,
//! )
//! .build();
//! let area = Real::integrate(0, 2, |x| bell.apply([x]));
//! assert_eq!(format!("{area:.10}"), "0.8820813908");
//! ```

// These names are common ones. At the crate's root they could clash in a program's glob imports.
pub use metric::{Ball, Magnitude};
pub use real::{About, Derivative, Domain, Fault, Function, Operands, Partial, Pass, Shape};
pub use series;

/// What does not depend on a backend.
pub mod generic {
    pub use real::{FunctionRef, Smooth};
}

/// A handle on a function, on the backend that the features pick.
#[cfg(any(feature = "dyadic-ibig", feature = "dyadic-malachite", feature = "rational-num"))]
pub type FunctionRef = generic::FunctionRef<crate::backend::Selected>;

/// An analytic function of one number, on the backend that the features pick.
#[cfg(any(feature = "dyadic-ibig", feature = "dyadic-malachite", feature = "rational-num"))]
pub type Smooth = generic::Smooth<crate::backend::Selected>;
