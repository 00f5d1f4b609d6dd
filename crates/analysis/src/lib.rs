//! Analysis with guaranteed digits: limits, series, roots, integrals, extrema, derivatives, fixed
//! points and differential equations.
//!
//! You write a plain closure over reals. Applied to a variable it yields a graph, from which come
//! interval bounds and Taylor coefficients, so nobody supplies a modulus or a derivative. Each
//! result is an ordinary real, which can be refined and used in further expressions.
//!
//! ```
//! # type Real = real::Real<dyadic_ibig::Dyadic>;
//! use exact_analysis::Analysis;
//!
//! let root = Real::solve(1, 2, |x| x.cos().exp() - x);
//! let area = Real::integrate(0, &root, |x| x.sin().sin());
//! assert!(area.compare(root)?.is_lt());
//! # Ok::<(), real::Error>(())
//! ```

#[macro_use(compiled)]
extern crate real;

mod ball;
mod body;
mod curve;
mod derivative;
mod edges;
mod enclose;
mod extremum;
mod fixed_point;
mod forms;
mod formula;
mod integral;
mod interface;
mod interval;
mod ode;
mod probe;
mod root;
mod sequence;
mod tape;
#[cfg(test)]
mod tests;

pub use curve::{Curve, Range};
pub use fixed_point::{Polynomial, fixed_point, picard};
pub use forms::Analysis;
pub use sequence::Sequences;
