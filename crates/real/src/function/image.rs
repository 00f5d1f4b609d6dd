//! A function on a ball of any width: its values there, and how well it behaves.

use std::cmp::Ordering::{Equal, Greater, Less};

use metric::Ball;
use ops::AppRationals;

use crate::Error;
use crate::sets::Domain;

/// What is proven of a function on some balls, from best to worst.
///
/// ```
/// use exact_real::Shape;
///
/// assert!(Shape::Smooth < Shape::Kinked);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Shape {
    /// Constant on a neighbourhood.
    Flat,
    /// Analytic on a neighbourhood.
    Smooth,
    /// Continuous on the balls, though perhaps not just outside them.
    Kinked,
    /// Defined and bounded.
    Jumpy,
    /// Nothing: it may be undefined in places.
    Singular,
}

/// The result of one function on balls.
pub struct Image<A> {
    /// Holds every value that exists.
    pub ball: Ball<A>,
    /// Its shape.
    pub shape: Shape,
    /// The shape that it would have if the arguments were known to be well inside their domains.
    pub inner_shape: Shape,
    /// Whether an argument may pass the edge of a closed domain, where it is taken to stop.
    pub edge: bool,
    /// Set if no value exists.
    pub undefined: Option<Error>,
    /// Whether that is because the argument is just on the edge of an open domain.
    pub on_boundary: bool,
}

impl<A: AppRationals> Image<A> {
    /// Values that exist.
    pub fn new(ball: Ball<A>, shape: Shape) -> Self {
        Self { ball, shape, inner_shape: shape, edge: false, undefined: None, on_boundary: false }
    }

    /// Those of an analytic function.
    pub fn smooth(ball: Ball<A>) -> Self {
        Self::new(ball, Shape::Smooth)
    }

    /// Nothing is known.
    pub fn singular() -> Self {
        Self::new(Ball::whole(), Shape::Singular)
    }

    /// No value exists.
    pub fn outside(error: Error, on_boundary: bool) -> Self {
        Self { undefined: Some(error), on_boundary, ..Self::singular() }
    }

    /// `x / y`.
    pub fn quotient(
        cx: &series::Context,
        x: &Ball<A>,
        y: &Ball<A>,
        prec: i64,
    ) -> Result<Self, series::Stopped> {
        Ok(match y.sign() {
            Some(Equal) => Self::outside(Error::division_by_zero(), true),
            Some(_) => Self::smooth(series::div(cx, x, y, prec)?),
            None => Self::singular(),
        })
    }

    /// Takes in that `x` is an argument of `function` which has this domain.
    #[must_use]
    pub fn on_domain(mut self, function: &str, domain: Domain, x: &Ball<A>, prec: i64) -> Self {
        for margin in domain.edges().map(|edge| edge.margin(x, prec)) {
            match (margin.sign(), domain.is_closed()) {
                (Some(Greater), _) => {}
                (Some(Less), _) => return Self::outside(domain.refusal(function), false),
                (Some(Equal), false) => return Self::outside(domain.refusal(function), true),
                (None, false) => (self.ball, self.shape) = (Ball::whole(), Shape::Singular),
                (_, true) => {
                    self.shape = self.shape.max(Shape::Kinked);
                    self.edge |= !margin.is_nonnegative();
                }
            }
        }
        self
    }
}
