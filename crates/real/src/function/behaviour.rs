//! How a function behaves where it is not smooth, or its argument is next to zero or without bound.

use metric::Ball;

/// A function of an argument `u` that is a power of a small distance, times a power of its
/// logarithm.
pub enum Singularity<A> {
    /// Nothing but its values on the range of `u`.
    Unknown,
    /// It is `u (1 + θu)` with `|θ| <= 1`, for `|u| <= 1/4`.
    LikeArgument,
    /// `f(s u) = s^p f(u)` for `s > 0`, with this `p`.
    Homogeneous(Ball<A>),
    /// It is the first operand to the power of the second.
    Power,
    /// It is `ln u`.
    Logarithm,
    /// It is `exp u`.
    Exponential,
}

/// A function that is one thing where its first operand is below a level, and another above it.
pub struct Switch<A> {
    /// The level.
    pub level: Branch<A>,
    /// What it is below, and what above.
    pub sides: [Branch<A>; 2],
}

/// A smooth function of the operands.
pub enum Branch<A> {
    /// The one with this index.
    Operand(usize),
    /// Its opposite.
    Negated(usize),
    /// None of them.
    Constant(A),
}
