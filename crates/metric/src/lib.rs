//! Metric spaces, the completion monad and ball arithmetic.

mod ball;
mod magnitude;

pub use ball::Ball;
pub use magnitude::Magnitude;
